"""Result graphs: G's edges as a mapping keeps them, and H with more vertices."""

from collections.abc import Hashable, Iterable
from itertools import count

from ..graph import Graph, Mapping, from_rows, given_names, with_rows


def common_part(g: Graph, h: Graph, mapping: Mapping) -> Graph:
    """The edges of G that the mapping keeps, on all of G's vertices."""
    rows = []
    for row, v in zip(g.rows, mapping):
        there: dict[int | None, int] = {} if v is None else h.rows[v]  # type: ignore[assignment]
        rows.append({w: min(k, have) for w, k in row.items() if (have := there.get(mapping[w]))})
    return with_rows(g, rows)


def surplus(graph: Graph, part: Graph) -> list[tuple[int, int, int]]:
    """The edges of a graph that a part of it lacks."""
    return [(u, v, extra) for u, v, k in graph.edges if (extra := k - part.rows[u].get(v, 0))]


def with_vertices(h: Graph, wishes: Iterable[Hashable | None]) -> Graph:
    """H and one more vertex for each wish: of that name if it is free, else primed; None takes a free number."""
    wishes = list(wishes)
    rows = [*h.rows, *({} for _ in wishes)]
    if given_names(h) is None and all(wish is None for wish in wishes):
        return from_rows(rows, h.directed)
    keys = list(given_names(h) or h.names)
    taken = set(h.names)
    numbers = (n for n in count(h.vertices + 1) if str(n) not in taken and n not in h.keys)
    for wish in wishes:
        key = next(numbers) if wish is None else wish
        while str(key) in taken or (wish is not None and key in keys):
            key = f"{key}'"
        keys.append(key)
        taken.add(str(key))
    return from_rows(rows, h.directed, keys)


def holding(h: Graph, g: Graph, mappings: Iterable[Mapping]) -> Graph:
    """H with the fewest edges added so that each of these whole mappings is a copy of G."""
    rows = [dict(row) for row in h.rows]
    last: Mapping = (None,) * g.vertices
    for mapping in mappings:
        f: tuple[int, ...] = mapping  # type: ignore[assignment]
        for u in [u for u, v in enumerate(f) if v != last[u]]:  # the other arcs are there already
            v = f[u]
            for w, k in g.rows[u].items():
                if rows[v].get(f[w], 0) < k:
                    rows[v][f[w]] = k
            for w, k in g.columns[u].items():
                if rows[f[w]].get(v, 0) < k:
                    rows[f[w]][v] = k
        last = mapping
    return with_rows(h, rows)
