"""The command's files: what it reads, and what `--output` writes."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..formats import Reading, read_graphs, write_graph
from ..graph import Graph
from ..result import Result

FORMAT_NAMES = ("course",)


def read_files(paths: Sequence[str], format: str | None = None) -> Reading:
    readings = [read_graphs(sys.stdin.buffer if path == "-" else Path(path), format, name=path) for path in paths]
    settings = {key: value for reading in readings for key, value in reading.settings.items()}
    return Reading(tuple(g for reading in readings for g in reading.graphs), readings[0].format, (), settings)


def read_pair(paths: Sequence[str], format: str | None = None) -> tuple[Graph, Graph, dict[str, Any], list[str]]:
    reading = read_files(paths, format)
    if len(reading.graphs) < 2:
        raise InputError("there is one graph, and two are needed", "Add a second file.")
    return reading.graphs[0], reading.graphs[1], dict(reading.settings), list(reading.notes)


def check_output(question: str, path: str) -> None:
    if not Path(path).parent.is_dir():
        raise InputError("the folder does not exist", "Make it first.", file=path)


def write_output(result: Result, path: str) -> None:
    whole = path.endswith(".json") or result.graph is None
    Path(path).write_text(json.dumps(result.to_json()) if whole or not result.graph else write_graph(result.graph))
