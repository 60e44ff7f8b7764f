"""Connected common edges: the mapping that keeps most edges, among those whose kept edges hang together.

Such a mapping can be grown from one pair, an edge at a time, and `contacts.py` says which pairs can come next.
`regrow.py` grows greedily, cuts branches off and grows again, which finds good mappings of graphs of any size.
`exact.py` proves the optimum and lists all optima, by solving the independent parts of `parts.py` once each.
`portfolio.py` gives them turns beside the solver that ignores connection, which does better on dense graphs.

A solution lists an image for each vertex of the pattern, and the host's order for one that is left out.
Its cost is the number of the pattern's edges that it does not keep.
"""

from .exact import connected_optima
from .portfolio import most_connected

__all__ = ["connected_optima", "most_connected"]
