"""Edge lists under a header that names the columns, as pandas, Gephi and databases save them."""

import re
from dataclasses import dataclass

from ...errors import InputError
from ..builder import Builder
from ..matrices.layout import is_counting
from ..reading import Found, shown
from ..text.cells import Counts, is_number, whole
from ..text.lines import Lines
from ..text.splitting import SAMPLE, SPACES
from .arrows import natural_order

_TAIL = re.compile(r"(?:source|src|from|tail|origin|start|parent)(?:[ _]?(?:id|node|vertex))?|(?:node|vertex)[ _]?[1a]")
_HEAD = re.compile(
    r"(?:target|tgt|dst|dest|destination|to|head|end|child)(?:[ _]?(?:id|node|vertex))?|(?:node|vertex)[ _]?[2b]"
)
_DIRECTIONS = ("directed", "undirected")
_COUNT = ("count", "multiplicity", "edges", "arcs", "number", "n", "weight", "value")


@dataclass(frozen=True)
class Columns:
    """Where a header puts things."""

    row: int
    tail: int
    head: int
    titles: list[str]


def find_columns(lines: Lines, start: int = 0) -> Columns | None:
    for row in range(start, min(start + 6, len(lines))):
        titles = [cell.lower() for cell in lines.filled(row)[:SAMPLE]]
        ends = [next((at for at, title in enumerate(titles) if end.fullmatch(title)), -1) for end in (_TAIL, _HEAD)]
        if not lines.is_text(row) and titles:
            break
        # In a title such as `Roads from A to B` they do not stand side by side.
        if -1 not in ends and (lines.separator != SPACES or abs(ends[0] - ends[1]) == 1):
            # In `start end / end stop` they are vertices.
            below = {cell.lower() for at in range(row + 1, row + SAMPLE) for cell in lines.cells(at)[:SAMPLE]}
            return None if {titles[end] for end in ends} & below else Columns(row, ends[0], ends[1], titles)
    return None


def _has_index(lines: Lines, columns: Columns, body: range) -> bool:
    """pandas and R print the rows' numbers under no title. After a selection, some numbers are missing."""
    sample = [lines.filled(row) for row in body[:SAMPLE]]
    if not sample or any(len(cells) != len(columns.titles) + 1 or not cells[0].isdecimal() for cells in sample):
        return False
    numbers = [cells[0] for cells in sample]
    if len(set(numbers)) < len(numbers):
        return False
    if len(columns.titles) > 2 or not all(is_number(cells[2]) for cells in sample):
        return True
    # Under two titles a third number may be a count instead. A print is aligned, and so has wide gaps.
    return all("  " in lines.texts[row] for row in body[:SAMPLE]) or (
        is_counting(numbers) and any(cells[2] == "0" for cells in sample)
    )


def read_columns(lines: Lines, rows: range, columns: Columns, directed: bool, found: Found) -> None:
    found.skipped += [lines.numbers[row] for row in range(rows.start, columns.row) if lines.filled(row)]
    body = range(columns.row + 1, rows.stop)
    if _has_index(lines, columns, body):
        found.note("The first column was read as the numbers of the rows.")
        columns = Columns(columns.row, columns.tail + 1, columns.head + 1, ["", *columns.titles])
    titles = columns.titles
    others = [at for at in range(len(titles)) if at not in (columns.tail, columns.head)]
    count = next((titles.index(title) for title in _COUNT if title in titles), None)
    if count is None and others == [2] and titles[2] not in ("id", "key", "label", "type", "name"):
        count = 2
    if count is not None and titles[count] not in _COUNT[:2]:
        values = {"".join(lines.cells(row)[count : count + 1]) for row in body} - {""}
        if all(whole(value) is not None for value in values):
            found.note(f"The column {shown(titles[count])} was read as the number of parallel edges.")
        else:
            count = None
    if any(not titles[at] for at in others if at and at != count):
        found.ignore("Columns without a title")
    kind = titles.index("type") if "type" in titles else None
    written = ["", *lines.filled(columns.row)[:SAMPLE]][-len(titles) :]
    named = {written[at]: at for at in others if at != count and titles[at]}
    builder, counts, lone = Builder(), Counts(found), set()
    for line, filled, times in lines.distinct(body):
        cells = [*filled]
        if len(cells) > len(titles) + (len(titles) == 2):
            cause = f"the row has {len(cells)} cells under a header of {len(titles)}"
            raise InputError(cause, "Put quotes around a name that holds the separator.", line=line)
        cells += [""] * (len(titles) + 1 - len(cells))
        tail, head = cells[columns.tail], cells[columns.head]
        number = cells[2] if len(titles) == 2 else cells[count] if count is not None else ""
        if tail and head:
            arc = directed and (kind is None or cells[kind].lower() != "undirected")
            said = {name: cells[at] for name, at in named.items() if at != kind or cells[at].lower() not in _DIRECTIONS}
            builder.add(tail, head, times * (counts.at(number, line) if number else 1), arc, line, values=said)
        elif number:
            raise InputError("the row has a count, but only one end", "Remove it if it is a total.", line=line)
        elif tail or head:
            lone.add(builder.vertex(tail or head, line))
    if not builder.index:
        raise InputError("there are no edges under the header", "Add a row for each.", line=lines.numbers[columns.row])
    found.graphs.append(builder.graph(found, directed, natural_order(list(builder.index), len(lone))))
