"""Reading and writing files for the page."""

import io
import warnings
from typing import Any

from ..formats import read_graphs, table, write_graph
from ..formats.standard.results import write_result
from ..formats.write import editable_format
from ..graph import Graph
from .solve import last_result

__all__ = ["box", "export", "formats", "read", "write"]


def read(
    text: str = "",
    data: bytes | None = None,
    name: str | None = None,
    format: str | None = None,
    weights: str | None = None,
    header: str | None = None,
    undirected: bool = False,
) -> dict[str, Any]:
    """`texts` has each graph as text for its box."""
    reading = read_graphs(
        io.StringIO(text) if data is None else data,
        format or None,
        name=name,
        weights=weights or None,
        header=header or None,
        undirected=undirected,
    )
    return {
        "graphs": [graph.to_json() for graph in reading.graphs],
        "texts": [
            write_graph(graph, editable_format(graph, reading.format), attributes=True) for graph in reading.graphs
        ],
        "format": reading.format,
        "title": table.INPUTS[reading.format].title,
        "notes": list(reading.notes),
        "settings": dict(reading.settings),
    }


def box(graph: dict[str, Any], like: str | None = None) -> dict[str, str]:
    """Text that reads back to exactly this graph, with no library, in a form near to the format `like`."""
    edited = Graph.from_json(graph)
    format = editable_format(edited, like)
    return {"text": write_graph(edited, format, attributes=True), "format": format, "title": table.INPUTS[format].title}


def write(graph: dict[str, Any], format: str) -> str:
    """`formats` says which formats hold labels, for the page to warn of the others."""
    with warnings.catch_warnings(action="ignore"):
        text = write_graph(Graph.from_json(graph), format, attributes=True)
    return "\ufeff" + text if format == "csv" and not text.isascii() else text  # by which Excel knows UTF-8


def formats() -> dict[str, Any]:
    return table.to_json()


def export() -> str:
    """The whole last result, as JSON that `read` opens again."""
    return write_result(last_result())
