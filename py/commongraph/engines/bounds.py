"""Bounds that need no search.

Whatever the mapping, a vertex loses at least as many arcs as its degree exceeds its image's, and
the sum of those shortfalls is least when both graphs are sorted by degree. This holds for out-degrees
and for in-degrees, and in each layer of multiplicity by itself.
"""

from collections import Counter
from collections.abc import Iterable

from .board import Work
from .digraph import Digraph, layers


def degree_bound(pattern: Digraph, host: Digraph) -> Work[int]:
    """No mapping of the whole pattern has a smaller deficit."""
    sides = range(len(pattern.sides))
    layered = 0
    for weight, need, have in layers(pattern, host, 6):
        shortfalls = []
        for side in sides:
            shortfalls.append(_shortfall(_degrees(pattern, side, need), _degrees(host, side, have)))
            yield (pattern.pairs + host.pairs) // 20
        layered += weight * (max(shortfalls) if pattern.directed else (shortfalls[0] + 1) // 2)
    plain = max(_shortfall(pattern.side_degrees[side], host.side_degrees[side]) for side in sides)
    return max(layered, plain if pattern.directed else (plain + 1) // 2) + _shortfall(pattern.loops, host.loops)


def left_out_bound(pattern: Digraph, host: Digraph) -> int:
    """A common induced subgraph leaves out at least this many pattern vertices, for want of equal loops."""
    return (Counter(pattern.loops) - Counter(host.loops)).total()


def _degrees(graph: Digraph, side: int, count: int) -> Iterable[int]:
    if count <= min(graph.multiplicities, default=0):
        return map(len, graph.sides[side])
    return [sum(map(count.__le__, row.values())) for row in graph.sides[side]]


def _shortfall(needs: Iterable[int], haves: Iterable[int]) -> int:
    return sum(max(0, need - have) for need, have in zip(sorted(needs, reverse=True), sorted(haves, reverse=True)))
