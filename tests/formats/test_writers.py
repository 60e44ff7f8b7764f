"""What NetworkX, igraph, SciPy and pandas write reads back as the same graph, or is refused by the format's name."""

import json
import random
from collections import Counter
from pathlib import Path

import igraph
import networkx
import pandas
import pytest
import scipy.io
import scipy.sparse

from commongraph import InputError, read_graphs


def sample(kind, order, named):
    """Every vertex has an edge, since a list of edges cannot say more, and no pair is joined both ways."""
    rng, graph = random.Random(order), kind()
    names = ["ann", "bo", "cy", "di", "ed", "flo", "gus", "hal", "ivy"][:order] if named else range(order)
    graph.add_nodes_from(names)
    pairs = {(rng.randrange(v), v) for v in range(1, order)} | {(0, v) for v in range(1, order, 2)} | {(1, 2)}
    for number, (u, v) in enumerate(sorted(pairs)):
        for _ in range(1 + (graph.is_multigraph() and number == 0)):
            graph.add_edge(
                *[names[u], names[v]][:: -1 if number % 3 == 1 else 1], weight=rng.random(), kind="xy"[u % 2]
            )
    return graph


GRAPHS = [
    sample(kind, order, named)
    for kind in (networkx.Graph, networkx.DiGraph, networkx.MultiDiGraph)
    for order in (5, 6, 9)
    for named in (False, True)
]


def dumped(convert):
    return lambda graph, path: Path(path).write_text(json.dumps(convert(graph)))


def lines(generate):
    return lambda graph, path: Path(path).write_text("\n".join(generate(graph)), encoding="utf-8")


def binary(write):
    def to_path(graph, path):
        with open(path, "wb") as file:
            write(graph, file)

    return to_path


def by_igraph(method, **options):
    def write(graph, path):
        copy = igraph.Graph.from_networkx(graph)
        copy.vs["name"] = list(map(str, copy.vs["_nx_name"]))
        getattr(copy, method)(path, **options)

    return write


def sparse(graph):
    return networkx.to_scipy_sparse_array(graph, weight=None, format="csc")


def table(graph, columns=("source", "target", "weight", "kind"), titles=None):
    frame = networkx.to_pandas_edgelist(graph)[list(columns)]
    return frame if titles is None else pandas.DataFrame(frame.values.tolist(), columns=titles or None)


def ends(graph, titles=None):
    return table(graph, ("source", "target"), titles)


def matrix(graph):
    return networkx.to_pandas_adjacency(graph, weight=None)


def by_pandas(frame, method, **options):
    return lambda graph, path: getattr(frame(graph), method)(path, **options)


SAME = {
    **{
        f"networkx.{name}": getattr(networkx, name)
        for name in dir(networkx)
        if name.startswith("write_") and not any(word in name for word in ("multiline", "latex", "text", "6", "lxml"))
    },
    "networkx.bare edges": lambda graph, path: networkx.write_edgelist(graph, path, data=False),
    "networkx.edge columns": lambda graph, path: networkx.write_edgelist(graph, path, data=["kind", "weight"]),
    "networkx.edges with commas": lambda graph, path: networkx.write_edgelist(graph, path, delimiter=","),
    "networkx.dot": networkx.nx_pydot.write_dot,
    **{
        f"networkx.{name}": dumped(getattr(networkx, name))
        for name in ("node_link_data", "adjacency_data", "cytoscape_data", "to_dict_of_dicts")
    },
    **{
        f"igraph.{name}": by_igraph(f"write_{name}")
        for name in ("adjacency", "dot", "edgelist", "gml", "graphml", "graphmlz", "ncol", "pajek")
    },
    "scipy.sparse": binary(lambda graph, file: scipy.io.mmwrite(file, sparse(graph))),
    "scipy.dense": binary(lambda graph, file: scipy.io.mmwrite(file, sparse(graph).toarray())),
    **{
        f"pandas.{frame.__name__}.{method}{options}": by_pandas(frame, method, **options)
        for frame in (table, ends, matrix)
        for method, options in [
            ("to_csv", {}),
            ("to_csv", {"index": False}),
            ("to_csv", {"index": False, "header": False}),
            ("to_csv", {"sep": "\t"}),
            ("to_csv", {"sep": ";", "decimal": ",", "quoting": 1}),
            ("to_string", {}),
            *(("to_json", {"orient": orient}) for orient in ("split", "records", "table")),
        ]
    },
    "pandas.columns": by_pandas(table, "to_json"),
    "pandas.index": by_pandas(ends, "to_json", orient="index"),
    "pandas.lines": by_pandas(table, "to_json", orient="records", lines=True),
    "pandas.values": by_pandas(ends, "to_json", orient="values"),
    "pandas.untitled": by_pandas(lambda graph: ends(graph, []), "to_csv"),
    "pandas.untitled print": by_pandas(lambda graph: ends(graph, []), "to_string"),
    "pandas.untitled split": by_pandas(lambda graph: ends(graph, []), "to_json", orient="split"),
    "pandas.own titles": by_pandas(lambda graph: table(graph, titles=["boss", "worker", "pay", "job"]), "to_csv"),
    "pandas.table.xlsx": binary(by_pandas(table, "to_excel")),
    "pandas.matrix.xlsx": binary(by_pandas(matrix, "to_excel")),
}
REFUSED = [
    ("multiline adjacency", networkx.write_multiline_adjlist),
    ("TikZ", networkx.write_latex),
    ("network text", lines(networkx.generate_network_text)),
    ("network text", lines(lambda graph: networkx.generate_network_text(graph, ascii_only=True))),
    ("LEDA", by_igraph("write_leda")),
    ("LGL", by_igraph("write_lgl")),
    ("LGL", by_igraph("write_lgl", names=None, weights=None)),
    ("pickle", by_igraph("write_pickle")),
    ("pickle", by_igraph("write_picklez")),
    ("svg", by_igraph("write_svg", layout="circle")),
    ("igraph's summary", lines(lambda graph: [str(igraph.Graph.from_networkx(graph))])),
    ("Harwell-Boeing", lambda graph, path: scipy.io.hb_write(path, sparse(graph))),
    ("MATLAB", lambda graph, path: scipy.io.savemat(path, {"a": sparse(graph)}, appendmat=False)),
    ("npz", binary(lambda graph, file: scipy.sparse.save_npz(file, sparse(graph)))),
    ("SciPy", lines(lambda graph: [str(sparse(graph))])),
    ("HTML", by_pandas(table, "to_html")),
    ("XML", by_pandas(table, "to_xml", parser="etree")),
    ("pickle", by_pandas(table, "to_pickle")),
    ("Stata", by_pandas(table, "to_stata")),
    ("Stata", by_pandas(table, "to_stata", version=118)),
]


def check_same(graph, path):
    """By the names, or else by the order of the vertices."""
    (read,) = read_graphs(path, undirected=not graph.is_directed()).graphs
    read = read if graph.is_directed() else read.as_undirected()
    assert (read.vertices, read.directed) == (len(graph), graph.is_directed())
    names = read.names if set(read.names) == set(map(str, graph)) else list(map(str, graph))
    pair = tuple if graph.is_directed() else frozenset
    edges = Counter({pair((names[u], names[v])): count for u, v, count in read.edges})
    assert edges == Counter(pair(map(str, ends)) for ends in graph.edges()), path.read_bytes()


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("writer", SAME)
def test_it_reads_back_as_the_same_graph(writer, tmp_path):
    for graph in GRAPHS:
        SAME[writer](graph, str(tmp_path / "graph"))
        check_same(graph, tmp_path / "graph")


@pytest.mark.parametrize(
    "write",
    [
        networkx.write_graph6,
        networkx.write_sparse6,
        lines(networkx.generate_adjlist),
        dumped(networkx.to_dict_of_lists),
        lines(lambda graph: [str(networkx.to_dict_of_lists(graph))]),
        by_pandas(matrix, "to_json"),
    ],
)
def test_a_simple_graph_reads_back_from_the_forms_that_hold_no_more(write, tmp_path):
    for graph in GRAPHS[:6]:
        write(graph, str(tmp_path / "graph"))
        check_same(graph, tmp_path / "graph")


def test_a_tree_and_a_network_of_flows_read_back(tmp_path):
    tree = networkx.bfs_tree(GRAPHS[4], 0)
    dumped(lambda graph: networkx.tree_data(graph, 0))(tree, tmp_path / "graph")
    check_same(tree, tmp_path / "graph")
    by_igraph("write_dimacs", source=0, target=1, capacity="weight")(GRAPHS[8], str(tmp_path / "graph"))
    check_same(GRAPHS[8], tmp_path / "graph")


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(("name", "write"), REFUSED, ids=[name for name, _ in REFUSED])
def test_it_is_refused_by_name(name, write, tmp_path):
    for graph in GRAPHS[:4]:
        write(graph, str(tmp_path / "graph"))
        with pytest.raises(InputError) as refusal:
            read_graphs(tmp_path / "graph")
        assert name in refusal.value.cause


def test_a_matrix_that_could_be_its_own_transpose_is_refused():
    with pytest.raises(InputError, match="pandas"):
        read_graphs(matrix(GRAPHS[6]).to_json())
