"""Twins: two vertices that can change places without changing the graph, such as two leaves of a star.

Exchanging twins turns any mapping into another that is just as good. So once a search has dealt with u → v, it has
dealt with every open twin of u on every free twin of v. Without this, stars, cliques and isolated vertices would be
tried in every order.
"""

from typing import NamedTuple

from .bits import Lazy, bit_set, sets_in_cache
from .board import TURN, Work
from .digraph import Digraph, Link


class Twins(NamedTuple):
    """For each vertex of either graph, the set of those that can stand in for it."""

    pattern: list[int]
    host: list[int]
    orbits: "Twins | None" = None
    """While nothing is placed, any symmetry will do: these larger sets, where they are known."""

    def at(self, root: bool) -> "Twins":
        return self.orbits if root and self.orbits else self


def alone(order: int) -> list[int]:
    """No vertex has a twin."""
    return [1 << u for u in range(order)]


def both_twins(pattern: Digraph, host: Digraph) -> Work[Twins]:
    return Twins((yield from find_twins(pattern)), (yield from find_twins(host)))


def find_twins(graph: Digraph) -> Work[list[int]]:
    """For each vertex, the set of its twins, itself included."""
    classes = yield from _classes(graph)
    sets = {kin[0]: bit_set(kin) if kin[1:] else 1 << u for u, kin in enumerate(classes) if u == kin[0]}
    return [sets[kin[0]] for kin in classes]


def twins_on_demand(graph: Digraph) -> Work[Lazy[int, int]]:
    """The same, for a graph that may be too large to have a set for each vertex."""
    classes = yield from _classes(graph)
    most = sets_in_cache(graph.order) // 8  # they are soon made again
    by_first: Lazy[int, int] = Lazy(lambda first: bit_set(classes[first]), most)
    return Lazy(lambda u: by_first[classes[u][0]], most)


def _classes(graph: Digraph) -> Work[list[list[int]]]:
    """For each vertex, the list of its twins."""
    # Twins that are not joined have equal links. Joined twins have equal links once each is linked to itself
    # as it is to the other. So a sum of hashes finds the suspects, and an exact comparison confirms them.
    suspects: dict[int, list[list[int]]] = {}
    classes: list[list[int]] = []
    work = 0
    for u in range(graph.order):
        links = graph.links[u]
        digest = sum(map(hash, links.items())) + graph.colours[u]
        both_ways = {link for link in set(links.values()) if link[0] == link[1] or not graph.directed}
        buckets = [suspects.setdefault(digest + extra, []) for extra in (0, *(hash((u, k)) for k in both_ways))]
        alike = (kin for bucket in buckets for kin in bucket if _are_twins(graph, u, kin[0]))
        if not (any(buckets) and (kin := next(alike, []))):
            kin = []
            for bucket in buckets:
                bucket.append(kin)
        kin.append(u)
        classes.append(kin)
        work += 4 + len(links) // 2
        if work > TURN:
            yield work
            work = 0
    return classes


def without(twins: list[int], vertices: list[int]) -> list[int]:
    """The same, but that these vertices have no twins."""
    taken = bit_set(vertices)
    return [1 << u if taken >> u & 1 else kin & ~taken for u, kin in enumerate(twins)]


def _are_twins(graph: Digraph, u: int, w: int) -> bool:
    exchanged: dict[int, Link] = {u if x == w else x: link for x, link in graph.links[u].items()}
    return graph.colours[u] == graph.colours[w] and exchanged == graph.links[w]
