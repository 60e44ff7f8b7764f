"""Labels and attributes come back from every text that can hold them."""

from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from commongraph import Graph, InputError, read_graphs
from commongraph.bridge import files

AWKWARD = [
    "C",
    "2",
    "0.5",
    "-1",
    "x2",
    "a b",
    "a : b",
    "a -> b",
    "[k=v]",
    'q","',
    "#",
    "// c",
    "graph",
    "é",
    ":",
    "\\",
    "a,b",
]
TEXTS = st.sampled_from(AWKWARD) | st.text(st.characters(exclude_categories=["Cs", "Cc", "Cn"]), min_size=1, max_size=4)
LABELS = st.none() | TEXTS


@st.composite
def graphs(draw):
    names = draw(st.lists(TEXTS, min_size=1, max_size=4, unique=True))
    n, end = len(names), st.integers(0, len(names) - 1)
    column = st.lists(LABELS, min_size=n, max_size=n)
    edges = draw(st.lists(st.tuples(end, end, st.integers(1, 3), LABELS), max_size=4))
    data = Graph(n, edges, directed=draw(st.booleans()), names=names, labels=draw(st.none() | column)).to_json()
    if draw(st.booleans()):
        records = [[u, v, k, draw(st.dictionaries(TEXTS, TEXTS, max_size=2))] for u, v, k in data["edges"]]
        data["attributes"] = {"vertices": draw(st.dictionaries(TEXTS, column, max_size=2)), "edges": records}
    return Graph.from_json(data)


def attributes(graph):
    data, edges = graph.attributes.to_json(), Counter()
    for u, v, count, values in data["edges"]:
        if values:
            edges[(u, v) if graph.directed else (min(u, v), max(u, v)), frozenset(values.items())] += count
    return {name: column for name, column in data["vertices"].items() if any(column)}, edges


@settings(max_examples=400)
@given(graphs(), st.sampled_from([None, "course", "edges"]))
def test_a_box_reads_back_with_its_labels_and_attributes(graph, like):
    box = files.box(graph.to_json(), like)
    for format in (None, box["format"]):
        (back,) = read_graphs(box["text"], format).graphs
        assert back == graph
        assert attributes(back) == attributes(graph)


def test_labels_and_attributes_can_be_typed():
    (graph,) = read_graphs("a : C [size=3, kind=big one]\nb: N\na -> b 2 : x\na -> b : 2 [w=1.0]\nb -> c").graphs
    assert (graph.names, graph.labels) == (("a", "b", "c"), ("C", "N", None))
    assert graph.labelled_edges == ((0, 1, 1, "2"), (0, 1, 2, "x"), (1, 2, 1, None))
    columns = {"size": ["3", None, None], "kind": ["big one", None, None]}
    assert graph.attributes.to_json() == {"vertices": columns, "edges": [[0, 1, 1, {"w": "1"}]]}


@pytest.mark.parametrize(
    ("text", "names", "edges"),
    [
        ("a: b c\nb: c", "a|b|c", [(0, 1), (0, 2), (1, 2)]),
        ("a : b\nb : c", "a|b|c", [(0, 1), (1, 2)]),
        ("a -> b : 2", "a|b", [(0, 1, 2)]),
        ("a -> b : x2", "a|b", [(0, 1, 2)]),
        ("std::a -> b:c", "std::a|b:c", [(0, 1)]),
        ("x : int -> y : int", "x : int|y : int", [(0, 1)]),
        ("Ch: one -> Ch: two", "Ch: one|Ch: two", [(0, 1)]),
        ("Title : roads\na -> b", "a|b", [(0, 1)]),
        ("a,b : c\nb : c,d", "a|b : c|d", [(0, 1), (1, 2)]),
    ],
)
def test_other_colons_give_no_labels(text, names, edges):
    assert read_graphs(text).graphs == (Graph(names.count("|") + 1, edges, names=names.split("|")),)


@pytest.mark.parametrize("line", ["a : N", "b [kind]", "b [kind=x", 'b : "open', "a -> b [k=1] : x"])
def test_a_bad_label_is_refused_with_its_line(line):
    with pytest.raises(InputError) as refusal:
        read_graphs(f"a : C\na -> b\n{line}")
    assert refusal.value.line == 3
