"""What the surroundings of a vertex look like, in a form that survives a change nearby.

Colour refinement gives a vertex one colour for all that lies within r steps, so one moved edge spoils it. Here each
branch of a vertex, which is what lies behind one of its links, gets a colour of its own at each depth. These
colours are the vertex's traits. A change spoils only the branch that it is in, and only from its depth on, so the
share of traits that two vertices have in common says how alike they are.

A colour is a hash: the sum of the colours that it is made of, scrambled. The branch from u through w is made of all
the branches of w but the one back to u, so one subtraction gives it.
"""

from collections import Counter
from collections.abc import Hashable, Iterator
from random import Random

from ...core.bits import Lazy
from ...core.board import Work
from ...core.digraph import Digraph
from .cycles import cycles_at, telling_length

DEPTH = 6
"""How far a branch is followed. Farther, most branches would hold a change."""
CONVINCING = 4
"""So many traits that only the two share make an anchor as good as more would."""
WELL_ANCHORED = 0.1
"""Anchors for each vertex. Where there are fewer, as in a grid, most of them are coincidences."""
PRIME = (1 << 61) - 1


class Traits:
    def __init__(self) -> None:
        self.ours: list[set[int]] = []
        """Of each vertex of the pattern,"""
        self.theirs: list[set[int]] = []
        """and of the host."""
        self.holders: dict[int, list[int]] = {}
        """The host's vertices that have a trait."""
        self.anchors: list[tuple[int, int]] = []
        """Pairs that share traits which no other vertex has, the most convincing first."""
        self.rarity: list[float] = []
        """Of each vertex of the pattern: high when it has many traits that a few of the host's have too."""

    def survey(self, pattern: Digraph, host: Digraph, rng: Random) -> Work[None]:
        codes: Lazy[Hashable, int] = Lazy(lambda _: rng.randrange(PRIME))
        longest = yield from telling_length(pattern)
        self.ours = yield from _traits(pattern, longest, codes)
        self.theirs = yield from _traits(host, longest, codes)
        counts = Counter[int]()
        for traits in self.ours:
            counts.update(traits)
            yield 1 + len(traits) // 8
        for v, traits in enumerate(self.theirs):
            for trait in counts.keys() & traits:
                self.holders.setdefault(trait, []).append(v)
            yield 1 + len(traits) // 3
        strengths: dict[tuple[int, int], float] = {}
        for u, traits in enumerate(self.ours):
            shared = [(counts[trait], self.holders[trait]) for trait in self.holders.keys() & traits]
            for v, unique in Counter([holders[0] for count, holders in shared if count == 1 == len(holders)]).items():
                strengths[u, v] = self.likeness(u, v) * min(unique, CONVINCING)
            self.rarity.append(sum([1 / max(count, len(holders)) for count, holders in shared]))
            yield 6 + len(traits) // 2 + len(shared) // 2
        self.anchors = sorted(strengths, key=strengths.__getitem__, reverse=True)
        yield len(strengths)

    @property
    def well_anchored(self) -> bool:
        return len(self.anchors) >= WELL_ANCHORED * len(self.ours)

    def likeness(self, u: int, v: int) -> float:
        """From 0 to 1."""
        ours, theirs = self.ours[u], self.theirs[v]
        return 2 * len(ours & theirs) / (len(ours) + len(theirs))

    def lookalikes(self, u: int) -> Iterator[int]:
        """Host vertices that share a trait with u, by its rarest traits first. A vertex may come again."""
        for holders in sorted([self.holders[trait] for trait in self.holders.keys() & self.ours[u]], key=len):
            yield from holders


def _traits(graph: Digraph, longest: int, codes: Lazy[Hashable, int]) -> Work[list[set[int]]]:
    links, colours = graph.links, graph.colours
    traits: list[list[int]] = []
    first: list[dict[int, int]] = []  # first[u][w] is the colour of the branch from u through w, at depth 0
    for u in range(graph.order):
        cycles, steps = cycles_at(graph, u, longest)
        first.append({w: codes[link, colours[w], *cycles[w]] for w, link in links[u].items()})
        traits.append([codes[colours[u]], *[codes[link] for link in links[u].values()], *first[u].values()])
        yield 6 + 2 * len(cycles) + steps // 3
    branches = first
    for depth in range(DEPTH):
        sums = [sum(row.values()) + depth for row in branches]
        deeper = []
        for u, row in enumerate(first):
            deeper.append({w: (own * 3 + sums[w] - branches[w][u]) ** 2 % PRIME for w, own in row.items()})
            traits[u] += deeper[u].values()
            yield 2 + len(row) // 2
        branches = deeper
    sets = []
    for row_of_traits in traits:
        sets.append(_told_apart(row_of_traits))
        yield 2 + len(row_of_traits) // 4
    return sets


def _told_apart(traits: list[int]) -> set[int]:
    """Repeats of a trait t become t + 1, t + 2 and so on, so that sets can stand for multisets."""
    return {trait + i for trait, count in Counter(traits).items() for i in range(count)}
