"""Extension: the fewest edges to add to the host so that it holds N distinct copies of the pattern.

`room.py` says which vertices must be added first. One copy is then the overlap solver's problem, and its best mapping
is where the others start. `independent_moves.py` makes any number of copies from that mapping at once, and
`local_search.py` replaces a few copies at a time by cheaper ones. `cover.py` proves the optimum on small graphs,
with the bit sets of `missing_edges.py`. `hosts.py` adds vertices and edges to a host, and `portfolio.py` gives
the engines their turns.

A solution is a list of N mappings, and its cost is the number of edges that they miss between them.
"""

from .hosts import with_isolated
from .portfolio import least_union
from .room import additions, variations

__all__ = ["additions", "least_union", "variations", "with_isolated"]
