"""Matrices as programs print them: Python, NumPy, MATLAB, Mathematica, R and JSON arrays.

Nothing is evaluated. The brackets are matched with a stack; the text inside an innermost pair is a
row, and rows that follow each other with only commas between them are a matrix. Whatever else
stands around them, such as `A = np.array(`, is passed over.
"""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import InputError
from .arrows import natural_order
from .builder import Builder
from .cells import Matrix, count_of, is_number, shortened
from .nesting import check_depth
from .reading import Found, shown

_STRING = r""""[^"\n]*+"|(?<!\w|\])'[^'\n]*+'"""
_BRACKET = re.compile(rf"{_STRING}|([\[\]{{}}()])")
_COMMENT = re.compile(rf"({_STRING})|(?:#|%|//|```).*")
_CELL = re.compile(rf"{_STRING}|[^\s,]+")
_SCALAR = re.compile(r"\bnp\.(?:u?int|float|bool)\d*_?\(([^()]{1,40})\)")
_R_MATRIX = re.compile(r"\bmatrix\s*\(\s*(?:data\s*=\s*)?c\(([^()]*+)\)([^()]*+)")
_IN_QUOTES = re.compile(r"""(?<=matrix)\(['"]([\d\s.,;]++)['"]\)""")
_CLOSING = {"[": "]", "{": "}", "(": ")"}


class Row(NamedTuple):
    text: str
    line: int


def read_printed(text: str) -> Found:
    found = Found("printed")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    text, length = _SCALAR.sub(r"\1", _COMMENT.sub(r"\1", text)), len(text)
    if _R_MATRIX.search(text):
        return _read_r(text, found)
    if "cbind" in text:
        raise InputError("cbind gives a matrix by columns, and is not read", "Print the matrix, or use rbind.")
    text = _IN_QUOTES.sub(r"([\1])", text)
    if len(text) < length:
        found.ignore("Comments and the names of types")
    if dots := re.search(r"\d\.?[ ,]++\.\.\.[ ,]++\d", text) if "..." in text else None:
        raise shortened(1 + text.count("\n", 0, dots.start()))
    for rows in _matrices(text, found):
        if found.is_full():
            break
        _add(rows, found)
    if not found.graphs:
        raise InputError("there is no matrix in brackets here", "Write it as [[0, 1], [1, 0]].")
    return found


def add_pairs(
    edges: list[tuple[list[str], int | None]], found: Found, builder: Builder | None = None, directed: bool = True
) -> None:
    """A list such as `[(0, 1), (1, 2)]`, each edge with its line."""
    builder = builder or Builder()
    declared = len(builder.index)
    for cells, line in edges:
        if len(cells) not in (2, 3):
            raise InputError(
                f"{shown(', '.join(cells))} is no edge", "Give two names and an optional count.", line=line
            )
        builder.add(cells[0], cells[1], count_of(cells[2], line) if len(cells) == 3 else 1, directed, line)
    found.graphs.append(builder.graph(found, directed, natural_order(list(builder.index), declared)))


def _matrices(text: str, found: Found) -> Iterator[list[Row]]:
    stack: list[tuple[str, int, bool]] = []  # the bracket, its line, and whether it follows a name
    rows: list[Row] = []
    line, end, innermost, called = 1, 0, False, False
    for token in _BRACKET.finditer(text):
        if not (bracket := token[1]):
            continue
        between, start = text[end : token.start()], line
        line, end = line + between.count("\n"), token.end()
        is_row = innermost and bracket not in _CLOSING
        if not is_row:
            _check_between(between, start, stack, found)
            apart = not stack and re.search(r"\n[ \t]*\n|;", between)
            if rows and (bracket not in _CLOSING or apart or between.strip(" \t\n,;") not in ("", "c")):
                yield rows
                rows = []
        if innermost := bracket in _CLOSING:
            indexed = called and not between and not stack  # the second pair of g[3][3]
            stack.append((bracket, line, indexed or bool(re.search(r"(?:\w\w|[^\Wc])\Z", between[-2:]))))
            check_depth(len(stack), line)
            continue
        if not stack or _CLOSING[stack[-1][0]] != bracket:
            raise InputError(f"the bracket {bracket} closes nothing", "Match the brackets.", line=line)
        called = stack.pop()[2]
        in_list = bool(stack) and not stack[-1][2]
        if (
            is_row
            and not in_list
            and bracket == "]"
            and (not between.strip() or re.search(r"\d\s*[;\n]\s*[-\d.]", between))
        ):
            yield from [rows] * bool(rows)
            rows = []
            yield _matlab_rows(between, start)
        elif is_row and not called and (in_list or is_number(next(iter(_cells(between[:99])), ""))):
            rows.append(Row(between, start))
    if stack:
        raise InputError(f"the bracket {stack[-1][0]} is never closed", "The text may be cut off.", line=stack[-1][1])
    _check_between(text[end:], line, stack, found)
    yield from [rows] * bool(rows)


def _check_between(between: str, line: int, stack: list[tuple[str, int, bool]], found: Found) -> None:
    """Numbers outside the rows would be lost."""
    if len(between) < 4 and not between.strip(" ,\n"):
        return
    in_list = bool(stack) and stack[-1][0] != "(" and not stack[-1][2]
    if in_list and (dots := re.search(r"\.\.\.|…", between)):
        raise shortened(line + between.count("\n", 0, dots.start()))
    stray = re.search(r"(?<![\w\"'])\d.*" if in_list else r"(?m)^[ \t]*+\d++[ \t,]++\d.*", re.sub(_STRING, "", between))
    if stray:
        cause = f"{shown(stray[0])} stands outside the rows of a matrix"
        raise InputError(cause, "Write it as [[0, 1], [1, 0]].", line=line + stray.string.count("\n", 0, stray.start()))
    if re.search(r"\.T\b|[*+^]|^'|[Tt]ranspose", re.sub(_STRING, "", between)) and "import" not in between:
        found.note("Nothing is evaluated: the operations around the matrix were ignored.")
    elif re.search(r"\w", between):
        found.ignore("The words around the brackets")


def _matlab_rows(text: str, line: int) -> list[Row]:
    lines = enumerate(re.sub(r"\.\.\.[ \t]*\n", " ", text).split("\n"), line)
    return [Row(row, number) for number, rows in lines for row in rows.split(";") if row.strip(" \t,")]


def _cells(text: str) -> list[str]:
    if "'" in text or '"' in text:
        return [cell[1:-1] if cell[0] in "'\"" else cell for cell in _CELL.findall(text)]
    return (re.sub(r"(?<=\d)L\b", "", text) if "L" in text else text).replace(",", " ").split()


def _add(rows: list[Row], found: Found) -> None:
    if len(rows) == 1 and not rows[0].text.strip():
        rows = []
    first = _cells(rows[0].text) if rows else []
    header = (
        len(rows) == len(first) + 1 > 2 and not any(map(is_number, first)) and all(map(is_number, _cells(rows[1].text)))
    )
    rows = rows[header:]
    narrow = not header and len(first) in (2, 3) and all(len(_cells(row.text)) == len(first) for row in rows[:9])
    named = narrow and not all(map(is_number, first[:2])) and bool(re.match(r"""\s*['"]""", rows[0].text))
    if named or (narrow and len(first) == 2 != len(rows)):
        found.note("The pairs in brackets were read as a list of edges.")
        add_pairs([(_cells(row.text), row.line) for row in rows], found)
        return
    line = rows[0].line if rows else None
    second = len(_cells(rows[1].text)) if len(rows) > 1 else None
    matrix = Matrix(len(rows) if second == len(rows) else len(first), found, line)
    for row in rows:
        if re.search(r",\s*,", row.text):
            raise InputError("a number is missing between two commas", "Write 0 for no edge.", line=row.line)
        matrix.add(_cells(row.text), row.line)
    found.graphs.append(matrix.graph(first if header else None, line))


def _read_r(text: str, found: Found) -> Found:
    """`matrix(c(...), nrow = 3)` fills the columns first, unless `byrow` is true."""
    for call in _R_MATRIX.finditer(text):
        if found.is_full():
            break
        cells, line = _cells(call[1]), 1 + text.count("\n", 0, call.start())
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
