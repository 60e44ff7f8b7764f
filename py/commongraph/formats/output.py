"""What the writers share."""

import re
from collections.abc import Iterator

from ..errors import InputError
from ..graph import Edge, Graph
from .reading import shown
from .text.source import check_bytes

MAX_REPEATS = 20_000
"""Parallel edges are written one by one, as other programs expect, while that adds no more lines than this."""


def has_names(graph: Graph) -> bool:
    return graph.names != tuple(map(str, range(1, graph.vertices + 1)))


def matrix_rows(graph: Graph, separator: str) -> Iterator[str]:
    """Refused at once if it would be too large to read back."""
    check_bytes(graph.vertices**2 * (1 + len(separator)), "the matrix of this graph")
    zeros = ["0"] * graph.vertices
    for row in graph.rows:
        cells = zeros.copy()
        for v, count in row.items():
            cells[v] = str(count)
        yield separator.join(cells)


def spelled_out(graph: Graph) -> list[Edge]:
    """The edges, each with a count of 1 unless there are too many."""
    if graph.edge_count - len(graph.edges) > MAX_REPEATS:
        return list(graph.edges)
    return [(u, v, 1) for u, v, count in graph.edges for _ in range(count)]


def check_names(graph: Graph, format: str) -> None:
    for name in graph.names:
        if re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", name):
            cause = f"{format} cannot hold the control character in the name {shown(name)}"
            raise InputError(cause, "Rename the vertex, or export as JSON or an edge list.")
