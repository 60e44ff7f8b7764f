"""What NetworkX, pandas, MATLAB and notebooks print is read as it was meant, or says that it may not be."""

import io

import networkx
import pytest

from commongraph import Graph, InputError
from commongraph.formats import read_graphs


def arcs(text):
    (graph,) = read_graphs(text).graphs
    return {(graph.names[u], graph.names[v]): count for u, v, count in graph.edges}


@pytest.mark.parametrize("show", [str, repr])
def test_the_keys_of_a_multigraph_are_no_counts(show):
    graph = networkx.MultiDiGraph([(0, 1), (0, 1), (1, 2), (2, 0)])
    assert arcs(show(graph.edges)) == {("0", "1"): 2, ("1", "2"): 1, ("2", "0"): 1}


def test_an_edge_view_is_no_matrix_and_keeps_its_direction():
    for kind in (networkx.Graph, networkx.DiGraph):
        (graph,) = read_graphs(repr(networkx.path_graph(3, kind).edges)).graphs
        assert (graph.edges, graph.directed) == (((0, 1, 1), (1, 2, 1)), kind is networkx.DiGraph)


def test_edges_with_attributes_are_edges():
    graph = networkx.DiGraph([(0, 1, {"weight": 2.5}), (1, 2, {})])
    assert arcs(str(graph.edges(data=True))) == {("0", "1"): 1, ("1", "2"): 1}


def test_a_square_of_tuples_says_that_it_could_be_edges():
    assert "If they are edges" in read_graphs("[(0, 1), (1, 2)]").notes[0]


@pytest.mark.parametrize(
    "show", [lambda graph: str(graph.edges), lambda graph: "\n".join(networkx.generate_edgelist(graph))]
)
def test_the_vertices_of_a_grid_are_pairs(show):
    grid = networkx.grid_2d_graph(2, 3)
    assert arcs(show(grid)) == {(str(u), str(v)): 1 for u, v in grid.edges}


def test_the_third_name_in_a_list_of_neighbours_is_no_count():
    cycle = networkx.cycle_graph(4)
    networkx.write_adjlist(cycle, file := io.BytesIO())
    assert arcs(file.getvalue()) == {(str(u), str(v)): 1 for u, v in cycle.edges}
    assert arcs("\n".join(networkx.generate_adjlist(cycle))) == arcs(file.getvalue())


def test_a_multiline_adjacency_list_is_refused():
    with pytest.raises(InputError, match="multiline"):
        read_graphs("\n".join(networkx.generate_multiline_adjlist(networkx.path_graph(3))))


@pytest.mark.parametrize(
    "text",
    [
        "   source  target\n0       5       6\n1       6       7",
        "   source  target  count\n3       5       6      1\n8       6       7      1",
        "  from to\n1    5  6\n2    6  7",
    ],
)
def test_the_row_numbers_of_a_printed_table_are_no_vertices(text):
    assert arcs(text) == {("5", "6"): 1, ("6", "7"): 1}


def test_a_count_without_a_title_is_still_a_count():
    assert arcs("from to\n1 2 3\n2 3 1") == {("1", "2"): 3, ("2", "3"): 1}


@pytest.mark.parametrize(
    "text",
    ["In [3]: a\nOut[3]: \narray([[0, 2, 0],\n  [0, 0, 1],\n  [0, 0, 0]])", "A = 3×3\n 0 2 0\n 0 0 1\n 0 0 0"],
)
def test_a_prompt_is_neither_a_graph_nor_names(text):
    (graph,) = read_graphs(text).graphs
    assert (graph, graph.names) == (Graph(3, [(0, 1, 2), (1, 2)]), ("1", "2", "3"))


@pytest.mark.parametrize("text", ["(a,b)\n(b,c)", "G.add_edge('a', 'b')\nG.add_edge('b', 'c')", "(a, b),\n(b, c)"])
def test_brackets_around_a_pair_are_no_part_of_its_names(text):
    assert arcs(text) == {("a", "b"): 1, ("b", "c"): 1}


@pytest.mark.parametrize(
    "text", ["A =\n\n  2×2 logical array\n\n   0   1\n   0   0", "np.array([[0, 1], [0, 0]]).reshape((2, 2))"]
)
def test_the_shape_beside_a_matrix_is_passed_over(text):
    assert arcs(text) == {("1", "2"): 1}


@pytest.mark.parametrize(
    ("text", "cause"), [("np.zeros((3,3))", "bracket"), ("A =\n\n 1.0e+03 *\n\n 0 1.0000\n 2.0000 0", "scaled")]
)
def test_code_and_scaled_matrices_are_no_edge_lists(text, cause):
    with pytest.raises(InputError, match=cause):
        read_graphs(text)


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        (",a,b,Grand Total\na,0,1,1\nb,0,0,0\nGrand Total,0,1,1", "sums"),
        ("     a    b\na  0.0  1.0\nb  NaN  0.0", "NaN"),
        ('{"n": 5, "edges": [[0, 1], [1, 2]]}', "“n”"),
        ("(1,2)\n(2,3)", "If they are edges"),
    ],
)
def test_a_doubtful_reading_has_a_note(text, doubt):
    assert any(doubt in note for note in read_graphs(text).notes)
