"""What the writers share."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from ..errors import InputError
from ..graph import Graph
from ..labels import Label, in_order, label_of
from .reading import shown
from .text.source import check_bytes

Described = tuple[int, int, int, Label, dict[str, str]]
"""`(u, v, count, label, attributes)`."""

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


def vertex_values(graph: Graph) -> list[dict[str, str]]:
    columns = graph.attributes.vertices.items()
    return [_texts({name: column[u] for name, column in columns}) for u in range(graph.vertices)]


def described_edges(graph: Graph) -> list[Described]:
    """The model keeps a pair's labels apart from its attributes, so they are dealt out to its edges side by side."""
    if not graph.attributes.edges:
        return [(*edge, {}) for edge in graph.labelled_edges]
    records: dict[tuple[int, int], list[tuple[int, dict[str, str]]]] = {}
    for u, v, count, values in reversed(graph.attributes.edges):
        records.setdefault((u, v) if graph.directed or u <= v else (v, u), []).append((count, _texts(values)))
    edges: list[Described] = []
    for u, v, _ in graph.edges:
        stack = records.get((u, v), [])
        for label, left in in_order(graph.between(u, v)):
            while left:
                count, texts = stack.pop() if stack else (left, {})
                if count > left:
                    stack.append((count - left, texts))
                edges.append((u, v, min(count, left), label, texts))
                left -= min(count, left)
    return edges


def spelled_out(graph: Graph) -> list[Described]:
    """The edges, each with a count of 1 unless there are too many."""
    edges = described_edges(graph)
    if graph.edge_count - len(edges) > MAX_REPEATS:
        return edges
    return [(u, v, 1, label, values) for u, v, count, label, values in edges for _ in range(count)]


def _texts(values: Mapping[str, Any]) -> dict[str, str]:
    return {name: text for name, value in values.items() if (text := label_of(value))}


def check_names(graph: Graph, format: str) -> None:
    attributes = graph.attributes
    values = (
        label_of(value)
        for part in (*attributes.vertices.values(), *(edge[3].values() for edge in attributes.edges))
        for value in part
    )
    labels = (
        *graph.labels,
        *set().union(*graph.bundles.values()),
        *attributes.vertex_names,
        *attributes.edge_names,
        *values,
    )
    for name in filter(None, (*graph.names, *labels)):
        if re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", name):
            cause = f"{format} cannot hold the control character in {shown(name)}"
            raise InputError(cause, "Take it out, or export as JSON or an edge list.")
