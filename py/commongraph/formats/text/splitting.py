"""Finding the separator of a table, and splitting a line at it.

The separator is chosen once for the whole text, so that a name may hold any other.
"""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from ...errors import InputError
from .cells import Cells

SAMPLE = 200
"""This many rows are enough to tell what a text is."""
SPACES, WIDE_SPACES = " ", "  "
STRING = r'"(?:[^"\\]|\\.)*+"'

_ATTRIBUTES = rf'(?<= )\[(?:{STRING}|\w[\w.]*+)=(?:{STRING}|[^"\[\]])*+\]$'
_ONE_CELL = re.compile(rf"{STRING}|{_ATTRIBUTES}|\[,\d+\]|\[\d+,\]")  # the last two are R's headings
_WORD = re.compile(r'"((?:[^"]|"")*+)"(?!\S)|(\S+)')
_DECIMAL_COMMAS = re.compile(r"\d++,\d++(?:[eE][-+]?\d++)?(?: ++\d++,\d++(?:[eE][-+]?\d++)?)++")
_NUMBERS = re.compile(r"\d[\d.,;\s]*+")


def plain_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\f", " ").replace("\v", " ")


def split_lines(text: str) -> list[str]:
    return plain_line_ends(text).split("\n")


def each_line(text: str) -> Iterator[tuple[int, str]]:
    """The lines with their numbers, split a part of the text at a time."""
    text, start, first = plain_line_ends(text), 0, 1
    while start <= len(text):
        end = text.find("\n", start + 100_000)
        lines = text[start : len(text) if end < 0 else end].split("\n")
        yield from enumerate(lines, first)
        start, first = len(text) + 1 if end < 0 else end + 1, first + len(lines)


def find_separator(lines: list[str]) -> str:
    """The one that most rows hold. Titles and remarks are outvoted, or have no vote among rows of numbers."""
    sample = (line if '"' in line else line[:2000] for line in islice(filter(None, lines), SAMPLE))
    rows = [_ONE_CELL.sub("x", line)[:2000] for line in sample]
    rows = [row for row in rows if re.search(r"[\s,;|]", row) and not _DECIMAL_COMMAS.fullmatch(row)]
    numeric = [row for row in rows if re.fullmatch(r"[\d.\s,;|eE+-]+", row) and row.strip(",;|\t ")]
    if any("|" in row and re.search(r"\d +\d", row) for row in rows):  # rules drawn beside a matrix
        numeric = rows = [row for row in rows if not re.search(r"\d +\d+ *(?:\||$)", row)]
    rows = [re.sub(r"(?<=[,;|])\t|\t(?=[,;|])", "", row) for row in (numeric if 3 * len(numeric) > len(rows) else rows)]
    votes = {separator: sum(separator in row for row in rows) for separator in "\t|;,"}
    most = max(votes.values())
    if not most or 2 * most < len(rows):
        return SPACES
    return next(separator for separator, number in votes.items() if 4 * number >= 3 * most)


def split(text: str, separator: str) -> Cells:
    between = text[1::2]
    if len(text) > 6 and len(text) % 2 and between.count(separator) == len(between) and is_digits(text[::2]):
        return text[::2]
    if separator == WIDE_SPACES:
        return re.split(" {2,}", text)
    if separator == "|" and separator in text:
        inside = re.split(r"(?<!\\)\|", text.removeprefix("|").removesuffix("|"))
        return [cell.strip().strip("*`").replace("\\|", "|") for cell in inside]
    if (separator == SPACES or separator not in text) and _NUMBERS.fullmatch(text):
        return (text if _DECIMAL_COMMAS.fullmatch(text) else text.replace(",", " ").replace(";", " ")).split()
    if separator == SPACES and '"' not in text:
        return [word for word in text.split() if word != "|"] if "|" in text else text.split()
    if separator == SPACES:
        cells = [bare or inside.replace('""', '"') for inside, bare in _WORD.findall(text)]
    else:
        reader = csv.reader([text], delimiter=separator, skipinitialspace=True)
        cells = list(map(str.strip, next(reader) if '"' in text else text.split(separator)))
    if cells and not any(cells[1:]) and _NUMBERS.fullmatch(cells[0]) and re.search(r"[ ;]|,.*,", cells[0]):
        return split(cells[0], SPACES)  # a spreadsheet kept the whole row in one cell
    return cells


def is_digits(text: str) -> bool:
    return text.isascii() and text.isdigit()


def joined(cells: list[str]) -> str:
    """The cells as one line with tabs, in which none can be taken for a comment."""
    return "\t".join(cell if cell.isalnum() or not cell else _quoted(cell) for cell in cells)


def join_broken_cells(lines: list[str], numbers: Sequence[int], separator: str) -> None:
    """A spreadsheet keeps a line break in a cell by quoting it."""
    opening = re.compile(rf'(?:^|{re.escape(separator)})"(?:[^"]|"")*+$')
    for at, line in enumerate(lines):
        if line.count('"') % 2 and opening.search(line):
            end = next((end for end in range(at + 1, len(lines)) if lines[end].count('"') % 2), None)
            if end is None or end > at + 20:
                raise InputError("a quoted cell does not end", "Close its quotes.", line=numbers[at])
            lines[at : end + 1] = [" ".join(lines[at : end + 1])] + [""] * (end - at)


def _quoted(cell: str) -> str:
    return '"' + " ".join(cell.split()).replace('"', '""') + '"'
