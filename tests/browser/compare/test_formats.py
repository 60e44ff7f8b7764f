"""Files in the page: uploads, the libraries that some of them need, and names that must stay text."""

import csv
import io
import json
import re
from xml.etree import ElementTree

import networkx
import openpyxl
import pytest
from playwright.sync_api import expect

from commongraph import Graph
from commongraph.formats import read_graphs, write_graph
from commongraph.formats.table import OUTPUTS

TOWNS = Graph(3, [(0, 1, 2), (1, 2)], names=["Gdańsk", "東京", "Lima"])
TABLE = [["", *TOWNS.names], *([name, *row] for name, row in zip(TOWNS.names, TOWNS.to_matrix()))]
HOSTILE = Graph(3, [(0, 1), (1, 2)], names=["<b>x</b>", "=1+1", 'a"b'])
HOSTILE_CSV = b'from,to\n<b>x</b>,=1+1\n=1+1,"a""b"\n'


def opened(bench, name, data):
    bench.upload((name, data))
    bench.settle()
    bench.answer()
    expect(bench.hook("source")).to_contain_text(name)
    return Graph.from_json(bench.graph("g"))


def libraries(bench):
    return {name for name in ("networkx", "openpyxl", "pydot") if any(name in url for url in bench.requests)}


def test_a_utf16_file_opens_with_its_names(bench):
    text = "\r\n".join("\t".join(map(str, row)) for row in TABLE)
    assert opened(bench, "towns.txt", text.encode("utf-16")) == TOWNS
    assert "東京" in bench.texts()[0]


def test_each_library_comes_from_the_site_when_a_file_first_needs_it_and_a_matrix_needs_none(visit):
    bench = visit().open()
    assert opened(bench, "plain.txt", b"2\n0 3\n0 0\n") == Graph(2, [(0, 1, 3)])
    assert libraries(bench) == set()

    book = openpyxl.Workbook()
    for row in TABLE:
        book.active.append(row)
    book.save(xlsx := io.BytesIO())
    assert opened(bench, "towns.xlsx", xlsx.getvalue()) == TOWNS
    assert libraries(bench) == {"openpyxl"}

    dot = "digraph {" + "{" * 48 + "a -> {b c} [color=red]" + "}" * 49
    assert opened(bench, "deep.dot", dot.encode()) == Graph(3, [(0, 1), (0, 2)], names="abc")
    assert libraries(bench) == {"openpyxl", "pydot"}

    networkx.write_graphml(TOWNS.to_networkx(), graphml := io.BytesIO())
    assert opened(bench, "towns.graphml", graphml.getvalue()) == TOWNS
    assert libraries(bench) == {"openpyxl", "pydot"}

    # There is no NumPy here, which NetworkX's readers use where they find it.
    for extension, write in [("gexf", networkx.write_gexf), ("gml", networkx.write_gml)]:
        write(HOSTILE.to_networkx(), file := io.BytesIO())
        assert opened(bench, f"other.{extension}", file.getvalue()) == HOSTILE
    assert opened(bench, "path.s6", networkx.to_sparse6_bytes(networkx.path_graph(4))).edge_count == 3
    assert libraries(bench) == {"openpyxl", "pydot", "networkx"}


def test_a_bad_file_is_refused_by_its_line_and_leaves_the_graphs_as_they_were(bench):
    before = bench.texts(), bench.graph("g"), bench.graph("h")
    bench.upload(("good.txt", b"1\n0\n"), ("bad.txt", b"2\n0 1\n1 -1\n"))
    assert "bad.txt, line 3" in bench.error()
    assert "negative" in bench.error()
    assert (bench.texts(), bench.graph("g"), bench.graph("h")) == before


def test_export_says_which_formats_lose_labels_and_a_copy_keeps_them_in_the_others(bench):
    bench.button("Export G").click()
    expect(bench.button("CSV")).to_be_visible()
    expect(bench.hook("loss")).to_have_count(0)
    bench.page.keyboard.press("Escape")

    g = Graph(2, [(0, 1, 1, "double")], labels=["C", "O"])
    h = Graph(3, [(0, 1), (1, 2, 1, "double")], names="pqr", labels=["N", "C", "O"])
    bench.fill(write_graph(g, "edges"), write_graph(h, "edges"))
    bench.ask("embed")
    assert bench.answer() == (1, True)
    bench.button("Export").click()
    for entry in OUTPUTS.values():
        name, data = bench.download(bench.button(entry.title).click)
        assert (entry.title in bench.hook("loss").inner_text()) != entry.labels
        caveat = "" if entry.labels else ", without its labels"
        expect(bench.page.get_by_role("dialog").get_by_role("status")).to_have_text(f"Saved as {name}{caveat}.")
        if entry.labels:
            assert read_graphs(data).graphs == (Graph(3, [(1, 2, 1, "double")], names="pqr", labels=h.labels),)


def test_markup_and_formulas_in_names_stay_text_in_the_page_and_in_every_export(bench):
    bench.upload(("g.csv", HOSTILE_CSV), ("h.csv", HOSTILE_CSV))
    expect(bench.hook("source")).to_contain_text("g.csv")
    bench.ask("supergraph")
    assert bench.answer() == (2, True)
    for name in HOSTILE.names:
        expect(bench.page.locator("svg text").get_by_text(name, exact=True).first).to_be_attached()
    expect(bench.page.locator("b").get_by_text("x", exact=True)).to_have_count(0)

    bench.button("Export").click()
    files = {name: bench.download(bench.button(entry.title).click)[1] for name, entry in OUTPUTS.items()}
    for data in files.values():
        assert read_graphs(data).graphs == (HOSTILE,)
    assert next(csv.reader(io.StringIO(files["csv"].decode())))[1:] == ["<b>x</b>", "'=1+1", 'a"b']

    svg = ElementTree.fromstring(bench.download(bench.button("SVG").click)[1])
    assert all(name in "".join(svg.itertext()) for name in HOSTILE.names)
    assert svg.find(".//{*}b") is None

    _, whole = bench.download(bench.button("Whole result (JSON)").click)
    assert (json.loads(whole)["value"], read_graphs(whole).graphs) == (2, (HOSTILE, HOSTILE))


GUESSED = [
    ("a b\nb c", "Read it as undirected", (3, 2, False)),
    ("gene1 gene2\na b\nb c", "Read it as an edge", (5, 3, True)),
    ("source,colour\na,b\nb,c", "Read the first row as a header", (3, 2, True)),
    ("from,to,weight\na,b,3\nb,c,2", "Make it an attribute", (3, 2, True)),
    ("0 0.5 0\n0 0 2.5\n0 0 0", "Read any number but 0 as one edge", (3, 2, True)),
]


@pytest.mark.parametrize("typed", [False, True], ids=["file", "typed"])
@pytest.mark.parametrize(("text", "button", "expected"), GUESSED, ids=[row[1] for row in GUESSED])
def test_a_guess_is_overruled_by_a_button_and_no_flag_is_named(bench, text, button, expected, typed):
    if typed:
        bench.fill(g=text)
    else:
        bench.upload(("g.txt", text.encode()))
    expect(bench.button(button)).to_be_visible()
    assert not re.search(r"--[a-z]", bench.page.inner_text("main"))
    bench.button(button).click()
    expect(bench.button(button)).to_have_count(0)
    bench.answer()
    for graph in (Graph.from_json(bench.graph("g")), *read_graphs(bench.texts()[0]).graphs):
        assert (graph.vertices, graph.edge_count, graph.directed) == expected


def test_overruling_a_second_guess_about_a_file_keeps_the_first(bench):
    opened(bench, "g.csv", b"from,to,weight\na,b,3\nb,c,2")
    for button in ("Make it an attribute", "Read it as undirected"):
        bench.button(button).click()
        expect(bench.button(button)).to_have_count(0)
    expect(bench.hook("summary-g")).to_contain_text("3 vertices, 2 edges")
