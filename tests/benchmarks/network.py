"""Small queries in one large network: the time with the host already read, and the memory with the host included."""

from functools import partial
from random import Random

import networkx as nx

from benchmarks.runner import timed
from benchmarks.suites import LIMIT, disagreements, memory, took
from commongraph import Graph, find_copies, read_graphs

QUERIES = 9


def protein_like(n, labels, seed=0):
    """Hubs and triangles, about four edges for each vertex, and a few common labels among many rare ones."""
    rng = Random(seed)
    chosen = rng.choices(range(labels), [1 / (rank + 4) for rank in range(labels)], k=n) if labels else None
    return Graph(n, nx.powerlaw_cluster_graph(n, 4, 0.3, seed).edges, directed=False, labels=chosen)


def query(host, n, seed):
    """The subgraph that the first n vertices of a random walk induce."""
    rng, index = Random(seed), {}
    v = rng.randrange(host.vertices)
    while len(index) < n:
        index.setdefault(v, len(index))
        v = rng.choice(list(host.rows[v]))
    edges = [(u, index[x]) for v, u in index.items() for x in host.rows[v] if index.get(x, -1) > u]
    return Graph(n, edges, directed=False, labels=[host.labels[v] for v in index])


def listing(question, g, h, limit, copies):
    def call():
        result = find_copies(g, h, copies=copies, time_limit=limit)
        return result.value, result.proven, None

    return call


def network(folder=None):
    """A folder holds one graph a file. The largest is the host, and the others are the queries."""
    yield "Queries in a network"
    yield "Host", "Vertices", "Edges", "Asked", "Proven", "Most copies", "Median", "Slowest", "Memory"
    if folder:
        graphs = [read_graphs(file).graphs[0] for file in sorted(folder.iterdir()) if file.is_file()]
        *queries, host = sorted(graphs, key=lambda graph: graph.vertices)
        yield _row(folder.name, host, queries, "all")
        return
    for n, labels, size, copies in [(9460, 300, 16, "all"), (50_000, 300, 16, "all"), (50_000, 0, 8, 1)]:
        host = protein_like(n, labels)
        queries = [query(host, size, seed) for seed in range(QUERIES)]
        yield _row(f"{labels or 'no'} labels", host, queries, copies, planted=True)


def _row(name, host, queries, copies, planted=False):
    runs = [timed(partial(listing, copies=copies), "embed", g, host, LIMIT, cut_off=LIMIT + 20) for g in queries]
    if planted and any(run.proven and not run.value for run in runs):
        disagreements.append(f"ours denies a query that was cut from the network with {name}")
    asked = f"{'all copies' if copies == 'all' else 'one copy'} of {max(g.vertices for g in queries)} vertices"
    counts = f"{sum(run.proven for run in runs)} of {len(runs)}", f"{max(run.value or 0 for run in runs):,}"
    return (
        name,
        f"{host.vertices:,}",
        f"{host.edge_count:,}",
        asked,
        *counts,
        took(*runs),
        took(max(runs)),
        memory(*runs),
    )
