"""GML, read by NetworkX, one graph at a time and always as a multigraph.

A first pass over the brackets keeps the limits and finds where each graph begins and ends.
"""

import re
from collections.abc import Iterator

from ...errors import InputError
from ...graph import Graph
from ...limits import check_vertices
from ..attributes import kept
from ..builder import renamed
from ..reading import Found, Piece, line_at
from ..text.nesting import check_depth
from ..text.splitting import plain_line_ends
from .library import from_networkx, parsing

_DRAWING = frozenset(["graphics", "LabelGraphics", "edgeAnchor"])
_SKIPPED = r'"[^"]*+"|#[^\r\n]*+'
_TOKEN = re.compile(rf"{_SKIPPED}|\b(graph|node)\s*+(\[)|([\[\]])")


def split_gml(text: str, found: Found) -> Iterator[Piece]:
    text, line, counted = plain_line_ends(text), 1, 0
    for start, end in _graphs(text):
        line, counted = line + text.count("\n", counted, start), start
        yield Piece(text[start:end], line)


def read_gml(text: str, found: Found) -> Graph:
    import networkx

    # NetworkX refuses a repeated edge unless this flag is set, and a line break inside a string.
    body = re.sub(rf"{_SKIPPED}|\bmultigraph\s+\d", _tidied, text)
    try:
        with parsing("GML"):
            read = networkx.parse_gml(("graph [ multigraph 1 " + body).split("\n"), label=None)
    except InputError as error:
        if place := re.search(r" at \((\d+), \d+\)", error.cause):
            error.line, error.cause = int(place[1]), error.cause.replace(place[0], "")
        raise
    graph = from_networkx(
        read, found, lambda node: kept(read.nodes[node], found, _DRAWING), lambda data: kept(data, found, _DRAWING)
    )
    return renamed(graph, [data.get("label", data.get("name")) for _, data in read.nodes(data=True)], found)


def _tidied(token: re.Match[str]) -> str:
    return re.sub(r"[\r\n]+", " ", token[0]) if token[0].startswith('"') else ""


def _graphs(text: str) -> Iterator[tuple[int, int]]:
    """From after each `graph [` to after its closing bracket."""
    depth, start, vertices = 0, None, 0
    for token in _TOKEN.finditer(text):
        if token.lastindex is None:
            continue
        if token[1] == "graph" and not depth:
            start, vertices = token.end(), 0
        vertices += token[1] == "node" and depth == 1
        depth += -1 if token[3] == "]" else 1
        try:
            check_depth(depth)
            check_vertices(vertices)
            if depth < 0:
                raise InputError("the bracket ] closes nothing", "Match the brackets.")
        except InputError as error:
            error.line = line_at(text, token.start())
            raise
        if not depth and start is not None:
            yield start, token.end()
            start = None
    if depth:
        raise InputError(
            "a bracket [ is never closed", "The file may be cut off.", line=line_at(text, len(text.rstrip()))
        )
