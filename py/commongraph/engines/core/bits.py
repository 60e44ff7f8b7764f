"""Integers as sets of vertices, and tables that fill on first use.

Vertex v is in a set when bit v is 1. Intersection is then `&`, union `|` and size `bit_count()`, and Python does
each of them for 30 vertices at a step, in C.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")

MANY = 200
"""Setting or clearing a bit copies the whole integer. From so many vertices on, one pass through text is quicker."""
WIDE = 5000
"""In a graph of more vertices, one bit set for each of them would take far more memory than the edges do."""
CACHE_BITS = 1 << 29
"""The memory for one cache of bit sets, 64 MB. Beyond it they are made again when needed."""


class Lazy(dict[K, V]):
    """`table[key]` is `make(key)`, kept for next time. With `most`, it starts afresh when it has that many."""

    def __init__(self, make: Callable[[K], V], most: int = 1 << 30) -> None:
        self.make, self.most = make, most

    def __missing__(self, key: K) -> V:
        if len(self) >= self.most:
            self.clear()
        value = self[key] = self.make(key)
        return value


def sets_in_cache(order: int) -> int:
    """How many sets of a graph's vertices one cache may hold. Each costs some 1,000 bits beside its own."""
    return CACHE_BITS // (order + 1000)


def bit_set(vertices: Iterable[int], spacing: int = 1) -> int:
    """No vertex may come twice."""
    if not isinstance(vertices, (list, dict)) or len(vertices) < MANY or spacing > 1:
        return sum([1 << v * spacing for v in vertices])
    digits = bytearray(b"0") * (max(vertices) + 1)
    for v in vertices:
        digits[v] = 49  # "1"
    return int(digits[::-1], 2)


def members(bits: int) -> list[int]:
    """In ascending order."""
    if bits.bit_length() > WIDE and bits.bit_count() >= MANY:
        return [v for v, digit in enumerate(bin(bits)[::-1]) if digit == "1"]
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


def grouped(values: Iterable[K]) -> dict[K, list[int]]:
    """The vertices that have each value."""
    groups: defaultdict[K, list[int]] = defaultdict(list)
    for v, value in enumerate(values):
        groups[value].append(v)
    return dict(groups)


def at_least(values: Sequence[int]) -> Lazy[int, int]:
    """For each threshold, the set of the vertices whose value reaches it."""
    exactly: dict[int, int] = {}
    if len(values) > WIDE:
        exactly = {value: bit_set(vertices) for value, vertices in grouped(values).items()}
    else:
        for v, value in enumerate(values):
            exactly[value] = exactly.get(value, 0) | 1 << v
    steps = sorted(exactly)
    sets = [0]
    for step in reversed(steps):
        sets.append(sets[-1] | exactly[step])
    return Lazy(lambda threshold: sets[len(steps) - bisect_left(steps, threshold)])
