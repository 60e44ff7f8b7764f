"""Input past a limit is refused by name, and input at a limit is read."""

import gzip
import io
import subprocess
import sys
import zipfile

import pytest

from commongraph import Graph, InputError
from commongraph.formats import read_graphs, write_graph
from commongraph.formats.text.comments import numbered_lines
from commongraph.formats.text.lines import Lines

MANY = range(50_001)


def zipped(name, content):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return file.getvalue()


def names(letter):
    return " ".join(f"{letter}{u}" for u in range(1001))


PAST_A_LIMIT = {
    "5,000 vertices": [
        lambda: "5001\n0 1",
        lambda: "9" * 5000 + "\n0 1",
        lambda: "2\n5001\n0 1",
        lambda: "0," * 5000 + "0\n",
        lambda: "," * 100_000,
        lambda: "[[" + "0, " * 5000 + "0]]",
    ],
    "50,000 vertices": [
        lambda: "\n".join(f"a v{u}" for u in MANY),
        lambda: "\n".join(f"a -> v{u}" for u in MANY),
        lambda: "1000000000 2\n2 3\n1 2\n",
        lambda: "1 50001 2\n" + " ".join(map(str, MANY)) + "\nc d\n0 0",
        lambda: "digraph {" + " ".join(f"v{u}" for u in MANY) + "}",
        lambda: "<graphml><graph>" + "".join(f'<node id="{u}"/>' for u in MANY),
        lambda: "graph [" + "".join(f"node [ id {u} ]" for u in MANY) + "]",
        lambda: '{"vertices": 1000000000, "edges": []}',
        lambda: f'{{"nodes": {list(MANY)}, "links": []}}',
        lambda: "*Vertices 50001",
        lambda: "p edge 50001 0",
        lambda: ">>graph6<<~~~~~~~~",
        lambda: "&~~~~",
    ],
    "1,000,000 joined pairs": [
        lambda: "1001\n" + ("1" * 1001 + "\n") * 1001,
        lambda: f"digraph {{ {{{names('a')}}} -> {{{names('b')}}} }}",
        lambda: "~?^?" + "~" * 327856 + "\n",
    ],
    "1,000,000 parallel edges": [
        lambda: "1\n1000001",
        lambda: "0 1e400\n0 0",
        lambda: "a -> b 600000\na -> b 600000",
        lambda: "a -> b " + "9" * 5000,
        lambda: "digraph { a -> b [multiplicity=1000001] }",
    ],
    "25 MB": [
        lambda: b" " * 25_000_001,
        lambda: gzip.compress(b"0" * 25_000_001, 1),
        lambda: zipped("xl/workbook.xml", b"0" * 25_000_001),
    ],
    "50 levels": [
        lambda: "[" * 51 + "0" + "]" * 51,
        lambda: '{"a":' * 51 + "0" + "}" * 51,
        lambda: "digraph " + "{" * 51 + "}" * 51,
        lambda: "graph [" + " a [" * 50 + "]" * 51,
        lambda: "<graphml>" + "<a>" * 50,
    ],
}


@pytest.mark.parametrize(
    ("limit", "make"), [(limit, make) for limit, makers in PAST_A_LIMIT.items() for make in makers]
)
def test_a_refusal_names_the_limit(limit, make):
    with pytest.raises(InputError, match=f"limit of {limit}"):
        read_graphs(make())


def test_an_endless_file_is_read_only_to_the_limit():
    class Endless:
        def read(self, size):
            return b"0" * size

    with pytest.raises(InputError, match="25 MB"):
        read_graphs(Endless())


@pytest.mark.parametrize("format", ["edges", "json", "dot", "graphml"])
def test_a_graph_at_the_limits_is_read(format):
    graph = Graph(50_000, [(u, (u * 7 + 1) % 50_000, 1_000_000 if u == 90 else 1) for u in range(0, 50_000, 30)])
    assert read_graphs(write_graph(graph, format)).graphs == (graph,)


@pytest.mark.parametrize("format", ["course", "csv", "latex"])
def test_a_matrix_too_large_to_read_back_is_not_written(format):
    with pytest.raises(InputError, match="limit of"):
        write_graph(Graph(50_000), format)


def test_a_large_matrix_is_kept_sparse():
    graph = Graph(1100, [(u, u + 1, 1 + 11 * (u % 100 == 0)) for u in range(1099)])
    assert read_graphs(write_graph(graph)).graphs[0].rows == graph.rows


def test_of_a_long_catalogue_the_first_graphs_are_read_with_a_note():
    reading = read_graphs("Bw\n" * 5000)
    assert (len(reading.graphs), reading.notes) == (200, ("Only the first 200 graphs were read.",))


@pytest.mark.parametrize(
    "text",
    ["*Vertices 50\n", ":q\n", "t # 0\n" + "".join(f"v {u} a\n" for u in range(50))],
    ids=["pajek", "sparse6", "tve"],
)
def test_a_catalogue_of_large_graphs_is_read_only_to_a_total_of_vertices(text, monkeypatch):
    monkeypatch.setattr("commongraph.formats.reading.MAX_TOTAL", 120)
    assert read_graphs(text * 9).notes == ("Only the first 3 graphs were read.",)


@pytest.mark.parametrize("root", ["graphml", "gexf"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_xml_entities_are_refused(tmp_path, root, encoding):
    (other := tmp_path / "other.txt").write_text("x")
    for entity in ['"x"', f'SYSTEM "{other.as_uri()}"']:
        text = f'<!DOCTYPE {root} [<!ENTITY e {entity}>]><{root}><graph><node id="a">&e;</node></graph></{root}>'
        for data in [text.encode(encoding), zipped("xl/workbook.xml", text.encode(encoding))]:
            with pytest.raises(InputError, match="entities are refused"):
                read_graphs(data)


def test_a_document_type_in_another_file_is_not_opened(tmp_path):
    (other := tmp_path / "other.dtd").write_text('<!ATTLIST graph edgedefault CDATA "directed">')
    text = f'<!DOCTYPE graphml SYSTEM "{other.as_uri()}"><graphml><graph><node id="a"/></graph></graphml>'
    assert not read_graphs(text).graphs[0].directed


def test_matrices_edge_lists_and_our_json_import_no_library_and_neither_does_any_writer():
    script = """
import sys
from commongraph.formats import read_graphs, write_graph
from commongraph.formats.table import OUTPUTS
texts = {format: write_graph([[0, 2], [1, 0]], format) for format in OUTPUTS}
for text in [*(texts[format] for format in texts if format not in ("dot", "graphml")), "[[0]]", "0,1\\n1,0", "a b"]:
    read_graphs(text)
print(sorted({"networkx", "numpy", "openpyxl", "pydot"} & set(sys.modules)))
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "[]\n"


def test_a_long_list_of_names_is_not_searched_for_a_size_to_its_end(monkeypatch):
    looked_at = set()
    monkeypatch.setattr(Lines, "is_text", lambda _, row: looked_at.add(row) or True)
    assert read_graphs("a b\n" * 5000).graphs[0].edges == ((0, 1, 5000),)
    assert len(looked_at) < 500


@pytest.mark.parametrize("idle", ["\n", "# remark\r\n", "  \n%\n"])
def test_a_long_run_of_idle_lines_is_not_kept_but_is_counted(idle):
    run = idle * 50_000
    assert len(numbered_lines(run + "1\n0")[0]) < 3000
    assert not read_graphs(f"{run}# undirected\n{run}2\n0 1\n1 0").graphs[0].directed
    with pytest.raises(InputError) as caught:
        read_graphs(f"{run}2\n0 1\n{run}1 x")
    assert caught.value.line == 2 * run.count("\n") + 3


@pytest.mark.parametrize("form", ["{} {}", "{},{},2", "v{} -> v{}", "v{} -- w{} 3"])
def test_too_many_pairs_are_refused_before_any_is_stored(form, monkeypatch):
    monkeypatch.setattr("commongraph.limits.MAX_PAIRS", 99)
    monkeypatch.setattr("commongraph.formats.text.lines.MAX_PAIRS", 99)
    monkeypatch.delattr("commongraph.formats.builder.Builder.add")
    with pytest.raises(InputError, match="joined pairs"):
        read_graphs("\n".join(form.format(u, v) for u in range(2, 22) for v in range(2, 22)))


@pytest.mark.parametrize("form", ["{0} {1}\n{0} {1} 2", "{0} -- {1}\n{1} -- {0}", "{0} -> {1}\n{1} -> x{0} 0"])
def test_a_pair_on_several_lines_counts_once(form, monkeypatch):
    monkeypatch.setattr("commongraph.limits.MAX_PAIRS", 100)
    monkeypatch.setattr("commongraph.formats.text.lines.MAX_PAIRS", 100)
    text = "\n".join(form.format(f"a{u}", f"b{v}") for u in range(10) for v in range(10))
    assert len(read_graphs(text).graphs[0].edges) == 100
