"""A quick mapping: place next the vertex with most placed neighbours, where it keeps most of its links.

From nothing this gives a fair start. From a few right pairs of a near copy it spreads to all the others.
"""

from collections import Counter
from heapq import heappop, heappush
from itertools import chain, filterfalse, islice

from ..core.board import TURN, Work
from ..core.digraph import Digraph
from .problem import Problem

MOST_VOTES = 1500
"""For one vertex. Next to a hub, more would cost time and say little."""


def by_degree(problem: Problem) -> list[int]:
    """Each group's vertices, paired in the order of their degrees."""
    places = {group: iter(vertices) for group, vertices in problem.places.items()}
    images = [0] * problem.pattern.order
    for u in problem.pattern.by_degree:
        images[u] = next(places[problem.groups[u]])
    return images


def complete(problem: Problem, start: list[int]) -> Work[list[int]]:
    """Fill in the images that are -1."""
    pattern, host, images = problem.pattern, problem.host, list(start)
    used = set(images)
    spare = {group: filterfalse(used.__contains__, vertices) for group, vertices in problem.places.items()}
    namesakes = {a: filterfalse(used.__contains__, vs) for a, vs in _by_label(host).items()} if problem.prices else {}
    pull, work = [0] * pattern.order, 0
    for u in range(pattern.order):
        if images[u] < 0 and len(used) > 1:
            pull[u] = sum([images[w] >= 0 for w in pattern.links[u]])
            yield 1 + len(pattern.links[u]) // 10
    queue = sorted((-pull[u], -pattern.degrees[u], u) for u, v in enumerate(images) if v < 0)
    while queue:
        u = heappop(queue)[2]
        if images[u] >= 0:
            continue
        votes = _votes(problem, images, u)
        degree, degrees = pattern.degrees[u], host.degrees
        ranking = [(count, min(degrees[x], degree), -degrees[x], x) for x, count in votes.items() if x not in used]
        v = max(ranking)[-1] if ranking else -1
        if problem.prices and (v < 0 or votes[v] < 0):
            v = next(namesakes.get(pattern.labels[u], iter(())), v)
        images[u] = v = v if v >= 0 else next(spare[problem.groups[u]])
        used.add(v)
        for w in pattern.links[u]:
            if images[w] < 0:
                pull[w] += 1
                heappush(queue, (-pull[w], -pattern.degrees[w], w))
        work += 10 + len(pattern.links[u]) // 2
        work += votes.total() // 12 + len(votes) // 4 if problem.plain else len(votes)
        if work > TURN:
            yield work
            work = 0
    yield work
    return images


def _by_label(graph: Digraph) -> dict[int, list[int]]:
    vertices: dict[int, list[int]] = {}
    for v in graph.by_degree:
        vertices.setdefault(graph.labels[v], []).append(v)
    return vertices


def _votes(problem: Problem, images: list[int], u: int) -> Counter[int]:
    """Each link to a placed vertex votes for the host vertices that would keep it."""
    pattern, host = problem.pattern, problem.host
    if problem.plain:
        ballots = (
            theirs[images[w]] if need == 1 else [x for x, have in theirs[images[w]].items() if have >= need]
            for ours, theirs in zip(pattern.sides, reversed(host.sides))
            for w, need in ours[u].items()
            if images[w] >= 0
        )
        return Counter(islice(chain.from_iterable(ballots), MOST_VOTES))
    votes, group = Counter[int](), problem.groups[u]
    offers = (
        (pattern.links[w][u], *there)
        for w in pattern.links[u]
        if images[w] >= 0
        for there in host.links[images[w]].items()
    )
    for link, x, theirs in islice(offers, MOST_VOTES):
        if problem.host_groups[x] == group:
            votes[x] += problem.shared(link, theirs) - (0 if x in votes else problem.pair(u, x))
    return votes
