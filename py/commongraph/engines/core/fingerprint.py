"""Fingerprints of copies: one number that is equal for two mappings when they are the same copy.

Comparing copies edge by edge is slow, and keeping their edges takes memory. Instead each host vertex v gets three
random numbers of 128 bits, own(v), tail(v) and head(v), and a copy gets a sum with a term for each thing that it is
made of:

    mappings    tail(u) · head(v) for each u that goes to v
    vertices    own(v) for each image v
    subgraphs   the same, and k · tail(v) · head(x) for the bundle of number k that it lays from v to x

Equal copies have equal terms. Different copies give different polynomials of degree two, and those agree at a random
point with a chance of at most 2 in 2¹²⁸ (the lemma of Schwartz and Zippel). Moving a vertex changes only its own
terms, so the fingerprint of a similar copy costs little.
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
        """The sum of the terms that mention these vertices, each once."""
        own, tail, head = self._own, self._tail, self._head
        if self.distinct == "mappings":
            return sum([tail[u] * head[f[u]] for u in vertices])
        total = sum([own[f[u]] for u in vertices])
        if self.distinct == "subgraphs":
            loops, out, into = self.pattern.loop_bundles, self.pattern.bundles[0], self.pattern.bundles[-1]
            for u in vertices:
                v = f[u]
                total += tail[v] * (loops[u] * head[v] + sum([k * head[f[w]] for w, k in out[u].items()]))
                if len(vertices) < len(f):
                    total += head[v] * sum([k * tail[f[w]] for w, k in into[u].items() if w not in vertices])
        return total
