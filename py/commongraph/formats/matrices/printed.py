"""Matrices as programs print them: Python, NumPy, MATLAB, Mathematica, R and JSON arrays. Nothing is evaluated."""

import math
import re
from collections.abc import Iterable, Sequence
from itertools import chain, repeat

from ...errors import InputError
from ..builder import Builder, Values
from ..lists.arrows import natural_order
from ..lists.direction import oriented
from ..lists.printed_edges import Edge, dictionaries, direction_of_edges, plain_pairs, without_keys
from ..lists.weights import counts_edges, unnamed
from ..reading import Found, shown
from ..text.cells import Matrix, count_of, is_number, shortened
from .brackets import LITERAL, Row, cells_of, matrices_in

_COMMENT = re.compile(rf"({LITERAL})|(?:#|%|//|```).*")
_PROMPT = re.compile(r"(?m)^[ \t]*+(?:In|Out) ?\[[\d ]++\](?::=?|=)")
_SCALAR = re.compile(r"\bnp\.(?:u?int|float|bool)\d*_?\(([^()]{1,40})\)")
_R_MATRIX = re.compile(r"\bmatrix\s*\(\s*(?:data\s*=\s*)?c\(([^()]*+)\)([^()]*+)")
_IN_QUOTES = re.compile(r"""(?<=matrix)\(['"]([\d\s.,;]++)['"]\)""")


def read_printed(text: str) -> Found:
    found = Found("printed")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if any(sign in text for sign in ("#", "%", "//", "```")):
        text, length = _COMMENT.sub(r"\1", text), len(text)
        if len(text) < length:
            found.ignore("Comments")
    if "cbind" in text:
        raise InputError("cbind gives a matrix by columns, and is not read", "Print the matrix, or use rbind.")
    if "matrix" in text and _R_MATRIX.search(text):
        return _read_r(text, found)
    text = re.sub(r"(?<=reshape)\((\([-\d, ]++\))\)", r"\1", text) if "reshape" in text else text
    text = _SCALAR.sub(r"\1", text) if "np." in text else text
    text = _IN_QUOTES.sub(r"([\1])", text) if "matrix" in text else text
    if dots := re.search(r"\d\.?[ ,]++\.\.\.[ ,]++\d", text) if "..." in text else None:
        raise shortened(1 + text.count("\n", 0, dots.start()))
    text = _PROMPT.sub("prompt", text) if "In" in text or "Out" in text else text
    values = dictionaries(text, found) if "{'" in text else []
    (listed, directed), text = direction_of_edges(text), plain_pairs(text)
    tuples = bool(re.search(r"[\[{]\s*+\(|\A\s*+\(\d++, ?\d++\)", text[:2000]))
    lists: Iterable[list[Row]] = matrices_in(text, found)
    if any(values):
        lists = list(lists)
        listed = True
        if len(values) != sum(map(len, lists)):  # there is no telling which edge has which
            found.ignore("The attributes of the edges")
            values = []
    for rows in lists:
        if found.is_full():
            break
        if not listed:
            _add(rows, found, tuples)
        else:
            _add_edges(rows, found, directed, values[: len(rows)])
            del values[: len(rows)]
    if not found.graphs:
        raise InputError("there is no matrix in brackets here", "Write it as [[0, 1], [1, 0]].")
    return found


def add_pairs(
    edges: list[Edge],
    found: Found,
    builder: Builder | None = None,
    directed: bool | None = None,
    values: Sequence[Values] = (),
) -> None:
    """A list such as `[(0, 1), (1, 2)]`, each edge with its line. `directed` is None if nothing says."""
    builder = builder or Builder()
    declared = len(builder.index)
    thirds = {cells[2] for cells, _ in edges if len(cells) == 3}
    counting = counts_edges(unnamed(2), thirds, found)
    for (cells, line), said in zip(edges, chain(values, repeat(None))):
        if len(cells) not in (2, 3) or ":" in cells:
            raise InputError(
                f"{shown(', '.join(cells))} is no edge", "Give two names and an optional count.", line=line
            )
        count = count_of(cells[2], line) if cells[2:] and counting else 1
        said = {unnamed(2): cells[2], **(said or {})} if cells[2:] and not counting else said
        builder.add(cells[0], cells[1], count, directed is not False, line, values=said)
    graph = builder.graph(found, directed is not False, natural_order(list(builder.index), declared))
    found.graphs.append(oriented(graph, found, directed))


def _add_edges(rows: list[Row], found: Found, directed: bool | None = None, values: Sequence[Values] = ()) -> None:
    found.note("The pairs in brackets were read as a list of edges.")
    edges: list[Edge] = [(cells_of(row.text), row.line) for row in rows if row.text.strip()]
    add_pairs(edges and without_keys(edges, found), found, directed=directed, values=values)


def _add(rows: list[Row], found: Found, tuples: bool) -> None:
    """`tuples` says that the rows are in round brackets within a list, as edges usually are."""
    if len(rows) == 1 and not rows[0].text.strip():
        rows = []
    first = cells_of(rows[0].text) if rows else []
    header = (
        len(rows) == len(first) + 1 > 2
        and not any(map(is_number, first))
        and all(map(is_number, cells_of(rows[1].text)))
    )
    rows = rows[header:]
    narrow = not header and len(first) in (2, 3) and all(len(cells_of(row.text)) == len(first) for row in rows[:9])
    named = narrow and not all(map(is_number, first[:2])) and bool(re.match(r"""\s*['"]""", rows[0].text))
    if named or (narrow and len(first) != len(rows) and (len(first) == 2 or (tuples and len(rows) > 3))):
        _add_edges(rows, found)
        return
    if narrow and tuples:
        found.note("The numbers form a square and were read as a matrix. If they are edges, write them as 0 -> 1.")
    line = rows[0].line if rows else None
    second = len(cells_of(rows[1].text)) if len(rows) > 1 else None
    matrix = Matrix(len(rows) if second == len(rows) else len(first), found, line)
    for row in rows:
        if re.search(r",\s*,", row.text):
            raise InputError("a number is missing between two commas", "Write 0 for no edge.", line=row.line)
        matrix.add(cells_of(row.text), row.line)
    found.graphs.append(matrix.graph(first if header else None, line))


def _read_r(text: str, found: Found) -> Found:
    """`matrix(c(...), nrow = 3)` fills the columns first, unless `byrow` is true."""
    line, counted = 1, 0
    for call in _R_MATRIX.finditer(text):
        if found.is_full():
            break
        cells, line, counted = cells_of(call[1]), line + text.count("\n", counted, call.start()), call.start()
        order = math.isqrt(len(cells))
        if order * order != len(cells) or set(re.findall(r"\d+", call[2])) != {str(order)}:
            raise InputError("the matrix is not square", "Give n × n numbers, and nrow = n.", line=line)
        by_row = re.search(r"\bT(?:RUE)?\b", call[2])
        matrix = Matrix(order, found, line)
        for u in range(order):
            matrix.add(cells[u * order : (u + 1) * order] if by_row else cells[u::order], line)
        found.graphs.append(matrix.graph())
        found.note(f"As in R, the numbers fill the matrix {'row by row' if by_row else 'column by column'}.")
    return found
