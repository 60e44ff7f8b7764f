"""Fingerprints of copies: one number that is equal for two mappings when they are the same copy.

A copy is written as a polynomial of degree two in random 128-bit numbers, with a term for each of its
vertices and arcs. Different copies give different polynomials, whose values agree with a chance
below 2⁻¹²⁶ (Schwartz and Zippel). Moving a vertex changes only its own terms.
"""

from collections.abc import Sequence
from random import Random

from .digraph import Digraph


class Fingerprints:
    def __init__(self, pattern: Digraph, order: int, distinct: str) -> None:
        """For copies in a host of that order."""
        rng = Random(0)
        self.pattern, self.distinct = pattern, distinct
        self._own, self._tail, self._head = ([rng.getrandbits(128) for _ in range(order)] for _ in range(3))

    def of(self, images: Sequence[int]) -> int:
        return self._terms(images, range(len(images)))

    def after(self, fingerprint: int, old: Sequence[int], new: Sequence[int], moved: Sequence[int]) -> int:
        """The fingerprint of `new`, which differs from `old` only at the vertices `moved`."""
        return fingerprint - self._terms(old, moved) + self._terms(new, moved)

    def _terms(self, f: Sequence[int], vertices: Sequence[int]) -> int:
        own, tail, head = self._own, self._tail, self._head
        if self.distinct == "mappings":
            return sum([tail[u] * head[f[u]] for u in vertices])
        total = sum([own[f[u]] for u in vertices])
        if self.distinct == "subgraphs":
            out, into = self.pattern.sides[0], self.pattern.sides[-1]
            for u in vertices:
                v = f[u]
                total += tail[v] * (self.pattern.loops[u] * head[v] + sum([k * head[f[w]] for w, k in out[u].items()]))
                if len(vertices) < len(f):
                    total += head[v] * sum([k * tail[f[w]] for w, k in into[u].items() if w not in vertices])
        return total
