"""Edge lists and decision lists."""

import networkx
import pytest

from commongraph import Graph, InputError
from commongraph.formats import read_graphs

NAMED = Graph(3, [(0, 1, 2), (1, 2), (2, 0)], names="xyz")
NUMBERED = Graph(4, [(0, 1, 2), (1, 2), (2, 3), (3, 0)])


@pytest.mark.parametrize(
    "text",
    [
        "x y\nx y\ny z\nz x",
        "x y 2\ny z\nz x",
        "x,y,2\ny,z,1\nz,x,1",
        "x, y, 2\ny, z,\nz, x,",
        "x\ty\t2.0\ny\tz\t1.0\nz\tx\t1.0",
        '"x";"y";"2"\n;;\n"y";"z";"1"\n"z";"x";"1"\n;;',
        ",x,y,2\n,y,z,1\n,z,x,1",
        "x -> y 2\ny -> z\nz -> x",
        "x->y;\nx->y->z->x;",
        "x → y: 2\ny → z\nx <- z",
        "x -> y, 2\ny -> z, 1\nz -> x, 1",
        "x -> y x2\ny z\nz -> x",
        "Roads\tof\tthe\tnorth\nx\ty\t2\ny\tz\nz\tx",
        "My small graph\nx y 2\ny z\nz x",
        "My small graph\nx -> y 2\ny -> z\nz -> x",
        "Edges:\nx y 2 # twice\ny z\nz x",
        "from to\nx y\nx y\ny z\nz x",
        "Roads;;\n;;\nSource;Target;Count\nx;y;2\ny;z;1\nz;x;1",
        "Roads,of 2020,\nSource,Target,Count\nx,y,2\ny,z,1\nz,x,1",
        ",source,target,weight\n0,x,y,2\n1,y,z,1\n2,z,x,1",
        "Id,Target,Source,Label\n1,y,x,a\n2,y,x,b\n3,z,y,c\n4,x,z,d",
        "source,target,weight\nx,y,0.5\nx,y,2\ny,z,1\nz,x,7",
        "skąd,dokąd,ile\nx,y,2\ny,z,1\nz,x,1",
        "| from | to | count |\n|---|---|---|\n| x | y | 2 |\n| y | z | 1 |\n| z | x | 1 |",
        "3 4\nx y\nx y\ny z\nz x",
        "x: y y\ny: z\nz: x",
        "[('x', 'y'), ('x', 'y'), ('y', 'z'), ('z', 'x')]",
        '{"edges": [["x", "y", 2], ["y", "z"], ["z", "x"]]}',
        "\n".join(networkx.generate_edgelist(NAMED.to_networkx())),
    ],
)
def test_a_named_edge_list_is_the_same_in_every_layout(text):
    assert read_graphs(text).graphs == (NAMED,)


@pytest.mark.parametrize(
    "text",
    [
        "1 2\n1 2\n2 3\n3 4\n4 1",
        "4 1\n3 4\n2 3\n1 2 2",
        "1,2,2\n2,3,1\n3,4,1\n4,1,1",
        "1,2,\n1,2,\n2,3,\n3,4,\n4,1,",
        "4 4\n1 2 2\n2 3 1\n3 4 1\n4 1 1",
        "4 5\n1 2\n1 2\n2 3\n3 4\n4 1",
        "4\n1 2\n1 2\n2 3\n3 4\n4 1",
        "4\n5\n1 2\n1 2\n2 3\n3 4\n4 1",
        "u v\n1 2\n1 2\n2 3\n3 4\n4 1",
        "u,v,w\n1,2,2\n2,3,1\n3,4,1\n4,1,1",
        "Example\n4 5\n1 2\n1 2\n2 3\n3 4\n4 1",
        "# FromNodeId\tToNodeId\n1\t2\n1\t2\n2\t3\n3\t4\n4\t1",
        "edges = [(1, 2), (1, 2), (2, 3), (3, 4), (4, 1)]",
        "(1, 2)\n(1, 2)\n(2, 3)\n(3, 4)\n(4, 1)",
    ],
)
def test_a_numbered_edge_list_is_the_same_in_every_layout(text):
    assert read_graphs(text).graphs == (NUMBERED,)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a b", Graph(2, [(0, 1)], names="ab")),
        ("1 2", Graph(2, [(0, 1)])),
        ("a", Graph(1, names="a")),
        ("d\na b\nb c", Graph(4, [(1, 2), (2, 3)], names="dabc")),
        ("1 2\n2 3\n7", Graph(4, [(0, 1), (1, 2)], names="1237")),
        ("7\n1 2\n2 3\n3 9", Graph(5, [(0, 1), (1, 2), (2, 4)], names="12379")),
        ("a b\n5\nb c", Graph(4, [(0, 1), (1, 3)], names="ab5c")),
        ("a b\nb c\n1 2\n2 1", Graph(5, [(0, 1), (1, 2), (3, 4), (4, 3)], names="abc12")),
        ("0 1\n1 2\n2 0", Graph(3, [(0, 1), (1, 2), (2, 0)], names="012")),
        ("1 1\n1 2\n2 3", Graph(3, [(0, 0), (0, 1), (1, 2)])),
        ("2 2\n1 2\n2 3\n3 1", Graph(3, [(1, 1), (0, 1), (1, 2), (2, 0)])),
        ("3 3\n1 2\n2 3\n3 1", Graph(3, [(0, 1), (1, 2), (2, 0)])),
        ("5 2\n0 1\n1 2", Graph(5, [(0, 1), (1, 2)], names="01234")),
        ("from,to\n1,2\n2,1", Graph(2, [(0, 1), (1, 0)])),
        ("start end\nend stop", Graph(3, [(0, 1), (1, 2)], names=["start", "end", "stop"])),
        ("a -- b\nb -- a\nb -- b", Graph(2, [(0, 1, 2), (1, 1)], directed=False, names="ab")),
        ("a -- b\nb -> c", Graph(3, [(0, 1), (1, 0), (1, 2)], names="abc")),
        ("1-2\n2-3", Graph(3, [(0, 1), (1, 2)], directed=False)),
        ("Source,Target,Type\na,b,Undirected", Graph(2, [(0, 1)], directed=False, names="ab")),
        ("New York -> Los Angeles 2", Graph(2, [(0, 1, 2)], names=["New York", "Los Angeles"])),
        ("Room 1 -> Room 2\nHall -> Room 2", Graph(3, [(0, 1), (2, 1)], names=["Room 1", "Room 2", "Hall"])),
        ("a - b,c\nc,d - e", Graph(3, [(0, 1), (1, 2)], names=["a - b", "c", "d - e"])),
        ("Doe, J;Roe, K\nRoe, K;Poe, E", Graph(3, [(0, 1), (1, 2)], names=["Doe, J", "Roe, K", "Poe, E"])),
        ("C# F#\nF# C++", Graph(3, [(0, 1), (1, 2)], names=["C#", "F#", "C++"])),
        ("x,#1\ny,#2", Graph(4, [(0, 1), (2, 3)], names=["x", "#1", "y", "#2"])),
    ],
)
def test_doubtful_lists_are_read_as_their_author_meant(text, expected):
    assert read_graphs(text).graphs == (expected,)


@pytest.mark.parametrize(
    "text",
    [
        "G:\n1 2\n2 3\n3 1\nH:\n1 2\n",
        "3 3\n1 2\n2 3\n3 1\n2 1\n1 2",
        "G\n1->2->3->1\nH\n1->2",
        "Graph 1\n1 2\n2 3\n3 1\nGraph 2\n1 2",
    ],
)
def test_titles_or_sizes_divide_two_edge_lists(text):
    assert read_graphs(text).graphs == (Graph(3, [(0, 1), (1, 2), (2, 0)]), Graph(2, [(0, 1)]))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("4 3\n1 2\n2 3\n3 4", "4 vertices and 3 edges"),
        ("4 9\n1 2\n2 3\n3 4", "not as a header"),
        ("person,friend\nann,bob\nbob,cy", "not as a header"),
        ("a b\nb c\n\nx y\ny z", "one graph"),
        ("a -> b\n\nx -> y", "one graph"),
        ("a -- b\nb -> c", "both ways"),
        ("a,b,weight\nx,y,2", "as a header"),
        ("from,to,weight\nx,y,2", "number of parallel edges"),
        ("a b {'path': [1, 2]}", "ignored"),
        ("a -> b : x", "brackets"),
        ("a [C]", "For a label"),
        ("1 2 5\n2 3 1", "do not form a square"),
        ("0,1,\n1,2,\n2,1,", "do not form a square"),
        ("K\u00f6ln a\nKo\u0308ln b", "look the same"),
        ("5 0", "not as the size"),
        ("alpha\nbeta\ngamma", "No edges"),
    ],
)
def test_what_was_assumed_about_a_list_gets_a_note(text, words):
    assert words in " ".join(read_graphs(text).notes)


def test_the_format_overrides_the_guess():
    assert read_graphs("1 2\n2 3", "edges").graphs == (Graph(3, [(0, 1), (1, 2)]),)
    with pytest.raises(InputError, match="square"):
        read_graphs("2 3\n3 1\n1 2", "matrix")


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("a -> b\nb -> c -1", 2, "negative"),
        ("a b\nb c d e\nb a", 2, "4 cells"),
        ("Oslo New York\nLima Oslo\nNew York Lima", 1, "3 cells"),
        ("{1 -> 2, 2 -> 3}", 1, "not one name"),
        ("a -> b\nb ->", 2, "no vertex"),
        ("a -> b\nb -> c, d", 2, "not one name"),
        ("from,to,count\na,b,2\nTotal,,2", 3, "one end"),
        ("from,to,count\n", 1, "no edges"),
        ("from,to\na,b\nb,c,1,d", 3, "4 cells"),
        ('a,b\nb,"c\nc,a', 2, "does not end"),
        ("2 3 2\na b c\nx y\n1 1\na b\nx c", 6, "not an edge of H"),
        ("2 4 2\na b c d\nx y\n1 2\na b\nx y", 6, "1 of the 2 edges of H"),
        ("2 4 2\na b c d\nx y\n1 0\na b\nx y", 6, "more edges"),
    ],
)
def test_a_broken_list_is_refused_with_its_line(text, line, words):
    with pytest.raises(InputError, match=words) as refusal:
        read_graphs(text)
    assert refusal.value.line == line


@pytest.mark.parametrize(
    ("text", "g", "h"),
    [
        ("2 3 2\na b c\nx y\n2 1\na b\nc b\ny x", (3, [(0, 1), (1, 2)], "abc"), (2, [(0, 1)], "xy")),
        ("2 2 2\n1 2\n1 2\n1 0\n1 2", (2, [(0, 1)], "12"), (2, [], "12")),
        ("2 1 1\n1\n2\n0 0", (1, [], "1"), (1, [], "2")),
        ("2 3 3\n1 2 3\n4 5 6\n0 0", (3, [], "123"), (3, [], "456")),
        ("2 0 2\n\n1 2\n0 1\n1 2", (0, [], ""), (2, [(0, 1)], "12")),
    ],
)
def test_a_decision_list_is_undirected_and_sets_at_least(text, g, h):
    reading = read_graphs(text)
    assert reading.graphs == tuple(Graph(n, edges, directed=False, names=names) for n, edges, names in (g, h))
    assert reading.settings == {"at_least": 2, "undirected": True}
