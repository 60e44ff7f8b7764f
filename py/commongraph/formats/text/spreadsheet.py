"""CSV that a spreadsheet opens without running any of it.

A spreadsheet takes a cell that starts with = + - or @ for a formula, quoted or not. An apostrophe
in front keeps it text. Text that starts with an apostrophe gets one too, so the step can be undone.
"""

import csv
import io
from collections.abc import Iterable
from typing import Any

_ACTIVE = ("=", "+", "-", "@", "'")


def write_csv(rows: Iterable[Iterable[Any]]) -> str:
    """Numbers are written as numbers, None as an empty cell, and strings stay text.

    >>> write_csv([["=1+1", -2, None]])
    "'=1+1,-2,\\r\\n"
    """
    out = io.StringIO()
    csv.writer(out).writerows([guard(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return out.getvalue()


def guard(text: str) -> str:
    return "'" + text if text.lstrip().startswith(_ACTIVE) else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and text[1:].lstrip().startswith(_ACTIVE) else text
