"""A drawing in TikZ, with the vertices on a circle. Only pictures written here are read back."""

import cmath
import math
import re

from ...errors import InputError
from ...graph import Graph, from_rows
from ..builder import Builder
from ..matrices.latex import escaped
from ..reading import Found, shown
from ..text.cells import count_of
from ..text.comments import Marks, marks_for, marks_of
from ..text.splitting import split_lines

_NODE = re.compile(r"\\node\[vertex\] \(v(\d+)\) at \([^()]*\) \{.*\};")
_WAY = r"(?:to(?:\[[^\]]*\])?|\.\. controls \([^()]*\) \.\.)"
_EDGE = re.compile(rf"\\draw(\[->\])? \(v(\d+)\) {_WAY}(?: node\[count\] \{{(\d+)\}})? \(v(\d+)\);")
_BEGIN = (
    r"\begin{tikzpicture}[>=stealth, vertex/.style={circle, draw, inner sep=2pt, minimum size=6mm},"
    r" count/.style={fill=white, inner sep=1pt, font=\scriptsize}]"
)
_END = r"\end{tikzpicture}"


def write_tikz(graph: Graph) -> str:
    spacing = max(1.5, 1 + 0.2 * max(map(len, graph.names), default=0))  # in cm, with room for the longest name
    radius = min(max(1.5, spacing / 2 / math.sin(math.pi / max(2, graph.vertices))), 250)  # TeX's limit is 575 cm
    angles = [90 - 360 * u / graph.vertices for u in range(graph.vertices)]
    places = [cmath.rect(radius, math.radians(angle)) for angle in angles]
    lines = [*marks_for(graph, "%"), _BEGIN]
    for u, (name, place) in enumerate(zip(graph.names, places), 1):
        lines.append(rf"  \node[vertex] (v{u}) at {_point(place)} {{{escaped(name)}}};")
    for u, v, count in graph.edges:
        way = "to"
        if u == v:
            way = f"to[out={angles[u] + 25:.0f}, in={angles[u] - 25:.0f}, loop]"
        elif graph.directed and graph.count(v, u):  # TikZ's own `bend` overflows on a long arc
            along = places[v] - places[u]
            way = f".. controls {_point(places[u] + along / 2 + 0.3j * along / abs(along))} .."
        label = f" node[count] {{{count}}}" * (count > 1)
        lines.append(rf"  \draw{'[->]' * graph.directed} (v{u + 1}) {way}{label} (v{v + 1});")
    return "\n".join([*lines, _END, ""])


def read_tikz(text: str) -> Found:
    found = Found("tikz")
    marks: Marks = {}
    builder = None
    for number, line in enumerate(map(str.strip, split_lines(text)), 1):
        if line.startswith("%"):
            marks |= marks_of(line, number)
        elif line.startswith(r"\begin{tikzpicture}") and not found.is_full():
            builder = Builder()
        elif builder is None or not line:
            continue
        elif node := _NODE.fullmatch(line):
            builder.vertex(node[1], number)
        elif edge := _EDGE.fullmatch(line):
            builder.add(edge[2], edge[4], count_of(edge[3] or "1", number), bool(edge[1]), number)
        elif line == _END:
            graph, names = builder.graph(found, directed="undirected" not in marks), marks.get("names")
            found.graphs.append(from_rows(graph.rows, graph.directed, names) if isinstance(names, list) else graph)
            marks, builder = {}, None
        else:
            cause = f"{shown(line)} cannot be read: only the TikZ pictures that commongraph writes can"
            raise InputError(cause, "Give the graph as a matrix or a list of edges.", line=number)
    if builder is not None:
        raise InputError("the picture does not end", "The text may be cut off.")
    return found


def _point(place: complex) -> str:
    return f"({place.real:z.2f}, {place.imag:z.2f})"
