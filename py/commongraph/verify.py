"""The verifier: every answer is derived again from its mappings before anyone sees it.

It works from the definitions and imports no engine, so a fault in a search cannot hide in it.
"""

from collections import Counter
from collections.abc import Iterable

from .asking.distinct import copy_key
from .graph import Edge, Graph, Mapping
from .result import Result, task_of

Cells = dict[tuple[int, int], int]
"""The multiplicity of each joined pair, with u ≤ v when undirected."""


class Flaw(Exception):
    """A mapping or an answer is not what it claims to be. The text says where."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise Flaw(complaint)


def check_injection(g: Graph, h: Graph, mapping: Mapping) -> None:
    require(len(mapping) == g.vertices, f"the mapping has {len(mapping)} entries, but G has {g.vertices} vertices")
    images = [v for v in mapping if v is not None]
    require(not images or (min(images) >= 0 and max(images) < h.vertices), "an image is not a vertex of H")
    if len(set(images)) < len(images):
        v = next(v for v, count in Counter(images).items() if count > 1)
        u, w, *_ = (u for u, image in enumerate(mapping) if image == v)
        raise Flaw(f"{g.names[u]} and {g.names[w]} are both mapped to {h.names[v]}")


def overlap(g: Graph, h: Graph, mapping: Mapping) -> int:
    return sum(_common(g, h, mapping).values())


def check_induced(g: Graph, h: Graph, mapping: Mapping, connected: bool = False) -> None:
    """The mapped vertices must induce the same graph on both sides."""
    check_injection(g, h, mapping)
    kept = [u for u, v in enumerate(mapping) if v is not None]
    _check_arcs(g, h, mapping, kept, induced=True)
    if connected and kept:
        reached, queue = {kept[0]}, [kept[0]]
        for u in queue:
            fresh = {w for w in (*g.rows[u], *g.columns[u]) if mapping[w] is not None} - reached
            reached |= fresh
            queue += fresh
        for u in kept:
            require(u in reached, f"it is not connected: no path in it joins {g.names[kept[0]]} and {g.names[u]}")


def check_copy(g: Graph, h: Graph, mapping: Mapping, induced: bool = False) -> None:
    Copies(g, h, "mappings", induced).add(mapping)


class Copies:
    """A list that takes only true, distinct copies, so that a long one is verified as it grows.

    An arc whose ends are mapped as in the previous copy was checked then, and is not checked again.
    """

    def __init__(self, g: Graph, h: Graph, distinct: str, induced: bool = False) -> None:
        self.g, self.h, self.distinct, self.induced = g, h, distinct, induced
        self.mappings: list[Mapping] = []
        self._last: Mapping = (None,) * g.vertices
        self._looks = _looks(g) if distinct == "subgraphs" else []
        self._by_outline: dict[int, Mapping | None] = {}
        self._by_key: dict[int, list[Mapping]] = {}

    def add(self, mapping: Mapping) -> bool:
        """False, and nothing is added, when it is the same copy as an earlier one."""
        g, last = self.g, self._last
        check_injection(g, self.h, mapping)
        if None in mapping:
            raise Flaw(f"{g.names[mapping.index(None)]} is not mapped, and a copy needs every vertex of G")
        moved = [u for u, v in enumerate(mapping) if v != last[u]]
        _check_arcs(g, self.h, mapping, moved, self.induced)
        self._last = mapping
        if new := self._is_new(mapping):
            self.mappings.append(mapping)
        return new

    def _is_new(self, mapping: Mapping) -> bool:
        """Equal copies have equal outlines, which are quick to work out. Only look-alikes are compared in full."""
        outline = hash(
            frozenset(zip(mapping, self._looks))
            if self.distinct == "subgraphs"
            else copy_key(self.g, mapping, self.distinct)
        )
        if outline not in self._by_outline:
            self._by_outline[outline] = mapping
            return True
        if (earlier := self._by_outline[outline]) is not None:
            self._by_outline[outline] = None
            self._file(earlier)
        return self._file(mapping)

    def _file(self, mapping: Mapping) -> bool:
        key = copy_key(self.g, mapping, self.distinct)
        alike = self._by_key.setdefault(hash(key), [])
        if new := all(copy_key(self.g, other, self.distinct) != key for other in alike):
            alike.append(mapping)
        return new


def verify(result: Result, checked: Copies | None = None) -> None:
    """Raise `Flaw` unless the result follows from its mappings. `checked` holds embed's copies, if verified already."""
    g, h, options = result.g, result.h, task_of(result).options
    if result.question == "embed":
        checked = checked or _copies(result, h, options.induced)
        require(
            tuple(checked.mappings[: len(result.mappings)]) == result.mappings,
            "the copies are not those that were checked",
        )
        require(len(result.mappings) <= result.value <= options.wanted, "the count is wrong")
        require(result.value == len(result.mappings) or result.notes, "copies are counted but not listed, with no note")
        return
    if result.question == "common-induced":
        check_induced(g, h, result.mappings[0], options.connected)
        index = {u: i for i, u in enumerate(u for u, v in enumerate(result.mappings[0]) if v is not None)}
        induced = {(index[u], index[w]): k for u, w, k in g.edges if u in index and w in index}
        value: float = len(index)
        _check_graph(result, len(index), induced)
    elif result.question == "extend":
        cells, added = _cells(h, h.edges), _cells(h, [edge[:3] for edge in result.added])
        require(min(added.values(), default=1) > 0, "an added count is not positive")
        cells |= {cell: cells.get(cell, 0) + k for cell, k in added.items()}
        extended = _check_graph(result, h.vertices + result.added_vertices, cells)
        require(len(_copies(result, extended, False).mappings) == options.copies, "the number of copies is wrong")
        value = sum(added.values())
    else:
        value = _overlap_value(result)
    require(result.value == value, f"the value is {result.value}, but the mappings give {value}")
    sign = 1 if result.question in ("common-edges", "common-induced") else -1
    require(result.bound is not None and sign * result.bound >= sign * value, "the bound is on the wrong side")
    require(result.proven == (result.bound == value), "proven must mean that the bound equals the value")


def _overlap_value(result: Result) -> float:
    g, h, (mapping,) = result.g, result.h, result.mappings
    check_injection(g, h, mapping)
    common = _common(g, h, mapping)
    if result.question == "common-edges":
        _check_graph(result, g.vertices, common)
        return sum(common.values())
    left_out = [u for u, v in enumerate(mapping) if v is None]
    fresh = iter(range(h.vertices, h.vertices + len(left_out)))
    place = [next(fresh) if v is None else v for v in mapping]
    if result.question == "supergraph":
        union, ours = _cells(h, h.edges), _cells(g, [(place[u], place[w], k) for u, w, k in g.edges])
        union |= {cell: k for cell, k in ours.items() if k > union.get(cell, 0)}
        _check_graph(result, h.vertices + len(left_out), union)
        return sum(union.values())
    lost = _minus(_cells(g, g.edges), common)
    gained = _minus(_cells(h, h.edges), _cells(h, [(place[u], place[w], k) for (u, w), k in common.items()]))
    new = sorted(set(range(h.vertices)) - set(place))
    edits = (
        *[("delete-edge", u, w, k) for u, w, k in lost],
        *[("delete-vertex", u) for u in left_out],
        *[("add-vertex", v) for v in new],
        *[("add-edge", v, x, k) for v, x, k in gained],
    )
    require(result.edits == edits, "the edits are not those that the mapping implies")
    a, b, c, d = task_of(result).options.costs
    return a * len(new) + b * len(left_out) + c * sum(e[2] for e in gained) + d * sum(e[2] for e in lost)


def _check_arcs(g: Graph, h: Graph, mapping: Mapping, vertices: list[int], induced: bool) -> None:
    """Check every arc at `vertices` whose other end is mapped."""
    source = {v: u for u, v in enumerate(mapping)} if induced else {}
    for ours, theirs, step in ((g.rows, h.rows, 1), (g.columns, h.columns, -1)):
        for u in vertices:
            v = mapping[u]
            assert v is not None
            here, there = ours[u], theirs[v]
            for w in (*here, *(source[x] for x in there if x in source)) if induced else here:
                if (x := mapping[w]) is not None:
                    need, have = here.get(w, 0), there.get(x, 0)
                    if need > have or (induced and need != have):
                        join = " → " if g.directed else " – "
                        raise Flaw(
                            f"{join.join((g.names[u], g.names[w])[::step])} has multiplicity {need} in G, "
                            f"but its image {join.join((h.names[v], h.names[x])[::step])} has {have} in H"
                        )


def _looks(g: Graph) -> list[int]:
    """For each vertex a number that no symmetry of G changes: from its degrees and its neighbours'."""
    degrees = [(sum(row.values()), sum(column.values())) for row, column in zip(g.rows, g.columns)]
    return [hash((own, *sorted(map(degrees.__getitem__, row)))) for own, row in zip(degrees, g.rows)]


def _copies(result: Result, host: Graph, induced: bool) -> Copies:
    copies = Copies(result.g, host, task_of(result).options.distinct, induced)
    require(all(map(copies.add, result.mappings)), "two copies are not distinct")
    return copies


def _common(g: Graph, h: Graph, mapping: Mapping) -> Cells:
    common = {}
    for u, w, k in g.edges:
        v, x = mapping[u], mapping[w]
        if v is not None and x in h.rows[v]:
            common[u, w] = min(k, h.rows[v][x])
    return common


def _cells(like: Graph, edges: Iterable[Edge]) -> Cells:
    directed = like.directed
    return {(u, v) if directed or u <= v else (v, u): k for u, v, k in edges}


def _minus(cells: Cells, part: Cells) -> list[Edge]:
    return [(u, v, rest) for (u, v), k in cells.items() if (rest := k - part.get((u, v), 0))]


def _check_graph(result: Result, vertices: int, cells: Cells) -> Graph:
    graph = result.graph
    if graph is None or graph.vertices != vertices or _cells(graph, graph.edges) != cells:
        raise Flaw("the result graph is not the one that the mappings give")
    return graph
