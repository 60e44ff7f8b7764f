"""JSON: our own graphs and results, node-link data, and objects that hold matrices or edges."""

import json
import re
from collections.abc import Iterator
from typing import Any

from ...errors import InputError
from ...graph import Graph, from_rows, with_attributes
from ...labels import Attributes
from ..attributes import kept
from ..builder import Builder
from ..matrices.printed import add_pairs, read_printed
from ..reading import Found, shown
from ..text.cells import Matrix
from ..text.nesting import check_brackets
from .library import multiplicity

VERSION = 2
"""Of graphs and results. Every earlier version stays readable, and a file has the lowest that reads it rightly."""
_DRAWING = frozenset(["x", "y", "vx", "vy", "fx", "fy", "px", "py", "pos"])
_FILLED = re.compile(r"\S")
_OF_AN_EDGE = ("id", "key", "source", "target", "from", "to")


def write_json(graph: Graph) -> str:
    head = {"format": "commongraph-graph", "version": 2 if graph.is_labelled else 1}
    return json.dumps(head | graph.to_json()) + "\n"


def read_json(text: str) -> Found:
    if "{" not in text:
        return read_printed(text)
    check_brackets(text, r'"(?:[^"\\]++|\\.)*+"?')
    found, decoder, position = Found("json"), json.JSONDecoder(), 0
    text = re.sub(r"(?m)^[ \t]*+//.*", "", text).rstrip() if "//" in text else text.rstrip()
    while position < len(text) and not found.is_full():  # several values may follow each other
        try:
            value, position = decoder.raw_decode(text, next(_FILLED.finditer(text, position)).start())
        except json.JSONDecodeError as error:
            cause = f"the JSON is damaged at column {error.colno}: {error.msg.lower().removesuffix(' at')}"
            raise InputError(cause, "Mend it there, or save the file again.", line=error.lineno) from None
        except ValueError:
            raise InputError("a number is far past every limit", "Scale the numbers down.") from None
        _search(value, found)
    return found


def _search(value: Any, found: Found) -> None:
    """Depth first, in the order of the text."""
    stack = [value]
    while stack and not found.is_full():
        value = stack.pop()
        if isinstance(value, dict) and not _read_object(value, found):
            inner = [part for part in value.values() if part and isinstance(part, dict | list)]
            if len(inner) < len(value):
                found.ignore("Values that are no graphs")
            stack += reversed(inner)
        elif _is_matrix(value):
            found.graphs.append(_matrix(value, None, found))
        elif isinstance(value, list):
            inner = [part for part in value if isinstance(part, dict | list)]
            if len(inner) < len(value):
                found.ignore("Values that are no graphs")
            stack += reversed(inner)


def _read_object(data: dict[str, Any], found: Found) -> bool:
    if str(data.get("format")).startswith("commongraph-") and data.get("version") not in range(1, VERSION + 1):
        cause = (
            f"the file has version {shown(data.get('version'))} of the format, and {VERSION} is the latest known here"
        )
        raise InputError(cause, "Update commongraph.")
    edges = data.get("edges", data.get("links"))
    matrices = [value for value in data.values() if _is_matrix(value)]
    names = next(
        (data[key] for key in ("names", "labels", "nodes", "vertices", "columns") if isinstance(data.get(key), list)),
        None,
    )
    if data.get("format") == "commongraph-result":
        from .settings import read_settings

        found.graphs.extend(_own_graph(data.get(key)) for key in "gh")
        read_settings(data, found)
    elif "question" in data and "mappings" in data:
        found.graphs.extend([_own_graph(data["graph"])] if data.get("graph") else [])
        found.note("This is an answer without its question's graphs, so its result graph was read.")
    elif isinstance(edges, list) and isinstance(data.get("vertices"), int):
        found.graphs.append(_own_graph(data))
    elif isinstance(edges, list):
        _read_node_link(data, names or [], edges, found)
        if numbers := [shown(key) for key, value in data.items() if type(value) is int and key != "directed"]:
            found.ignore(f"The numbers beside the edges ({', '.join(numbers[:9])})")
    elif len(matrices) == 1 and (names or "directed" in data):
        graph = _matrix(matrices[0], names and list(map(_name, names)), found)
        found.graphs.append(graph if _directed(data, True) else graph.as_undirected())
    else:
        return False
    return True


def _own_graph(data: Any) -> Graph:
    if (
        not isinstance(data, dict)
        or not isinstance(data.get("edges"), list)
        or not all(isinstance(edge, list) for edge in data["edges"])
    ):
        raise InputError("a graph needs its edges as a list of [u, v, count]", "Export the file again.")
    names, labels = data.get("names"), data.get("labels")
    given = {"vertices": data.get("vertices"), "edges": data["edges"], "directed": _directed(data, True)}
    if "size" in data or data.get("format") == "commongraph-graph":
        given |= {key: data.get(key) for key in ("labels", "attributes")}
    if isinstance(data.get("labelled_edges"), list):
        given["labelled_edges"] = data["labelled_edges"]
    graph = Graph.from_json(given)
    if "labelled_edges" in given and graph.rows != Graph(graph.vertices, data["edges"], directed=graph.directed).rows:
        raise InputError("“edges” and “labelled_edges” differ", "Make them agree, or export the graph again.")
    if "labels" not in given and isinstance(labels, list) and len(labels) == graph.vertices:
        graph = with_attributes(
            graph, Attributes({"labels": labels})
        )  # in someone else's file they do not count unasked
    if not isinstance(names, list):
        return graph
    return from_rows(graph.rows, graph.directed, map(_name, names), graph.labels, graph.bundles, graph.attributes)


def _read_node_link(data: dict[str, Any], nodes: list[Any], edges: list[Any], found: Found) -> None:
    """As NetworkX and D3 write it. The ends of an edge are ids, or in older files positions in the list of nodes."""
    names = [
        _name(node.get("id", node.get("name", at)) if isinstance(node, dict) else node) for at, node in enumerate(nodes)
    ]
    builder = Builder(names)
    if len(builder.index) < len(names):
        from_rows([{} for _ in names], True, names)  # refuses the repeated name
    for name, node in zip(names, nodes):
        if isinstance(node, dict):
            own = "id" if "id" in node else "name"
            builder.describe(name, kept({key: node[key] for key in node if key != own}, found, _DRAWING))
    if edges and all(isinstance(edge, list) for edge in edges):
        add_pairs([(list(map(_name, edge)), None) for edge in edges], found, builder, _directed(data, True))
        return
    ends = list(_ends(edges))
    listed = all(_name(end) in builder.index for pair in ends for end in pair)
    if not listed and all(type(end) is int and 0 <= end < len(names) for pair in ends for end in pair):
        ends = [(names[u], names[v]) for u, v in ends]
    elif nodes and not listed:
        found.note("Some edges name vertices that are not in the list of nodes; they were added.")
    if "directed" not in data:
        found.note("The file does not say whether the graph is directed, so each link was read as an arc.")
    for (tail, head), edge in zip(ends, edges):
        count, values = multiplicity({key: edge[key] for key in edge if key not in _OF_AN_EDGE})
        builder.add(_name(tail), _name(head), count, _directed(data, True), values=kept(values, found))
    found.graphs.append(builder.graph(found, _directed(data, True)))


def _ends(edges: list[Any]) -> Iterator[tuple[Any, Any]]:
    for number, edge in enumerate(edges, 1):
        keys = ("source", "target") if isinstance(edge, dict) and "source" in edge else ("from", "to")
        if not isinstance(edge, dict) or any(edge.get(key) is None for key in keys):
            raise InputError(f"edge {number} has no source or no target", 'Write it as {"source": 0, "target": 1}.')
        tail, head = (end.get("id") if isinstance(end := edge[key], dict) else end for key in keys)
        yield tail, head


def _directed(data: dict[str, Any], default: bool) -> bool:
    if data.get("directed", default) not in (True, False):
        raise InputError(f"“directed” is {shown(data['directed'])}", "Write true or false, without quotes.")
    return bool(data.get("directed", default))


def _name(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(tuple(value) if isinstance(value, list) else value)


def _is_matrix(value: Any) -> bool:
    if not isinstance(value, list) or not value or not all(isinstance(row, list) for row in value):
        return False
    return bool(value[0]) and not isinstance(value[0][0], dict | list)


def _matrix(rows: list[list[Any]], names: list[str] | None, found: Found) -> Graph:
    matrix = Matrix(len(rows), found)
    for row in rows:
        matrix.add(list(map(str, row)), None)
    return matrix.graph(names)
