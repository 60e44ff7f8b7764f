"""GEXF, read by NetworkX, after the graph is made plain as for GraphML."""

from xml.etree.ElementTree import Element, SubElement

from ...graph import Graph
from ..builder import MULTIPLICITY, renamed
from ..reading import Found
from .library import from_networkx, parsing
from .xmlfile import as_file, one_direction, parse_xml

_DRAWING = {"position", "size", "color", "shape", "thickness"}


def read_gexf(text: str) -> Found:
    root, found = parse_xml(text, "gexf"), Found("gexf")
    for graph in root.findall("graph"):
        if found.is_full():
            break
        found.graphs.append(_graph(graph, found))
    return found


def _graph(graph: Element, found: Found) -> Graph:
    nodes, edges = list(graph.iter("node")), list(graph.iter("edge"))
    if any(part.tag in _DRAWING for part in graph.iter()):
        found.ignore("Details of the drawing")
    if graph.get("mode") == "dynamic":
        found.ignore("The times of a dynamic graph")
    default = graph.get("defaultedgetype", "undirected")
    arcs = []
    for edge in edges:
        kind, tail, head = edge.get("type", default), edge.get("source", ""), edge.get("target", "")
        arcs.append((edge, kind in ("directed", "mutual")))
        if kind == "mutual" and tail != head:
            found.note("Each mutual edge was read as an arc both ways.")
            arcs.append((back := Element("edge", edge.attrib, source=head, target=tail), True))
            back.extend(edge)
    directed, ends = one_direction(nodes, arcs, default == "directed", found)
    document = Element("gexf", xmlns="http://www.gexf.net/1.2draft", version="1.2")
    plain = SubElement(document, "graph", defaultedgetype="directed" if directed else "undirected")
    SubElement(plain, "nodes").extend([Element("node", id=node.attrib["id"]) for node in nodes])
    SubElement(plain, "edges").extend(
        [Element("edge", id=str(number), source=tail, target=head) for number, (_, tail, head) in enumerate(ends)]
    )
    import networkx

    with parsing("GEXF"):
        read = networkx.read_gexf(as_file(document))
    of_nodes = dict(zip((node.get("id") for node in nodes), _values(graph, "node", nodes)))
    of_edges = _values(graph, "edge", [edge for edge, _, _ in ends])
    labels = {node.get("id"): node.get("label") for node in nodes}
    if all(label in (id, None) for id, label in labels.items()):
        for node in nodes:
            if node.get("label") == of_nodes[node.get("id")].get("label"):
                of_nodes[node.get("id")].pop("label", None)
    result = from_networkx(read, found, lambda node: of_nodes.get(node, {}), lambda data: of_edges[int(data["id"])])
    return renamed(result, map(labels.get, read), found)


def _values(graph: Element, tag: str, elements: list[Element]) -> list[dict[str, str | None]]:
    """`multiplicity` is our own word, and we write no GEXF; `networkx_key` only numbers parallel edges."""
    declared = [part for group in graph.findall(f"attributes[@class='{tag}']") for part in group.findall("attribute")]
    titles = {part.get("id"): part.get("title") or part.get("id", "") for part in declared}
    defaults = {titles[part.get("id")]: part.findtext("default") for part in declared}
    rows = []
    for element in elements:
        values = defaults | {name: element.get(name) for name in ("label", "weight", "kind") if name in element.attrib}
        for given in element.findall("attvalues/attvalue"):
            key = given.get("for", given.get("id", ""))
            values[titles.get(key, key)] = given.get("value")
        rows.append({name: text for name, text in values.items() if name not in (MULTIPLICITY, "networkx_key")})
    return rows
