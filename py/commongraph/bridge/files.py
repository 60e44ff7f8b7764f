"""Reading and writing files for the page."""

from typing import Any

from ..formats import read_graphs, write_graph
from ..graph import Graph

__all__ = ["box", "read", "write"]


def read(text: str = "", data: bytes | None = None, name: str | None = None, format: str | None = None) -> Any:
    reading = read_graphs(text if data is None else data, format, name=name)
    return {
        "graphs": [graph.to_json() for graph in reading.graphs],
        "texts": [write_graph(graph) for graph in reading.graphs],
        "format": reading.format,
        "title": "Course format",
        "notes": list(reading.notes),
        "settings": dict(reading.settings),
    }


def box(graph: dict[str, Any], like: str | None = None) -> dict[str, str]:
    return {"text": write_graph(Graph.from_json(graph)), "format": "course", "title": "Course format"}


def write(graph: dict[str, Any], format: str) -> str:
    return write_graph(Graph.from_json(graph), format)
