"""The command's files: what it reads, and what `--output` writes."""

import argparse
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..formats import Reading, read_graphs, write_graph
from ..formats.hints import CHOICES
from ..formats.reading import looks_undirected
from ..formats.table import INPUTS, OUTPUTS
from ..graph import Graph
from ..result import Result

FORMAT_NAMES = tuple(INPUTS)


def add_reading(parser: argparse.ArgumentParser) -> None:
    """The flags that overrule the reader's guesses."""
    add = parser.add_argument
    add("--format", metavar="F", help=f"instead of guessing: {', '.join(FORMAT_NAMES)}")
    add("--weights", choices=CHOICES["weights"], help="whether the numbers on edges count parallel edges")
    add("--header", choices=CHOICES["header"], help="whether the first row of a table names its columns")


def how_to_read(args: argparse.Namespace) -> dict[str, Any]:
    """The arguments for `read_graphs`."""
    names = ("format", "weights", "header", "undirected", "edge_label")
    return {name: value for name in names if (value := getattr(args, name, None))}


def read_file(path: str, **how: Any) -> Reading:
    if path != "-":
        return read_graphs(Path(path), name=path, **how)
    return read_graphs(getattr(sys.stdin, "buffer", sys.stdin), name="standard input", **how)


def merge(paths: Sequence[str], readings: Sequence[Reading]) -> Reading:
    """The graphs of all files in order. Of two settings that differ, the later holds."""
    if len(readings) == 1:
        return readings[0]
    notes: list[str] = []
    settings: dict[str, Any] = {}
    for path, reading in zip(paths, readings):
        notes += [f"{path}: {note}" for note in reading.notes]
        changed = [name for name, value in reading.settings.items() if settings.get(name, value) != value]
        notes += [f"{path}: its setting of {name.replace('_', '-')} replaces the earlier one." for name in changed]
        settings.update(reading.settings)
    graphs = tuple(graph for reading in readings for graph in reading.graphs)
    return Reading(graphs, readings[0].format, tuple(notes), settings)


def read_pair(paths: Sequence[str], **how: Any) -> tuple[Graph, Graph, dict[str, Any], list[str]]:
    """G, H, the settings and the notes."""
    readings = [read_file(path, **how) for path in paths]
    reading = merge(paths, readings)
    if len(reading.graphs) < 2:
        remedy = "Add the second graph to the file, or name a second file."
        raise InputError(
            "two graphs are needed, and there is only one", remedy, file=paths[0] if paths != ["-"] else None
        )
    g, h = (part.graphs[0] for part in readings) if len(readings) == 2 else reading.graphs[:2]
    notes = list(reading.notes)
    if len(reading.graphs) > 2:
        used = "the first of each file is" if len(readings) == 2 else "the first two are"
        notes.append(f"There are {len(reading.graphs)} graphs; {used} used.")
    if not how.get("undirected"):
        notes += symmetry_notes(g, h)
    return g, h, dict(reading.settings), notes


def symmetry_notes(g: Graph, h: Graph) -> list[str]:
    if g.directed and h.directed and any(map(looks_undirected, (g, h))) and g.rows == g.columns and h.rows == h.columns:
        return ["Both matrices are symmetric. If they are undirected graphs, --undirected counts each edge once."]
    return []


def output_format(path: str, others: str = "") -> str:
    suffix = Path(path).suffix.lower()
    for name, entry in OUTPUTS.items():
        if suffix in entry.extensions:
            return name
    choices = ", ".join(f"{entry.extensions[0]} ({entry.title})" for entry in OUTPUTS.values())
    raise InputError("the extension names no format that can be written", f"Use one of {choices}{others}.", file=path)


def check_output(question: str, path: str, marked: bool = False) -> None:
    """Refuse before the search what could not be saved after it."""
    if marked and (not path or output_format(path) != "dot"):
        raise InputError("--marked draws the answer in DOT", "Add --output FILE.dot.")
    others = "" if question == "info" else ", .lp (an integer program, for common-edges, supergraph and distance)"
    if output_format(path, others) != "json" and question == "distance" and not marked:
        remedy = "Save the whole answer as a .json file, or a drawing of it with --marked as a .dot file."
        raise InputError("distance has edits, but no result graph", remedy, file=path)
    if Path(path).is_dir() or not Path(path).parent.is_dir():
        cause = "this is a folder" if Path(path).is_dir() else "the folder does not exist"
        raise InputError(cause, "Name a file in a folder that exists.", file=path)


def write_output(result: Result, path: str, marked: bool = False) -> None:
    from ..formats.standard.marked import write_marked
    from ..formats.standard.results import result_graph, write_result

    format = output_format(path)
    if marked:
        save_text(write_marked(result), path)
    elif format == "json":
        save_text(write_result(result), path)
    elif graph := result_graph(result):
        save_graphs([graph], path)
    else:
        print(f"commongraph: {path} was not written, since the answer holds no graph.", file=sys.stderr)


def save_graphs(graphs: Sequence[Graph], path: str) -> None:
    """What the format cannot hold is said on standard error."""
    with warnings.catch_warnings(record=True, action="always") as losses:
        save_text("".join(write_graph(graph, output_format(path)) for graph in graphs), path)
    for loss in dict.fromkeys(str(warning.message) for warning in losses):
        print(f"commongraph: {path}: {loss}", file=sys.stderr)


def save_text(text: str, path: str) -> None:
    """In UTF-8. Excel needs a byte-order mark to see that a CSV file is."""
    marked = path.lower().endswith(".csv") and not text.isascii()
    try:
        Path(path).write_bytes(text.encode("utf-8-sig" if marked else "utf-8"))
    except OSError as error:
        cause = f"the file cannot be written: {(error.strerror or str(error)).lower()}"
        raise InputError(cause, "Choose another name or folder.", file=path) from None
