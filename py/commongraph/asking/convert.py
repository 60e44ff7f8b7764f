"""Whatever a caller holds, as a `Graph`: nested lists, NumPy arrays and NetworkX graphs."""

from typing import Any

from ..errors import InputError
from ..graph import Graph
from ..limits import check_vertices

GraphLike = Any
"""A `Graph`, nested lists, a NumPy array, or any of NetworkX's four graph classes."""


def as_graph(source: GraphLike) -> Graph:
    """Libraries are recognised by their methods, so that none has to be imported."""
    if isinstance(source, Graph):
        return source
    if hasattr(source, "is_multigraph"):
        index = {node: u for u, node in enumerate(source)}
        edges = ((index[a], index[b]) for a, b in source.edges())
        return Graph(len(index), edges, directed=source.is_directed(), names=index)
    if hasattr(source, "tolist") and getattr(source, "ndim", 0) == 2:
        check_vertices(max(source.shape))
        source = source.tolist()
    if isinstance(source, list | tuple):
        return Graph.from_matrix(source)
    raise InputError(
        f"a {type(source).__name__} is not a graph",
        "Pass a Graph, a square matrix (nested lists or NumPy) or a NetworkX graph; read_graphs reads files and text.",
    )
