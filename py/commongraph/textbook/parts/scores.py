"""Scoring a whole mapping: the arcs that it keeps, and those that it lacks.

    overlap = Σ min(G[u][w], H[f(u)][f(w)])        deficit[f(u), f(w)] = max(0, G[u][w] − H[f(u)][f(w)])

An undirected edge counts once. Both take O(|E(G)|), and hand back control on the way.
"""

from collections.abc import Sequence

from ...graph import Graph, Mapping, Rows
from .tables import Slow

Images = tuple[int, ...]
"""A mapping that leaves no vertex out."""
Deficit = dict[tuple[int, int], int]
"""The arcs missing from v to x, for the pairs that miss any; v ≤ x when undirected."""

ROWS_AT_A_TIME = 12


def overlap(pattern: Graph, host: Rows, images: Sequence[int]) -> Slow[int]:
    kept, directed = 0, pattern.directed
    for u, row in enumerate(pattern.rows):
        there = host[images[u]]
        for w, count in row.items():
            if images[w] in there and (directed or u <= w):
                kept += min(count, there[images[w]])
        if (u + 1) % ROWS_AT_A_TIME == 0:
            yield
    return kept


def deficit(pattern: Graph, host: Rows, images: Sequence[int]) -> Slow[Deficit]:
    missing, directed = {}, pattern.directed
    for u, row in enumerate(pattern.rows):
        v = images[u]
        for w, count in row.items():
            x = images[w]
            if (short := count - host[v].get(x, 0)) > 0 and (directed or v <= x):
                missing[v, x] = short
        if (u + 1) % ROWS_AT_A_TIME == 0:
            yield
    return missing


def add_arcs(host: Rows, missing: Deficit, directed: bool) -> Slow[None]:
    """Give the host what a mapping lacks, in place."""
    for done, ((v, x), count) in enumerate(missing.items()):
        host[v][x] = host[v].get(x, 0) + count
        if not directed:
            host[x][v] = host[v][x]
        if done % 10_000 == 0:
            yield


def smaller_first(g: Graph, h: Graph) -> tuple[Graph, Graph]:
    """Overlap is symmetric, so it is always the smaller graph that is laid on the larger."""
    return (g, h) if g.vertices <= h.vertices else (h, g)


def from_g(g: Graph, images: Sequence[int]) -> Mapping:
    """The images of the smaller graph's vertices, as a mapping from G to H."""
    if len(images) == g.vertices:
        return tuple(images)
    return tuple(map({u: v for v, u in enumerate(images)}.get, range(g.vertices)))
