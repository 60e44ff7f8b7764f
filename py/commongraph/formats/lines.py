"""Plain text as rows of cells.

The separator is chosen once for the whole text, so that a name may hold any other. Rows are split
when they are asked for, which keeps a large file in memory only as its text.
"""

import csv
import json
import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import compress, count

from ..errors import InputError
from .cells import Cells, is_number, trimmed
from .reading import Found
from .spreadsheet import unguard

SAMPLE = 200
"""This many rows are enough to tell what a text is."""
SPACES, WIDE_SPACES = " ", "  "

_ODD_SPACE = re.compile("[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")
_QUOTED = re.compile(r'"[^"]*+"')
_WORD = re.compile(r'"((?:[^"]|"")*+)"(?!\S)|(\S+)')
_COMMENT = re.compile(r'"(?:[^"\\]|\\.)*+"|(?<!\S)(#(?!\S)|//|(?<=^)[#%]|(?<=^)```|(?<=\d\s)#)')
_MARK = re.compile(r"[#%] ?(?:(undirected|edge list)|names: (\[.*\]))[ \t,;]*")
_RULE = re.compile(r"[-=_|:+ \t─]{3,}")
_DECIMAL_COMMAS = re.compile(r"\d+,\d+(?:[eE][-+]?\d+)?(?: +\d+,\d+(?:[eE][-+]?\d+)?)+")
_NUMBERS = re.compile(r"\d[\d.,;\s]*")
_TITLE = re.compile(r"[:=]$|\b(graph|graf|digraph|matri|macierz|adjacen|edge list|pattern|host|example|table)", re.I)


def split_lines(text: str) -> list[str]:
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\f", " ").replace("\v", " ").split("\n")


def mark_of(comment: str) -> dict[str, object]:
    """What one of our own comments says about the next graph: `# undirected`, `# names: [...]`, `# edge list`."""
    mark = _MARK.fullmatch(comment)
    if not mark or mark[1]:
        return {mark[1]: True} if mark else {}
    try:
        names = None if "[" in _QUOTED.sub("", re.sub(r"\\.", "", mark[2][1:])) else json.loads(mark[2])
    except (ValueError, RecursionError):
        names = None
    if names is None or not all(isinstance(name, str) for name in names):
        raise InputError("the list of names cannot be read", 'Write it as: names: ["a", "b"]')
    return {"names": names}


class Lines:
    """The lines that are neither blank nor comments. Row i is `texts[i]`, from line `numbers[i]`."""

    def __init__(self, text: str, separator: str | None = None) -> None:
        if not text.isascii():
            text = _INVISIBLE.sub("", _ODD_SPACE.sub(" ", re.sub("[\x85\u2028\u2029]", "\n", text)))
        lines = [line.strip(" ") for line in split_lines(text)]
        self.comments: list[int] = []
        self.marks: defaultdict[int, dict[str, object]] = defaultdict(dict)
        """By the number of the line that they stand on."""
        if declared := re.fullmatch(r'"?sep=([,;\t|])"?[,;\t]*', lines[0]):
            separator, lines[0] = declared[1], ""
        if any(sign in text for sign in ("#", "%", "//", "```", "---", "===", "___", "─", ":-", "-:")):
            self._drop_comments(lines)
        self.separator = separator or _separator(lines)
        if '"' in text and self.separator not in (SPACES, WIDE_SPACES):
            _join_broken_cells(lines, self.separator)
        self.hollow = self._is_hollow(lines)
        """Whether zeros are left empty, so that a row of empty cells may belong to a matrix."""
        blank = " " if self.hollow else ' \t"' + self.separator * (self.separator in ",;|")
        filled = [line if line.strip(blank) or line == '""' else "" for line in lines]
        self.numbers = list(compress(count(1), filled))
        self.texts = list(filter(None, filled))
        self.margin = self._margin()
        """The empty columns on the left."""

    @staticmethod
    def of_cells(rows: list[list[str]], numbers: list[int], comments: list[str]) -> "Lines":
        """Rows that another reader has already split, after its comments."""
        lines = Lines("", "\t")
        lines.texts, lines.numbers = [quoted(row) for row in rows], numbers
        lines.hollow = lines._is_hollow(lines.texts)
        lines.marks[0] = {key: value for comment in comments for key, value in mark_of(comment).items()}
        return lines

    def __len__(self) -> int:
        return len(self.texts)

    def found(self, format: str) -> Found:
        return Found(format, skipped=list(self.comments))

    def cells(self, row: int, margin: bool = False) -> Cells:
        if row >= len(self.texts):
            return []
        try:
            cells = split(self.texts[row], self.separator)
        except csv.Error:
            raise InputError("a quoted cell does not end", "Close its quotes.", line=self.numbers[row]) from None
        return cells if margin or not self.margin or any(cells[: self.margin]) else cells[self.margin :]

    def filled(self, row: int) -> Cells:
        return trimmed(self.cells(row))

    def distinct_texts(self, rows: range) -> Iterator[tuple[int, str, int]]:
        """Each different row once: its first line, its text, and how often it occurs."""
        texts = self.texts[rows.start : rows.stop]
        times = Counter(texts)
        for line, text in zip(self.numbers[rows.start : rows.stop], texts):
            if number := times.pop(text, 0):
                yield line, text, number

    def distinct(self, rows: range) -> Iterator[tuple[int, Cells, int]]:
        """The same with filled cells. Rows without quotes, spaces or empty cells go the short way."""
        separator = self.separator
        for line, text, times in self.distinct_texts(rows):
            cells: Cells = text.split(separator)
            if len(cells) < 2 or not all(map(str.isalnum, cells)):
                cells = [unguard(cell) for cell in self.filled(bisect_left(self.numbers, line))]
            yield line, cells, times

    def next_filled(self, row: int) -> int:
        while row < len(self) and not self.filled(row):
            row += 1
        return row

    def after_gap(self, row: int) -> bool:
        return not 0 < row < len(self) or self.numbers[row] > self.numbers[row - 1] + 1 or not self.filled(row - 1)

    def is_text(self, row: int) -> bool:
        """Whether the row begins with a word, or is mostly words."""
        cells = [cell for cell in self.cells(row)[:SAMPLE] if cell]
        return bool(cells) and (not is_number(cells[0]) or 2 * sum(map(is_number, cells)) < len(cells))

    def sounds_like_title(self, row: int) -> bool:
        return bool(_TITLE.search(self.texts[row][:SAMPLE].rstrip(' \t,;"')))

    def marks_before(self, row: int) -> dict[str, object]:
        """Those that stand between this row and the one before it."""
        lines = range(self.numbers[row - 1] if row else 0, self.numbers[row])
        return {key: value for line in lines if line in self.marks for key, value in self.marks[line].items()}

    def has_mark(self, name: str) -> bool:
        return any(name in marks for marks in self.marks.values())

    def _drop_comments(self, lines: list[str]) -> None:
        for at in compress(count(), map(re.compile("[#%`─]|//|---|===|___|:-|-:").search, lines)):
            line = lines[at].lstrip()
            if _RULE.fullmatch(line):
                lines[at] = ""
            elif comment := next((match for match in _COMMENT.finditer(line) if match[1]), None):
                lines[at] = lines[at][: len(lines[at]) - len(line) + comment.start()].rstrip(" ")
                try:
                    self.marks[at + 1] = mark_of(line[comment.start() :])
                except InputError as error:
                    error.line = at + 1
                    raise
                if not self.marks[at + 1]:
                    del self.marks[at + 1]
                    self.comments.append(at + 1)

    def _is_hollow(self, lines: list[str]) -> bool:
        if self.separator in (SPACES, WIDE_SPACES):
            return False
        edge = re.escape(self.separator)
        zero = re.compile(rf'(?:^|{edge})[ "]*+(?:0(?:[.,]0+)?|false)[ "]*+(?:$|{edge})', re.I)
        empty = re.compile(rf'(?:^|{edge})[ "]*+(?:$|{edge})')
        rows = [line.strip("|") if self.separator == "|" else line for line in lines[:20_000] if line]
        return not any(map(zero.search, rows)) and any(map(empty.search, rows))

    def _margin(self) -> int:
        if self.separator in (SPACES, WIDE_SPACES, "|"):
            return 0
        least = None
        for row, text in enumerate(self.texts):
            indent = len(text) - len(text.lstrip(self.separator))
            if least is None or indent < least:
                cells = [cell for cell in split(text[:SAMPLE].replace('"', ""), self.separator) if cell]
                if len(cells) > 1 or (cells and is_number(cells[0])):  # a title may stand further left
                    least = indent
            if least == 0 or (least is None and row > SAMPLE):
                break
        return least or 0


def split(text: str, separator: str) -> Cells:
    between = text[1::2]
    if len(text) > 6 and between.count(separator) == len(between) and text.isascii() and text[::2].isdigit():
        return text[::2]
    if separator == WIDE_SPACES:
        return re.split(" {2,}", text)
    if separator == SPACES or separator not in text:
        if _NUMBERS.fullmatch(text) and not _DECIMAL_COMMAS.fullmatch(text):
            return text.replace(",", " ").replace(";", " ").split()
        if separator == SPACES:
            return (
                [bare or quoted.replace('""', '"') for quoted, bare in _WORD.findall(text)]
                if '"' in text
                else text.split()
            )
    if separator == "|":
        return [cell.strip().strip("*`").replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", _unframed(text))]
    cells = (
        next(csv.reader([text], delimiter=separator, skipinitialspace=True)) if '"' in text else text.split(separator)
    )
    cells = list(map(str.strip, cells))
    if not any(cells[1:]) and _NUMBERS.fullmatch(cells[0]) and " " in cells[0]:  # a whole row in one cell
        return split(cells[0], SPACES)
    return cells


def quoted(cells: list[str]) -> str:
    """The cells as one line with tabs, in which none can be taken for a comment."""
    return "\t".join(
        cell if cell.isalnum() or not cell else '"' + " ".join(cell.split()).replace('"', '""') + '"' for cell in cells
    )


def _unframed(text: str) -> str:
    return text.removeprefix("|").removesuffix("|")


def _separator(lines: list[str]) -> str:
    """The one that most rows hold. Titles and remarks are outvoted, or have no digit where the rest has."""
    rows = [
        re.sub(r'"[^"]*+"|\[,\d+\]|\[\d+,\]', "x", line[:2000]) for _, line in zip(range(SAMPLE), filter(None, lines))
    ]
    rows = [row for row in rows if re.search(r"[\s,;|]", row) and not _DECIMAL_COMMAS.fullmatch(row)]
    voters = [row for row in rows if re.fullmatch(r"[\d.\s,;|eE+-]+", row) and row.strip(",;|\t ")]
    rows = [re.sub(r"(?<=[,;|])\t|\t(?=[,;|])", "", row) for row in (voters if 3 * len(voters) > len(rows) else rows)]
    votes = {separator: sum(separator in row for row in rows) for separator in "\t|;,"}
    most = max(votes.values())
    if not most or 2 * most < len(rows):
        return SPACES
    return next(separator for separator, number in votes.items() if 4 * number >= 3 * most)


def _join_broken_cells(lines: list[str], separator: str) -> None:
    """A spreadsheet keeps a line break in a cell by quoting it."""
    opening = re.compile(rf'(?:^|{re.escape(separator)})"(?:[^"]|"")*+$')
    for at, line in enumerate(lines):
        if line.count('"') % 2 and opening.search(line):
            text = line
            for end in range(at + 1, min(at + 50, len(lines))):
                text += " " + lines[end]
                if text.count('"') % 2 == 0:
                    lines[at : end + 1] = [text] + [""] * (end - at)
                    break
            else:
                raise InputError("a quoted cell does not end", "Close its quotes.", line=at + 1)
