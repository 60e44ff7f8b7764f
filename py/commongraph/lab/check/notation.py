"""The ways to write down a mapping.

    3 1 - 2              the image of each vertex of G in turn, by name; - leaves a vertex out
    a -> 3, b -> 1       pairs, as the command prints them
    3 1 2; 1 2 4         several copies

In Python it may also be a sequence of indices and None, a dict of node keys, or a list of any of these.
What cannot be read at all is bad input. What can be read is judged elsewhere.
"""

import re
from collections.abc import Iterable
from typing import Any

from ...errors import InputError
from ...graph import Graph, Mapping, whole_number
from ...questions.graphs import with_vertices
from ...task import Task

_TOKEN = re.compile(r'"(?:[^"]|"")*"|->|[→;\n]|(?:(?!->)[^\s,;→])+')
_ARROWS = ("->", "→")


def read_mappings(task: Task, given: Any) -> list[Mapping]:
    entries = [part for entry in _entries(given) for part in (_split(entry) if isinstance(entry, str) else [entry])]
    if len(entries) > 1 and task.question not in ("embed", "extend"):
        raise InputError(f"{task.question} takes one mapping, and {len(entries)} are given", "Check one at a time.")
    g, h = task.g, room_for(task, len(entries))
    read = _Reader(g, h, task.h)
    return [read.mapping(entry) for entry in entries]


def room_for(task: Task, copies: int) -> Graph:
    """H, and for extend more new vertices than any answer needs, named as a solution would name them."""
    return with_vertices(task.h, [None] * (task.g.vertices + copies)) if task.question == "extend" else task.h


class _Words(list[str]):
    """The tokens of one mapping."""


def _entries(given: Any) -> list[Any]:
    if isinstance(given, str | dict):
        return [given]
    if not isinstance(given, Iterable):
        raise InputError(f"{given!r:.40} is not a mapping", 'Write it like "3 1 - 2".')
    items = list(given)
    return items if items and all(isinstance(item, Iterable) for item in items) else [items]


def _split(text: str) -> list[_Words]:
    """A line is a mapping, except that a list of pairs may run over several."""
    tokens = _TOKEN.findall(text)
    ends = ";" if any(token in _ARROWS for token in tokens) else ";\n"
    groups = [_Words()]
    for token in tokens:
        if token in ends:
            groups.append(_Words())
        elif token != "\n":
            groups[-1].append(token)
    return [group for group in groups if group] or [_Words()]


class _Reader:
    def __init__(self, g: Graph, h: Graph, original: Graph) -> None:
        self.g, self.shown = g, {"G": g.names, "H": original.names}
        self.by_name = {label: {name: v for v, name in enumerate(x.names)} for label, x in (("G", g), ("H", h))}
        self.by_key = {label: {key: v for v, key in enumerate(x.keys)} for label, x in (("G", g), ("H", h))}

    def mapping(self, entry: Any) -> Mapping:
        if isinstance(entry, dict):
            pairs = {self._find("G", u, self.by_key): v for u, v in entry.items() if v is not None}
            return self._from_pairs({u: self._find("H", v, self.by_key) for u, v in pairs.items()})
        if not isinstance(entry, _Words):
            images = [None if v is None else whole_number(v, "an index in the mapping") for v in entry]
        elif any(word in _ARROWS for word in entry):
            return self._from_pairs(self._pairs(entry))
        else:
            images = [self._image(word) for word in entry]
        if len(images) != self.g.vertices:
            raise InputError(
                f"the mapping needs an entry for each of G's {self.g.vertices} vertices, and has {len(images)}",
                "List their images in order, with - for a vertex that is left out.",
            )
        return tuple(images)

    def _pairs(self, words: _Words) -> dict[int, int | None]:
        if len(words) % 3 or any(word not in _ARROWS for word in words[1::3]):
            raise InputError("the mapping is not a list of pairs", 'Write it like "a -> 3, b -> 1".')
        pairs: dict[int, int | None] = {}
        for tail, head in zip(words[::3], words[2::3]):
            if (u := self._find("G", _unquoted(tail), self.by_name)) in pairs:
                raise InputError(f"the mapping lists {tail:.40} twice", "Put a ; between two copies.")
            pairs[u] = self._image(head)
        return pairs

    def _from_pairs(self, pairs: dict[int, Any]) -> Mapping:
        return tuple(map(pairs.get, range(self.g.vertices)))

    def _image(self, word: str) -> int | None:
        return None if word == "-" else self._find("H", _unquoted(word), self.by_name)

    def _find(self, label: str, vertex: Any, index: dict[str, dict[Any, int]]) -> int:
        if vertex not in index[label]:
            names = self.shown[label]
            listed = ", ".join(names if len(names) <= 8 else [*names[:5], "…", names[-1]])
            remedy = f"Its vertices are {listed:.200}." if names else "It has no vertices."
            raise InputError(f"{label} has no vertex {vertex!r:.40}", remedy)
        return index[label][vertex]


def _unquoted(word: str) -> str:
    return word[1:-1].replace('""', '"') if len(word) > 1 and word[0] == word[-1] == '"' else word
