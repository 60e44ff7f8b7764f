"""GXL, in which the IAM and GREYC collections for edit distance come."""

from xml.etree.ElementTree import Element

from ...errors import InputError
from ..builder import Builder
from ..reading import Found
from .xmlfile import line_of, one_direction, parse_xml, required


def read_gxl(text: str) -> Found:
    root, found = parse_xml(text, "gxl"), Found("gxl")
    for element in root.iter("rel"):
        raise InputError("a <rel> cannot be read", "Use plain nodes and edges.", line=line_of(element))
    for graph in root.findall("graph"):
        if found.is_full():
            break
        if len(list(graph.iter("graph"))) > 1:
            found.note("The nested graphs were read as parts of the outer one.")
        default = not graph.get("edgemode", "directed").endswith("undirected")
        nodes = list(graph.iter("node"))
        arcs = [(edge, edge.get("isdirected", str(default).lower()) == "true") for edge in graph.iter("edge")]
        directed, ends = one_direction(nodes, arcs, default, found, ("from", "to"))
        builder = Builder()
        for node in nodes:
            builder.describe(required(node, "id"), _values(node))
        for edge, tail, head in ends:
            builder.add(tail, head, 1, directed, line_of(edge), values=_values(edge))
        found.graphs.append(builder.graph(found, directed))
    return found


def _values(element: Element) -> dict[str, str | None]:
    values: dict[str, str | None] = {}
    for kind in element.findall("type"):
        values["type"] = next((link.rpartition("#")[2] for key, link in kind.items() if key.endswith("href")), None)
    for attribute in element.findall("attr"):
        values[required(attribute, "name")] = " ".join(filter(None, map(str.strip, attribute.itertext())))
    return values
