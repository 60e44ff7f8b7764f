"""A quick mapping: place next the vertex with most placed neighbours, where it keeps most of its arcs.

From nothing this gives a fair start. From a few right pairs of a near copy it spreads to all the others.
"""

from collections import Counter
from heapq import heappop, heappush
from itertools import chain, islice

from ..core.board import Work
from ..core.digraph import Digraph

MOST_VOTES = 1500


def by_degree(pattern: Digraph, host: Digraph) -> list[int]:
    images = [0] * pattern.order
    for u, v in zip(pattern.by_degree, host.by_degree):
        images[u] = v
    return images


def complete(pattern: Digraph, host: Digraph, start: list[int]) -> Work[list[int]]:
    """Fill in the images that are -1."""
    images = list(start)
    used = set(images)
    spare = (v for v in host.by_degree if v not in used)
    pull = [0] * pattern.order
    for u in range(pattern.order):
        if images[u] < 0 and len(used) > 1:
            pull[u] = sum([images[w] >= 0 for w in pattern.links[u]])
            yield 1 + len(pattern.links[u]) // 10
    queue = sorted((-pull[u], -pattern.degrees[u], u) for u, v in enumerate(images) if v < 0)
    while queue:
        u = heappop(queue)[2]
        if images[u] >= 0:
            continue
        # Each arc to a placed vertex votes for the host vertices that would keep it whole.
        ballots = (
            theirs[images[w]] if need == 1 else [x for x, have in theirs[images[w]].items() if have >= need]
            for ours, theirs in zip(pattern.sides, reversed(host.sides))
            for w, need in ours[u].items()
            if images[w] >= 0
        )
        votes = Counter(islice(chain.from_iterable(ballots), MOST_VOTES))
        degree, degrees = pattern.degrees[u], host.degrees
        ranking = [(count, min(degrees[x], degree), -degrees[x], x) for x, count in votes.items() if x not in used]
        images[u] = v = max(ranking)[-1] if ranking else next(spare)
        used.add(v)
        for w in pattern.links[u]:
            if images[w] < 0:
                pull[w] += 1
                heappush(queue, (-pull[w], -pattern.degrees[w], w))
        yield 10 + votes.total() // 12 + len(votes) // 4 + len(pattern.links[u]) // 2
    return images
