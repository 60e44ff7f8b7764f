"""What a reader collects, and what the caller gets."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..graph import Graph

MAX_GRAPHS = 200
MAX_TOTAL = 1_000_000
"""Vertices in all. A catalogue can hold millions of graphs, and six bytes can declare 50,000 vertices."""


@dataclass(frozen=True)
class Reading:
    """The graphs of one input, and how they were understood."""

    graphs: tuple[Graph, ...]
    format: str
    """The name to pass as `format` to read the same way again."""
    notes: tuple[str, ...] = ()
    """Whatever was assumed or ignored."""
    settings: Mapping[str, Any] = field(default_factory=dict, hash=False)
    """Options that the input itself holds, such as `copies`, `at_least` and `undirected`."""


@dataclass
class Found:
    """A reading under way. An attempt that fails takes its notes with it."""

    format: str
    graphs: list[Graph] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)
    skipped: list[int] = field(default_factory=list)
    """The lines that were taken for titles or comments."""

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def ignore(self, what: str) -> None:
        self.note(f"{what} were ignored.")

    def is_full(self) -> bool:
        """Ask before reading one more graph."""
        full = len(self.graphs) >= MAX_GRAPHS or sum(graph.vertices for graph in self.graphs) >= MAX_TOTAL
        if full:
            self.note(f"Only the first {len(self.graphs)} graphs were read.")
        return full

    def all_notes(self) -> list[str]:
        lines = sorted(set(self.skipped))
        if len(lines) < 2:
            return [*self.notes, *(f"A title or comment on line {line} was ignored." for line in lines)]
        shown = lines[:-1] if len(lines) <= 5 else lines[:4]
        last = lines[-1] if len(lines) <= 5 else "others"
        return [*self.notes, f"Titles or comments on lines {', '.join(map(str, shown))} and {last} were ignored."]


def shown(text: object) -> str:
    """A piece of the user's input, short and printable, for a message."""
    plain = "".join(c if c.isprintable() else " " for c in str(text)[:41])
    return f"“{plain if len(plain) <= 40 else plain[:39] + '…'}”"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def line_at(text: str, position: int) -> int:
    """The number of the line that holds `text[position]`, whatever the line ends are."""
    return 1 + text.count("\n", 0, position) + text.count("\r", 0, position) - text.count("\r\n", 0, position)


def looks_undirected(graph: Graph) -> bool:
    """Whether it is directed, and would have fewer edges if it were taken as undirected."""
    return graph.directed and any(row.keys() - {u} for u, row in enumerate(graph.rows)) and graph.rows == graph.columns
