"""Seeded graphs for the benchmark."""

from math import isqrt
from random import Random

import networkx as nx

from commongraph import Graph, generate_graph


def random_digraph(n, seed, density=0.3):
    return generate_graph(n, density=density, seed=seed)


def sparse(n, seed):
    """Three arcs out of each vertex, on average."""
    return generate_graph(n, density=min(0.3, 3 / n), seed=seed)


def multigraph(n, seed):
    return generate_graph(n, multiplicity=4, loops=True, seed=seed)


def undirected(n, seed):
    return generate_graph(n, density=0.3, undirected=True, seed=seed)


def regular(n, seed):
    return Graph(n, nx.random_regular_graph(4, n, seed).edges, directed=False)


def grid(n, seed):
    """Rows of about √n vertices; the width depends on the seed."""
    width = isqrt(n) + seed % 2
    edges = [(u, u + 1) for u in range(n - 1) if (u + 1) % width] + [(u, u + width) for u in range(n - width)]
    return part(Graph(n, edges, directed=False), Random(seed).sample(range(n), n))


def tree(n, seed):
    return Graph(n, nx.random_labeled_tree(n, seed=seed).edges, directed=False)


FAMILIES = {
    "random": random_digraph,
    "undirected": undirected,
    "sparse": sparse,
    "regular": regular,
    "grid": grid,
    "tree": tree,
    "multigraph": multigraph,
}


def unrelated(family, n, seed):
    return FAMILIES[family](n, 2 * seed), FAMILIES[family](n, 2 * seed + 1)


def part(graph, vertices):
    index = {v: u for u, v in enumerate(vertices)}
    edges = [(index[u], index[w], k) for u, w, k in graph.edges if u in index and w in index]
    return Graph(len(index), edges, directed=graph.directed)


def planted(family, n, m, seed, kept=0.9):
    """A host of m vertices, and as the pattern a shuffled, randomly grown part of it with a share of its edges."""
    rng, host = Random(seed), FAMILIES[family](m, seed)
    chosen, border = {}, []
    while len(chosen) < n:
        v = border.pop(rng.randrange(len(border))) if border else rng.randrange(m)
        if v not in chosen:
            border += [*host.rows[v], *host.columns[v]][:8]
            chosen[v] = None
    whole = part(host, rng.sample(list(chosen), n))
    return Graph(n, [edge for edge in whole.edges if rng.random() < kept], directed=host.directed), host


def near_copy(family, n, m, seed, extra):
    """A part of the host, with `extra` edges more."""
    rng = Random(seed)
    pattern, host = planted(family, n, m, seed, kept=1)
    apart = [(u, w) for u, w in (rng.sample(range(n), 2) for _ in range(50 * extra)) if not pattern.count(u, w)]
    return Graph(n, [*pattern.edges, *apart[:extra]], directed=host.directed), host
