"""The reduction from Clique, against NetworkX."""

import json

import networkx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from commongraph import Graph, InputError, max_clique
from commongraph.cli import main
from strategies import graphs

KITE = "4\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n"


def clique_number(graph):
    return max(map(len, networkx.find_cliques(networkx.Graph(graph))), default=0)


@pytest.mark.parametrize("method", ["auto", "mcsplit"])
@given(graphs(6, directed=False, palette=(0, 1, 1, 2)), st.integers(0, 5))
def test_the_largest_clique_is_found(method, graph, k):
    size = clique_number(graph.to_networkx())
    result = max_clique(graph, method=method)
    members = result.node_mappings[0]
    assert (result.value, len(members), result.proven) == (size, size, True)
    assert all(graph.count(u, w) for u in members for w in members if u != w)
    assert max_clique(graph, at_least=k, method=method).answer == (size >= k)


def test_the_clique_comes_by_the_callers_own_nodes():
    graph = networkx.Graph([("ann", "bo"), ("bo", "cy"), ("cy", "ann"), ("cy", "di")])
    assert set(max_clique(graph).node_mappings[0]) == {"ann", "bo", "cy"}


def test_a_large_graph_is_compared_with_a_complete_graph_just_large_enough():
    graph = networkx.star_graph(999)
    graph.add_edges_from(networkx.complete_graph(5).edges)
    result = max_clique(graph)
    assert (result.value, result.proven, result.h.vertices) == (5, True, 5)


def test_loops_and_parallel_edges_are_ignored_with_a_note():
    result = max_clique([[1, 2], [2, 0]])
    assert result.value == 2
    assert "ignored" in result.notes[0]


def test_a_one_way_arc_is_refused():
    with pytest.raises(InputError, match=r"undirected.*1 → 2"):
        max_clique(Graph(2, [(0, 1)]))


@pytest.fixture
def kite(tmp_path):
    (tmp_path / "kite.txt").write_text(KITE)
    return str(tmp_path / "kite.txt")


@pytest.mark.parametrize(
    ("text", "flags"), [("a b\nb c\nc a\nc d\n", []), ("3\n0 1 0\n0 0 1\n1 0 0\n", ["--undirected"])]
)
def test_an_edge_list_or_the_flag_makes_every_arc_an_edge(tmp_path, capsys, text, flags):
    (tmp_path / "once.txt").write_text(text)
    assert main(["clique", str(tmp_path / "once.txt"), "--json", *flags]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert (printed["clique"], printed["notes"][-1]) == ([0, 1, 2], "Every arc was read as an edge.")


def test_the_command_names_the_clique(kite, capsys):
    assert main(["clique", kite]) == 0
    out = capsys.readouterr().out
    assert out.startswith("The largest clique has 3 vertices.")
    assert "1, 2, 3" in out


@pytest.mark.parametrize("method", ["auto", "mcsplit", "all"])
@pytest.mark.parametrize(("k", "answer"), [("3", True), ("4", False)])
def test_the_command_decides_at_least(kite, capsys, method, k, answer):
    assert main(["clique", kite, "--at-least", k, "--method", method, "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert printed["answer"] is answer
    assert printed["clique"] == [0, 1, 2] or not answer


def test_a_clique_says_that_it_ignores_labels():
    result = max_clique(Graph(3, [(0, 1), (1, 2), (0, 2)], directed=False, labels="CNO"))
    assert (result.value, result.notes) == (3, ("Labels make no difference to cliques, and were ignored.",))
