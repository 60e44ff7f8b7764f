"""Edge lists in columns: two names and an optional count on each line, or a lone name.

What stands above the edges has to be told from them: a title, a header that names the columns,
or a line `n m` that counts the vertices and the edges.
"""

from collections import Counter
from itertools import islice

from ...errors import InputError
from ..builder import Builder, numbered
from ..reading import Found, counted, shown
from ..text.cells import Counts, is_number, whole
from ..text.lines import Lines
from ..text.splitting import SAMPLE, SPACES
from ..text.spreadsheet import unguard
from .arrows import has_arrows, natural_order, read_arrows, sections
from .columns import find_columns, read_columns
from .dialects import rewrite_dialects


def read_edges(lines: Lines) -> Found:
    rewrite_dialects(lines)
    if has_arrows(lines):
        return read_arrows(lines)
    found = lines.found("edges")
    directed = not lines.has_mark("undirected")
    for rows in sections(lines, found):
        if columns := find_columns(lines, rows.start):
            read_columns(lines, rows, columns, directed, found)
            continue
        rows = _below_titles(lines, rows, found)
        if not _read_counted(lines, rows, directed, found):
            builder = Builder()
            lone = _add_rows(lines, rows, builder, directed, found)
            _note_doubts(lines, rows, builder, found)
            found.graphs.append(builder.graph(found, directed, natural_order(list(builder.index), lone)))
    return found


def _below_titles(lines: Lines, rows: range, found: Found) -> range:
    """Leading lines are no edges if they are unlike the rest, and their words occur nowhere else."""
    sample = [lines.filled(row)[:SAMPLE] for row in rows[:SAMPLE]]
    uses = Counter(cell for cells in sample for cell in set(cells))
    for at, cells in enumerate(sample[:-1][:9]):
        row, rest = rows[at], [cells for cells in sample[at + 1 :] if cells]
        if cells and lines.is_text(row):
            no_edge = len(cells) > 3 or (len(cells) == 3 and not is_number(cells[2]))
            alike = len(cells) >= 3 and all(len(other) == len(cells) and not is_number(other[2]) for other in rest)
            unlike = all(is_number(cell) for other in rest for cell in other) or lines.sounds_like_title(row)
            apart = len(cells) == 1 and lines.separator != SPACES and (" " in cells[0] or lines.after_gap(row + 1))
            new = all(uses[cell] == 1 for cell in cells if not is_number(cell))
            if not lines.has_mark("edge list") and ((no_edge and not alike) or (new and (unlike or apart))):
                found.skipped.append(lines.numbers[row])
                continue
        if cells:
            return rows[at:]
    return rows[min(9, len(sample) - 1) :] if sample else rows


def _read_counted(lines: Lines, rows: range, directed: bool, found: Found) -> bool:
    """Read one graph or two that each begin with their size, if that fits all the rows."""
    graphs, notes = [], []
    for vertices, body, line in [] if lines.has_mark("edge list") else _blocks(lines, rows):
        builder = Builder()
        _add_rows(lines, body, builder, directed, found)
        if (names := _all_names(list(builder.index), vertices, line)) is None:
            return False
        for name in names:
            builder.vertex(name)
        graphs.append(builder.graph(found, directed, names))
        size = f"{vertices:,} vert{'ex' if vertices == 1 else 'ices'} and {counted(len(body), 'edge')}"
        notes.append(f"Line {line} was read as the size of the graph: {size}.")
    found.graphs.extend(graphs)
    found.notes += notes
    return bool(graphs)


def _blocks(lines: Lines, rows: range) -> list[tuple[int, range, int]]:
    """The number of vertices, the rows of edges and the line of each `n m`. The m may be on its own line, or absent."""
    blocks: list[tuple[int, range, int]] = []
    row = rows.start
    while row < rows.stop and len(blocks) < 2:
        head, line = [whole(cell) for cell in lines.filled(row)[:3]], lines.numbers[row]
        if len(head) == 1 and len(lines.filled(row + 1)) == 1:
            row += 1
            head.append(whole(lines.filled(row)[0]))
        elif len(head) == 1 and not blocks:
            head.append(rows.stop - row - 1)
        if len(head) != 2 or not head[0] or head[1] is None or not (blocks or head[1]):
            return []
        blocks.append((head[0], range(row + 1, row + 1 + head[1]), line))
        row += 1 + head[1]
    return blocks if row == rows.stop else []


def _all_names(met: list[str], vertices: int, line: int) -> list[str] | None:
    """With those that no edge names; None if the edges name too many, or numbers out of range."""
    if len(met) > vertices:
        return None
    if not all(map(is_number, met)):
        spare = (name for name in numbered(vertices, 1, line).index if name not in met)
        return [*met, *islice(spare, vertices - len(met))]
    first = 0 if "0" in met else 1
    if all(name == str(_size(name)) and _size(name) < first + vertices for name in met):
        return list(numbered(vertices, first, line).index)
    return None


def _add_rows(lines: Lines, rows: range, builder: Builder, directed: bool, found: Found) -> int:
    """Returns the number of vertices that have a line to themselves."""
    lines.check_pairs(rows, lines.separator, directed)
    counts, lone, add = Counts(found), set(), builder.add
    for line, cells, times in lines.distinct(rows):
        if len(cells) == 2 and cells[0]:
            add(cells[0], cells[1], times, directed, line)
        elif len(cells) == 3 and cells[0] and cells[1]:
            add(cells[0], cells[1], times * counts.at(cells[2], line), directed, line)
        elif len(cells) == 1:
            lone.add(builder.vertex(cells[0], line))
        elif cells:
            cause = f"the line has {len(cells):,} cells" if all(cells) else "the line has an empty cell"
            remedy = "An edge is two names and an optional count; put quotes around a name with a space in it."
            raise InputError(cause, remedy, line=line)
    return len(lone)


def _note_doubts(lines: Lines, rows: range, builder: Builder, found: Found) -> None:
    if not builder.pairs:
        if not lines.has_mark("edge list"):
            if any(name.count(" ") > 2 for name in builder.index):
                raise InputError("there are only words here, and no graph", "Give a matrix or a list of edges.")
            found.note("No edges were found: each line was read as the name of a vertex.")
        return
    for name in [] if '"' in lines.texts[rows.start] else lines.filled(rows.start)[:1]:
        if sum(map(name.count, "([{")) > sum(map(name.count, ")]}")):
            remedy = "Code is never run: write one edge on each line, as a -> b, or give the matrix."
            raise InputError(f"{shown(name)} is cut off inside a bracket", remedy, line=lines.numbers[rows.start])
    if "NaN" in builder.index:
        found.note("“NaN” was read as the name of a vertex in a list of edges. If this is a matrix, write 0 there.")
    if len(rows) == len(builder.index):
        table = [lines.filled(row) for row in rows]
        starts = {cells[0] for cells in table if cells}
        if len(starts) == len(rows) and {1, 3} <= set(map(len, table)) and all(map(starts.issuperset, table)):
            found.note("A third number was read as a count. If the lines list neighbours, write them as 0: 1 2.")
    first, line = lines.filled(rows.start), lines.numbers[rows.start]
    ends = [builder.index[unguard(name)] for name in first[:2]]
    uses = [len(builder.arcs[u]) + sum(u in row for row in builder.arcs) for u in ends]
    if len(rows) == 1 and is_number(first[0]) and first[1] == "0":
        found.note(f"Line {line} was read as an edge, not as the size of a graph with no edges.")
    elif len(first) == 1 and uses == [0] and not lines.has_mark("edge list"):
        found.note(f"Line {line} was read as a vertex named {shown(first[0])}.")
    elif (
        len(first) == 2
        and len(rows) > 2
        and uses[1] == 1
        and (uses[0] == 1 or whole(first[1]) == max(map(_size, builder.index)))
    ):
        found.note(f"Line {line} was read as an edge from {shown(first[0])} to {shown(first[1])}, not as a header.")


def _size(name: str) -> int:
    return whole(name) or 0
