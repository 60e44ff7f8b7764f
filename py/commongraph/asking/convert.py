"""Whatever a caller holds, as a `Graph`: nested lists, NumPy arrays and NetworkX graphs."""

from typing import Any

from ..errors import InputError
from ..graph import Graph, with_attributes
from ..labels import Attributes
from ..limits import check_order

GraphLike = Any
"""A `Graph`, nested lists, a NumPy array, or any of NetworkX's four graph classes."""


def as_graph(source: GraphLike) -> Graph:
    """Libraries are recognised by their methods, so that none has to be imported."""
    if isinstance(source, Graph):
        return source
    if hasattr(source, "is_multigraph"):
        return _from_networkx(source)
    if hasattr(source, "tolist") and getattr(source, "ndim", 0) == 2:
        check_order(max(source.shape))
        source = source.tolist()
    if isinstance(source, list | tuple):
        return Graph.from_matrix(source)
    raise InputError(
        f"a {type(source).__name__} is not a graph",
        "Pass a Graph, a square matrix (nested lists or NumPy) or a NetworkX graph; read_graphs reads files and text.",
    )


def _from_networkx(source: Any) -> Graph:
    index = {node: u for u, node in enumerate(source)}
    edges = [(index[a], index[b], data) for a, b, data in source.edges(data=True)]
    graph = Graph(len(index), [(u, v, 1) for u, v, _ in edges], directed=source.is_directed(), names=index)
    nodes = [data for _, data in source.nodes(data=True)]
    columns = {str(name): [data.get(name) for data in nodes] for name in {n: None for data in nodes for n in data}}
    records = [(u, v, 1, {str(name): value for name, value in data.items()}) for u, v, data in edges if data]
    return with_attributes(graph, Attributes(columns, records))
