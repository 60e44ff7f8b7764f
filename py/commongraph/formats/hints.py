"""What the caller says about a file, which overrules the guesses of whichever reader comes to read it.

The hints hold for the length of one reading, and every `Found` that is begun meanwhile carries them.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from ..errors import InputError

CHOICES = {"weights": ("count", "ignore"), "header": ("yes", "no")}


@dataclass(frozen=True)
class Hints:
    weights: str | None = None
    """Whether the numbers on edges `count` parallel edges, or are to `ignore`."""
    header: str | None = None
    """Whether the first row of a table names its columns: `yes` or `no`."""
    undirected: bool = False
    """Whether the lines of a list that does not state its direction are edges."""
    edge_label: str | None = None
    """A column that is wanted as the label, and so counts nothing."""
    collection: bool = False
    """Whether all graphs are wanted, and not just the first few."""

    def __post_init__(self) -> None:
        for name, choices in CHOICES.items():
            if (value := getattr(self, name)) not in (None, *choices):
                raise InputError(f"{name} cannot be {value!r:.40}", f"Choose {' or '.join(map(repr, choices))}.")


_GIVEN = ContextVar[Hints]("hints")
_NONE = Hints()


def current_hints() -> Hints:
    return _GIVEN.get(_NONE)


@contextmanager
def hinted(hints: Hints) -> Iterator[None]:
    token = _GIVEN.set(hints)
    try:
        yield
    finally:
        _GIVEN.reset(token)
