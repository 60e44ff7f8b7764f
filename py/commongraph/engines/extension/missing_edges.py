"""The edges that a mapping lacks, as a bit set: what copies need between them is then a union."""

from collections.abc import Callable

from ..core.bits import Lazy, members
from ..core.board import Work
from ..core.digraph import Digraph

UNARY = 64


class MissingEdges:
    """A bit is one edge or, for large multiplicities, a layer of them."""

    def __init__(self, pattern: Digraph, host: Digraph) -> None:
        self.host = host
        self.edges = pattern.edges
        needs = sorted({k for _, _, k in self.edges})
        unary = not needs or needs[-1] <= UNARY
        self.steps = list(range(1, max(needs, default=0) + 1)) if unary else needs
        self.weights: list[int] = []
        self.weigh: Callable[[int], int] = (
            int.bit_count if unary else lambda lack: sum([self.weights[b] for b in members(lack)])
        )
        self._bits: dict[tuple[int, int, int], int] = {}
        self._short: Lazy[tuple[int, int, int], int] = Lazy(self._shortfall)

    def of(self, f: tuple[int, ...]) -> int:
        short = self._short
        return sum([short[f[u], f[w], k] for u, w, k in self.edges])

    def _shortfall(self, key: tuple[int, int, int]) -> int:
        v, x, need = key
        if not self.host.directed:
            v, x = sorted((v, x))
        have, lack = self.host.loops[v] if v == x else self.host.sides[0][v].get(x, 0), 0
        for step in self.steps:
            if have < step <= need:
                if (v, x, step) not in self._bits:
                    self._bits[v, x, step] = 1 << len(self.weights)
                    self.weights.append(step - have)
                have, lack = step, lack | self._bits[v, x, step]
        return lack


class MissingIndex:
    """For each edge, which sets hold it: counts each set's edges outside a union, for all sets at once.

    The sets come in ascending order of size.
    """

    def __init__(self, lacks: list[int]) -> None:
        self.lacks = list(lacks)
        self.holders: dict[int, int] = {}
        self.sizes: list[int] = []
        """Binary counters, one bit of every counter in each integer."""

    def build(self) -> Work[None]:
        length = len(self.lacks) // 8 + 1
        holders: Lazy[int, bytearray] = Lazy(lambda _: bytearray(length))
        sizes = [bytearray(length) for _ in range(self.lacks[-1].bit_count().bit_length())]
        for i, lack in enumerate(self.lacks):
            edges = members(lack)
            for row in [holders[edge] for edge in edges] + [sizes[bit] for bit in members(len(edges))]:
                row[i >> 3] |= 1 << (i & 7)
            yield 2 + len(edges) // 2
        self.holders = {edge: int.from_bytes(row, "little") for edge, row in holders.items()}
        self.sizes = [int.from_bytes(row, "little") for row in sizes]

    def near(self, union: int, budget: int, count: int) -> list[int]:
        """Those of the first `count` sets that can join the union within the budget."""
        among = (1 << count) - 1
        outside = [plane & among for plane in self.sizes]
        for edge in members(union):
            borrow = self.holders[edge] & among
            for bit, plane in enumerate(outside):
                outside[bit] = plane = plane ^ borrow
                borrow &= plane
        slack, over = budget - union.bit_count(), 0
        for bit, plane in enumerate(outside):
            over = over & plane if slack >> bit & 1 else over | plane
        return [self.lacks[i] for i in members(among if slack >> len(outside) else among ^ over)]
