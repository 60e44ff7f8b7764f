"""A mapping from the relaxation.

Where a graph is symmetric, the relaxation uses each of several equally good mappings a little, and its most used
pairs belong to different ones. So the mapping grows from one pair, and each pair that it makes speaks for those
that it meets.
"""

from heapq import heapify, heappop, heappush
from random import Random

from ...core.board import Work
from .smoothing import Smoothing

PULL = 6.0
"""What meeting a pair that is made is worth, in units of T, against the pair's own profit."""


def rounded(smoothing: Smoothing, order: int, rng: Random) -> Work[list[int]]:
    """A vertex whose pairs are all taken gets the image -1."""
    pairs, _, stars, ends, gains = smoothing.stars
    pull = PULL * 2 ** rng.uniform(-2, 2) / smoothing.unit
    scores = [profit + rng.random() for profit in smoothing.profits]
    queue = [(-score, p) for p, score in enumerate(scores)]
    heapify(queue)
    yield len(pairs) // 3
    images, used = [-1] * order, set[int]()
    while queue and len(used) < order:
        p = heappop(queue)[1]
        u, v = pairs[p]
        if images[u] < 0 and v not in used:
            images[u] = v
            used.add(v)
            for _, _, half in stars[p]:
                q = ends[half ^ 1]
                scores[q] += pull * gains[half >> 1]
                heappush(queue, (-scores[q], q))
    yield len(pairs) // 3
    return images
