"""The short cycles through each link.

In a regular graph every vertex sees the same tree around it, and only cycles tell places apart. They also wear
well: a moved edge alters all that is within a few steps of it, but only the few short cycles that it lies on.

A breadth-first search from u remembers by which neighbour it reached each vertex. Where the branches of two
neighbours meet, a cycle passes through both of their links.
"""

from ...core.board import Work
from ...core.digraph import Digraph

LONGEST = 12
"""Links in a cycle."""
ENOUGH = 0.7
"""Cycles through the average link. With many more, nearly every count would be hit by some change."""
MOST_STEPS = 300
"""For the search from the average vertex."""
SAMPLE = 24
"""Vertices."""


def telling_length(graph: Digraph) -> Work[int]:
    """Up to which length cycles are worth counting, judged from a sample of the vertices. 2 means not at all."""
    sample = range(0, graph.order, 1 + graph.order // SAMPLE)
    links, telling = sum([len(graph.links[u]) for u in sample]), 2
    for length in range(3, LONGEST + 1):
        found = steps = 0
        for u in sample:
            cycles, work = cycles_at(graph, u, length)
            found, steps = found + sum(map(len, cycles.values())), steps + work
            yield 2 + work // 5
        if steps > MOST_STEPS * len(sample):
            break
        telling = length if found else telling
        if found > ENOUGH * links:
            break
    return telling


def cycles_at(graph: Digraph, u: int, longest: int) -> tuple[dict[int, list[int]], int]:
    """For each neighbour of u, the lengths of the cycles through its link, in order; and the steps that it took."""
    links = graph.links
    cycles: dict[int, list[int]] = {w: [] for w in links[u]}
    level, behind, steps = {w: {w} for w in links[u]}, {u}, 0  # a level's vertices, each with its branches
    for length in range(3, longest + 1, 2):
        steps += sum([len(links[w]) for w in level])
        for w, branches in level.items():
            for x in links[w].keys() & level.keys():
                for branch in branches - level[x]:
                    cycles[branch].append(length)
        if length == longest:
            break
        behind.update(level)
        ahead: dict[int, set[int]] = {}
        for w, branches in level.items():
            for x in links[w]:
                if x not in behind:
                    ahead[x] = ahead[x] | branches if x in ahead else branches
        for branches in ahead.values():
            if len(branches) > 1:
                for branch in branches:
                    cycles[branch].append(length + 1)
        level = ahead
    return cycles, steps
