"""Integers as sets of vertices, and tables that fill on first use.

Vertex v is in a set when bit v is 1. Intersection is then `&`, union `|` and size `bit_count()`, and Python does
each of them for 30 vertices at a step, in C.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


class Lazy(dict[K, V]):
    """`table[key]` is `make(key)`, kept for next time. With `most`, it starts afresh when it has that many."""

    def __init__(self, make: Callable[[K], V], most: int = 1 << 30) -> None:
        self.make, self.most = make, most

    def __missing__(self, key: K) -> V:
        if len(self) >= self.most:
            self.clear()
        value = self[key] = self.make(key)
        return value


def bit_set(vertices: Iterable[int], spacing: int = 1) -> int:
    return sum([1 << v * spacing for v in vertices])


def members(bits: int) -> list[int]:
    """In ascending order."""
    found = []
    while bits:
        v = bits.bit_length() - 1
        found.append(v)
        bits ^= 1 << v
    found.reverse()
    return found


def repeated(count: int, spacing: int) -> int:
    """`count` one bits, `spacing` apart. Multiplying by it lays that many copies of a number side by side."""
    return ((1 << count * spacing) - 1) // ((1 << spacing) - 1)


def at_least(values: Sequence[int]) -> Lazy[int, int]:
    """For each threshold, the set of the vertices whose value reaches it."""
    exactly: dict[int, int] = {}
    for v, value in enumerate(values):
        exactly[value] = exactly.get(value, 0) | 1 << v
    steps = sorted(exactly)
    sets = [0]
    for step in reversed(steps):
        sets.append(sets[-1] | exactly[step])
    return Lazy(lambda threshold: sets[len(steps) - bisect_left(steps, threshold)])
