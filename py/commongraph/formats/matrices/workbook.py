"""Excel workbooks. openpyxl gives the cells, and each sheet is then read as a table with tabs."""

import io
import zipfile
from typing import Any

from ...errors import InputError
from ...limits import MAX_ORDER, check_order
from ..choose import read_text
from ..reading import Found, shown
from ..standard.library import parsing
from ..standard.xmlfile import refuse_entities
from ..text.source import check_bytes
from ..text.splitting import joined

_MOST_ROWS = 1 << 20


def read_workbook(data: bytes, format: str | None) -> Found:
    has_formulas = _check_archive(data)
    import openpyxl

    found = Found("xlsx")
    with parsing("workbook"):
        # Once for the values that the spreadsheet worked out, and once for cells where it has not.
        books = [
            openpyxl.load_workbook(io.BytesIO(data), True, data_only=only, keep_links=False) for only in (True, False)
        ]
        sheets = list(zip(books[0].worksheets, books[1].worksheets))
    for sheet, formulas in sheets:
        place = f"sheet {shown(sheet.title)}"
        if sheet.sheet_state != "visible":
            found.note(f"The hidden {place} was ignored.")
            continue
        with parsing("workbook"):
            text = _table(sheet, formulas if has_formulas else None)
        if not text.strip() or found.is_full():
            continue
        try:
            part = read_text(text, format, "\t")
        except InputError as error:
            if len(sheets) == 1 or _has_table(text):
                error.cause = f"in {place}, {error.cause}"
                raise
            part = Found("edges")
        if len(sheets) > 1 and part.format == "edges" and not any(graph.edges for graph in part.graphs):
            found.note(f"The {place} has only words, and was ignored.")
            continue
        found.graphs.extend(part.graphs)
        found.settings |= part.settings
        for note in part.all_notes():
            found.note(f"In {place}: {note}" if len(sheets) > 1 else note)
    if not found.graphs:
        raise InputError("the workbook is empty", "Put a matrix or a list of edges on a sheet.")
    return found


def _has_table(text: str) -> bool:
    return any(line[:1].isdigit() or "\t" in line for line in map(str.strip, text.split("\n")))


def _check_archive(data: bytes) -> bool:
    """Refuse what is too large or unsafe, and say whether there are formulas."""
    with parsing("zip file"), zipfile.ZipFile(io.BytesIO(data)) as archive:
        if not any(name.startswith("xl/") for name in archive.namelist()):
            raise InputError("this zip file is not an Excel workbook", "Unpack it, or save the sheet as xlsx or CSV.")
        check_bytes(sum(entry.file_size for entry in archive.infolist()), "the unpacked workbook")
        formulas = False
        for entry in archive.infolist():
            with archive.open(entry) as file:
                content = file.read(entry.file_size).replace(b"\0", b"")  # so that UTF-16 hides nothing
            if b"<!ENTITY" in content:
                refuse_entities()
            formulas |= b"</f>" in content or b":f>" in content
    return formulas


def _table(sheet: Any, formulas: Any) -> str:
    """Row i of the sheet is line i. A formula that was never worked out stays as its text."""
    rows: list[list[str]] = []
    cells = 0
    for part in filter(None, [sheet, formulas]):
        part.reset_dimensions()  # a sheet may declare any size
    second = formulas.iter_rows(values_only=True) if formulas else None
    for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
        check_bytes(cells := cells + 1 + len(values), "the sheet")
        if number > _MOST_ROWS:
            raise InputError(f"the sheet has more than Excel's limit of {_MOST_ROWS:,} rows", "Save it again.")
        if second:
            values = [spare if value is None else value for value, spare in zip(values, next(second))]
        rows.append(["" if value is None else _text(value) for value in values])
        while rows[-1] and not rows[-1][-1]:
            rows[-1].pop()
        check_order(len(rows[-1]) - MAX_ORDER // 100, number)  # with room for names and a margin
    width = max(map(len, rows), default=0)
    while rows and not rows[-1]:
        rows.pop()
    top = next((at for at, row in enumerate(rows) if row), 0)
    check_bytes(width * len(rows), "the sheet")
    return "\n".join(joined(row + [""] * (width - len(row))) if at >= top else "" for at, row in enumerate(rows))


def _text(value: Any) -> str:
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value).strip()
