"""Branch and bound with a lower bound by assignment: proofs on small graphs.

The search places the pattern's vertices one at a time. What the open vertices will still cost depends on each
other, so it is underestimated by costs that do not: putting open u on free v costs exactly what it costs
towards the placed vertices, plus half of what its degrees among the open ones exceed v's, plane by plane.
A link between two open vertices is thus charged half to each end, and the cheapest assignment of open to free
vertices cannot cost more than the best mapping (the idea of Gilmore, 1962, and Lawler, 1963). Costs are
doubled here, to stay whole.

Placing a vertex never lowers another pair's cost. So a child starts from its parent's reduced matrix,
and most children are cut after a subtraction or two.
"""

from collections.abc import Callable, Iterator
from itertools import product
from typing import NamedTuple

from ..core.bits import Lazy, bit_set, members, repeated
from ..core.digraph import Link
from ..core.twins import Twins
from .assignment import PackedMatrix
from .planes import planes_of, reaching
from .problem import Problem

MOST_BITS = 24_000
"""Of the matrix. Past this a node is slow, and the search would not end anyway,"""
MOST_BITS_OF_FEW_ROWS = 200_000
"""unless the pattern is small."""
MOST_PLANES = 8
"""Each tightens the bound, and is one more matrix to update at a node."""
COST_BITS = 9
"""Finer prices are rounded down to so many bits. The bound stays true, and each mapping is priced exactly."""
CACHE_BITS = 1 << 29


class _Node(NamedTuple):
    costs: int
    cells: int
    bound: int
    surplus: int
    """Degree of the row minus degree of the column, a biased matrix for each side and plane."""
    shortfall: int
    """The positive parts of those, added up."""
    rows: int
    columns: int
    shifts: list[int]
    shift: int
    """Of the row to branch on."""
    choices: list[tuple[int, int]]


def _shape(problem: Problem) -> tuple[int, int, int]:
    """The matrix's rows, the bits of a cell, and how many low bits of each cost are dropped.

    Isolated vertices make it square, unless that takes too many.
    """
    pattern, host = problem.pattern, problem.host
    dropped = max(0, max(problem.stakes).bit_length() - COST_BITS) if problem.prices else 0
    heaviest = max(map(problem.most.__getitem__, pattern.bundle_numbers), default=0) >> dropped
    largest = max(
        host.order, heaviest * max(len(row) for side in host.sides for row in side), max(problem.stakes) >> dropped
    )
    # No cell exceeds the slack, plus one placement's cost, plus what its node's reductions add.
    width = (4 * ((problem.ceiling >> dropped) + largest)).bit_length() + 2
    return host.order if host.order <= 2 * pattern.order else pattern.order, width, dropped


class BranchAndBound:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.pattern, self.host = problem, pattern, host = problem, problem.pattern, problem.host
        self.rows, width, self.dropped = _shape(problem)
        planes = [plane._replace(weight=plane.weight >> self.dropped) for plane in planes_of(problem, MOST_PLANES)[0]]
        self.planes = [(side, plane) for plane in planes if plane.weight for side in range(len(host.sides))]
        self.matrix = PackedMatrix(self.rows, host.order, width)
        self.size = self.rows * self.matrix.stride
        heaviest = max(map(problem.most.__getitem__, {*pattern.bundle_numbers, *pattern.loop_bundles})) >> self.dropped
        self.step = 1 << max(0, heaviest.bit_length() - 3)
        self.signs = repeated(len(self.planes), self.size) * self.matrix.cells * self.matrix.half
        most = CACHE_BITS // (self.size * (len(self.planes) + 2))
        self.moves: Lazy[int, tuple[int, int, int]] = Lazy(self._move, most)
        self.row_drop: Lazy[int, int] = Lazy(self._row_drop)
        self.column_drop: Lazy[int, int] = Lazy(self._column_drop)
        self.prices: Lazy[tuple[int, Link], int] = Lazy(self._prices, 100_000)

    @staticmethod
    def suits(problem: Problem) -> bool:
        rows, width, _ = _shape(problem)
        return rows * problem.host.order * width <= (
            MOST_BITS_OF_FEW_ROWS if problem.pattern.order <= 10 else MOST_BITS
        )

    def mappings(
        self, budget: Callable[[], int], twins: Twins, prove: Callable[[int], None]
    ) -> Iterator[int | tuple[int, ...]]:
        """Yields work, and the mappings of cost ≤ `budget()`, which may fall. `prove` gets the root's bound."""
        pattern, matrix = self.pattern, self.matrix
        n, m, width, stride, field = pattern.order, self.host.order, matrix.width, matrix.stride, matrix.field
        unit = 1 + self.size * (6 + len(self.planes)) // 30_000
        surplus = self.signs
        for v in range(m):
            surplus += (self.row_drop[v] if v < n else 0) - self.column_drop[v]
            yield 4 * unit * (1 + len(self.planes))
        shortfall = self._shortfall(surplus)
        own, cells = self._pairs()
        shifts = [u * stride for u in (*pattern.by_degree, *range(n, self.rows))]
        ceiling, dropped = self.problem.ceiling, self.dropped
        limit = 2 * min(budget(), ceiling) >> dropped
        first = 1 << max(0, limit.bit_length() - 8)
        costs, slack = matrix.reduce(
            own + shortfall & cells * field, cells, matrix.column, matrix.row, shifts, limit, first
        )
        if slack < 0:
            return
        prove(((limit - slack << dropped) + 1) // 2)
        stack = [self._node(costs, cells, limit, slack, surplus, shortfall, matrix.column, matrix.row, shifts)]
        images = [-1] * n
        while stack:
            costs, cells, bound, surplus, shortfall, rows, columns, shifts, shift, choices = stack[-1]
            limit = 2 * min(budget(), ceiling) >> dropped
            if not choices or bound + choices[-1][0] > limit:
                stack.pop()
                continue
            extra, v = choices.pop()
            u, cell = shift // stride, shift + v * width
            if not cells >> cell & 1:
                continue
            alike = twins.at(root=len(stack) == 1)
            if alike.pattern[u] != 1 << u or alike.host[v] != 1 << v:
                done = bit_set(members(alike.pattern[u]), stride) * bit_set(members(alike.host[v]), width)
                stack[-1] = stack[-1]._replace(cells=cells & ~done)
            images[u] = v
            if len(stack) == n:
                yield 3 + pattern.pairs // 4
                if self.problem.cost(images) <= budget():
                    yield tuple(images)
                continue
            others, lacking, change = self.moves[u * m + v]
            cells &= others
            surplus += change
            slack = limit - bound - extra + (shortfall >> cell & field)
            costs += lacking - shortfall
            shortfall = self._shortfall(surplus)
            rows, columns, shifts = rows ^ 1 << shift, columns ^ 1 << v * width, [s for s in shifts if s != shift]
            costs, slack = matrix.reduce(
                costs + shortfall & cells * field, cells, rows, columns, shifts, slack, self.step
            )
            if slack >= 0:
                stack.append(self._node(costs, cells, limit, slack, surplus, shortfall, rows, columns, shifts))
            yield unit * (6 + len(shifts) if slack < 0 else 10 + 3 * len(shifts))

    def _pairs(self) -> tuple[int, int]:
        """The matrix of what each pair costs by itself, and the cells that are allowed."""
        problem, matrix, n = self.problem, self.matrix, self.pattern.order
        own, cells = 0, matrix.cells
        if problem.prices or any(self.pattern.loops):
            for u, v in product(range(n), range(self.host.order)):
                own += 2 * (problem.pair(u, v) >> self.dropped) << u * matrix.stride + v * matrix.width
        if len(problem.places) > 1:
            places = {group: bit_set(vertices, matrix.width) for group, vertices in problem.places.items()}
            cells = cells >> n * matrix.stride << n * matrix.stride
            cells |= sum([places[group] << u * matrix.stride for u, group in enumerate(problem.groups)])
        return own, cells

    def _node(
        self,
        costs: int,
        cells: int,
        limit: int,
        slack: int,
        surplus: int,
        shortfall: int,
        rows: int,
        columns: int,
        shifts: list[int],
    ) -> _Node:
        """Rule out the pairs that cost more than the slack, and choose the row with the fewest survivors."""
        matrix = self.matrix
        cells = matrix.cheaper(costs, cells, slack + 1)
        real = shifts[: len(shifts) - self.rows + self.pattern.order]
        shift = min(real, key=lambda s: (cells >> s & matrix.row).bit_count())
        line, field, width = costs >> shift, matrix.field, matrix.width
        choices = sorted(
            [(line >> at & field, at // width) for at in members(cells >> shift & matrix.row)], reverse=True
        )
        return _Node(costs, cells, limit - slack, surplus, shortfall, rows, columns, shifts, shift, choices)

    def _shortfall(self, surplus: int) -> int:
        signs = surplus & self.signs
        positive = surplus & signs - (signs >> self.matrix.width - 1)
        total, size = 0, self.size
        while rest := positive >> size:
            total, positive = total + (positive ^ rest << size), rest
        return total + positive

    def _move(self, pair: int) -> tuple[int, int, int]:
        """For u → v: the cells outside their row and column, the new exact costs, and the change in surplus."""
        u, v = divmod(pair, self.host.order)
        matrix = self.matrix
        others = matrix.cells & ~(matrix.row << u * matrix.stride | matrix.column << v * matrix.width)
        lacking = sum(self.prices[v, link] << w * matrix.stride for w, link in self.pattern.links[u].items())
        return others, lacking, self.column_drop[v] - self.row_drop[u]

    def _prices(self, key: tuple[int, Link]) -> int:
        """A row: what it costs to lay a pair with this link on v and each other vertex."""
        v, link = key
        problem, width, dropped = self.problem, self.matrix.width, self.dropped
        whole = problem.weight(link)
        row = self.matrix.row * (whole >> dropped)
        for x, theirs in self.host.links[v].items():
            row -= (whole >> dropped) - (whole - problem.shared(link, theirs) >> dropped) << x * width
        return 2 * row

    def _row_drop(self, u: int) -> int:
        """What the other pattern vertices' degrees lose with u."""
        return self.matrix.row * sum(
            k.weight * bit_set(reaching(self.pattern, side, u, k.need), self.matrix.stride) << i * self.size
            for i, (side, k) in enumerate(self.planes)
        )

    def _column_drop(self, v: int) -> int:
        return sum(
            k.weight * bit_set(reaching(self.host, side, v, k.have), self.matrix.width) * self.matrix.column
            << i * self.size
            for i, (side, k) in enumerate(self.planes)
        )
