"""GraphML, read by NetworkX.

NetworkX loses edges that share an id and the vertices of nested graphs, and stops at mixed
directions or a badly typed weight. So each graph is first made plain: flat, of one direction,
and without ids on edges or data that would be ignored anyway.
"""

from xml.etree.ElementTree import Element, SubElement

from ...errors import InputError
from ...graph import Graph
from ..builder import MULTIPLICITY, renamed
from ..output import check_names, spelled_out
from ..reading import Found
from .library import from_networkx, parsing
from .xmlfile import as_file, line_of, one_direction, parse_xml, required

NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
_ESCAPES = str.maketrans(
    {c: f"&#{ord(c)};" for c in "\t\n\r"} | {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
)


def read_graphml(text: str) -> Found:
    root, found = parse_xml(text, "graphml"), Found("graphml")
    keys = {key.get("id"): key.get("attr.name", key.get("id")) for key in root.iter("key")}
    for graph in root.findall("graph"):
        if found.is_full():
            break
        plain, names = _plain(graph, keys, found)
        import networkx

        with parsing("GraphML"):
            read = networkx.read_graphml(as_file(plain), force_multigraph=True)
        found.graphs.append(renamed(from_networkx(read, found), map(names.get, read), found))
    return found


def write_graphml(graph: Graph) -> str:
    check_names(graph, "GraphML")
    ids, edges = [name.translate(_ESCAPES) for name in graph.names], spelled_out(graph)
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', f'<graphml xmlns="{NAMESPACE}">']
    if any(count > 1 for _, _, count, _, _ in edges):
        lines.append(f'  <key id="m" for="edge" attr.name="{MULTIPLICITY}" attr.type="int"/>')
    lines.append(f'  <graph edgedefault="{"directed" if graph.directed else "undirected"}">')
    lines += [f'    <node id="{name}"/>' for name in ids]
    for u, v, count, _, _ in edges:
        end = "/>" if count == 1 else f'><data key="m">{count}</data></edge>'
        lines.append(f'    <edge source="{ids[u]}" target="{ids[v]}"{end}')
    return "\n".join([*lines, "  </graph>", "</graphml>", ""])


def _plain(graph: Element, keys: dict[str | None, str | None], found: Found) -> tuple[Element, dict[str, str | None]]:
    """The document for NetworkX, and each node's `name`, which is where igraph keeps it."""
    for tag in ("hyperedge", "locator"):
        for element in graph.iter(tag):
            raise InputError(f"a <{tag}> cannot be read", "Use plain nodes and edges.", line=line_of(element))
    if len(parts := list(graph.iter("graph"))) > 1:
        found.note("The nested graphs were read as parts of the outer one.")
    if "edgedefault" not in graph.attrib:
        found.note("The file does not say whether the graph is directed, so it was read as undirected.")
    if any(keys.get(data.get("key")) not in ("name", MULTIPLICITY) for data in graph.iter("data")):
        found.ignore()
    nodes = list(graph.iter("node"))
    names = {required(node, "id"): _data(node, "name", keys) for node in nodes}
    edges = [
        (edge, edge.get("directed", part.get("edgedefault")) in ("true", "1", "directed"))
        for part in parts
        for edge in part.findall("edge")
    ]
    directed, ends = one_direction(nodes, edges, graph.get("edgedefault") == "directed", found)
    root = Element("graphml", xmlns=NAMESPACE)
    SubElement(root, "key", {"id": "m", "for": "edge", "attr.name": MULTIPLICITY, "attr.type": "string"})
    plain = SubElement(root, "graph", edgedefault="directed" if directed else "undirected")
    plain.extend([Element("node", id=name) for name in names])
    for edge, tail, head in ends:
        copy = SubElement(plain, "edge", source=tail, target=head)
        if count := _data(edge, MULTIPLICITY, keys):
            SubElement(copy, "data", key="m").text = count
    return root, names


def _data(element: Element, name: str, keys: dict[str | None, str | None]) -> str | None:
    return next((data.text for data in element if data.tag == "data" and keys.get(data.get("key")) == name), None)
