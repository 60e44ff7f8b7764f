"""A drawing in TikZ, with the vertices on a circle. Only pictures written here are read back."""

import math
import re

from ..errors import InputError
from ..graph import Graph, from_rows
from .builder import Builder
from .cells import count_of
from .comments import Marks, marks_for, marks_of
from .latex import escaped
from .reading import Found, shown
from .splitting import split_lines

_NODE = re.compile(r"\\node\[vertex\] \(v(\d+)\) at \([^()]*\) \{.*\};")
_EDGE = re.compile(r"\\draw(\[->\])? \(v(\d+)\) to(?:\[[^\]]*\])?(?: node\[count\] \{(\d+)\})? \(v(\d+)\);")
_BEGIN = (
    r"\begin{tikzpicture}[>=stealth, vertex/.style={circle, draw, inner sep=2pt, minimum size=6mm},"
    r" count/.style={fill=white, inner sep=1pt, font=\scriptsize}]"
)
_END = r"\end{tikzpicture}"


def write_tikz(graph: Graph) -> str:
    radius = min(max(1.5, 0.25 * graph.vertices), 250)  # TeX's longest length is 575 cm
    angles = [90 - 360 * u / graph.vertices for u in range(graph.vertices)]
    lines = [*marks_for(graph, "%"), _BEGIN]
    for u, (name, angle) in enumerate(zip(graph.names, angles), 1):
        x, y = radius * math.cos(math.radians(angle)), radius * math.sin(math.radians(angle))
        lines.append(rf"  \node[vertex] (v{u}) at ({x:z.2f}, {y:z.2f}) {{{escaped(name)}}};")
    for u, v, count in graph.edges:
        way = "[bend left=12]" if graph.directed and graph.count(v, u) else ""
        if u == v:
            way = f"[out={angles[u] + 25:.0f}, in={angles[u] - 25:.0f}, loop]"
        label = f" node[count] {{{count}}}" * (count > 1)
        lines.append(rf"  \draw{'[->]' * graph.directed} (v{u + 1}) to{way}{label} (v{v + 1});")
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
