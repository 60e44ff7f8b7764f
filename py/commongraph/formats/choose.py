"""The one place that chooses a reader: by the content first, and then by the extension."""

import os
import re
import unicodedata
from collections import Counter

from ..errors import InputError
from .plain import read_plain
from .reading import Found, Reading, shown
from .signs import recognise
from .table import INPUTS, load
from .text.lines import Lines
from .text.source import Source, content_of, decode

_BY_LINES = ("course", "matrix", "edges", "decision", "lad")
_FILE_NAME = r"[^\s,;>]{1,255}(?:[/\\][^\r\n,;>]{1,255})?\.[a-z][a-z6]{1,7}"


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
    found = read_text(text, format or recognise(text, name))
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
