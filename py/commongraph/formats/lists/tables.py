"""Telling an edge table with three columns or more from a matrix, even from one with a slip in it.

The columns of a matrix are alike, and it has as many rows. A table begins with two columns of
vertices, goes on with something else, and is as long as it likes.
"""

from ...limits import MAX_MULTIPLICITY
from ..text.cells import Cells, is_number
from ..text.lines import Lines
from ..text.splitting import SAMPLE, SPACES
from .headers import guess_columns
from .weights import SMALL, is_small

_WIDEST = 40
"""Columns of a table that has no known header."""


def is_edge_table(lines: Lines) -> bool:
    top = range(min(len(lines), 6))
    start = next((row for row in top if len(lines.filled(row)) > 1 and not _is_title(lines, row)), 0)
    if len(lines.cells(start + 1)) > _WIDEST:
        return False
    columns = guess_columns(lines, range(start, len(lines)))
    rows = range(start + bool(columns), len(lines))
    table = lines.sample(rows)
    indexed = bool(columns and table and (columns.tail or len(table[0]) > len(columns.titles)))
    table = [cells[indexed:] for cells in table]
    if min(map(len, table), default=0) < 2 or not all(ends := [cell for cells in table for cell in cells[:2]]):
        return False
    width = max(map(len, table))
    if columns and not indexed and _opens_with_square(table, len(columns.titles)):
        return False
    if not any(map(is_number, ends[1::2])):
        return len(table) > 1 or indexed or (width > 2 and bool(columns))
    if any(is_number(cell) and not cell.isdecimal() for cell in ends) or any(map(lines.after_gap, rows[1:SAMPLE])):
        return False
    if width == 2:
        return indexed and len(rows) > 2
    if len(rows) == width or (lines.hollow and not all(map(all, table)) and len(rows) <= 2 * width):
        return len(rows) > 3 and ends_in_values(table)
    if not columns and any(lines.is_text(row) != lines.is_text(rows[-1]) for row in rows[:SAMPLE]):
        return False
    vertices, stacked = len(set(ends)), len(rows) % width == 0 and not columns
    tall = len(rows) > (width if columns else 2 * width) and vertices > (6 if stacked else 3)
    simple = width == 3 < len(rows) and vertices > 4 + stacked and all(u != v for u, v, *_ in table)
    return (
        tall
        or (simple and len({cell for cells in table for cell in cells[2:]}) < 3)
        or (vertices > 2 and ends_in_values(table))
    )


def _is_title(lines: Lines, row: int) -> bool:
    return lines.separator == SPACES and lines.sounds_like_title(row)


def _opens_with_square(table: list[Cells], order: int) -> bool:
    """Whether a matrix fills the first rows, and something of another shape follows."""
    full = [len(cells) == order and all(map(is_number, cells)) for cells in table[: order + 1]]
    return full == [*[True] * order, False]


def ends_in_values(table: list[Cells]) -> bool:
    """Whether two columns could be vertices, and a later one holds times, scores or words."""
    ends = [cell for cells in table for cell in cells[:2]]
    diagonal = {cell for at, cells in enumerate(table) for cell in cells[at : at + 1]}
    if len(table) < 2 or diagonal == {"0"} or not all(map(str.isdecimal, ends)):
        return False
    most = SMALL if all(map(is_small, ends)) else MAX_MULTIPLICITY
    return any(3 * sum(not is_small(cell, most) for cell in column) > 2 * len(column) for column in [*zip(*table)][2:])
