"""Whether a vertex of the pattern fits on one of the host: the tests that the methods for embed share.

The host needs at least the pattern's arcs, or exactly those when the copy is to be induced.
"""

import operator
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate

from ...task import Task
from .tables import Profile, Slow, Tables, bit_set, tabulate

CACHED_SETS = 50_000
CACHED_VERTICES = 200


class Fitting:
    def __init__(self, g: Tables, h: Tables, induced: bool) -> None:
        self.g, self.h, self.induced = g, h, induced
        self.enough = operator.eq if induced else operator.le
        """Of the arcs needed, and the arcs there."""
        self.partners = lru_cache(CACHED_SETS)(self._partners)
        self._ladders = lru_cache(CACHED_VERTICES)(lambda v: (_ladder(h.rows[v]), _ladder(h.columns[v])))

    def suffices(self, u: int, v: int) -> bool:
        """Whether v has the out-degree, in-degree and loops for u. No other test looks at loops."""
        need, have = self.g.profile[u], self.h.profile[v]
        degrees = need.out_degree <= have.out_degree and need.in_degree <= have.in_degree
        return degrees and self.enough(need.loops, have.loops)

    def candidates(self) -> Slow[list[int]]:
        """For each u, the set of host vertices that suffice."""
        sets: dict[Profile, int] = {}
        for u, profile in enumerate(self.g.profile):
            if profile not in sets:
                sets[profile] = bit_set(v for v in range(self.h.vertices) if self.suffices(u, v))
                yield
        return [sets[profile] for profile in self.g.profile]

    def broken_arc(self, u: int, v: int, mapping: Sequence[int | None]) -> tuple[int, int] | None:
        """The first arc between u and a placed vertex that H does not match when u goes on v."""
        g, h, enough = self.g.rows, self.h.rows, self.enough
        for w in range(len(g)) if self.induced else g[u] | self.g.columns[u]:
            x = mapping[w]
            if x is not None and w != u:
                if not enough(g[u].get(w, 0), h[v].get(x, 0)):
                    return u, w
                if not enough(g[w].get(u, 0), h[x].get(v, 0)):
                    return w, u
        return None

    def _partners(self, v: int, arcs: tuple[int, int]) -> int:
        """The set of host vertices x ≠ v with enough arcs from v to x, and back."""
        partners = (1 << self.h.vertices) - 1 - (1 << v)
        for need, (counts, strongest) in zip(arcs, self._ladders(v)):
            if need:
                partners &= strongest[len(counts) - bisect_left(counts, need)]
            if self.induced:
                partners &= ~strongest[len(counts) - bisect_right(counts, need)]
        return partners


def _ladder(row: dict[int, int]) -> tuple[list[int], list[int]]:
    """A row's counts in rising order, and for each k the set of the k neighbours with the most arcs."""
    rising = sorted(row, key=row.__getitem__)
    return [row[x] for x in rising], list(accumulate((1 << x for x in reversed(rising)), initial=0))


def fitting(task: Task) -> Slow[Fitting]:
    return Fitting((yield from tabulate(task.g)), (yield from tabulate(task.h)), task.options.induced)
