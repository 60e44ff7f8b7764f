"""Branch and bound with a lower bound by assignment: proofs on small graphs.

Putting open u on free v costs its exact deficit towards the placed vertices, plus half its shortfall
in degree among the open ones, side by side and layer by layer. An arc between two open vertices is thus
charged half to each end, so the cheapest assignment cannot cost more than the best mapping.
Costs are doubled here, to stay whole.

Placing a vertex never lowers another pair's cost. So a child starts from its parent's reduced matrix,
and most children are cut after a subtraction or two.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..core.bits import Lazy, bit_set, members, repeated
from ..core.digraph import APART, Digraph, Link, deficit, layers, shared
from ..core.twins import Twins
from .assignment import PackedMatrix

MOST_BITS = 24_000
MOST_BITS_OF_FEW_ROWS = 200_000
MOST_LAYERS = 8
CACHE_BITS = 1 << 29


class _Node(NamedTuple):
    costs: int
    cells: int
    bound: int
    surplus: int
    """Degree of the row minus degree of the column, a biased matrix for each side and layer."""
    shortfall: int
    """The positive parts of those, added up."""
    rows: int
    columns: int
    shifts: list[int]
    shift: int
    """Of the row to branch on."""
    choices: list[tuple[int, int]]


def _shape(pattern: Digraph, host: Digraph) -> tuple[int, int]:
    """The matrix's rows, and the bits of a cell. Isolated vertices make it square, unless that takes too many."""
    heaviest = max(pattern.multiplicities, default=0)
    largest = max(host.order, heaviest * max(len(row) for side in host.sides for row in side), *pattern.degrees)
    # No cell exceeds the slack, plus one placement's cost, plus what its node's reductions add.
    width = (4 * (pattern.edge_count + largest)).bit_length() + 2
    return host.order if host.order <= 2 * pattern.order else pattern.order, width


class BranchAndBound:
    def __init__(self, pattern: Digraph, host: Digraph) -> None:
        self.pattern, self.host = pattern, host
        self.rows, width = _shape(pattern, host)
        self.planes = [(side, k) for k in layers(pattern, host, MOST_LAYERS) for side in range(len(host.sides))]
        self.matrix = PackedMatrix(self.rows, host.order, width)
        heaviest = max(pattern.multiplicities, default=0)
        self.size = self.rows * self.matrix.stride
        self.step = 1 << max(0, heaviest.bit_length() - 3, max(pattern.loops).bit_length() - 3)
        self.signs = repeated(len(self.planes), self.size) * self.matrix.cells * self.matrix.half
        most = CACHE_BITS // (self.size * (len(self.planes) + 2))
        self.moves: Lazy[int, tuple[int, int, int]] = Lazy(self._move, most)
        self.row_drop: Lazy[int, int] = Lazy(self._row_drop)
        self.column_drop: Lazy[int, int] = Lazy(self._column_drop)
        self.prices: Lazy[tuple[int, Link], int] = Lazy(self._prices, 100_000)

    @staticmethod
    def suits(pattern: Digraph, host: Digraph) -> bool:
        rows, width = _shape(pattern, host)
        return rows * host.order * width <= (MOST_BITS_OF_FEW_ROWS if pattern.order <= 10 else MOST_BITS)

    def mappings(
        self, budget: Callable[[], int], twins: Twins, prove: Callable[[int], None]
    ) -> Iterator[int | tuple[int, ...]]:
        """Yields work, and the mappings of deficit ≤ `budget()`, which may fall. `prove` gets the root's bound."""
        pattern, matrix = self.pattern, self.matrix
        n, m, width, stride, field = pattern.order, self.host.order, matrix.width, matrix.stride, matrix.field
        unit = 1 + self.size * (6 + len(self.planes)) // 30_000
        surplus = self.signs
        for v in range(m):
            surplus += (self.row_drop[v] if v < n else 0) - self.column_drop[v]
            yield 4 * unit * (1 + len(self.planes))
        shortfall = self._shortfall(surplus)
        loops = sum(
            2 * (need - have) << u * stride + v * width
            for u, need in enumerate(pattern.loops)
            if need
            for v, have in enumerate(self.host.loops)
            if need > have
        )
        shifts = [u * stride for u in (*pattern.by_degree, *range(n, self.rows))]
        limit = 2 * min(budget(), pattern.edge_count)
        first = 1 << max(0, limit.bit_length() - 8)
        costs, slack = matrix.reduce(loops + shortfall, matrix.cells, matrix.column, matrix.row, shifts, limit, first)
        if slack < 0:
            return
        prove((limit - slack + 1) // 2)
        stack = [self._node(costs, matrix.cells, limit, slack, surplus, shortfall, matrix.column, matrix.row, shifts)]
        images = [-1] * n
        while stack:
            costs, cells, bound, surplus, shortfall, rows, columns, shifts, shift, choices = stack[-1]
            limit = 2 * min(budget(), pattern.edge_count)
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
                if 2 * deficit(pattern, self.host, images) <= limit:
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
        there, width = self.host.links[v], self.matrix.width
        return sum(2 * (sum(link) - shared(link, there.get(x, APART))) << x * width for x in range(self.host.order))

    def _row_drop(self, u: int) -> int:
        """What the other pattern vertices' degrees lose with u."""
        return self.matrix.row * sum(
            k.weight * bit_set(self.pattern.reaching(side, u, k.need), self.matrix.stride) << i * self.size
            for i, (side, k) in enumerate(self.planes)
        )

    def _column_drop(self, v: int) -> int:
        return sum(
            k.weight * bit_set(self.host.reaching(side, v, k.have), self.matrix.width) * self.matrix.column
            << i * self.size
            for i, (side, k) in enumerate(self.planes)
        )
