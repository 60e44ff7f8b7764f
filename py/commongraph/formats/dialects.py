"""Near relatives of the edge list, which would be misread as one: each is rewritten to it, with a note."""

import json
import re

from .cells import is_number
from .lines import Lines
from .splitting import SAMPLE, SPACES

_ATTRIBUTES = re.compile(r"\S+ \S+ \{(?:'.*)?\}")
_HYPHEN = re.compile(r"\w++-\w++")
_NEIGHBOURS = re.compile(r"(\w++) ?:((?:[ \t,]*+\w++)*+)")


def rewrite_dialects(lines: Lines) -> bool:
    """Whether the lines were in one."""
    sample = lines.texts[:SAMPLE]
    if not sample:
        return False
    if all(map(_ATTRIBUTES.fullmatch, sample)):  # as NetworkX writes: a b {'weight': 3}
        if not all(text.endswith("{}") for text in lines.texts):
            lines.notes.append("The attributes of the edges were ignored.")
        lines.texts = [text.partition(" {")[0] for text in lines.texts]
    elif all(map(_HYPHEN.fullmatch, lines.texts)):
        lines.notes.append("Each line such as a-b was read as an undirected edge.")
        lines.texts = [text.replace("-", " -- ") for text in lines.texts]
    elif not _rewrite_neighbours(lines):
        return False
    lines.separator = SPACES
    return True


def _rewrite_neighbours(lines: Lines) -> bool:
    """`a: b c`, unless it is a matrix with names before its rows."""
    if not all(map(_NEIGHBOURS.fullmatch, lines.texts)):
        return False
    rows = [re.findall(r"\w+", text) for text in lines.texts]
    if all(len(row) == 1 for row in rows) or all(len(row) == len(rows) + 1 and is_number(row[1]) for row in rows):
        return False
    lines.notes.append("Each line was read as a vertex and the vertices that its arcs lead to.")
    arcs = [(line, f"{row[0]} -> {head}") for line, row in zip(lines.numbers, rows) for head in row[1:]]
    lines.texts = [*(json.dumps(row[0]) for row in rows), *(text for _, text in arcs)]
    lines.numbers = [*lines.numbers, *(line for line, _ in arcs)]
    lines.marks[0] = {"edge list": True}
    return True
