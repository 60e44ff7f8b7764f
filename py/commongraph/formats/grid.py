"""One matrix in plain text, with its names if a header row or a first column gives them."""

import re
from dataclasses import dataclass, replace

from ..errors import InputError
from ..graph import Graph
from ..limits import check_vertices
from .cells import Cells, Matrix, is_number, trimmed
from .lines import SAMPLE, SPACES, Lines
from .reading import Found, shown
from .spreadsheet import unguard

_MADE_UP = re.compile(r"\[,?\d+,?\]|(?:V|X|Var|Column ?|Unnamed: )?\d+")
"""What R, pandas and spreadsheets call a row or a column that has no name."""


@dataclass(frozen=True)
class Layout:
    order: int
    header: tuple[str, ...] | None = None
    labelled: bool = False
    """Whether each row begins with its name."""
    corner: str = ""


def named_layout(lines: Lines, at: int, order: int | None = None) -> Layout | None:
    """How the names stand, if the matrix that begins at this row has any. `order` is its size, where that is known."""
    first, second = lines.filled(at), lines.filled(at + 1)
    if isinstance(first, str) or not first or at + 1 >= len(lines):
        return None
    width = len(lines.cells(at + 1))
    values = [cell for cell in second[1:SAMPLE] if cell]
    if 2 * sum(map(is_number, values)) < len(values) or (lines.separator == SPACES and len(second) < 2):
        return None
    words = 2 * sum(not is_number(cell) for cell in first[:SAMPLE] if cell) > len(first[:SAMPLE]) - (not first[0])
    words = words and not _is_title(lines, at, first)
    named_row = bool(second) and bool(second[0]) and not is_number(second[0])
    shapes = [Layout(len(first), tuple(first), True)] if len(second) == len(first) + 1 and first[0] else []
    if len(first) > 1 and not is_number(first[0]) and (width >= len(first) or lines.hollow):
        shapes.append(Layout(len(first) - 1, tuple(first[1:]), True, first[0]))
    for shape in shapes:
        check_vertices(shape.order, lines.numbers[at])
        if order in (None, shape.order) and shape.header and all(shape.header):
            if words and (
                named_row or not first[0] or _is_index(_labels(lines, at + 1, shape.order), len(second) > len(first))
            ):
                return shape
            if second and second[0] in shape.header and _labels_repeat_header(lines, at, shape):
                return shape
    if words and not named_row and all(first) and order in (None, len(first)) and len(second) <= len(first) <= width:
        return Layout(len(first), tuple(first)) if len(first) > 1 else None
    numbers = len(first) - 1
    if first[0] and not is_number(first[0]) and named_row and numbers > 1 and order in (None, numbers):
        return Layout(numbers, None, True) if len(second) == len(first) and all(map(is_number, first[1:])) else None
    return None


def read_grid(lines: Lines, at: int, layout: Layout, found: Found, start: int | None = None) -> int:
    """Add the graph, and return the row after it. `start` is the row of its size."""
    start = at if start is None else start
    marks = lines.marks_before(start)
    matrix = Matrix(layout.order, found, lines.numbers[start])
    matrix.directed = not (marks.get("undirected") or layout.corner == "undirected")
    at += layout.header is not None
    labels = []
    for row in range(at, min(at + layout.order, len(lines))):
        cells = lines.cells(row)
        if layout.labelled:
            labels.append(cells[0].removesuffix(":") if layout.header is None else cells[0])
            cells = cells[1:]
        matrix.add(_fitted(cells, layout.order, lines, found), lines.numbers[row])
    names = marks.get("names")
    if len(matrix.rows) == layout.order and (layout.header or labels):
        names = _names(layout, labels, matrix, lines.numbers[start], found)
    graph: Graph = matrix.graph(names if isinstance(names, list) else None, lines.numbers[start])
    found.graphs.append(graph)
    return at + layout.order


def is_counting(cells: Cells) -> bool:
    """Whether the cells are 0, 1, 2, ... or 1, 2, 3, ..."""
    return any(all(cell == str(number) for number, cell in enumerate(cells, first)) for first in (0, 1))


def without_remark(cells: Cells, count: int, found: Found) -> Cells:
    """`count` cells may be followed by words, though not by a lone letter, which is more likely a slip."""
    rest = cells[count : count + 2]
    if (
        rest
        and re.match(r"[(<-]*[^\W\d]{2}|[<←=]-?$", rest[0])
        and rest[0].lower() not in ("nan", "na", "true", "false")
    ):
        found.ignore("The words after the numbers")
        return cells[:count]
    return cells


def _fitted(cells: Cells, order: int, lines: Lines, found: Found) -> Cells:
    if len(cells) == order:
        return cells
    if len(cells) < order and lines.hollow:
        return [*cells, *[""] * (order - len(cells))]
    filled = without_remark(trimmed(cells), order, found)
    if (
        len(filled) == 1
        and len(filled[0]) == order
        and filled[0].isascii()
        and filled[0].isdigit()
        and not lines.hollow
    ):
        return filled[0]  # digits run together
    return cells[:order] if len(filled) <= order < len(cells) else filled


def _is_title(lines: Lines, at: int, cells: Cells) -> bool:
    """A title may have as many words as the matrix has columns."""
    spaced = lines.separator == SPACES and not re.search(r"\s\s|\t", lines.texts[at])
    return (
        lines.texts[at].endswith((":", "="))
        or (spaced and lines.sounds_like_title(at))
        or len(cells) == 1 < len(lines.filled(at + 1)) - 1
    )


def _labels(lines: Lines, at: int, order: int) -> list[str]:
    return [lines.cells(row)[0] for row in range(at, min(at + order, len(lines)))]


def _is_index(labels: list[str], cornerless: bool) -> bool:
    return cornerless and is_counting(labels)


def _labels_repeat_header(lines: Lines, at: int, shape: Layout) -> bool:
    """Numbers as names. With zeros left empty, a symmetric matrix can look just the same, and is the likelier."""
    labels = _labels(lines, at + 1, shape.order)
    if tuple(labels) != shape.header or len(set(labels)) < shape.order:
        return False
    body = (lines.cells(row)[: shape.order + 1] for row in range(at + 1, at + 1 + shape.order))
    return bool(shape.corner) or not lines.hollow or all(map(all, body))


def _names(layout: Layout, labels: list[str], matrix: Matrix, line: int, found: Found) -> list[str] | None:
    header, labels = [unguard(name) for name in layout.header or labels], [unguard(name) for name in labels]
    if header[0] == "[,1]":
        return None if not labels or labels[0] == "[1,]" else labels
    if not labels or all(map(is_number, header)):
        found.note(
            f"Line {line}{' and the first column were' if labels else ' was'} read as the names of the vertices."
        )
    if not labels or labels == header or labels[0] == "[1,]" or (is_counting(labels) and set(labels) != set(header)):
        return header
    if sorted(labels) == sorted(header):
        place = {name: v for v, name in enumerate(labels)}
        matrix.rows = [{place[header[v]]: count for v, count in row.items()} for row in matrix.rows]
        found.note("The columns are not in the order of the rows, and were matched to them by name.")
        return labels
    columns = set(header)
    odd = next((name for name, column in zip(labels, header) if name != column and name in columns), None)
    if odd is not None or not all(labels):
        cause = f"the rows and the columns have different names, from {shown(odd or '')} on"
        raise InputError(cause, "Give the rows and the columns the same names.", line=line)
    if not all(map(_MADE_UP.fullmatch, header)):
        found.note("The rows and the columns have different names; those of the rows were kept.")
    return labels


def plain_layout(lines: Lines, at: int) -> Layout:
    """The size of a matrix without names, from its rows."""
    first = lines.filled(at)
    if (
        len(first) == 1
        and first[0].isascii()
        and first[0].isdigit()
        and len(first[0]) > 1
        and len(lines.filled(at + 1)) == 1
    ):
        return Layout(len(first[0]))
    layout, row = Layout(len(first)), at + 1
    width = len(lines.cells(at))
    while (
        layout.order < width
        and row < min(at + width, len(lines))
        and (row < at + layout.order or not lines.after_gap(row))
    ):
        if row == at + layout.order and lines.is_text(row):
            break
        layout = replace(layout, order=min(width, max(layout.order, len(lines.filled(row)))))  # its end was left empty
        row += 1
    return layout
