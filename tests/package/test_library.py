"""What callers may hand in, what they get back, and what is refused."""

import dataclasses
import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import commongraph as cg
from strategies import graphs

ARC = [[0, 1], [0, 0]]


def test_the_public_names_are_those_released():
    assert set(cg.__all__) >= {
        *("Graph", "InputError", "Reading", "Result", "Verdict", "read_graphs", "write_graph", "check_answer"),
        *("max_common_edges", "min_common_supergraph", "edit_distance", "max_common_induced", "max_clique"),
        *("find_copies", "min_extension", "generate_graph", "generate_pair"),
    }
    assert all(callable(getattr(cg, name)) for name in cg.__all__)


def test_size_counts_multiplicity_and_an_undirected_loop_once():
    matrix = [[2, 3], [3, 0]]
    assert cg.Graph.from_matrix(matrix).size == 2 + 8
    assert cg.Graph.from_matrix(matrix, directed=False).size == 2 + 5


@given(graphs(6) | graphs(6, directed=False, palette=(0, 1, 3)))
def test_a_graph_survives_json_and_numpy(g):
    assert cg.Graph.from_json(g.to_json()) == g
    assert cg.Graph.from_matrix(g.to_numpy(), directed=g.directed) == g


@pytest.mark.parametrize(("kind", "edges"), [(nx.Graph, 2), (nx.DiGraph, 3), (nx.MultiGraph, 4), (nx.MultiDiGraph, 4)])
def test_each_networkx_class_is_read_with_its_own_nodes(kind, edges):
    g = kind([("a", (1, 2)), ("a", (1, 2)), ((1, 2), "a"), ("a", "a")])
    result = cg.max_common_edges(g, nx.relabel_nodes(g, {"a": 7, (1, 2): 8}))
    assert result.value == edges
    assert result.node_mappings == [{"a": 7, (1, 2): 8}]
    back = result.graph.to_networkx()
    assert (list(back), back.number_of_edges(), back.is_directed()) == (["a", (1, 2)], edges, g.is_directed())


def test_arrays_of_floats_and_booleans_are_matrices():
    assert cg.edit_distance(np.array(ARC, dtype=float), np.array(ARC, dtype=bool)).value == 0


def test_added_vertices_get_keys_that_no_node_has():
    result = cg.min_extension(nx.path_graph(4), nx.Graph([(3, "4")]))
    assert result.added_vertices == 2
    assert len(set(result.graph.names)) == len(result.graph.to_networkx()) == 4
    assert set(result.node_mappings[0].values()) == set(result.graph.keys)


def test_a_supergraph_keeps_apart_vertices_of_one_name():
    names = cg.min_common_supergraph(nx.empty_graph(["a", "b", "c"]), nx.empty_graph(["c", "b"])).graph.names
    assert len(set(names)) == 3


def test_an_undirected_graph_beside_a_directed_one_is_arcs_both_ways_with_a_note():
    result = cg.edit_distance(nx.path_graph(2), ARC)
    assert result.value == 1
    assert "both ways" in result.notes[0]


def test_a_larger_pattern_is_answered_as_asked_and_the_swap_is_offered():
    asked, swapped = cg.find_copies(ARC, [[0]]), cg.find_copies(ARC, [[0]], swap=True)
    assert (asked.answer, swapped.answer) == (False, True)
    assert "swap" in asked.notes[0]


def test_the_empty_pattern_has_exactly_one_copy():
    assert cg.find_copies([], [[0]], copies="all").mappings == ((),)
    assert cg.find_copies([], [], copies=2).answer is False


def test_a_result_is_frozen():
    with pytest.raises(dataclasses.FrozenInstanceError):
        cg.edit_distance(ARC, ARC).value = 1


def test_the_same_seed_gives_the_same_result():
    g, h = cg.generate_pair(11, seed=3)
    assert cg.edit_distance(g, h, seed=5) == cg.edit_distance(g, h, seed=5)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: cg.edit_distance([[0, 1]], ARC), "square"),
        (lambda: cg.edit_distance([[-1]], ARC), "negative"),
        (lambda: cg.edit_distance([[0.5]], ARC), "whole"),
        (lambda: cg.edit_distance([[float("nan")]], ARC), "whole"),
        (lambda: cg.edit_distance([["1"]], ARC), "whole"),
        (lambda: cg.edit_distance([[None]], ARC), "whole"),
        (lambda: cg.edit_distance([1, 2], ARC), "row 1"),
        (lambda: cg.edit_distance(np.zeros((2, 2, 2)), ARC), "not a graph"),
        (lambda: cg.edit_distance("pair.txt", ARC), "read_graphs"),
        (lambda: cg.edit_distance([[10**6 + 1]], ARC), "limit"),
        (lambda: cg.edit_distance(nx.empty_graph(5001), ARC), "limit"),
        (lambda: cg.edit_distance(ARC, ARC, undirected=True), "symmetric"),
        (lambda: cg.edit_distance(ARC, ARC, costs=(1, 1, 1)), "four"),
        (lambda: cg.edit_distance(ARC, ARC, costs=(1, 1, 1, -1)), "negative"),
        (lambda: cg.edit_distance(ARC, ARC, time_limit=-1), "time limit"),
        (lambda: cg.edit_distance(ARC, ARC, method="ullmann"), "does not serve"),
        (lambda: cg.edit_distance(ARC, ARC, copies=2), "no option"),
        (lambda: cg.find_copies(ARC, ARC, copies=0), "1 or more"),
        (lambda: cg.find_copies(ARC, ARC, distinct="edges"), "mappings"),
        (lambda: cg.min_extension(ARC, ARC, copies=10_001), "limit"),
        (lambda: cg.min_extension(ARC, ARC, copies="all"), "limit"),
        (lambda: cg.min_extension([], ARC, copies=2), "exactly one"),
        (lambda: cg.Graph(2, [(0, 2)]), "not there"),
        (lambda: cg.Graph(2, [(0, 1, -1)]), "negative"),
        (lambda: cg.Graph(2, names=["a", "a"]), "name"),
    ],
)
def test_bad_input_raises_our_value_error_with_its_cause(call, cause):
    with pytest.raises(cg.InputError, match=cause) as caught:
        call()
    assert isinstance(caught.value, ValueError)


def test_solving_matrices_imports_no_heavy_library():
    code = "import sys, commongraph as c; c.edit_distance([[1]], [[0]]); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "commongraph" in modules
    assert not {"numpy", "networkx", "pydot", "openpyxl"} & set(modules)
