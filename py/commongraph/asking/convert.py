"""Whatever a caller holds, as a `Graph`: nested lists, NumPy arrays, NetworkX graphs and RDKit molecules."""

from importlib import import_module
from typing import Any

from ..errors import InputError
from ..graph import Graph, with_attributes
from ..labels import Attributes
from ..limits import check_order

GraphLike = Any
"""A `Graph`, nested lists, a NumPy array, any of NetworkX's four graph classes, or an RDKit `Mol`."""


def as_graph(source: GraphLike) -> Graph:
    """Libraries are recognised by their methods, so that none has to be imported."""
    if isinstance(source, Graph):
        return source
    if hasattr(source, "is_multigraph"):
        return _from_networkx(source)
    if hasattr(source, "GetBonds"):
        return _from_rdkit(source)
    if hasattr(source, "tolist") and getattr(source, "ndim", 0) == 2:
        check_order(max(source.shape))
        source = source.tolist()
    if isinstance(source, list | tuple):
        return Graph.from_matrix(source)
    raise InputError(
        f"a {type(source).__name__} is not a graph",
        "Pass a Graph, a square matrix (nested lists or NumPy), a NetworkX graph or an RDKit molecule; "
        "read_graphs reads files and text.",
    )


def _from_networkx(source: Any) -> Graph:
    index = {node: u for u, node in enumerate(source)}
    edges = [(index[a], index[b], data) for a, b, data in source.edges(data=True)]
    graph = Graph(len(index), [(u, v, 1) for u, v, _ in edges], directed=source.is_directed(), names=index)
    nodes = [data for _, data in source.nodes(data=True)]
    columns = {str(name): [data.get(name) for data in nodes] for name in {n: None for data in nodes for n in data}}
    records = [(u, v, 1, {str(name): value for name, value in data.items()}) for u, v, data in edges if data]
    return with_attributes(graph, Attributes(columns, records))


def _from_rdkit(source: Any) -> Graph:
    """Labelled and named as a molecule from a file is. RDKit finds the aromatic rings afresh, on a copy."""
    chem = import_module("rdkit.Chem")
    molecule = chem.Mol(source)
    chem.SanitizeMol(molecule, catchErrors=True)

    def is_implied(atom: Any) -> bool:
        return atom.GetSymbol() == "H" and [other.GetSymbol() != "H" for other in atom.GetNeighbors()] == [True]

    elements = {atom.GetIdx(): atom.GetSymbol() for atom in molecule.GetAtoms() if not is_implied(atom)}
    index = {atom: u for u, atom in enumerate(elements)}
    bonds = [(b.GetBeginAtomIdx(), b.GetEndAtomIdx(), b.GetBondTypeAsDouble()) for b in molecule.GetBonds()]
    edges = [
        (index[a], index[b], 1, "aromatic" if order == 1.5 else order)
        for a, b, order in bonds
        if order and a in index and b in index
    ]
    names = [f"{element.replace('*', 'R')}{atom + 1}" for atom, element in elements.items()]
    return Graph(len(index), edges, directed=False, names=names, labels=elements.values())
