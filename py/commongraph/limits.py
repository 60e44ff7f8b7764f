"""The largest input that is accepted, and the refusals that name each limit."""

from .errors import InputError

MAX_VERTICES = 50_000
"""For reading, and for the host of embed."""
MAX_ORDER = 5_000
"""For every other graph of a question, and for a matrix."""
MAX_PAIRS = 1_000_000
MAX_MULTIPLICITY = 1_000_000
MAX_BYTES = 25_000_000
MAX_NESTING = 50
MAX_EXTEND_COPIES = 10_000


def check_vertices(count: int, line: int | None = None, most: int = MAX_VERTICES) -> None:
    if count > most:
        raise InputError(f"the graph has more than the limit of {most:,} vertices", "Use a part of it.", line=line)


def check_order(count: int, line: int | None = None) -> None:
    check_vertices(count, line, MAX_ORDER)


def check_pairs(count: int, line: int | None = None) -> None:
    if count > MAX_PAIRS:
        cause = f"the graph has more than the limit of {MAX_PAIRS:,} joined pairs of vertices"
        raise InputError(cause, "Use a part of it.", line=line)


def check_multiplicity(count: int, line: int | None = None) -> None:
    if count > MAX_MULTIPLICITY:
        cause = f"a multiplicity is above the limit of {MAX_MULTIPLICITY:,} parallel edges"
        raise InputError(cause, "Scale the numbers down.", line=line)
