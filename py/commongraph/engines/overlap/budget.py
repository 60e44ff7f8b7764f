"""Budget search: every mapping that costs at most k. It proves small costs, on graphs of any shape.

It is forward checking that may break a few constraints (Freuder and Wallace, 1992). Each open vertex has a
cheapest image, counting its cost towards the placed vertices. Those cheapest costs add up to a bound, and what
the bound leaves of k is the slack. An image that exceeds its vertex's cheapest by more than the slack is out.

All domains lie side by side in one integer, a row of bits for each pattern vertex, so that a move takes a handful
of operations whatever the degree. `levels[c]` holds the pairs (u, v) that cost at most c more than u's cheapest.

A node tries one vertex on its cheapest images only. Then that vertex is known to cost more, the slack
falls, and the node chooses again. So a search with slack s branches on small sets at most s + 1 times.
"""

from collections.abc import Iterator, Sequence

from ..core.bits import Lazy, at_least, bit_set, members, repeated
from ..core.filters import by_degrees
from ..core.twins import Twins, without
from .planes import Plane, planes_of, reaching
from .problem import Problem

MOST_PLANES = 12
"""Each is one more table to apply at a node."""
MOST_BUDGET = 60
"""Each unit of the budget is one more level to update at a node."""
TABLE_BITS = 1 << 30


class BudgetSearch:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.pattern, self.host = problem, pattern, host = problem, problem.pattern, problem.host
        n, m = pattern.order, host.order
        self.stride = m // 8 * 8 + 8  # whole bytes, with a guard bit above each row to catch carries
        self.vertex = pattern.by_degree[::-1]  # of each row; ties go to the highest row
        self.row = sorted(range(n), key=self.vertex.__getitem__)
        self.ones = repeated(n, self.stride)
        self.full = self.ones * host.everyone
        planes = planes_of(problem, MOST_PLANES)[0]
        self.others: Lazy[int, int] = Lazy(lambda v: self.full ^ self.ones << v)
        self._cheap_places: Lazy[int, Lazy[int, int]] = Lazy(
            lambda u: at_least([-problem.pair(u, v) for v in range(m)])
        )
        enough = [(side, plane, self._enough(side, plane)) for side in range(len(host.sides)) for plane in planes]
        self.demands: Lazy[int, list[tuple[int, int, Lazy[int, int]]]] = Lazy(
            lambda u: [
                (plane.weight, self.full ^ self._rows(tied) * host.everyone, table)
                for side, plane, table in enough
                if (tied := reaching(pattern, side, u, plane.need))
            ]
        )
        """For each plane at u: its weight, the rows that it spares, and by image the pairs that satisfy it."""

    @staticmethod
    def suits(problem: Problem) -> bool:
        """Whether the planes give the exact cost, and the tables fit."""
        pattern, host = problem.pattern, problem.host
        planes, exact = planes_of(problem, MOST_PLANES)
        tables = (pattern.order + host.order) * (len(planes) * len(host.sides) + 1)
        return exact and problem.edge_cost <= MOST_BUDGET // 4 and tables * pattern.order * host.order <= TABLE_BITS

    def mappings(self, budget: int, twins: Twins, fixed: Sequence[int] = ()) -> Iterator[int | tuple[int, ...]]:
        """Yields work and mappings. Of those that differ only by an exchange of `twins`, it yields at least one.

        `fixed` is a partial mapping to extend, with -1 for no image.
        """
        m, stride, full, others = self.host.order, self.stride, self.full, self.others
        everyone, vertex = self.host.everyone, self.vertex
        unit = 0.3 + len(vertex) * m / 8000  # the work of a few operations on a whole level
        images = [-1] * len(vertex)
        levels = self._first_levels(budget, fixed)
        if fixed:  # a vertex that has no choice is nobody's twin
            pins = [u for u, v in enumerate(fixed) if v >= 0]
            twins = Twins(without(twins.pattern, pins), without(twins.host, [fixed[u] for u in pins]))
        yield 4 * len(vertex)
        # A node is its levels, the guard bits of its open rows, and the row and images that it is trying.
        stack = [(levels, self.ones << m, 0, 0)]
        work = 0.0
        while stack:
            if work > 200:
                yield int(work)
                work = 0
            levels, guards, row, choices = stack.pop()
            if not choices:
                work += 3 + unit * (6 + len(levels))
                if not (levels := self._settle(levels, guards)):
                    continue
                row = self._fewest(levels[0], guards)
                if not guards & guards - 1:
                    for v in members(levels[-1] >> row * stride):
                        images[vertex[row]] = v
                        yield tuple(images)
                    continue
                choices = levels[0] >> row * stride & everyone
            u, shift = vertex[row], row * stride
            demands, rest = self.demands[u], guards ^ 1 << shift + m
            needed = rest.bit_count() - len(levels) + 1  # so many rows must keep a pair of their cheapest cost
            alike = twins.at(root=guards.bit_count() == len(vertex))
            cheapest, tried, child = levels[0], 0, None
            while choices and not child:
                v = choices.bit_length() - 1
                tried |= alike.host[v]
                choices &= ~tried
                kept = cheapest & others[v]
                for _, unconcerned, enough in demands:
                    kept &= unconcerned | enough[v]
                work += 1 + unit * (1 + len(demands) / 2)
                if (kept + full & rest).bit_count() >= needed:
                    child = self._place(levels, others[v] & (rest - (rest >> m)), demands, v)
                    work += 2 + unit * len(levels) * (1 + len(demands)) / 2
                    images[u] = v
            if choices or len(levels) > 1:
                done = full ^ tried * self._rows(members(alike.pattern[u]))
                stack.append(([level & done for level in levels], guards, row, choices))
            if child:
                stack.append((child, rest, 0, 0))
        yield int(work)

    def _first_levels(self, budget: int, fixed: Sequence[int]) -> list[int]:
        problem, pattern, host = self.problem, self.pattern, self.host
        places = {group: bit_set(vertices) for group, vertices in problem.places.items()}
        domains = [places[group] for group in problem.groups]
        if not problem.prices:
            domains = list(map(int.__and__, domains, by_degrees(pattern, host, False, budget)))
        for u, v in enumerate(fixed):
            if v >= 0:
                domains[u] &= 1 << v
        # Vertices of one colour cost the same by themselves.
        cheap = {
            colour: self._cheap_places[u] for colour, u in dict(zip(pattern.colours, range(pattern.order))).items()
        }
        levels = []
        for cost in range(min(budget, max(problem.stakes if problem.prices else pattern.loops)) + 1):
            rows = [
                (domains[u] & cheap[pattern.colours[u]][-cost]).to_bytes(self.stride // 8, "little")
                for u in self.vertex
            ]
            levels.append(int.from_bytes(b"".join(rows), "little"))
        return levels + levels[-1:] * (budget + 1 - len(levels))

    @staticmethod
    def _place(levels: list[int], remaining: int, demands: list[tuple[int, int, Lazy[int, int]]], v: int) -> list[int]:
        levels = [level & remaining for level in levels]
        for weight, unconcerned, enough in demands:
            fine = unconcerned | enough[v]
            levels = [level & fine | cheaper for level, cheaper in zip(levels, [0] * min(weight, len(levels)) + levels)]
        return levels

    def _settle(self, levels: list[int], guards: int) -> list[int]:
        """Charge each row with no pair on level 0 to the slack, and move it down. Empty when the slack runs out."""
        while empty := guards ^ (levels[0] + self.full & guards):
            remaining = len(levels) - empty.bit_count()
            if remaining <= 0:
                return []
            rows = empty - (empty >> self.host.order)
            levels = [levels[c] | levels[c + 1] & rows for c in range(remaining)]
        return levels

    def _fewest(self, level: int, guards: int) -> int:
        """The open row with the fewest pairs: strike one pair from every row at once, until a row runs out."""
        ones, full = guards >> self.host.order, self.full
        while True:
            level &= level - ones
            if empty := guards ^ (level + full & guards):
                return (empty.bit_length() - 1) // self.stride

    def _rows(self, vertices: list[int]) -> int:
        return bit_set([self.row[w] for w in vertices], self.stride)

    def _enough(self, side: int, plane: Plane) -> Lazy[int, int]:
        return Lazy(lambda v: self.ones * bit_set(reaching(self.host, side, v, plane.have)))
