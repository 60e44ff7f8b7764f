"""The limit on nesting, checked before any parser that recurses sees the text."""

import re
from itertools import accumulate, islice

from ..errors import InputError
from ..limits import MAX_NESTING
from .reading import line_at

_STEP = {"[": 1, "{": 1, "]": -1, "}": -1, "": 0}


def check_depth(depth: int, line: int | None = None) -> None:
    if depth > MAX_NESTING:
        raise InputError(f"the input is nested deeper than the limit of {MAX_NESTING} levels", "Flatten it.", line=line)


def check_brackets(text: str, strings: str) -> None:
    """`strings` matches the stretches in which brackets do not count."""
    tokens = re.compile(rf"{strings}|([\[\]{{}}])")
    depths = accumulate(map(_STEP.__getitem__, tokens.findall(text)))
    if (deep := next((at for at, depth in enumerate(depths) if depth > MAX_NESTING), None)) is not None:
        check_depth(MAX_NESTING + 1, line_at(text, next(islice(tokens.finditer(text), deep, None)).start()))
