"""The fewest edges to add to H for N copies of G. The board's cost is the number of added edges.

Vertices are added first, and only where no edges could make room for N copies.
"""

from dataclasses import replace
from itertools import islice
from typing import Any

from ..engines.core.board import Work
from ..engines.core.bounds import degree_bound
from ..engines.core.digraph import Digraph, prepare
from ..engines.extension import least_order, least_union, variations
from ..graph import Graph, Mapping
from ..search import Search, finish
from ..task import Task
from .base import Optimisation
from .graphs import holding, surplus, with_vertices


class Extend(Optimisation):
    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self.wanted = int(self.options.wanted)
        self.host: Graph | None = None
        """H with its added vertices, once their number is known."""
        self.unit = 1

    def _optimise(self) -> Search:
        options = self.options
        pattern, host, unit = yield from self._prepare()
        if options.method == "auto":
            self.unit = unit
            yield from least_union(pattern, host, self.board, self.wanted, options.distinct, options.seed)
        else:
            self.board.prove(unit * (yield from degree_bound(pattern, host)))
            yield from self._textbook(replace(self.task, h=self.host or self.h))

    def offer(self, mappings: tuple[Mapping, ...]) -> None:
        self.board.offer(mappings, holding(self.host or self.h, self.g, mappings).edge_count - self.h.edge_count)

    def _prepare(self) -> Work[tuple[Digraph, Digraph, int]]:
        pattern, host, unit = yield from prepare(self.g, self.h)
        order = yield from least_order(pattern, host.order, self.wanted, self.options.distinct)
        self.host = with_vertices(self.h, [None] * (order - host.order))
        return (pattern, host, unit) if order == host.order else (yield from prepare(self.g, self.host))

    def _value_of(self, cost: int) -> float:
        return self.unit * cost

    def _mappings(self, solution: Any) -> tuple[Mapping, ...]:
        return tuple(map(tuple, solution))

    def _arbitrary(self) -> tuple[Mapping, ...]:
        pattern, host, _ = finish(self._prepare())
        events = variations(pattern, host.order, tuple(range(pattern.order)), self.options.distinct)
        return tuple(islice((event for event in events if isinstance(event, tuple)), self.wanted))

    def _describe(self, mappings: tuple[Mapping, ...]) -> dict[str, Any]:
        assert self.host is not None
        graph = holding(self.host, self.g, mappings)
        return {
            "value": graph.edge_count - self.h.edge_count,
            "graph": graph,
            "added": tuple(surplus(graph, self.host)),
            "added_vertices": graph.vertices - self.h.vertices,
        }
