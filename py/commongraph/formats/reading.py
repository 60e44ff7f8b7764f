"""What a reader returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..graph import Graph


@dataclass(frozen=True)
class Reading:
    """The graphs of one input, and how they were understood."""

    graphs: tuple[Graph, ...]
    format: str
    """The name to pass as `format` to read the same way again."""
    notes: tuple[str, ...] = ()
    """Whatever was assumed or ignored."""
    settings: Mapping[str, Any] = field(default_factory=dict, hash=False)
    """Options that the input itself holds: `copies`, `at_least`, `undirected`."""
