"""The symmetries of a graph, found only as far as a search asks about them.

A symmetry (automorphism) is a copy of the graph in itself, and the orbit of u is the set of vertices that symmetries
take it to. A graph can have far too many symmetries to list, but an orbit needs few: for each w that looks like u,
pin u to w and search for one copy. A vertex joins the orbit only when such a copy is found, or as a twin of a member.
"""

from ..core.bits import bit_set, members
from ..core.board import Work, within
from ..core.digraph import Digraph
from ..core.filters import by_colours
from ..core.twins import Twins, both_twins, twins_on_demand
from .backtrack import first_copy
from .embedding import Embedding

CACHE_ENTRIES = 2_000_000
"""Remembered orbits times the pattern's order: a cap on their memory."""
WORTH_ORBITS = range(14, 65)
"""The host's orders at which orbits repay their cost: smaller searches are over at once, and larger ones never end."""
PATIENCE = 30_000
"""The work after which a graph's orbits are given up, and its twins stand in for them."""


class Symmetry:
    def __init__(self, pattern: Digraph) -> None:
        self.pattern = pattern
        self.twins: list[int] = []
        self._self = Embedding(pattern, pattern, induced=False)
        self._orbits: dict[tuple[int, bytes], list[int]] = {}

    def prepare(self) -> Work[None]:
        pattern, embedding = self.pattern, self._self
        embedding.domains = yield from by_colours(pattern, pattern, embedding.domains)
        twins = yield from twins_on_demand(pattern)
        self.twins, embedding.plan.twins = [twins[u] for u in range(pattern.order)], (twins, twins)

    def lookalikes(self, is_open: list[bool], u: int) -> list[int]:
        """The open vertices of u's colour and with its links to the others: its orbit is among them."""
        links = self.pattern.links

        def ties(w: int) -> dict[int, tuple[int, int]]:
            return {z: link for z, link in links[w].items() if not is_open[z]}

        ours, suspects = ties(u), self._self.domains[u]
        for z in ours:
            suspects &= self.pattern.adjacent[z]
        return [w for w in members(suspects) if is_open[w] and ties(w) == ours]

    def orbit(self, is_open: list[bool], u: int) -> Work[list[int]]:
        """Where the symmetries that fix every vertex that is not open can take u."""
        if self._self.domains[u] == 1 << u:
            return [u]
        key = u, bytes(is_open)
        if key not in self._orbits:
            orbit = self.twins[u]
            suspects = self.lookalikes(is_open, u)
            for w in suspects:
                if not orbit >> w & 1 and (symmetry := (yield from self._taking(is_open, u, w))):
                    while not orbit >> w & 1:
                        orbit, w = orbit | self.twins[w], symmetry[w]
            if len(self._orbits) * len(is_open) > CACHE_ENTRIES:
                self._orbits.clear()
            self._orbits[key] = [w for w in suspects if orbit >> w & 1]
            yield 5 + 2 * len(suspects)
        return self._orbits[key]

    def _taking(self, is_open: list[bool], u: int, w: int) -> Work[tuple[int, ...]]:
        """A symmetry that takes u to w and fixes what is not open; empty if there is none."""
        partial = self._self.partial()
        for pair in [*((z, z) for z, loose in enumerate(is_open) if not loose), (u, w)]:
            if not partial.pin([pair]):
                return ()
            yield 8 + len(self.pattern.links[pair[0]])
        symmetry = yield from first_copy(partial, self._self.plan)
        return symmetry if isinstance(symmetry, tuple) else ()


def twins_and_orbits(pattern: Digraph, host: Digraph) -> Work[Twins]:
    twins = yield from both_twins(pattern, host)
    if host.order not in WORTH_ORBITS:
        return twins
    ours = yield from within(PATIENCE, orbits(pattern))
    theirs = yield from within(PATIENCE, orbits(host))
    return twins._replace(orbits=Twins(ours or twins.pattern, theirs or twins.host))


def orbits(graph: Digraph) -> Work[list[int]]:
    """For each vertex, the set of those that some symmetry takes it to."""
    symmetry, sets = Symmetry(graph), [0] * graph.order
    yield from symmetry.prepare()
    for u in range(graph.order):
        if not sets[u]:
            orbit = yield from symmetry.orbit([True] * graph.order, u)
            for w in orbit:
                sets[w] = bit_set(orbit)
    return sets
