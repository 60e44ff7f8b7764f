"""The maximum common induced subgraph. A match is a mapping under which the paired vertices induce the same graph.

`portfolio` lets the engines take turns at one board. A complete search gives the proof: `mcsplit`, or `association`
where most pairs clash. It prunes best when it has a large match to beat, and those come from `local_search` and, when
the pattern fits whole or nearly so, from the solver of copies.
"""

from .portfolio import most_vertices

__all__ = ["most_vertices"]
