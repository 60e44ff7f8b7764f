"""XML, safely: no entity is expanded, nothing is fetched, and the limits are kept while parsing."""

import io
from typing import NoReturn
from xml.etree.ElementTree import Element, ElementTree, TreeBuilder
from xml.parsers import expat

from ...errors import InputError
from ...limits import check_vertices
from ..builder import MIXED
from ..reading import Found, shown
from ..text.nesting import check_depth

LINE = "line"
"""The attribute in which each node and edge keeps its line."""


def parse_xml(text: str, root: str) -> Element:
    """The tree, without namespaces: files give them in many versions, or not at all."""
    parser, tree = expat.ParserCreate(), TreeBuilder()
    path: list[str] = []
    vertices = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal vertices
        tag, line = tag.rpartition(":")[2], parser.CurrentLineNumber
        if not path and tag != root:
            raise InputError(f"this XML holds <{tag[:40]}>, not <{root}>", "Give GraphML, GEXF or GXL.", line=line)
        vertices = 0 if tag == "graph" and len(path) == 1 else vertices + (tag == "node")
        path.append(tag)
        check_vertices(vertices, line)
        check_depth(len(path), line)
        tree.start(tag, attributes | {LINE: str(line)})

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: tree.end(path.pop())
    parser.CharacterDataHandler = tree.data
    parser.EntityDeclHandler = lambda *_: refuse_entities(parser.CurrentLineNumber)
    parser.SkippedEntityHandler = lambda *_: refuse_entities(parser.CurrentLineNumber)
    blank = text[: len(text) - len(text.lstrip())]
    try:
        parser.Parse(text.replace(blank, "", 1), True)
    except expat.ExpatError as error:
        cause = f"the XML is damaged or cut off ({expat.ErrorString(error.code)})"
        raise InputError(cause, "Save the file again.", line=error.lineno + blank.count("\n")) from None
    except UnicodeError:
        raise InputError("the XML holds a broken character", "Save the file again as UTF-8.") from None
    return tree.close()


def refuse_entities(line: int | None = None) -> NoReturn:
    raise InputError("XML entities are refused", "Write the text out in place of each entity.", line=line)


def one_direction(
    nodes: list[Element],
    edges: list[tuple[Element, bool]],
    default: bool,
    found: Found,
    keys: tuple[str, str] = ("source", "target"),
) -> tuple[bool, list[tuple[Element, str, str]]]:
    """Whether the graph is directed, and its edges with their ends. Among arcs, an undirected edge goes both ways."""
    ids: set[str] = set()
    for node in nodes:
        if (name := required(node, "id")) in ids:
            raise InputError(f"two nodes have the id {shown(name)}", "Give each its own.", line=line_of(node))
        ids.add(name)
    directed = any(arc for _, arc in edges) if edges else default
    ends = []
    for edge, arc in edges:
        tail, head = required(edge, keys[0]), required(edge, keys[1])
        ends.append((edge, tail, head))
        if directed and not arc:
            found.note(MIXED)
            ends += [(edge, head, tail)] * (tail != head)
        if tail not in ids or head not in ids:
            found.note("Some edges name vertices that are not declared as nodes; they were added.")
            ids |= {tail, head}
            check_vertices(len(ids), line_of(edge))
    return directed, ends


def required(element: Element, attribute: str) -> str:
    if (value := element.get(attribute)) is None:
        raise InputError(f"the <{element.tag}> has no {attribute}", "Add it.", line=line_of(element))
    return value


def line_of(element: Element) -> int:
    return int(element.attrib[LINE])


def as_file(element: Element) -> io.BytesIO:
    ElementTree(element).write(file := io.BytesIO())
    file.seek(0)
    return file
