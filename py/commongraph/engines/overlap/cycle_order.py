"""An order of the vertices that closes cycles as soon as it can.

A search that places vertices in this order learns early whether it is on the right track: the last vertex of a cycle
has two placed neighbours, and must fit both. The order is an ear decomposition. An ear is a path through new vertices
that starts and ends at listed ones, and the shortest comes next. The vertices on no cycle come last. Ties are broken
at random, so that each round of the search goes another way.
"""

from random import Random

from ..core.board import Work
from ..core.digraph import Digraph

STARTS = 6
"""So many vertices, and more in a large graph, are tried for the one on the shortest cycle."""


def by_cycles(graph: Digraph, rng: Random) -> Work[tuple[list[int], int]]:
    """The order, and how many vertices come before those that close no cycle."""
    n, near = graph.order, []
    for u in range(n):
        near.append(rng.sample(list(graph.links[u]), len(graph.links[u])))
        yield 3 + len(near[u])
    order: list[int] = []
    ties: dict[int, int] = {}  # of each unlisted vertex that has listed neighbours, their number
    listed: set[int] = set()
    ready: list[int] = []  # those with two, which are ears by themselves

    def add(vertices: list[int]) -> None:
        for u in vertices:
            order.append(u)
            listed.add(u)
            ties.pop(u, None)
            for w in near[u]:
                if w not in listed:
                    ties[w] = ties.get(w, 0) + 1
                    if ties[w] == 2:
                        ready.append(w)

    cycles = []
    for u in rng.sample(range(n), min(n, STARTS + n // 20)):
        cycles.append((len((yield from _ear(near, {u}, near[u], rng))) or n, u))
    add([min(cycles)[1]] if n else [])
    while True:
        if ready:
            ear = [ready.pop(rng.randrange(len(ready)))]
        elif not (ear := (yield from _ear(near, listed, rng.sample(list(ties), len(ties)), rng))):
            break
        add([u for u in ear if u not in listed])
        yield 4
    cyclic, roots = len(order), iter(graph.by_degree)
    while len(order) < n:
        add([next(iter(ties)) if ties else next(u for u in roots if u not in listed)])
        yield 3
    return order, cyclic


def _ear(near: list[list[int]], listed: set[int], level: list[int], rng: Random) -> Work[list[int]]:
    """Breadth first from the listed vertices' neighbours, `level`, until two branches meet. Empty if none do."""
    parent = dict.fromkeys(level, -1)

    def branch(u: int) -> list[int]:
        path = [u]
        while parent[path[-1]] >= 0:
            path.append(parent[path[-1]])
        return path[::-1]

    while level:
        abreast, below, meetings = set(level), [], []
        for u in level:
            for w in near[u]:
                if w in parent:
                    meetings += [(u, w)] * (w != parent[u])
                elif w not in listed:
                    parent[w] = u
                    below.append(w)
        yield 2 + 2 * len(level)
        if meetings:
            one, other = map(branch, min(meetings, key=lambda meeting: meeting[1] not in abreast))
            if one[0] == other[0]:  # a cycle on a stalk
                return list(dict.fromkeys(one + other))
            # The edge where the two ends meet is the one that the host may lack, so let it be any of them.
            path, cut = one + other[::-1], rng.randrange(len(one) + len(other) + 1)
            return path[:cut] + path[cut:][::-1]
        level = below
    return []
