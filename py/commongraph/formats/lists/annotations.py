"""What may follow a vertex or an edge in a list with arrows: `[label, name=value, ...]`, each part optional."""

import json
import re
from collections.abc import Mapping
from typing import Any

from ...errors import InputError
from ...labels import Label, label_of
from ..reading import shown
from ..text.splitting import STRING

BARE = re.compile(r"(?!_)\w++(?:\.\w++)*+")
_START = re.compile(rf"{STRING}|(\s\[)")
_TEXT = rf'\s*+({STRING}|[^"=,\[\]]*+)\s*+'
_PART = re.compile(rf"{_TEXT}(?:={_TEXT})?(?:,|$)")


def cut(text: str) -> tuple[str, str]:
    """The vertex or the edges, and what is said of them."""
    if "[" in text:
        for piece in _START.finditer(text):
            if piece[1]:
                return text[: piece.start()].rstrip(), text[piece.start() :].lstrip()
    return text, ""


def read_annotation(text: str, line: int) -> tuple[Label, dict[str, str]]:
    remedy = 'Write a -> b [label, name=value], with "quotes" around unusual text.'
    inside, label, values, at = text[1:-1].strip(), None, {}, 0
    while at < len(inside) or not text.endswith("]"):
        if not text.endswith("]") or not (part := _PART.match(inside, at)) or not part[1]:
            raise InputError(f"{shown(text)} is not a label or a list of attributes", remedy, line=line)
        if part[2] is not None:
            values[unquoted(part[1].strip())] = unquoted(part[2].strip())
        elif label is None:
            label = label_of(unquoted(part[1].strip()))
        else:
            raise InputError(f"{shown(text)} has two labels", remedy, line=line)
        at = part.end()
    return label, values


def write_annotation(label: Label, values: Mapping[str, Any]) -> str:
    pairs = [f"{quoted(name)}={quoted(text)}" for name, value in values.items() if (text := label_of(value))]
    parts = pairs if label is None else [quoted(label), *pairs]
    return f" [{', '.join(parts)}]" if parts else ""


def quoted(text: str) -> str:
    return text if BARE.fullmatch(text) else json.dumps(text, ensure_ascii=not text.isprintable())


def unquoted(text: str) -> str:
    if not text.startswith('"'):
        return text
    try:
        return str(json.loads(text, strict=False))
    except ValueError:
        return text[1:-1]
