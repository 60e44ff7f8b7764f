"""A guess accounts for every line and says what it assumed, and the caller can overrule it."""

import io

import openpyxl
import pytest

from commongraph import InputError, read_graphs


def outline(source, **how):
    """Such as `a>b*2 b>c d`, with `-` for an undirected edge."""
    (graph,) = read_graphs(source, **how).graphs
    names, sign = graph.names, ">" if graph.directed else "-"
    edges = [f"{names[u]}{sign}{names[v]}" + f"*{count}" * (count > 1) for u, v, count in graph.edges]
    return " ".join(edges + [name for u, name in enumerate(names) if not graph.rows[u] and not graph.columns[u]])


@pytest.mark.parametrize(
    ("text", "expected", "attributes"),
    [
        ("a b 490\nb c 7", "a>b b>c", ["column3"]),
        ("a b\nb c 0.5", "a>b b>c", ["column3"]),
        ("a,b,knows\nb,c,likes", "a>b b>c", ["column3"]),
        ("1 2 -1\n2 3 1\n3 4 1\n4 1 -1", "1>2 2>3 3>4 4>1", ["column3"]),
        ("1 2 0.5\n2 3 0.7\n3 1 0.1", "1>2 2>3 3>1", ["column3"]),
        ("1 2 2 1500000000\n2 3 1 1500000009", "1>2*2 2>3", ["column4"]),
        ("1 2 1 1999\n2 3 1 2001\n3 4 1 2001\n4 1 1 2005", "1>2 2>3 3>4 4>1", ["column4"]),
        ("a,b,,x\nb,c,2,y", "a>b b>c*2", ["column4"]),
        ("3 2\n1 2 700\n2 1 900", "1>2 2>1 3", ["column3"]),
        ("from,to,rating\na,b,3", "a>b", ["rating"]),
        ("from,to,weight\na,b,300", "a>b*300", []),
        ("gene1 gene2 score\na b 3\nb c 4", "a>b b>c", ["score"]),
        ("boss,worker,year\na,b,3\nb,c,4", "a>b b>c", ["year"]),
        ("# src dst time\n1 2 3\n2 3 4", "1>2 2>3", ["time"]),
        ("head,relation,tail\na,knows,b", "a>b", ["relation"]),
        ("subject,predicate,object\na,knows,b", "a>b", ["predicate"]),
        ("source interaction target\na pp b", "a>b", ["interaction"]),
        (":START_ID(City),:END_ID(City),:TYPE\n1,2,ROAD", "1>2", [":TYPE"]),
        ("[(1, 2, 0.5), (2, 3, 1), (3, 4, 1), (4, 1, 1)]", "1>2 2>3 3>4 4>1", ["column3"]),
    ],
)
def test_only_small_numbers_without_a_title_and_titled_weights_count(text, expected, attributes):
    assert outline(text) == expected
    assert read_graphs(text).graphs[0].attributes.edge_names == attributes


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('"","V1","V2"\n"1","a","b"\n"2","b","c"', "a>b b>c"),
        ('"V1" "V2"\n"1" "a" "b"\n"2" "b" "c"', "a>b b>c"),
        ('"","V1","V2"\n"1",0,1\n"2",0,0', "V1>V2"),
        ("1,ann\n2,bo\n1,bo", "1>ann 1>bo 2>bo"),
        ("5 5 3\n2 1\n3 2\n4 3", "2>1 3>2 4>3 5"),
        ("1 2 0\n2 3 1\n3 4 1\n4 5 1", "2>3 3>4 4>5 1"),
        ("500 300 700\n0 0 900\n0 0 800", "1>1*500 1>2*300 1>3*700 2>3*900 3>3*800"),
        ("\\begin{tabular}{lll}\n & source & target \\\\\n0 & 1 & 2 \\\\\n1 & 2 & 3 \\\\\n\\end{tabular}", "1>2 2>3"),
        ("node1,node2,node3\n0,1,0\n0,0,1\n0,0,0", "node1>node2 node2>node3"),
        ("node1 node2 3", "node1>node2*3"),
        ("u v\nann bo\nbo cy", "ann>bo bo>cy"),
        ("u v\nx y\ny z", "u>v x>y y>z"),
        ("u,v,times\n5,3,2\n3,4,1", "3>4 5>3*2"),
        ("1,2,1\n2,1,2", "1>2 2>1*2"),
        ("Roads in 2020\na b\nb c", "a>b b>c"),
        ("My graph\n Oslo Lima\nOslo 0 0\nLima 2 0", "Lima>Oslo*2"),
        ("Exercise 3\n0: 1 2\n1:\n2: 1", "0>1 0>2 2>1"),
        ("V1 V2\nV3 V4", "V1>V2 V3>V4"),
        ("0,1\na,b\nb,c", "a>b b>c"),
        ("# Undirected graph: x.txt\n# Nodes: 4 Edges: 2\n0\t1\n1\t2", "0-1 1-2 3"),
        ("# Undirected graph\n0 1\n1 0\n1 2\n2 1", "0-1 1-2"),
        ("# directed: false\na b", "a-b"),
        ("An undirected graph\na b\nb c", "a-b b-c"),
        ("a b c d\nb c\nd a", "a>b a>d a>c b>c d>a"),
        ("0 1\n1 0 2\n2 1", "0>1 1>0 1>2 2>1"),
        ("a pp b c\nc pd a\na pp b\nz", "a>b a>c c>a z"),
        ("p 53\tbinds\tq\nq\tbinds\tr", "p 53>q q>r"),
        ("4 2\n2 3\n1\n1\n\n", "1-2 1-3 4"),
        ("% weights\n3 2 011\n7 2 5 3 6\n8 1 5\n9 1 6", "1-2 1-3"),
        ("3 3\n2 3\n1 3\n1 2", "1>2 1>3 2>3"),
        ("% bip unweighted\n% 2 1 3\n1 1\n1 2", "L1-R1 L1-R2 R3"),
        ("% asym positive\n1 2 3 1500000000", "1>2*3"),
        ("% sym signed\n1 2 2\n3 2 -1", "1-2 2-3"),
        ("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 0.5\n2 3 0.0", "1>2 3"),
        ("%%MatrixMarket matrix coordinate pattern general\n1 2 2\n1 1\n1 2", "L1-R1 L1-R2"),
        ("%%MatrixMarket matrix array integer skew-symmetric\n3 3\n-1\n0\n4", "1-2 2-3"),
        ("# nodes\n3\n0 7\n1 7\n2 8\n1\n0 1\n0\n1\n2 0", "0>1 2>0"),
    ],
)
def test_what_a_header_or_the_shape_says_is_believed(text, expected):
    assert outline(text) == expected


@pytest.mark.parametrize(
    ("text", "how", "expected"),
    [
        ("a b 490", {"weights": "count"}, "a>b*490"),
        ("from,to,calls\na,b,3", {"weights": "count"}, "a>b*3"),
        ("graph { a -- b [weight=3]; b -- c }", {"weights": "count"}, "a-b*3 b-c"),
        ("a b {'weight': 3}", {"weights": "count"}, "a>b*3"),
        ("from,to,count\na,b,3", {"weights": "ignore"}, "a>b"),
        ("0 -0.5 0\n0 0 1e9\n0.0 0 0", {"weights": "ignore"}, "1>2 2>3"),
        ("who,whom\na,b", {"header": "yes"}, "a>b"),
        ("0,1\n5,6\n6,7\n7,5", {"header": "yes"}, "5>6 6>7 7>5"),
        ("10,20\n0,1\n0,0", {"header": "yes"}, "10>20"),
        ("2\n0 1\n0 0", {"header": "yes"}, "1>2"),
        ("from,to\na,b", {"header": "no"}, "from>to a>b"),
        ("3 2\n1 2\n2 3", {"header": "no"}, "1>2 2>3 3>2"),
        ("a b\nb a\nb c", {"undirected": True}, "a-b*2 b-c"),
        ("a b\nb a", {"undirected": True}, "a-b"),
        ("a -> b", {"undirected": True}, "a>b"),
        ("# Directed graph\na b", {"undirected": True}, "a>b"),
        ("3 3\n2 3\n1 3\n1 2", {"name": "k3.graph"}, "1-2 1-3 2-3"),
        ("1 2 3\n2 3", {"format": "adjlist"}, "1>2 1>3 2>3"),
    ],
)
def test_the_caller_overrules_a_guess(text, how, expected):
    assert outline(text, **how) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a b\nb c", "read as arcs"),
        ("a b 2\nb c 1", "number of parallel edges"),
        ("a b 200\nb c 1", "not as a count"),
        ("Roads of the far north\na b\nb c", "“Roads of the far north”"),
        ("Oslo,Lima\nLima,oslo", "“Oslo” / “oslo”"),
        ("New York,Lima\nLima,New  York", "“New York” / “New  York”"),
        ("Ａ b\nb A", "“Ａ” / “A”"),
        ("from,to\n1,2.0\n2,3.0", "“2.0” / “2”"),
        ("Rome,Lima\nLima,Rome.", "“Rome” / “Rome.”"),
        ('[{"source": NaN, "target": 1}]', "missing value"),
        ("from,to\n-,-\n1,2", "missing value"),
        ("userId,movieId,rating\n1,1,4.5\n1,3,4.0\n2,1,3.5\n2,4,0.5", "two sides"),
        ("from,to\na,NULL", "missing value"),
        ("# Nodes: 2 Edges: 9\na b", "declares"),
    ],
)
def test_an_assumption_is_said_aloud(text, words):
    assert words in " ".join(read_graphs(text).notes)


@pytest.mark.parametrize(
    ("text", "name", "words"),
    [
        ("dl n=3 format=edgelist1\ndata:\n1 2\n2 3", None, "UCINET"),
        ("nodedef>name VARCHAR\na\nedgedef>node1 VARCHAR,node2 VARCHAR\na,a", None, "GDF"),
        ("1 first\n2 second\n#\n1 2 link\n", None, "Trivial Graph Format"),
        ("1\n2\n1 2", "g.tgf", "Trivial Graph Format"),
        ("*Node data\nID\na\n*Tie data\nfrom to\na a", None, "VNA"),
        ("<http://example.org/a> <http://example.org/p> <http://example.org/b> .", None, "RDF"),
        ("NAME : x\nDIMENSION : 2\nEDGE_DATA_SECTION\n1 2\n-1", None, "TSPLIB"),
        ("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2", None, "declares 2 entries"),
        ("3 2\n2 3\n1\n2", "g.metis", "both ends"),
        ("% sym dynamic\n1 2 1\n1 2 -1", None, "dynamic"),
        ("from,to\na,b\n#REF!,c", None, "#REF!"),
        ("p q r s\nt u v w x\ng h i j k l\na b", None, "fit neither"),
        ("x 1 2 3 4\ny 1 2 3\n\n0 1 0\n0 0 1\n1 0 0", None, "fit neither"),
        ("x 0 1 0\ny 0 0 1\nz 1 0 0\n2\n0 1\n1 0", None, "fit neither"),
        ("target,weight,kind\na,2,x\nb,1,y", None, "second end"),
        ("Dear Ann, here is the file that you asked for, with my best wishes", None, "3 cells"),
        ("Id,Label\n1,Ann\n2,Bo\n3,Cy", None, "table of vertices"),
        ("id,name,age\n1,Ann,30\n2,Bo,41\n3,Cy,25\n4,Di,33", None, "table of vertices"),
        ("@startuml\nA -> B\n@enduml", None, "PlantUML"),
        ("digraph { a digraph -> b }", None, "not DOT"),
        ("0 1 0 0\n0 0 1 0\n1 0 0 2", None, "matrix"),
        (",0,1,2\n0,0,1,0\n1,0,0,1", None, "matrix"),
    ],
)
def test_what_no_reading_accounts_for_is_refused(text, name, words):
    with pytest.raises(InputError) as refusal:
        read_graphs(text, name=name)
    assert words in refusal.value.cause


def test_a_matrix_under_its_names_is_no_table_because_another_follows():
    graphs = read_graphs("v1 v2 v3 v4\n0 2 3 11\n6 0 4 3\n9 2 0 2\n4 10 8 0\nann 10 3 5\nbo 8 9 4\ncy 9 4 7").graphs
    assert [graph.names for graph in graphs] == [("v1", "v2", "v3", "v4"), ("ann", "bo", "cy")]


def test_a_hint_that_means_nothing_is_refused():
    with pytest.raises(InputError, match="'count' or 'ignore'"):
        read_graphs("a b", weights="yes")


def test_lad_may_have_labels():
    (graph,) = read_graphs("2\n7 1 1 5\n8 1 0 5", "lad").graphs
    assert (graph.labels, list(graph.labelled_edges), graph.directed) == (("7", "8"), [(0, 1, 1, "5")], False)


def test_a_merged_cell_holds_its_value_throughout_unless_it_is_a_title():
    book = openpyxl.Workbook()
    for row in (["Roads"], ["from", "to"], ["a", "b"], [None, "c"]):
        book.active.append(row)
    book.active.merge_cells("A1:B1")
    book.active.merge_cells("A3:A4")
    book.save(file := io.BytesIO())
    assert outline(file.getvalue()) == "a>b a>c"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            '{"nodes": [{"key": "a"}, {"key": "b"}], "edges": [{"source": "a", "target": "b", "undirected": true}]}',
            "a-b",
        ),
        ('{"graphs": [{"nodes": {"a": {}, "b": {}, "c": {}}, "edges": [{"source": "a", "target": "b"}]}]}', "a>b c"),
        ('{"nodes": [{"uid": "a"}, {"uid": "b"}], "links": [{"src": "a", "dst": "b"}]}', "a>b"),
        ('{"options": {"directed": false}, "nodes": [{"v": "a"}, {"v": "b"}], "edges": [{"v": "a", "w": "b"}]}', "a-b"),
        ('[{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"source": "a", "target": "b"}}]', "a>b"),
        ('{"elements": {"nodes": [{"data": {"id": "7", "name": "a"}}]}}', "a"),
        ('{"a": {"b": 2}, "b": {}}', "a>b*2"),
        ("graph = {'a': ['b', 'c'], 'b': []}", "a>b a>c"),
        ("digraph { a -> b [key=k]; a -> b [key=k]; a -> b [key=j]; b -> a [key=k] }", "a>b*2 b>a"),
        ("graph { a -- b [key=k]; b -- a [key=k] }", "a-b"),
        ("digraph { subgraph p { subgraph s { a } } subgraph q { subgraph s { b } -> c } }", "b>c a"),
        (r'digraph { "a\\b" -> "a\b" }', r"a\\b>a\b"),
        ("graph [ node [ id 0 _x -Inf self 1e+05 ] node [ id 1 é NaN ] edge [ source 0 target 1 key 0 ] ]", "0-1"),
        ('graph [\n Creator yFiles 2.8 beta\n node [ id 0 label "say \\"a\\" now" ]\n]', 'say "a" now'),
        ('graph [ node [ id 0 path "C:\\" ] node [ id 1 path "D:\\" ] ]', "0 1"),
        (
            '<gexf><graph><node id="a"/><node id="b"/><edge source="a" target="b" type="mutual"/></graph></gexf>',
            "a>b b>a",
        ),
    ],
)
def test_a_program_s_own_dialect_is_read_as_that_program_reads_it(text, expected):
    assert outline(text) == expected
