"""Bounds that need no search.

A vertex with five arcs that is put on one with three must lose two. The sum of these shortfalls is least when
both graphs are sorted by degree and paired in that order, so that sum is a bound on the deficit. It holds for
out-degrees and for in-degrees, and for each layer of multiplicity by itself. Two more arguments are tried:
a few hubs can keep only as many edges as their images have, and a host with few cycles cannot hold many.
"""

from collections import Counter
from collections.abc import Iterable
from itertools import filterfalse, repeat

from .board import TURN, Work
from .digraph import Digraph, layers

HUBS = 12
"""So many vertices of high degree are looked at one by one."""
LAYERS = 6
"""Each costs a pass over both graphs."""
FEW_CYCLES = 4
"""Counting cycles can only tell when the host has fewer entries than this for each vertex."""


def degree_bound(pattern: Digraph, host: Digraph) -> Work[int]:
    """No mapping of the whole pattern has a smaller deficit, whatever the labels."""
    sides = range(len(pattern.sides))
    layered = 0
    for weight, need, have in layers(pattern, host, LAYERS):
        shortfalls = []
        for side in sides:
            shortfalls.append(shortfall(_degrees(pattern, side, need), _degrees(host, side, have)))
            yield (pattern.pairs + host.pairs) // 20
        layered += weight * (max(shortfalls) if pattern.directed else (shortfalls[0] + 1) // 2)
    plain = max(shortfall(pattern.side_degrees[side], host.side_degrees[side]) for side in sides)
    loopless = pattern.edge_count - sum(pattern.loops)
    by_hubs = loopless - min(_kept_by_hubs(pattern, host), _kept_by_hubs(host, pattern))
    # Losing a joined pair breaks one independent cycle at most, and what is left has no more than the host.
    by_cycles = (
        (yield from _cycles(pattern)) - (yield from _cycles(host)) if host.pairs < FEW_CYCLES * host.order else 0
    )
    by_degrees = max(layered, plain if pattern.directed else (plain + 1) // 2)
    return max(by_degrees, by_hubs, by_cycles) + shortfall(pattern.loops, host.loops)


def left_out_bound(pattern: Digraph, host: Digraph) -> int:
    """A common induced subgraph leaves out at least this many pattern vertices, for want of equal labels and loops."""
    return (Counter(pattern.colours) - Counter(host.colours)).total()


def _kept_by_hubs(graph: Digraph, other: Digraph) -> int:
    """The overlap without loops is at most what some hubs' images have, plus the edges that touch none of them."""
    most = rest = graph.edge_count - sum(graph.loops)
    hubs, kept = graph.by_degree[:HUBS], 0
    for i, (u, v) in enumerate(zip(hubs, other.by_degree)):
        rest -= graph.degrees[u] - sum([sum(map(side[u].get, hubs[:i], repeat(0))) for side in graph.sides])
        kept += min(graph.degrees[u], other.degrees[v])
        most = min(most, kept + rest)
    return most


def _cycles(graph: Digraph) -> Work[int]:
    """The number of joined pairs beyond those of a spanning forest."""
    ends = spanning = work = 0
    reached: set[int] = set()
    for start in filterfalse(reached.__contains__, range(graph.order)):
        queue = [start]
        reached.add(start)
        for u in queue:
            near = graph.links[u]
            fresh = [w for w in near if w not in reached]
            reached.update(fresh)
            queue += fresh
            ends, spanning = ends + len(near), spanning + len(fresh)
            work += 2 + len(near) // 4
            if work > TURN:
                yield work
                work = 0
    return ends // 2 - spanning


def _degrees(graph: Digraph, side: int, count: int) -> Iterable[int]:
    if count <= min(graph.multiplicities, default=0):
        return map(len, graph.sides[side])
    return [sum(map(count.__le__, row.values())) for row in graph.sides[side]]


def shortfall(needs: Iterable[int], haves: Iterable[int]) -> int:
    """The least that is lacking in all, when each need gets a different one of the haves."""
    pairs = zip(sorted(needs, reverse=True), sorted(haves, reverse=True))
    return sum([need - have for need, have in pairs if need > have])
