"""Common edges, supergraph and distance: three views of the mapping with the greatest overlap.

Mapping one more vertex never lowers the overlap, nor raises the cost of editing. So the smaller graph
is mapped whole, as the pattern, and the board's cost is its deficit.
"""

from abc import abstractmethod
from typing import Any

from ..engines.core.bounds import degree_bound
from ..engines.core.digraph import prepare
from ..engines.overlap import least_deficit
from ..graph import Mapping, given_names
from ..search import Search
from ..task import Task
from .base import Optimisation, inverse
from .graphs import common_part, holding, surplus, with_vertices


class Overlap(Optimisation):
    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self.flipped = (self.g.vertices, self.g.edge_count) > (self.h.vertices, self.h.edge_count)
        self.pattern, self.host = (self.h, self.g) if self.flipped else (self.g, self.h)
        self.unit = 1

    def search(self) -> Search:
        pattern, host, unit = yield from prepare(self.pattern, self.host)
        if self.options.method == "auto":
            self.unit = unit
            yield from least_deficit(pattern, host, self.board, self.options.seed)
        else:
            self.board.prove(unit * (yield from degree_bound(pattern, host)))
            yield from self._textbook()

    def offer(self, mappings: tuple[Mapping, ...]) -> None:
        deficit = self.pattern.edge_count - common_part(self.g, self.h, mappings[0]).edge_count
        self.board.offer(inverse(mappings[0], self.h.vertices) if self.flipped else mappings[0], deficit)

    def _value_of(self, cost: int) -> float:
        return self._value_with(self.pattern.edge_count - self.unit * cost)

    @abstractmethod
    def _value_with(self, overlap: int) -> float: ...

    def _mappings(self, solution: Any) -> tuple[Mapping, ...]:
        return (inverse(solution, self.g.vertices) if self.flipped else tuple(solution),)

    def _arbitrary(self) -> tuple[Mapping, ...]:
        return self._mappings(range(self.pattern.vertices))


class CommonEdges(Overlap):
    def _value_with(self, overlap: int) -> float:
        return overlap

    def _describe(self, mappings: tuple[Mapping, ...]) -> dict[str, Any]:
        graph = common_part(self.g, self.h, mappings[0])
        return {"value": graph.edge_count, "graph": graph}


class Supergraph(Overlap):
    def _value_with(self, overlap: int) -> float:
        return self.g.edge_count + self.h.edge_count - overlap

    def _describe(self, mappings: tuple[Mapping, ...]) -> dict[str, Any]:
        names = given_names(self.g)
        host = with_vertices(self.h, (names and names[u] for u, v in enumerate(mappings[0]) if v is None))
        fresh = iter(range(self.h.vertices, host.vertices))
        graph = holding(host, self.g, [tuple(next(fresh) if v is None else v for v in mappings[0])])
        return {"value": graph.edge_count, "graph": graph}


class Distance(Overlap):
    def _value_with(self, overlap: int) -> float:
        add_vertex, delete_vertex, add_edge, delete_edge = self.options.costs
        return (
            add_vertex * (self.h.vertices - self.pattern.vertices)
            + delete_vertex * (self.g.vertices - self.pattern.vertices)
            + add_edge * (self.h.edge_count - overlap)
            + delete_edge * (self.g.edge_count - overlap)
        )

    def _describe(self, mappings: tuple[Mapping, ...]) -> dict[str, Any]:
        g, h = self.g, self.h
        forth, back = mappings[0], inverse(mappings[0], h.vertices)
        common = common_part(g, h, forth)
        edits = (
            *[("delete-edge", u, w, k) for u, w, k in surplus(g, common)],
            *(("delete-vertex", u) for u, v in enumerate(forth) if v is None),
            *(("add-vertex", v) for v, u in enumerate(back) if u is None),
            *[("add-edge", v, x, k) for v, x, k in surplus(h, common_part(h, g, back))],
        )
        return {"value": self._value_with(common.edge_count), "edits": edits}
