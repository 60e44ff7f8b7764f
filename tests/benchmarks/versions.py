"""Two versions of one network: seeded pairs, and the benchmark's table of them."""

from math import pi, sqrt
from random import Random

import networkx as nx

from benchmarks.families import grid, part, regular, sparse, tree
from commongraph import Graph


def hubs(n, seed):
    """Preferential attachment, with two edges for each new vertex."""
    return Graph(n, nx.barabasi_albert_graph(n, 2, seed).edges, directed=False)


def geometric(n, seed):
    """Random points in a square, joined when near: about seven neighbours each."""
    return Graph(n, nx.random_geometric_graph(n, sqrt(7 / (pi * n)), seed=seed).edges, directed=False)


NETWORKS = {"tree": tree, "grid": grid, "regular": regular, "hubs": hubs, "geometric": geometric, "sparse": sparse}


def changed(graph, moved, seed):
    """The graph with so many edges moved to pairs that had none, and its vertices shuffled."""
    rng, n = Random(seed), graph.vertices
    edges = rng.sample(graph.edges, len(graph.edges) - moved)
    added = {}
    while len(added) < moved:
        u, w = rng.sample(range(n), 2)
        if not graph.count(u, w):
            added[frozenset((u, w))] = u, w
    return part(Graph(n, [*edges, *added.values()], directed=graph.directed), rng.sample(range(n), n))


def two_versions(family, n, moved, seed):
    graph = NETWORKS[family](n, seed)
    return graph, changed(graph, moved, seed + 1000)
