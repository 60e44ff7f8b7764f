"""Bytes to graphs, and graphs to text."""

import os
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..graph import Graph
from .reading import Reading

__all__ = ["Reading", "read_graphs", "write_graph"]


def read_graphs(source: Any, format: str | None = None, *, name: str | None = None) -> Reading:
    if isinstance(source, os.PathLike):
        source = Path(source).read_bytes()
    elif hasattr(source, "read"):
        source = source.read()
    text = source if isinstance(source, str) else source.decode("utf-8-sig")
    try:
        lines = [list(map(int, line.split())) for line in text.splitlines() if line.strip()]
    except ValueError:
        raise InputError("a cell is not a number", "Use 0, 1, 2 and so on.", file=name) from None
    graphs, at, settings = [], 0, {}
    while at < len(lines):
        n = lines[at][0]
        if n and at == len(lines) - 1:
            settings["copies"] = n
            break
        graphs.append(Graph.from_matrix(lines[at + 1 : at + 1 + n]))
        at += n + 1
    return Reading(tuple(graphs), "course", (), settings)


def write_graph(graph: Graph, format: str = "course") -> str:
    return "".join(" ".join(map(str, row)) + "\n" for row in [[graph.vertices], *graph.to_matrix()])
