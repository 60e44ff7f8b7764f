"""The largest input that is accepted, and the refusals that name each limit."""

from .errors import InputError

MAX_VERTICES = 5_000
MAX_PAIRS = 1_000_000
MAX_MULTIPLICITY = 1_000_000
MAX_BYTES = 25_000_000
MAX_NESTING = 50
MAX_EXTEND_COPIES = 10_000


def check_vertices(count: int, line: int | None = None) -> None:
    if count > MAX_VERTICES:
        raise InputError(
            f"the graph has more than the limit of {MAX_VERTICES:,} vertices", "Use a part of it.", line=line
        )


def check_pairs(count: int, line: int | None = None) -> None:
    if count > MAX_PAIRS:
        cause = f"the graph has more than the limit of {MAX_PAIRS:,} joined pairs of vertices"
        raise InputError(cause, "Use a part of it.", line=line)


def check_multiplicity(count: int, line: int | None = None) -> None:
    if count > MAX_MULTIPLICITY:
        cause = f"a multiplicity is above the limit of {MAX_MULTIPLICITY:,} parallel edges"
        raise InputError(cause, "Scale the numbers down.", line=line)
