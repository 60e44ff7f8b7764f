"""A graph that is given edge by edge, with the limits checked as it grows."""

from collections.abc import Iterable
from typing import Any

from ..graph import Graph, from_rows
from ..limits import MAX_MULTIPLICITY, MAX_PAIRS, check_multiplicity, check_pairs, check_vertices
from .reading import Found

MULTIPLICITY = "multiplicity"
"""The one attribute of an edge that is not ignored: our own exports use it for very many parallel edges."""
MIXED = "The graph has both arcs and undirected edges; each of the edges counts as an arc both ways."


class Builder:
    """Vertices are numbered as they are first named. Arcs and undirected edges may be mixed."""

    def __init__(self, names: Iterable[str] = (), line: int | None = None) -> None:
        self.index: dict[str, int] = {}
        self.arcs: list[dict[int, int]] = []
        self.edges: list[dict[int, int]] = []
        """`edges[u][v]`, with u ≤ v."""
        self.pairs = 0
        for name in names:
            self.vertex(name, line)

    def vertex(self, name: str, line: int | None = None) -> int:
        if name not in self.index:
            check_vertices(len(self.index) + 1, line)
            self.index[name] = len(self.index)
            self.arcs.append({})
            self.edges.append({})
        return self.index[name]

    def add(self, tail: str, head: str, count: int = 1, directed: bool = True, line: int | None = None) -> None:
        try:
            u, v = self.index[tail], self.index[head]
        except KeyError:
            u, v = self.vertex(tail, line), self.vertex(head, line)
        if not directed and u > v:
            u, v = v, u
        row = (self.arcs if directed else self.edges)[u]
        if v in row:
            count += row[v]
        elif count:
            self.pairs += 1
        if count > MAX_MULTIPLICITY or self.pairs > MAX_PAIRS:
            check_multiplicity(count, line)
            check_pairs(self.pairs, line)
        if count:
            row[v] = count

    def graph(self, found: Found, directed: bool, order: Iterable[str] | None = None) -> Graph:
        """`directed` decides for a graph that has no edges. `order` lists the names in another order."""
        has_arcs, has_edges = any(self.arcs), any(self.edges)
        if has_arcs and has_edges:
            found.note(MIXED)
        rows = self.arcs
        for u, row in enumerate(self.edges):
            for v, count in row.items():
                rows[u][v] = rows[u].get(v, 0) + count
                if u != v:
                    rows[v][u] = rows[v].get(u, 0) + count
        if has_arcs and has_edges:
            check_pairs(sum(map(len, rows)))
            check_multiplicity(max(max(row.values(), default=0) for row in rows))
        names = list(self.index if order is None else order)
        if names != list(self.index):
            place = {self.index[name]: u for u, name in enumerate(names)}
            rows = [{place[v]: count for v, count in rows[old].items()} for old in place]
        return from_rows(rows, has_arcs or (directed and not has_edges), names)


def numbered(vertices: int, first: int, line: int | None = None) -> Builder:
    check_vertices(vertices, line)
    return Builder(map(str, range(first, first + vertices)))


def renamed(graph: Graph, labels: Iterable[Any], found: Found) -> Graph:
    """Labels serve as names when every vertex has one of its own."""
    labels = list(labels)
    names = [str(label) for label in labels if label not in (None, "")]
    if len(set(names)) == graph.vertices:
        return from_rows(graph.rows, graph.directed, names)
    if names:
        found.note("The labels were ignored, since they do not tell all vertices apart.")
    return graph
