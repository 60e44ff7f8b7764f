"""GraphML, read by NetworkX.

NetworkX loses edges that share an id and the vertices of nested graphs, and stops at mixed
directions or a badly typed weight. So each graph is first made plain: flat, of one direction,
and with only its number as an edge's data.
"""

from xml.etree.ElementTree import Element, SubElement

from ...errors import InputError
from ...graph import Graph
from ..attributes import LABELS, kept, label_key, promoted, with_label
from ..builder import MULTIPLICITY, renamed
from ..output import check_names, spelled_out, vertex_values
from ..reading import Found
from .library import from_networkx, parsing
from .xmlfile import as_file, line_of, one_direction, parse_xml, required

Keys = dict[str | None, str]
"""The attributes' names, by their ids."""
Data = dict[str, str | None]

NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
_DRAWING = frozenset(["x", "y", "z", "r", "g", "b", "nodegraphics", "edgegraphics", "portgraphics", "portgeometry"])
_ESCAPES = str.maketrans(
    {c: f"&#{ord(c)};" for c in "\t\n\r"} | {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
)


def read_graphml(text: str) -> Found:
    root, found = parse_xml(text, "graphml"), Found("graphml")
    keys = {
        key.get("id"): key.get("attr.name") or key.get("yfiles.type") or key.get("id", "") for key in root.iter("key")
    }
    defaults = {
        tag: {
            keys[key.get("id")]: default.text
            for key in root.iter("key")
            if key.get("for", "all") in (tag, "all")
            for default in key.findall("default")
        }
        for tag in ("node", "edge")
    }
    for graph in root.findall("graph"):
        if found.is_full():
            break
        found.graphs.append(_graph(graph, keys, defaults, found))
    return found


def write_graphml(graph: Graph) -> str:
    check_names(graph, "GraphML")
    ids, key = [name.translate(_ESCAPES) for name in graph.names], label_key(graph)
    declared: dict[tuple[str, str], str] = {}

    def data(tag: str, name: str, text: str) -> str:
        id = declared.setdefault((tag, name), "m" if (tag, name) == ("edge", MULTIPLICITY) else f"d{len(declared)}")
        return f'<data key="{id}">{text.translate(_ESCAPES)}</data>'

    def element(tag: str, place: str, values: dict[str, str]) -> str:
        inside = "".join(data(tag, name, text) for name, text in values.items())
        return f"    <{tag} {place}>{inside}</{tag}>" if inside else f"    <{tag} {place}/>"

    body = ["    " + data("graph", LABELS, key)] if graph.is_labelled else []
    for name, label, values in zip(ids, graph.labels, vertex_values(graph)):
        body.append(element("node", f'id="{name}"', with_label(values, key, label)))
    for u, v, count, label, values in spelled_out(graph):
        body.append(element("edge", f'source="{ids[u]}" target="{ids[v]}"', with_label(values, key, label, count)))
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', f'<graphml xmlns="{NAMESPACE}">']
    for (tag, name), id in declared.items():
        kind = "int" if id == "m" else "string"
        lines.append(f'  <key id="{id}" for="{tag}" attr.name="{name.translate(_ESCAPES)}" attr.type="{kind}"/>')
    lines.append(f'  <graph edgedefault="{"directed" if graph.directed else "undirected"}">')
    return "\n".join([*lines, *body, "  </graph>", "</graphml>", ""])


def _graph(graph: Element, keys: Keys, defaults: dict[str, Data], found: Found) -> Graph:
    """igraph keeps a node's name as the attribute `name`, and yEd as its `label`."""
    plain, nodes, edges = _plain(graph, found)
    import networkx

    with parsing("GraphML"):
        read = networkx.read_graphml(as_file(plain), force_multigraph=True)

    def values(element: Element | None) -> Data:
        if element is None:
            return {}
        return kept(defaults[element.tag] | _data(element, keys), found, frozenset() if labels else _DRAWING)

    labels = _data(graph, keys).get(LABELS)
    result = from_networkx(read, found, lambda node: values(nodes.get(node)), lambda data: values(edges[data["n"]]))
    if labels:
        return promoted(result, labels)
    said = [_data(nodes[node], keys) if node in nodes else {} for node in read]
    drawn = graph.find(".//NodeLabel") is not None and not any(data.get("name") for data in said)
    return renamed(result, (data.get("label" if drawn else "name") for data in said), found)


def _plain(graph: Element, found: Found) -> tuple[Element, dict[str, Element], list[Element]]:
    """The document for NetworkX, the nodes by their ids, and the edges by their numbers."""
    for tag in ("hyperedge", "locator"):
        for element in graph.iter(tag):
            raise InputError(f"a <{tag}> cannot be read", "Use plain nodes and edges.", line=line_of(element))
    if len(parts := list(graph.iter("graph"))) > 1:
        found.note("The nested graphs were read as parts of the outer one.")
    if "edgedefault" not in graph.attrib:
        found.note("The file does not say whether the graph is directed, so it was read as undirected.")
    nodes = list(graph.iter("node"))
    edges = [
        (edge, edge.get("directed", part.get("edgedefault")) in ("true", "1", "directed"))
        for part in parts
        for edge in part.findall("edge")
    ]
    directed, ends = one_direction(nodes, edges, graph.get("edgedefault") == "directed", found)
    root = Element("graphml", xmlns=NAMESPACE)
    SubElement(root, "key", {"id": "n", "for": "edge", "attr.name": "n", "attr.type": "int"})
    plain = SubElement(root, "graph", edgedefault="directed" if directed else "undirected")
    by_id = {required(node, "id"): node for node in nodes}
    plain.extend([Element("node", id=name) for name in by_id])
    for number, (_, tail, head) in enumerate(ends):
        SubElement(SubElement(plain, "edge", source=tail, target=head), "data", key="n").text = str(number)
    return root, by_id, [edge for edge, _, _ in ends]


def _data(element: Element, keys: Keys) -> Data:
    """yEd keeps the text of a node or an edge deep inside the description of its shape."""
    values: Data = {}
    for data in element.findall("data"):
        if data.text or len(data):
            values[keys.get(data.get("key")) or data.get("key", "")] = data.text
        texts = ((part.text or "").strip() for part in data.iter() if part.tag in ("NodeLabel", "EdgeLabel"))
        if text := next(filter(None, texts), None):
            values.setdefault("label", text)
    return values
