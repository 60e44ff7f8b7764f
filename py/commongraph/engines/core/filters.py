"""Domains before any search: which host vertices each pattern vertex can go to.

A copy carries everything around u to the surroundings of its image, where there may be more. So the image has u's
label, and at least its loops, its degrees, its neighbours' degrees and its number of triangles. A host vertex that
falls short in any of these is struck out.

Between graphs of equal size a copy is an isomorphism, and "at least" becomes "exactly". Colour refinement (Weisfeiler
and Leman, 1968) then tells far more: colour each vertex by its own colour and its neighbours', again and again. An
isomorphism keeps every such colour.
"""

from collections.abc import Sequence

from .bits import Lazy, at_least, bit_set
from .board import Work
from .digraph import Digraph

NEIGHBOUR_DEGREES = 12
"""So many of the highest degrees around a vertex are compared. Each costs a pass over the host."""
ROUNDS = 24
"""Of colour refinement. Only long paths need more, and the search follows those at no cost."""


def by_labels(pattern: Digraph, host: Digraph) -> list[int]:
    if not (pattern.labelled or host.labelled):
        return [host.everyone] * pattern.order
    places: Lazy[int, int] = Lazy(lambda label: bit_set([v for v, theirs in enumerate(host.labels) if theirs == label]))
    return [places[label] for label in pattern.labels]


def by_loops(pattern: Digraph, host: Digraph, induced: bool) -> list[int]:
    """The host vertices with the right label and enough loops; for an induced copy, the same loops."""
    if pattern.labelled or host.labelled:
        fits = int.__eq__ if induced else lambda need, have: not host.numbering.missing(need, have)
        places: Lazy[tuple[int, int], int] = Lazy(
            lambda key: bit_set(
                [v for v, have in enumerate(host.loop_bundles) if host.labels[v] == key[0] and fits(key[1], have)]
            )
        )
        return [places[key] for key in zip(pattern.labels, pattern.loop_bundles)]
    enough = at_least(host.loops)
    domain = {k: enough[k] & ~enough[k + 1] if induced else enough[k] for k in set(pattern.loops)}
    return [domain[k] for k in pattern.loops]


def by_degrees(pattern: Digraph, host: Digraph, induced: bool, slack: int = 0) -> list[int]:
    """With `slack`, the pairs that fall short by no more than that on any one count."""
    domains = by_labels(pattern, host) if slack else by_loops(pattern, host, induced)
    for needs, haves in zip(pattern.side_degrees, host.side_degrees):
        domains = _narrow(domains, [need - slack for need in needs], haves)
    if max(host.multiplicities, default=1) > 1:
        for ours, theirs in zip(pattern.sides, host.sides):
            domains = _narrow(domains, [len(row) - slack for row in ours], list(map(len, theirs)))
    return domains


def by_neighbourhoods(pattern: Digraph, host: Digraph, domains: list[int]) -> Work[list[int]]:
    profiles = []
    for graph in (pattern, host):
        profile = []
        for u in range(graph.order):
            near, adjacent = graph.links[u], graph.adjacent
            around = adjacent[u]
            triangles = sum([(around & adjacent[w]).bit_count() for w in near])
            degrees = sorted([graph.degrees[w] for w in near], reverse=True)[:NEIGHBOUR_DEGREES]
            profile.append([len(near), triangles, *degrees, *[0] * (NEIGHBOUR_DEGREES - len(degrees))])
            yield 5 + len(near) * (2 + graph.order // 500) // 2
        profiles.append(zip(*profile))
    for needs, haves in zip(*profiles):
        domains = _narrow(domains, needs, haves)
        yield host.order // 2
    return domains


def by_colours(pattern: Digraph, host: Digraph, domains: list[int]) -> Work[list[int]]:
    """For isomorphisms only."""
    colourings = [pattern.colours, host.colours]
    classes = 0
    for _ in range(ROUNDS):
        for i, graph in enumerate((pattern, host)):
            old, new = colourings[i], []
            for u in range(graph.order):
                links = graph.links[u]
                new.append(hash((old[u], *sorted(map(hash, zip(map(old.__getitem__, links), links.values()))))))
                yield 2 + len(links) // 3
            colourings[i] = new
        if sorted(colourings[0]) != sorted(colourings[1]):
            return [0] * pattern.order
        if len(set(colourings[0])) in (classes, pattern.order):
            break
        classes = len(set(colourings[0]))
    coloured: dict[int, list[int]] = {}
    for v, colour in enumerate(colourings[1]):
        coloured.setdefault(colour, []).append(v)
    sets = {colour: bit_set(vertices) for colour, vertices in coloured.items()}
    return [domain & sets[colour] for domain, colour in zip(domains, colourings[0])]


def is_bipartite(graph: Digraph) -> bool:
    """Loops aside. A bipartite host holds only bipartite patterns."""
    side: dict[int, bool] = {}
    for start in range(graph.order):
        queue = [] if start in side else [start]
        side.setdefault(start, False)
        for u in queue:
            for w in graph.links[u]:
                if w not in side:
                    side[w] = not side[u]
                    queue.append(w)
                elif side[w] == side[u]:
                    return False
    return True


def too_few(domains: list[int]) -> bool:
    """Whether the j smallest domains, for some j, hold fewer than j vertices between them (Hall's condition)."""
    union = 0
    for j, domain in enumerate(sorted(domains, key=int.bit_count), 1):
        union |= domain
        if union.bit_count() < j:
            return True
    return False


def _narrow(domains: list[int], needs: Sequence[int], haves: Sequence[int]) -> list[int]:
    enough = at_least(haves)
    return [domain & enough[need] for domain, need in zip(domains, needs)]
