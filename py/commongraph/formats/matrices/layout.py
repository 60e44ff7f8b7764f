"""How a matrix is laid out: its size, and whether a header row or a first column holds names."""

import re
from dataclasses import dataclass

from ...limits import check_order
from ..text.cells import Cells, is_number
from ..text.lines import Lines
from ..text.splitting import SAMPLE, SPACES, is_digits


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
    if not first or at + 1 >= len(lines):
        return None
    if _mostly_words(second[1:]) or (lines.separator == SPACES and len(second) < 2):
        return None
    if lines.hints.header == "yes" and order is None and len(first) > 1 and not _is_title(lines, at):
        return _headed(lines, at)
    words = _mostly_words(first) and not _is_title(lines, at) and lines.hints.header != "no"
    named_row = bool(second and second[0]) and not is_number(second[0])
    if named_row and words and first[0] and second[0] not in first and _numbers_follow(lines, at + 2, len(first)):
        named_row = False  # a slip in the first cell, such as NaN
    width = len(lines.cells(at + 1))
    shapes = []
    if first[0] and len(second) == len(first) + 1 and (len(first) > 1 or is_number(first[0])):  # no corner
        shapes.append(Layout(len(first), tuple(first), True))
    fits = len(second) <= len(first) and (width >= len(first) or lines.hollow)
    if len(first) > 1 and not is_number(first[0]) and (named_row or (fits and not _is_title(lines, at))):
        shapes.append(Layout(len(first) - 1, tuple(first[1:]), True, first[0]))
    for shape in shapes if lines.hints.header != "no" else ():
        check_order(shape.order, lines.numbers[at])
        if order not in (None, shape.order) or not all(shape.header or ()):
            continue
        if words and (named_row or not first[0] or _is_indexed(lines, at, shape)):
            return shape
        if second and second[0] in first and _labels_repeat_header(lines, at, shape):
            return shape
    if words and not named_row and all(first) and len(second) <= len(first) <= width:
        layout = Layout(len(first), tuple(first))
    elif named_row and len(second) == len(first) and not is_number(first[0]) and all(map(is_number, first[1:])):
        layout = Layout(len(first) - 1, None, True)
    else:
        return None
    return layout if layout.order > 1 and order in (None, layout.order) else None


def _headed(lines: Lines, at: int) -> Layout:
    """A row that is said to be a header. It has a corner if the rows begin with names, or the square needs one."""
    first, second = lines.filled(at), lines.cells(at + 1)
    if len(lines.filled(at + 1)) == len(first) + 1:
        return Layout(len(first), tuple(first), True)
    last = at + len(first)
    if not first[0] or (second[0] and not is_number(second[0])) or (lines.after_gap(last) and second[0] == first[1]):
        return Layout(len(first) - 1, tuple(first[1:]), True, first[0])
    return Layout(len(first), tuple(first))


def plain_layout(lines: Lines, at: int) -> Layout:
    """The size of a matrix without names, from its rows."""
    first, width = lines.filled(at), len(lines.cells(at))
    if len(first) == len(lines.filled(at + 1)) == 1 and is_digits(first[0]) and len(first[0]) > 1:
        return Layout(len(first[0]))
    order = len(first)
    # The first row may end in empty cells: then a later one shows the size.
    for row in range(at + 1, min(at + width, len(lines))):
        beyond = row >= at + order and (lines.is_text(row) or lines.after_gap(row) or not lines.filled(row))
        if order == width or beyond:
            break
        order = min(width, max(order, len(lines.filled(row)), (row - at + 1) * lines.hollow))
    return Layout(order)


def is_counting(cells: Cells) -> bool:
    """Whether the cells are 0, 1, 2, ... or 1, 2, 3, ..."""
    return any(all(cell == str(number) for number, cell in enumerate(cells, first)) for first in (0, 1))


def _mostly_words(cells: Cells) -> bool:
    filled = [cell for cell in cells[:SAMPLE] if cell]
    return 2 * sum(map(is_number, filled)) < len(filled)


def _numbers_follow(lines: Lines, row: int, width: int) -> bool:
    cells = lines.filled(row)
    return len(cells) == width and all(map(is_number, cells[:SAMPLE])) and not lines.after_gap(row)


def _is_title(lines: Lines, at: int) -> bool:
    """A title may have as many words as the matrix has columns."""
    text = lines.texts[at]
    sentence = lines.separator == SPACES and not re.search(r"\s\s|\t", text) and lines.sounds_like_title(at)
    assignment = text.endswith((":", "=")) or (lines.separator == SPACES and " = " in text)
    return sentence or assignment or len(lines.filled(at)) == 1 < len(lines.filled(at + 1)) - 1


def _labels(lines: Lines, at: int, shape: Layout) -> list[str]:
    return ["".join(lines.cells(row)[:1]) for row in range(at + 1, min(at + 1 + shape.order, len(lines)))]


def _is_indexed(lines: Lines, at: int, shape: Layout) -> bool:
    """Names above, and row numbers beside; unless one more row makes it a title above a square."""
    square = len(lines.filled(at + shape.order + 1)) == shape.order + 1 and not lines.is_text(at + shape.order + 1)
    return not shape.corner and not square and is_counting(_labels(lines, at, shape))


def _labels_repeat_header(lines: Lines, at: int, shape: Layout) -> bool:
    """Numbers as names. With zeros left empty, a symmetric matrix can look just the same, and is the likelier."""
    labels = _labels(lines, at, shape)
    if tuple(labels) != shape.header or len(set(labels)) < shape.order:
        return False
    body = (lines.cells(row)[: shape.order + 1] for row in range(at + 1, at + 1 + shape.order))
    return bool(shape.corner) or not lines.hollow or all(map(all, body))
