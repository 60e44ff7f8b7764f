"""Ours and the peers behind one signature. Each converts its input first, and returns the call to be timed.

The call gives `(value, proven, bound)`; for embed the value is 1 or 0.
"""

from time import perf_counter

from commongraph import Graph, read_graphs
from commongraph.asking.checks import make_task
from commongraph.questions.run import solve

INVALID = "invalid"
"""The value of a peer whose own mapping breaks the definition."""


def ours(question, g, h, limit, **options):
    def call():
        result = solve(make_task(question, next(fresh), next(fresh), time_limit=limit, **options))
        return result.value, result.proven, result.bound

    # A graph caches some of its tables, so each call gets fresh ones.
    fresh = iter(
        [
            Graph(x.vertices, x.labelled_edges if x.bundles else x.edges, directed=x.directed, labels=x.labels)
            for x in (g, h)
        ]
    )
    return call


def reader(question, text, _, limit):
    return lambda: (read_graphs(text).graphs[0].edge_count, True, None)


def networkx(question, g, h, limit):
    import networkx as nx

    kind = nx.DiGraph if g.directed else nx.Graph
    multi = any(k > 1 for x in (g, h) for _, _, k in x.edges)
    a, b = (x.to_networkx() if multi else kind(x.to_networkx()) for x in (g, h))
    if question == "distance":
        return lambda: (int(nx.graph_edit_distance(a, b)), True, None)
    if question == "common-induced":

        def call():
            back = next(nx.isomorphism.ISMAGS(b, a).largest_common_subgraph(), {})
            valid = all(h.count(v, x) == g.count(back[v], back[x]) for v in back for x in back)
            return len(back) if valid else INVALID, True, None

        return call
    matcher = getattr(nx.isomorphism, f"{type(a).__name__}Matcher")
    return lambda: (int(matcher(b, a).subgraph_is_monomorphic()), True, None)


def igraph_lad(question, g, h, limit):
    a, b = _igraphs(g, h)
    return lambda: (int(b.subisomorphic_lad(a, induced=False)), True, None)


def igraph_vf2(question, g, h, limit):
    a, b = _igraphs(g, h)
    return lambda: (int(b.subisomorphic_vf2(a)), True, None)


def faq(question, g, h, limit):
    """SciPy's FAQ from the barycentre, then from random starts until the time is up."""
    import numpy as np
    from scipy.optimize import quadratic_assignment

    order = max(g.vertices, h.vertices)
    a, b = (np.pad(x.to_numpy().astype(float), (0, order - x.vertices)) for x in (g, h))

    def call():
        rng, end, best, start = np.random.default_rng(0), perf_counter() + limit, 0, "barycenter"
        while perf_counter() < end:
            f = quadratic_assignment(a, b, options={"maximize": True, "rng": rng, "P0": start}).col_ind
            common = np.minimum(a, b[np.ix_(f, f)])
            best, start = max(best, int((common if g.directed else np.triu(common)).sum())), "randomized"
        return best, False, None

    return call


def _igraphs(*graphs):
    import igraph

    return [igraph.Graph(x.vertices, [edge[:2] for edge in x.edges], directed=x.directed) for x in graphs]
