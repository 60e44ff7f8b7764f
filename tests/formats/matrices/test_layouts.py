"""Random graphs in random layouts: small ones are where one form is most easily taken for another."""

from hypothesis import given, settings
from hypothesis import strategies as st

from commongraph import Graph
from commongraph.formats import read_graphs


@st.composite
def matrices(draw, least=1):
    n = draw(st.integers(least, 5))
    cell = st.sampled_from(draw(st.sampled_from([(0, 1), (0, 1, 2, 3), (1, 2, 3), (0, 2, 12)])))
    return draw(st.lists(st.lists(cell, min_size=n, max_size=n), min_size=n, max_size=n))


def table(rows, separator):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


SEPARATORS = st.sampled_from([" ", "   ", ",", ", ", ";", "\t"])
MANY = settings(max_examples=150)


def read(text):
    return [graph.to_matrix() for graph in read_graphs(text).graphs]


@MANY
@given(
    matrices(), matrices(), SEPARATORS, st.sampled_from(["", "2\n", "My test\n"]), st.sampled_from(["", "3", "Done."])
)
def test_a_course_pair_is_never_taken_for_anything_else(g, h, separator, start, end):
    assert read(start + table([[len(g)], *g, [len(h)], *h], separator) + end) == [g, h]


@MANY
@given(
    st.lists(matrices(2), min_size=1, max_size=2),
    SEPARATORS,
    st.sampled_from(["\n", "Graph:\n", "\nGraph 1\n", "\nRoads of Europe in the year 2020\n"]),
)
def test_squares_that_stand_apart_are_matrices(squares, separator, before):
    assert read("".join(before + table(square, separator) for square in squares)) == squares


@MANY
@given(matrices(2), SEPARATORS, st.sampled_from(["abcde", "01234", "12345"]), st.sampled_from(["", "name"]))
def test_a_matrix_with_names_on_two_sides_keeps_them(matrix, separator, names, corner):
    names = names[: len(matrix)]
    text = table([[corner, *names], *([name, *row] for name, row in zip(names, matrix))], separator)
    assert read_graphs(text).graphs == (Graph.from_matrix(matrix, names=names),)


@MANY
@given(st.data(), SEPARATORS, st.sampled_from(["abcde", "01234", "12345"]), st.booleans())
def test_an_edge_list_is_read_as_its_edges_or_a_note_says_how_else(data, separator, names, counts):
    """A first line `2 2` is left out: it may be the size of a matrix that is cut off, and is then refused."""
    edge = st.tuples(st.sampled_from(names), st.sampled_from(names), *[st.integers(2, 4)] * counts)
    edges = data.draw(st.lists(edge, min_size=1, max_size=7).filter(lambda edges: edges[0][0] != edges[0][1]))
    expected = {
        ends: sum(edge[2] if counts else 1 for edge in edges if edge[:2] == ends) for ends in {e[:2] for e in edges}
    }
    reading = read_graphs(table(edges, separator))
    graph = reading.graphs[0]
    if {(graph.names[u], graph.names[v]): count for u, v, count in graph.edges} != expected:
        assert names != "abcde"
        assert any(words in note for note in reading.notes for words in ["read as a matrix", "size of the graph"])
