"""Missing edges as bit sets.

A mapping becomes a copy once the host gains the edges that it misses. Two copies can share an added edge, so several
need the union of their missing edges. Giving each possible edge a bit makes that union one `|`, and its cost one
`bit_count()`. The second parallel edge between two vertices is another bit than the first, and so is one of another
label.
"""

from collections.abc import Callable

from ..core.bits import Lazy, members
from ..core.board import Work
from ..core.digraph import Digraph
from .hosts import bundled_edges

MOST_UNARY = 64
"""Up to this multiplicity each edge has a bit of its own. Beyond it the sets would be long, so bits have weights."""


class MissingEdges:
    """A bit is one edge of one label or, for large multiplicities, a layer of them. Bits are given out as needed."""

    def __init__(self, pattern: Digraph, host: Digraph) -> None:
        self.host = host
        self.edges = bundled_edges(pattern)
        bundles = {bundle for _, _, bundle in self.edges}
        needs = sorted({count for bundle in bundles for count in host.numbering.bundles[bundle].values()})
        unary = not needs or needs[-1] <= MOST_UNARY
        self.steps = list(range(1, max(needs, default=0) + 1)) if unary else needs
        self.weights: list[int] = []
        self.weigh: Callable[[int], int] = (
            int.bit_count if unary else lambda missing: sum([self.weights[b] for b in members(missing)])
        )
        self._bits: dict[tuple[int, int, str | None, int], int] = {}
        self._short: Lazy[tuple[int, int, int], int] = Lazy(self._shortfall)

    def of(self, f: tuple[int, ...]) -> int:
        short = self._short
        return sum([short[f[u], f[w], k] for u, w, k in self.edges])

    def _shortfall(self, key: tuple[int, int, int]) -> int:
        v, x, bundle = key
        host, bundles, missing = self.host, self.host.numbering.bundles, 0
        if not host.directed:
            v, x = sorted((v, x))
        there = bundles[host.loop_bundles[v] if v == x else host.bundles[0][v].get(x, 0)]
        for label, need in bundles[bundle].items():
            have = there.get(label, 0)
            for step in self.steps:
                if have < step <= need:
                    if (v, x, label, step) not in self._bits:
                        self._bits[v, x, label, step] = 1 << len(self.weights)
                        self.weights.append(step - have)
                    have, missing = step, missing | self._bits[v, x, label, step]
        return missing


class MissingIndex:
    """For each edge, which sets hold it: counts each set's edges outside a union, for all sets at once.

    The sets come in ascending order of size. Bit i of every integer here speaks of set i, so subtracting one from
    the counters of all the sets that hold an edge is a long subtraction, with one `^` and one `&` for each digit.
    """

    def __init__(self, sets: list[int]) -> None:
        self.sets = list(sets)
        self.holders: dict[int, int] = {}
        self.sizes: list[int] = []
        """Binary counters, one bit of every counter in each integer."""

    def build(self) -> Work[None]:
        length = len(self.sets) // 8 + 1
        holders: Lazy[int, bytearray] = Lazy(lambda _: bytearray(length))
        sizes = [bytearray(length) for _ in range(self.sets[-1].bit_count().bit_length())]
        for i, missing in enumerate(self.sets):
            edges = members(missing)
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
        return [self.sets[i] for i in members(among if slack >> len(outside) else among ^ over)]
