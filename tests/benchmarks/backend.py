"""Labelled edit distance by NetworkX's own function, with and without `backend="commongraph"`."""

from functools import partial
from math import dist, isclose
from random import Random

from benchmarks.runner import timed
from benchmarks.suites import disagreements, memory, ratio, took

LIMIT = 30
PATIENCE = 1500
"""NetworkX may take hours, so it is cut off at so many times our time, but not before `LIMIT`."""
CASES = 3


def labelled(n, density, seed):
    """A connected graph with four kinds of vertex, two kinds of edge, and a place in the plane for each vertex."""
    import networkx as nx

    rng = Random(seed)
    graph = nx.Graph((rng.randrange(u), u) for u in range(1, n))
    while graph.number_of_edges() < density * n:
        graph.add_edge(*rng.sample(range(n), 2))
    for data in graph.nodes.values():
        data.update(kind=rng.choice("CCCNOS"), place=(rng.random(), rng.random()))
    for data in graph.edges.values():
        data.update(kind=rng.choice("112"))
    return graph


def same(a, b):
    return a["kind"] == b["kind"]


def apart(a, b):
    return dist(a["place"], b["place"])


COSTS = {"equal or not": {"node_match": same, "edge_match": same}, "Euclidean": {"node_subst_cost": apart}}


def solver(costs, g, h, limit, backend=None):
    import networkx as nx

    nx.graph_edit_distance(nx.path_graph(2), nx.path_graph(3), backend=backend)  # both import on first use
    return lambda: (nx.graph_edit_distance(g, h, **COSTS[costs], backend=backend), True, None)


def backend():
    yield "Labelled edit distance through the NetworkX backend"
    yield "Costs", "Vertices", "Edges", "Ours", "Slowest", "NetworkX", "Ratio", "Memory: ours, NetworkX"
    rows = [("equal or not", n, density) for density in (1.25, 2) for n in (10, 12)] + [("Euclidean", 10, 2)]
    for costs, n, density in rows:
        pairs = [(labelled(n, density, 2 * seed), labelled(n, density, 2 * seed + 1)) for seed in range(CASES)]
        mine = [timed(partial(solver, backend="commongraph"), costs, *pair, LIMIT) for pair in pairs]
        theirs = [
            timed(solver, costs, *pair, max(LIMIT, PATIENCE * t.seconds * t.proven)) for pair, t in zip(pairs, mine)
        ]
        for seed, (a, b) in enumerate(zip(mine, theirs)):
            if not a.proven or (b.proven and not isclose(a.value, b.value)):
                disagreements.append(f"backend, {costs}, {n} vertices, case {seed}: ours {a.value}, NetworkX {b.value}")
        figures = took(*mine), took(max(mine)), took(*theirs), ratio(mine, theirs)
        yield costs, n, pairs[0][0].number_of_edges(), *figures, f"{memory(*mine)}, {memory(*theirs)}"
