"""The pairs that are still possible, and the meetings between them.

A meeting is a link of the pattern laid on a link of the host. It takes two pairs, (u, v) and (w, x), and gains
something when the mapping makes both. The meetings at one pair are its star. A mapping uses at most one of them
for each neighbour of u, and at most one for each neighbour of v: a matching.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.board import Work
from ..problem import Problem

Star = list[tuple[int, int, int]]
"""For each meeting at a pair: w, x, and its half. Meeting i has the halves 2i and 2i + 1, one at each of its pairs."""


class Stars(NamedTuple):
    pairs: list[tuple[int, int]]
    """In the order of u."""
    costs: list[int]
    """Of each pair by itself."""
    stars: list[Star]
    ends: list[int]
    """For each half, its pair."""
    gains: list[int]
    """For each meeting."""


def stars_of(problem: Problem, domains: Sequence[Sequence[int]]) -> Work[Stars]:
    """`domains[u]` lists the images that u may have."""
    pattern, host = problem.pattern, problem.host
    pairs = [(u, v) for u, domain in enumerate(domains) for v in domain]
    numbers = iter(range(len(pairs)))
    index = [dict(zip(domain, numbers)) for domain in domains]
    stars: list[Star] = [[] for _ in pairs]
    ends: list[int] = []
    gains: list[int] = []
    for u, here in enumerate(index):
        before = len(gains)
        for w, link in pattern.links[u].items():
            if w < u:
                there, shared = index[w], problem.meetings[link]
                for v, p in here.items():
                    for x, theirs in host.links[v].items():
                        if x in there and (gain := shared[theirs]):
                            q, half = there[x], len(ends)
                            stars[p].append((w, x, half))
                            stars[q].append((u, v, half + 1))
                            ends += (p, q)
                            gains.append(gain)
        yield 2 + len(here) * len(pattern.links[u]) // 4 + (len(gains) - before) // 2
    return Stars(pairs, [problem.pair(u, v) for u, v in pairs], stars, ends, gains)
