"""The one place that chooses a reader: by the content first, and then by the extension."""

import os
import re
import unicodedata
from collections import Counter

from ..errors import InputError
from .lines import Lines
from .plain import read_plain
from .reading import Found, Reading, shown
from .source import Source, content_of, decode
from .table import INPUTS, load

_BY_LINES = ("course", "matrix", "edges", "decision", "lad")
_FILE_NAME = r"[^\s,;>]{1,255}(?:[/\\][^\r\n,;>]{1,255})?\.[a-z][a-z6]{1,7}"
_HEAD = 20_000
_COMMENTS = r"(?:\s++|(?:#|//|%|```)[^\r\n]*+|/\*.*?\*/)*+"
_LINE = r"(?:\A|[\r\n])[ \t]*+"
_CELL = r"""(?:[-+]?\.?\d|True|False|true|false|np\.|["'])"""
_SIGNS = (
    (None, r"\A\s*# edge list"),
    ("csv", r"\A(?:un)?directed,"),
    ("graphml", r"\A\s*<(?:[?!].*?<)?(?:\w+:)?graphml[\s>/]"),
    ("gexf", r"\A\s*<(?:[?!].*?<)?(?:\w+:)?gexf[\s>/]"),
    ("graphml", r"(?i)\A\s*<(?:\?xml|!DOCTYPE|html|svg)"),
    ("dot", rf'(?i)\A{_COMMENTS}(?:strict\s+)?(?:di)?graph\b{_COMMENTS}(?:[\w.]++|"(?:[^"\\]|\\.)*+")?{_COMMENTS}\{{'),
    ("gml", rf"{_LINE}graph\s*+\[\s*+[A-Za-z#\]]"),
    ("pajek", rf"(?i){_LINE}\*vertices[ \t]+\d"),
    ("dimacs", rf"{_LINE}p[ \t]+(?:edges?|col|clq|sp|arcs?|tw|max|min)[ \t]+\d+[ \t]+\d"),
    ("graph6", r"\A\s*>>(?:graph|sparse|digraph)6<<"),
    ("json", r'\A(?:\s++|//[^\r\n]*+)*+(?:\[\s*)?\{\s*"'),
    ("tikz", rf"{_LINE}\\begin\{{tikzpicture\}}"),
    ("latex", r"\\begin\s*\{(?:\w*matrix\*?|array|tabular|\w*Nice\w+)\}|\\(?:k?border|p)?matrix\s*\{"),
    ("latex", r"(?m)^[ \t]*+\d++ *+&[ \d&]++\\\\"),
    (None, rf"{_LINE}\[,1\]|{_LINE}\[1,\][ \t]"),  # what R prints is a table
    (
        "printed",
        r"\A\s*+(?:[\[{(]{9}|\[\s*\]\s*\Z)|\bmatrix\(['\"]\d|\bmatrix\s*\(\s*(?:data\s*=\s*)?c\(|\b[rc]bind\s*\(",
    ),
    ("printed", rf"(?:{_LINE}|[=:(]\s*+|<-\s*+|\*\)\s*+|\w\[)(?:[\[{{(]\s*+){{2,}}+(?:{_CELL}|\])"),
    ("printed", rf"(?:{_LINE}|=\s*+)(?:\[\s*+[-\d.]++(?:[\s,;]++[-\d.]|\];?\s*$)|[{{(]\d++, ?\d)"),
)


def read_graphs(source: Source, format: str | None = None, *, name: str | None = None) -> Reading:
    """Read the graphs in a text, in bytes, in the file at a `pathlib.Path`, or in an open file.

    A string is always the text itself, never a file's name. `format` overrides the guess, and
    `name` is the file's name, for its extension and for messages.

    >>> reading = read_graphs("a -> b\\nb -> c 2")
    >>> reading.format, reading.graphs[0].names, reading.graphs[0].edges
    ('edges', ('a', 'b', 'c'), ((0, 1, 1), (1, 2, 2)))
    """
    if name is None:
        path = os.fspath(source) if isinstance(source, os.PathLike) else getattr(source, "name", None)
        name = path if isinstance(path, str) else None
    try:
        if format is not None and format not in INPUTS:
            raise InputError(f"there is no format {shown(format)}", f"Choose from {', '.join(INPUTS)}.")
        if isinstance(source, str) and not format and re.fullmatch(_FILE_NAME, source):
            raise InputError(
                f"{shown(source)} looks like a file's name, not its text", "Pass a pathlib.Path to read a file."
            )
        found = _read(content_of(source), format, name or "")
        if not found.graphs:
            raise InputError(
                f"there is no graph in this {INPUTS[found.format].title}", "Check that it is the right file."
            )
    except InputError as error:
        error.file = name
        raise
    return Reading(tuple(found.graphs), found.format, tuple(found.all_notes()), found.settings)


def _read(content: str | bytes, format: str | None, name: str) -> Found:
    if isinstance(content, bytes) and content.startswith(b"PK\x03\x04"):
        found: Found = load(INPUTS["xlsx"].reader)(content, format if format in _BY_LINES else None)
        return found
    if format == "xlsx":
        raise InputError("this is not an Excel workbook", "Choose another format, or let it be recognised.")
    text, notes = decode(content) if isinstance(content, bytes) else (content, [])
    text = text.lstrip("\ufeff")
    if fenced := re.fullmatch(r"(\s*+)```\w*+(.*)```\s*+", text, re.DOTALL):  # copied from Markdown
        text = fenced[1] + fenced[2]
    if not text or text.isspace():
        raise InputError("the input is empty", "Give a matrix or a list of edges; the graph with no vertices is 0.")
    found = read_text(text, format or _recognise(text, name))
    found.notes[:0] = notes
    if not text.isascii():
        _note_lookalikes(found)
    return found


def read_text(text: str, format: str | None, separator: str | None = None) -> Found:
    if format is None:
        return read_plain(text, separator)
    found: Found = load(INPUTS[format].reader)(Lines(text, separator) if format in _BY_LINES else text)
    return found


def _note_lookalikes(found: Found) -> None:
    """An accent may be part of its letter or a character of its own."""
    for graph in found.graphs:
        for name, times in Counter(unicodedata.normalize("NFC", name) for name in graph.names).most_common(1):
            if times > 1:
                found.note(
                    f"Two names look the same, {shown(name)}, but are encoded differently: they are two vertices."
                )


def _recognise(text: str, name: str) -> str | None:
    """None stands for plain names and numbers, which take a closer look."""
    head = text[:_HEAD]
    if not re.fullmatch(r"[\d\s,;]*+", head):
        if " names: [" in head:
            head = re.sub(r"(?<![^\r\n])[#%] names: [^\r\n]*", "", text)[:_HEAD]  # a name may look like anything
        for format, sign in _SIGNS:
            if re.search(sign, head, re.DOTALL):
                return format
    extension = os.path.splitext(name.lower().removesuffix(".gz"))[1]
    for format, entry in INPUTS.items():
        if extension in entry.extensions:
            return format
    if re.match(r"\s*[:&?-~][?-~]*+(?:[\r\n]|\Z)", head) and load("graph6.is_graph6")(text):
        return "graph6"
    return None
