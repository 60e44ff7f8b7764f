"""Edit distance as an integer program, solved by HiGHS: the oracle where brute force cannot reach, and a peer.

The formulation is FORI (D'Ascenzo, Meffert, Mutzel and Rossi, 2025). x(u, v) pairs two vertices, and z lays a joined
pair of G on one of H, either way round. At each x, the z that use any one neighbour in G or in H sum to at most x.
It shares no code with the solvers.
"""

from collections import Counter, defaultdict
from itertools import product

import numpy
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array


def distance(g, h, costs=(1, 1, 1, 1), time_limit=60, whole=True):
    """(value or None, whether it is proven, bound). Without `whole`, those of the linear relaxation."""
    add_vertex, delete_vertex, add_edge, delete_edge, change_vertex, change_edge = [*costs, 1, 1][:6]
    both = add_edge + delete_edge

    def saved(ours, theirs):
        ours, theirs = Counter(ours), Counter(theirs)
        same = (ours & theirs).total()
        return same * both + (min(ours.total(), theirs.total()) - same) * max(0, both - change_edge)

    pairs = list(product(range(g.vertices), range(h.vertices)))
    gains, rows = [], defaultdict(list)
    for i, (u, v) in enumerate(pairs):
        change = change_vertex * (g.labels[u] != h.labels[v])
        gains.append(add_vertex + delete_vertex - change + saved(g.between(u, u), h.between(v, v)))
        rows["g", u].append(i)
        rows["h", v].append(i)
    ours, theirs = ({tuple(sorted(edge[:2])) for edge in x.edges if edge[0] != edge[1]} for x in (g, h))
    for (u, w), ends in product(sorted(ours), sorted(theirs)):
        for v, x in (ends, ends[::-1]):
            if gain := saved(g.between(u, w), h.between(v, x)) + g.directed * saved(g.between(w, u), h.between(x, v)):
                for key in ((u, v, "g", w), (u, v, "h", x), (w, x, "g", u), (w, x, "h", v)):
                    rows[key].append(len(gains))
                gains.append(gain)
    entries = [(1, row, column) for row, columns in enumerate(rows.values()) for column in columns]
    entries += [(-1, row, key[0] * h.vertices + key[1]) for row, key in enumerate(rows) if len(key) == 4]
    values, *places = zip(*entries)
    outcome = milp(
        -numpy.array(gains, dtype=float),
        constraints=LinearConstraint(coo_array((values, places)), ub=[len(key) == 2 for key in rows]),
        integrality=whole,
        bounds=Bounds(0, 1),
        options={"time_limit": time_limit, "mip_rel_gap": 0},
    )
    everything = (
        add_vertex * h.vertices + delete_vertex * g.vertices + add_edge * h.edge_count + delete_edge * g.edge_count
    )
    if outcome.fun is None:
        return None, False, 0
    bound = outcome.mip_dual_bound if whole else outcome.fun
    return round(everything + outcome.fun, 6), outcome.status == 0, round(everything + bound, 6)
