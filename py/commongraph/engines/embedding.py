"""One copy of the pattern in the host, or the proof that there is none.

Most cases fall to plain backtracking, so that comes first. When it stalls, stronger filters are paid for,
and one search goes on to the end while short ones restart beside it: they shuffle the host's vertices,
and learn which pattern vertices fail, to place those sooner (Boussemart and others, 2004).
"""

from random import Random

from .backtrack import Plan, first_copy
from .bits import Lazy
from .board import Work, within
from .bounds import degree_bound
from .digraph import Digraph
from .filters import by_colours, by_degrees, by_neighbourhoods, too_few
from .partial import Partial, Rules
from .paths import add_two_step_paths
from .twins import find_twins


class Embedding:
    """The domains, rules and plan that the search for a first copy has built up, for the searches after it."""

    def __init__(self, pattern: Digraph, host: Digraph, induced: bool) -> None:
        self.pattern, self.host = pattern, host
        self.rules = Rules(pattern, host, induced)
        self.domains = by_degrees(pattern, host, induced)
        # A vertex with one neighbour constrains nothing further, and so comes last.
        joined = map(len, pattern.sides[0]) if not pattern.directed else map(len, map(dict.__or__, *pattern.sides))
        weights = [(1.0 if near > 1 else 1e-3) + degree / 1e9 for near, degree in zip(joined, pattern.degrees)]
        self.plan = Plan(weights, [-degree for degree in host.degrees])

    def partial(self) -> Partial:
        return Partial(self.rules, self.domains)

    def find(self, seed: int) -> Work[tuple[int, ...] | bool]:
        """A copy, or False."""
        pattern, host = self.pattern, self.host
        yield pattern.order + host.order
        if pattern.order > host.order or pattern.edge_count > host.edge_count or too_few(self.domains):
            return False
        if pattern.order == host.order and (self.rules.induced or pattern.edge_count == host.edge_count):
            if pattern.edge_count != host.edge_count:
                return False
            self.domains = yield from by_colours(pattern, host, self.domains)
        patience = (100 + 40 * pattern.order + 2 * (pattern.pairs + host.pairs)) * (1 + host.order // 1000)
        outcome = yield from within(patience, first_copy(self.partial(), self.plan))
        if outcome is not None:
            return outcome
        yield from self.strengthen()
        if too_few(self.domains) or (yield from degree_bound(pattern, host)):
            return False
        return (yield from self._with_restarts(patience, Random(seed)))

    def strengthen(self) -> Work[None]:
        if self.plan.twins is None:
            self.domains = yield from by_neighbourhoods(self.pattern, self.host, self.domains)
            self.plan.twins = (yield from find_twins(self.pattern)), (yield from find_twins(self.host))
            self.plan.hall = True

    def _with_restarts(self, patience: int, rng: Random) -> Work[tuple[int, ...] | bool]:
        pattern, host = self.pattern, self.host
        rules = Rules(pattern, host, self.rules.induced)
        yield from add_two_step_paths(rules)
        steady = first_copy(Partial(rules, self.domains), self.plan)
        weights = list(self.plan.weights)
        luby: Lazy[int, int] = Lazy(lambda i: luby[i + 1 - (1 << i.bit_length() - 1)] if i & i + 1 else (i + 1) // 2)
        attempt = 0
        while True:
            attempt += 1
            length = min(patience, 3000 + 150 * pattern.order * (1 + host.order // 1000)) * luby[attempt]
            noise = rng.choice((0.2, 1.0, 5.0))
            rank = [-degree * (1 + noise * rng.random()) for degree in host.degrees]
            probe = Plan(weights, rank, self.plan.twins, hall=True, learning=True)
            yield host.order
            for search in (steady, first_copy(Partial(rules, self.domains), probe)):
                if (outcome := (yield from within(length, search))) is not None:
                    return outcome
