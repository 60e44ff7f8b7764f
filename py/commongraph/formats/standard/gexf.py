"""GEXF, read by NetworkX, after the graph is made plain as for GraphML."""

from xml.etree.ElementTree import Element, SubElement

from ..builder import renamed
from ..reading import Found
from .library import from_networkx, parsing
from .xmlfile import LINE, as_file, one_direction, parse_xml

_STRUCTURE = {"id", "source", "target", "type", LINE}


def read_gexf(text: str) -> Found:
    root, found = parse_xml(text, "gexf"), Found("gexf")
    for graph in root.findall("graph"):
        if found.is_full():
            break
        nodes, edges = list(graph.iter("node")), list(graph.iter("edge"))
        if any(map(len, nodes)) or any(len(edge) or not _STRUCTURE.issuperset(edge.attrib) for edge in edges):
            found.ignore()
        if graph.get("mode") == "dynamic":
            found.ignore("The times of a dynamic graph")
        default = graph.get("defaultedgetype", "undirected")
        arcs = [(edge, edge.get("type", default) == "directed") for edge in edges]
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
        labels = {node.get("id"): node.get("label") for node in nodes}
        found.graphs.append(renamed(from_networkx(read, found), map(labels.get, read), found))
    return found
