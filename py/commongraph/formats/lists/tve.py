"""The lists of subgraph matchers and miners: `t` begins a graph, `v id label` is a vertex, `e u v [label]` an edge.

The graphs are undirected. After `t` come the sizes, or gSpan's `# number`; a vertex may end with its degree.
"""

from ...errors import InputError
from ...labels import label_of
from ..builder import Builder
from ..reading import Found, counted, shown
from ..text.splitting import split_lines


def read_tve(text: str) -> Found:
    found, builder = Found("tve"), None
    head: list[str] = []
    for line, content in enumerate([*split_lines(text), "t # -1"], 1):
        words = content.split()
        kind = words[0] if words else "#"
        if kind == "e" and builder and len(words) in (3, 4):
            if words[1] not in builder.index or words[2] not in builder.index:
                missing = words[1] if words[1] not in builder.index else words[2]
                raise InputError(f"there is no vertex {shown(missing)}", "Give it a line v ID LABEL above.", line=line)
            builder.add(words[1], words[2], 1, False, line, label_of(words[3]) if len(words) > 3 else None)
        elif kind == "v" and len(words) > 1 and (len(words) < 4 or (len(words) == 4 and words[3].isdecimal())):
            builder = builder or Builder()
            if words[1] in builder.index:
                raise InputError(f"two vertices have the id {shown(words[1])}", "Begin a graph with t.", line=line)
            builder.describe(words[1], {}, label_of(words[2]) if len(words) > 2 else None, line)
        elif kind == "t":
            if builder:
                if found.is_full():
                    break
                _finish(builder, head, found)
            builder, head = None if words[1:] == ["#", "-1"] else Builder(), words[1:]
        elif kind[0] not in "#%":
            raise InputError(f"{shown(content)} is not t, v or e", "Write v ID LABEL, or e ID ID LABEL.", line=line)
    return found


def _finish(builder: Builder, head: list[str], found: Found) -> None:
    found.graphs.append(graph := builder.graph(found, directed=False))
    order, size = str(graph.vertices), str(graph.edge_count)
    # Some programs write the graph's number and its vertices in place of its vertices and its edges.
    if len(head) == 2 and all(map(str.isdecimal, head)) and head != [order, size] and head[1] != order:
        listed = f"{graph.vertices:,} and {counted(graph.edge_count, 'edge')}"
        found.note(f"The file declares {head[0]:.20} vertices and {head[1]:.20} edges, but lists {listed}.")
    if graph.edge_count > len(graph.edges):
        found.note("Some pairs of vertices have several e lines, which were read as parallel edges.")
