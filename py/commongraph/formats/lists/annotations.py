"""What may follow a vertex or an edge in a list with arrows: `: label`, and then `[name=value, ...]`.

`a -> b : 2` is also a way to write a count, and `a : b` a list of neighbours or a title. So colons give
labels only in a list that has a line which can mean nothing else.
"""

import json
import re
from collections.abc import Mapping
from typing import Any

from ...errors import InputError
from ...labels import Label, label_of
from ..reading import shown
from ..text.splitting import STRING

BARE = re.compile(r"(?!_)\w++(?:\.\w++)*+")
_START = re.compile(rf"{STRING}|(\s\[|:\s)")
_REST = re.compile(rf'(?::\s++({STRING}|[^"\[]*+))?\s*+(?:\[(.*)\])?')
_ATTRIBUTE = re.compile(rf'\s*+({STRING}|[^"=,\[\]]++)\s*+=\s*+({STRING}|[^"=,\[\]]*+)\s*+(?:,|$)')


def cut(text: str) -> tuple[str, str]:
    """The vertex or the edges, and what is said of them."""
    if ":" in text or "[" in text:
        for piece in _START.finditer(text):
            if piece[1]:
                return text[: piece.start()].rstrip(), text[piece.start() :].lstrip()
    return text, ""


def read_annotation(text: str, line: int) -> tuple[Label, dict[str, str]]:
    remedy = 'Write a -> b : label [name=value, other=value], with "quotes" around unusual text.'
    if not (rest := _REST.fullmatch(text)):
        raise InputError(f"{shown(text)} is not a label or a list of attributes", remedy, line=line)
    inside, values, at = (rest[2] or "").strip(), {}, 0
    while at < len(inside):
        if not (attribute := _ATTRIBUTE.match(inside, at)):
            raise InputError(f"{shown(inside[at:].strip())} is not an attribute", remedy, line=line)
        values[unquoted(attribute[1].strip())], at = unquoted(attribute[2].strip()), attribute.end()
    return label_of(unquoted(rest[1] or "")), values


def write_annotation(label: Label, values: Mapping[str, Any], sure: bool = True) -> str:
    """Unless the rest of the list makes it `sure` that colons give labels, quotes do."""
    pairs = ", ".join(f"{quoted(name)}={quoted(text)}" for name, value in values.items() if (text := label_of(value)))
    return ("" if label is None else f" : {quoted(label, not sure)}") + f" [{pairs}]" * bool(pairs)


def quoted(text: str, always: bool = False) -> str:
    return text if BARE.fullmatch(text) and not always else json.dumps(text, ensure_ascii=not text.isprintable())


def unquoted(text: str) -> str:
    if not text.startswith('"'):
        return text
    try:
        return str(json.loads(text, strict=False))
    except ValueError:
        return text[1:-1]
