"""The maximum common induced subgraph. The board's cost is the number of the smaller graph's vertices left out."""

from typing import Any

from ..engines.core.bounds import left_out_bound
from ..engines.core.digraph import prepare
from ..engines.induced import most_vertices
from ..graph import Mapping
from ..search import Search
from ..task import Task
from .base import Optimisation, inverse
from .graphs import induced_part


class CommonInduced(Optimisation):
    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self.flipped = self.g.vertices > self.h.vertices
        self.pattern, self.host = (self.h, self.g) if self.flipped else (self.g, self.h)

    def _optimise(self) -> Search:
        options = self.options
        pattern, host, _ = yield from prepare(self.pattern, self.host)
        self.board.prove(left_out_bound(pattern, host))
        if options.method == "auto":
            yield from most_vertices(pattern, host, self.board, options.connected, options.at_least, options.seed)
        else:
            self.offer(self._arbitrary())
            yield from self._textbook()

    def offer(self, mappings: tuple[Mapping, ...]) -> None:
        mapping = inverse(mappings[0], self.h.vertices) if self.flipped else mappings[0]
        self.board.offer(mapping, mapping.count(None))

    def _value_of(self, cost: int) -> float:
        return self.pattern.vertices - cost

    def _mappings(self, solution: Any) -> tuple[Mapping, ...]:
        return (inverse(solution, self.g.vertices) if self.flipped else tuple(solution),)

    def _arbitrary(self) -> tuple[Mapping, ...]:
        return ((None,) * self.g.vertices,)

    def _describe(self, mappings: tuple[Mapping, ...]) -> dict[str, Any]:
        wanted = self.options.at_least
        index = [u for u, v in enumerate(mappings[0]) if v is not None]
        undecided = wanted is None or len(index) < wanted <= self.bound
        return {
            "value": len(index),
            "graph": induced_part(self.g, index),
            "answer": None if undecided else len(index) >= (wanted or 0),
        }
