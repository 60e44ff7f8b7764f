"""CSV that a spreadsheet opens without running any of it.

A spreadsheet takes a cell that starts with = + - or @ for a formula, quoted or not. An apostrophe
in front keeps it text. Text that starts with an apostrophe gets one too, so the step can be undone.
Where the list separator is a semicolon or a tab, a cell begins after each of those, whatever the quotes say.
"""

import csv
import io
import re
from collections.abc import Iterable
from typing import Any

_ACTIVE = r"""(?=[\s"]*+[-=+@'])"""
_UNGUARDED = re.compile(rf"(?:\A|(?<=[;\t\r\n])){_ACTIVE}")
_GUARDED = re.compile(rf"(?:\A|(?<=[;\t\r\n]))'{_ACTIVE}")


def write_csv(rows: Iterable[Iterable[Any]]) -> str:
    """Numbers are written as numbers, None as an empty cell, and strings stay text.

    >>> write_csv([["=1+1", -2, None]])
    "'=1+1,-2,\\r\\n"
    """
    out = io.StringIO()
    csv.writer(out).writerows([guard(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return out.getvalue()


def guard(text: str) -> str:
    return _UNGUARDED.sub("'", text)


def unguard(text: str) -> str:
    return _GUARDED.sub("", text) if "'" in text else text
