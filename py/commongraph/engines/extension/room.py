"""Room for N copies: how many host vertices it takes, and N distinct mappings without a search."""

from collections import deque
from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, permutations
from math import comb, perm

from ..copies import Symmetry
from ..core.board import Work
from ..core.digraph import Digraph
from ..core.fingerprint import Fingerprints
from ..core.twins import find_twins


def least_order(pattern: Digraph, order: int, wanted: int, distinct: str) -> Work[int]:
    """The fewest vertices, `order` at least, on which enough edges would give `wanted` distinct copies."""
    n = pattern.order
    order = max(order, n)
    if comb(order, n) >= wanted:
        return order
    on_each_set = perm(n) if distinct == "mappings" else 1
    if distinct == "subgraphs":
        on_each_set = yield from _numberings(pattern, wanted)
    while comb(order, n) * on_each_set < wanted:
        order += 1
    return order


def variations(pattern: Digraph, order: int, first: tuple[int, ...], distinct: str) -> Iterator[int | tuple[int, ...]]:
    """Work, and all distinct copies from `first` on. Vertices of low degree move first, as they cost least."""
    n, ranked = pattern.order, pattern.by_degree
    pool = [*(first[u] for u in ranked), *sorted(set(range(order)) - set(first))]
    position = sorted(range(n), key=ranked.__getitem__)
    if distinct == "mappings":
        for chosen in permutations(pool, n):
            yield tuple(map(chosen.__getitem__, position))
        return
    on_sets = []
    for size in range(min(n, order - n) + 1):
        for moved in combinations(reversed(ranked), size):
            for targets in combinations(pool[n:], size):
                images = list(first)
                for u, v in zip(moved, targets):
                    images[u] = v
                on_sets.append(tuple(images))
                yield on_sets[-1]
    if distinct == "subgraphs":
        for event in _renumberings(pattern):
            if isinstance(event, int):
                yield event
            else:
                yield from (tuple(map(images.__getitem__, event)) for images in on_sets)


def _renumberings(pattern: Digraph) -> Iterator[int | tuple[int, ...]]:
    """The permutations that turn the pattern into another graph, one for each, nearest to the identity first."""
    twins = yield from find_twins(pattern)
    prints = Fingerprints(pattern, pattern.order, "subgraphs")
    ranked = pattern.by_degree[::-1]
    identity = tuple(range(pattern.order))
    queue = deque([(identity, prints.of(identity))])
    seen = {queue[0][1]}
    while queue:
        old, fingerprint = queue.popleft()
        for i, u in enumerate(ranked):
            yield 1 + i // 10
            for w in [w for w in ranked[:i] if not twins[u] >> w & 1]:
                new = list(old)
                new[u], new[w] = old[w], old[u]
                changed = prints.after(fingerprint, old, new, (u, w))
                yield 5 + len(pattern.links[u]) + len(pattern.links[w])
                if changed not in seen:
                    seen.add(changed)
                    queue.append((tuple(new), changed))
                    yield queue[-1][0]


def _numberings(pattern: Digraph, enough: int) -> Work[int]:
    """n! / |Aut|, the number of different graphs that renumbering gives; or some number from `enough` up.

    Fix the vertices one by one: |Aut| is the product of their orbits' sizes. No factor of the quotient is
    below 1, so it can stop early, and a first pass with cheap overestimates of the orbits nearly always does.
    """
    symmetry = Symmetry(pattern)
    yield from symmetry.prepare()
    ranked = sorted(range(pattern.order), key=lambda u: symmetry.twins[u].bit_count())
    for exact in (False, True):
        is_open, count, rest = [True] * pattern.order, Fraction(1), pattern.everyone
        for u in ranked:
            if not rest & ~symmetry.twins[u]:
                break
            orbit = (yield from symmetry.orbit(is_open, u)) if exact else symmetry.lookalikes(is_open, u)
            count *= Fraction(rest.bit_count(), len(orbit))
            if count >= enough:
                return enough
            is_open[u], rest = False, rest ^ 1 << u
            yield pattern.order
    return int(count)
