"""What every method looks up about a graph: its arcs both ways, its degrees, and sets of its vertices.

A set of vertices is an integer, whose bit v says that v belongs.
"""

from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from ...graph import Graph, Rows

T = TypeVar("T")
Slow = Generator[None, None, T]
"""A computation that hands back control as it goes: `value = yield from slow(...)`."""


class Profile(NamedTuple):
    """What a vertex of the pattern needs, or one of the host has."""

    out_degree: int
    in_degree: int
    loops: int


@dataclass(frozen=True)
class Tables:
    rows: Rows
    columns: Rows
    directed: bool
    profile: list[Profile]
    degree: list[int]
    """The ends of edges at each vertex: in-degree plus out-degree, so a loop counts twice."""

    @property
    def vertices(self) -> int:
        return len(self.rows)

    def by_degree(self) -> list[int]:
        """The vertices by descending degree; equals stay in the order given."""
        return sorted(range(self.vertices), key=self.degree.__getitem__, reverse=True)

    def neighbours(self, u: int) -> list[int]:
        """The other vertices joined to u, either way."""
        return [w for w in self.rows[u] | self.columns[u] if w != u]

    def between(self, u: int, w: int) -> tuple[int, int]:
        """The arcs from u to w, and back."""
        return self.rows[u].get(w, 0), self.columns[u].get(w, 0)


def tabulate(graph: Graph) -> Slow[Tables]:
    columns: list[dict[int, int]] = [{} for _ in graph.rows]
    for u, row in enumerate(graph.rows):
        for w, count in row.items():
            columns[w][u] = count
        yield
    profile = []
    for u, (row, column) in enumerate(zip(graph.rows, columns)):
        profile.append(Profile(sum(row.values()), sum(column.values()), row.get(u, 0)))
        yield
    degree = [p.out_degree + (p.in_degree if graph.directed else p.loops) for p in profile]
    return Tables(graph.rows, columns, graph.directed, profile, degree)


def bit_set(vertices: Iterable[int]) -> int:
    return sum(1 << v for v in vertices)


def members(bits: int) -> Iterator[int]:
    """The vertices of a set, in order."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
