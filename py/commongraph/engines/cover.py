"""The proof for N copies: raise a budget B until some B edges make room for them all.

In a solution of at most B edges every copy has a deficit of at most B. So list those mappings, group them
by the set of edges that they lack, and search for a union of such sets that weighs at most B and covers
N distinct copies. The heaviest set is chosen first, as it leaves the least slack for the others.
"""

from collections.abc import Callable, Iterator

from .bits import Lazy, members
from .board import Board, Work
from .branch_bound import BranchAndBound
from .budget import MOST_BUDGET, BudgetSearch
from .digraph import Digraph
from .fingerprint import Fingerprints
from .twins import Twins

MOST_BYTES = 150_000_000
UNARY = 16

Groups = dict[int, dict[int, tuple[int, ...]]]
"""By set of lacking edges, the mappings by fingerprint."""


def cheapest_cover(
    pattern: Digraph, host: Digraph, board: Board, wanted: int, distinct: str, twins: list[int]
) -> Work[None]:
    """`twins` are the pattern's, and exchanging them must give the same copy. Gives up when the list outgrows its memory."""
    lister = _Lister(pattern, host, (twins, [1 << v for v in range(host.order)]))
    prints = Fingerprints(pattern, host.order, distinct)
    stride, listed = 0, 0
    while not board.closed:
        budget = min(board.bound + stride, board.best - 1)
        if (mappings := lister.within(budget)) is None:
            return
        lacks, groups, memory = _Lacks(pattern, host), Groups(), 0
        for event in mappings:
            if isinstance(event, tuple):
                lack = lacks.of(event)
                group = groups.setdefault(lack, {})
                if len(group) < wanted:
                    group[prints.of(event)] = event
                    memory += 450 + 8 * len(event) + lack.bit_length() // 4
                    if memory > MOST_BYTES:
                        return
                event = 4 + pattern.pairs // 3
            yield event
        yield from _search(groups, lacks.weigh, board, budget, wanted)
        board.prove(budget + 1)
        yield 1
        # Aim for a list that is a few times longer each round.
        stride = 2 * stride + 1 if len(groups) < 2 * listed + 20 else stride // 2
        listed = len(groups)


def _search(groups: Groups, weigh: Callable[[int], int], board: Board, budget: int, wanted: int) -> Work[None]:
    # A node: a union, the copies that it covers, and the sets that may still join it, heaviest last.
    stack: list[tuple[int, dict[int, tuple[int, ...]], list[int]]] = [(0, {}, sorted(groups, key=weigh))]
    index = _Index(stack[0][2], weigh) if len(groups) > 400 and weigh is int.bit_count else None
    if index:
        yield from index.build()
    while stack:
        union, covered, candidates = stack[-1]
        if not candidates:
            stack.pop()
            continue
        budget = min(budget, board.best - 1)
        chosen = candidates.pop()
        union |= chosen
        yield 2
        if weigh(union) > budget or groups[chosen].keys() <= covered.keys():
            continue
        if index and len(stack) == 1:
            yield 20 + len(candidates) // 200
            candidates = index.near(union, budget, len(candidates))
        covered, joining = covered | groups[chosen], []
        for start in range(0, len(candidates), 2000):
            joining += [lack for lack in candidates[start : start + 2000] if weigh(lack | union) <= budget]
            yield min(2000, len(candidates)) // (12 if weigh is int.bit_count else 1)
        for lack in joining:
            if lack | union == union:
                covered.update(groups[lack])
        joining = [lack for lack in joining if lack | union != union]
        yield len(joining) // 4 + len(covered) // 20
        if len(covered) >= wanted:
            board.offer(list(covered.values())[:wanted], weigh(union))
        elif len(covered) + sum([len(groups[lack]) for lack in joining]) >= wanted:
            stack.append((union, covered, joining))


class _Index:
    """For each edge, which sets hold it: counts each set's edges outside a union, for all sets at once."""

    def __init__(self, lacks: list[int], weigh: Callable[[int], int]) -> None:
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


class _Lacks:
    """The edges that a mapping lacks, as a set. A bit is one edge or, for large multiplicities, a layer of them."""

    def __init__(self, pattern: Digraph, host: Digraph) -> None:
        self.host = host
        self.edges = [
            (u, w, k) for u, row in enumerate(pattern.sides[0]) for w, k in row.items() if pattern.directed or u < w
        ]
        self.edges += [(u, u, k) for u, k in enumerate(pattern.loops) if k]
        needs = sorted({k for _, _, k in self.edges})
        unary = not needs or needs[-1] <= UNARY
        self.steps = list(range(1, UNARY + 1)) if unary else needs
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


class _Lister:
    """Lists the mappings within a budget, by whichever search can."""

    def __init__(self, pattern: Digraph, host: Digraph, twins: Twins) -> None:
        self.twins = twins
        self.quick = BudgetSearch(pattern, host) if BudgetSearch.suits(pattern, host) else None
        self.general = BranchAndBound(pattern, host) if BranchAndBound.suits(pattern, host) else None

    def within(self, budget: int) -> Iterator[int | tuple[int, ...]] | None:
        if self.quick and budget <= MOST_BUDGET:
            return self.quick.mappings(budget, self.twins)
        return self.general and self.general.mappings(lambda: budget, self.twins, lambda bound: None)
