"""Whatever is written reads back to the same graph, and other programs understand it."""

import csv
import io
import json
import math
import re

import networkx
import pydot
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from commongraph import Graph, InputError
from commongraph.formats import read_graphs, write_graph
from commongraph.formats.table import OUTPUTS
from commongraph.formats.text.spreadsheet import write_csv
from strategies import graphs

HOSTILE = ["<b>x</b>", "=1+1", 'a"b']
AWKWARD = [
    *HOSTILE,
    *[
        "",
        " ",
        " a",
        "a b",
        "a,b",
        "a;b",
        "a\tb",
        "a\nb",
        "a\r\nb",
        "\\",
        '\\"',
        "'",
        "'=",
        "-1",
        "#",
        "# x",
        "%",
        "//",
    ],
    *[
        "0",
        "1",
        "2",
        "3",
        "01",
        "1.0",
        "->",
        "--",
        "a -> b",
        "a:",
        "[[0]]",
        "{",
        "}",
        "&",
        "|",
        "東京",
        "\xa0",
        "\ufeff",
    ],
    *[
        "graph",
        "digraph {",
        "node",
        "source",
        "target",
        "from",
        "to",
        "true",
        "...",
        "undirected",
        "names",
        "sep=;",
        "A_",
    ],
    *[r"\begin{bmatrix}", r"\end{array}", r"\\", r"\dots", "graph [ a", "matrix(c(", "Room 1", "---", "___", "a.txt"],
]
NAMES = st.sampled_from(AWKWARD) | st.text(st.characters(exclude_categories=["Cc", "Cs", "Cn"]), max_size=3)


@st.composite
def named_graphs(draw, names=NAMES):
    graph = draw(graphs(4, directed=draw(st.booleans())))
    n = graph.vertices
    chosen = draw(st.none() | st.permutations(list("0123"[:n])) | st.lists(names, min_size=n, max_size=n, unique=True))
    return Graph(n, graph.edges, directed=graph.directed, names=chosen)


@pytest.mark.parametrize("format", OUTPUTS)
@settings(max_examples=120)
@given(graph=named_graphs())
def test_every_output_format_reads_back_to_the_same_graph(format, graph):
    text = write_graph(graph, format)
    assert read_graphs(text.encode()).graphs == (graph,)
    assert read_graphs(text, format).graphs == (graph,)


@pytest.mark.parametrize("format", OUTPUTS)
def test_each_awkward_name_survives_in_each_place(format):
    for name in AWKWARD:
        for names, edges in [([name], []), ([name], [(0, 0)]), ([name, "z"], [(0, 1, 2)]), (["z", name], [(0, 1)])]:
            graph = Graph(len(names), edges, names=names)
            assert read_graphs(write_graph(graph, format).encode()).graphs == (graph,), names


@pytest.mark.parametrize("format", ["course", "edges", "json"])
@given(graph=named_graphs(st.text(st.characters(), max_size=3) | st.sampled_from(["\0", "\ud800", "\x85", "\u2028"])))
def test_the_forms_for_editing_hold_any_name(format, graph):
    assert read_graphs(write_graph(graph, format).encode()).graphs == (graph,)


@given(g=named_graphs(), h=named_graphs())
def test_two_course_texts_make_a_pair(g, h):
    assert read_graphs(write_graph(g) + write_graph(h)).graphs == (g, h)


def test_a_plain_graph_is_written_as_the_bare_course_format():
    assert write_graph([[0, 2], [1, 0]]) == "2\n0 2\n1 0\n"


@pytest.mark.parametrize("format", ["csv", "dot", "graphml"])
def test_a_control_character_that_a_format_cannot_hold_is_refused(format):
    with pytest.raises(InputError, match="control character"):
        write_graph(Graph(1, names=["\x01"]), format)


def test_a_matrix_too_large_to_read_back_is_not_written():
    with pytest.raises(InputError, match=r"limit of 25 MB.*edge list"):
        write_graph(Graph(5000))


class TestOtherPrograms:
    graph = Graph(3, [(0, 1, 2), (1, 2), (2, 2)], names=HOSTILE)

    def test_networkx_reads_our_graphml_with_its_names_and_parallel_edges(self):
        read = networkx.parse_graphml(write_graph(self.graph, "graphml"))
        assert list(read) == HOSTILE
        assert networkx.to_numpy_array(read).tolist() == self.graph.to_matrix()

    def test_pydot_reads_our_dot_with_each_name_as_one_quoted_string(self):
        (read,) = pydot.graph_from_dot_data(write_graph(self.graph, "dot"))
        assert [json.loads(node.get_name()) for node in read.get_nodes()] == HOSTILE
        assert len(read.get_edges()) == 4

    def test_no_cell_of_our_csv_is_a_formula(self):
        rows = list(csv.reader(io.StringIO(write_graph(self.graph, "csv"))))
        assert rows[0][1:] == [row[0] for row in rows[1:]] == ["<b>x</b>", "'=1+1", 'a"b']

    @pytest.mark.parametrize("format", ["latex", "tikz"])
    def test_a_name_cannot_run_a_tex_command(self, format):
        text = write_graph(Graph(2, names=["\\input{x}\n%", "$^^5c_&#~"]), format)
        typeset = re.sub(r"(?m)^%.*", "", text)
        assert r"\textbackslash{}input\{x\} \%" in typeset
        assert r"\$\textasciicircum{}\textasciicircum{}5c\_\&\#\textasciitilde{}" in typeset
        assert r"\input" not in typeset


def test_tikz_curves_opposite_arcs_apart_without_bend_which_overflows_on_a_large_circle():
    text = write_graph(Graph(150, [(0, 75), (75, 0)]), "tikz")
    assert "bend" not in text
    assert re.findall(r"controls \((\S+), (\S+)\)", text) == [("0.30", "0.00"), ("-0.30", "0.00")]


def test_tikz_leaves_more_room_between_longer_names():
    def gap(name):
        text = write_graph(Graph(8, names=[name, *"bcdefgh"]), "tikz")
        return math.dist(*(tuple(map(float, place)) for place in re.findall(r"at \((\S+), (\S+)\)", text)[:2]))

    assert gap("a" * 20) > 20 * 0.18 > gap("a")  # a letter is about 0.18 cm wide


@pytest.mark.parametrize("text", ["=1+1", "+1", "-x", "@SUM(A1)", " =1"])
def test_text_that_a_spreadsheet_would_run_gets_an_apostrophe(text):
    assert next(csv.reader(io.StringIO(write_csv([[text, -2]]), newline=""))) == ["'" + text, "-2"]


@pytest.mark.parametrize("name", ["a;=1+1;", "a\t=1", "\r=1", 'a;"=1"', "a; @b;-c", "a;'=1"])
@pytest.mark.parametrize("separator", ",;\t")
def test_no_cell_is_a_formula_whatever_the_list_separator_is(name, separator):
    graph = Graph(2, [(0, 1)], names=["x", name])
    text = write_graph(graph, "csv")
    cells = re.split(f"[{separator}\r\n]", text)
    assert not [cell for cell in cells if cell.lstrip(' "').startswith(tuple("=+-@"))]
    assert read_graphs(text).graphs == (graph,)


def test_dot_keeps_graphviz_from_taking_a_name_for_its_own_or_for_an_entity():
    graph = Graph(4, [(0, 1), (2, 3)], names=["%a", "\\%a", "p&amp;q", "R&D"], labels=["&lt;", None, None, None])
    text = write_graph(graph, "dot")
    assert '"%' not in text and not re.search(r"&\w+;", text)
    assert read_graphs(text).graphs == (graph,)
