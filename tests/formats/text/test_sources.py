"""Where the bytes come from and how they were saved: files, encodings, line ends, gzip and workbooks."""

import csv
import gzip
import io
import itertools

import openpyxl
import pytest

from commongraph import Graph, InputError
from commongraph.formats import read_graphs, write_graph
from commongraph.formats.table import OUTPUTS

NAMES = ["Gdańsk", "Bielsko-Biała, rynek", "Łomża"]
TOWNS = Graph(3, [(0, 1, 2), (1, 2), (2, 0, 3)], names=NAMES)
TABLES = {
    "matrix": [["", *NAMES], *([name, *row] for name, row in zip(NAMES, TOWNS.to_matrix()))],
    "hollow": [["", *NAMES], *([name, *(n or "" for n in row)] for name, row in zip(NAMES, TOWNS.to_matrix()))],
    "header": [NAMES, *TOWNS.to_matrix()],
    "edges": [["from", "to", "count"], *([NAMES[u], NAMES[v], count] for u, v, count in TOWNS.edges)],
}


def dressed(rows, title, margin, empty_rows):
    """The table as it may stand on a sheet."""
    rows = [["Roads in 2020"], []] * title + [[""] * margin + row for row in rows] + [[]] * empty_rows
    width = max(map(len, rows)) + margin
    return [row + [""] * (width - len(row)) for row in rows]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "hidden" else "visible"
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("table", TABLES)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250"])
def test_a_table_is_the_same_however_a_spreadsheet_saves_it(table, encoding):
    ways = itertools.product(",;\t", ["\n", "\r\n", "\r"], [csv.QUOTE_MINIMAL, csv.QUOTE_ALL], [0, 1], [0, 1], [0, 2])
    for separator, line_end, quoting, *dress in ways:
        writer = csv.writer(text := io.StringIO(), delimiter=separator, lineterminator=line_end, quoting=quoting)
        writer.writerows(dressed(TABLES[table], *dress))
        assert read_graphs(text.getvalue().encode(encoding)).graphs == (TOWNS,), text.getvalue()


@pytest.mark.parametrize("format", OUTPUTS)
def test_our_own_files_survive_other_encodings_line_ends_and_gzip(format):
    for encoding, line_end in itertools.product(["utf-8-sig", "utf-16", "cp1250"], ["\n", "\r\n", "\r", "\n\n"]):
        data = (line_end.join(write_graph(TOWNS, format).splitlines()) + line_end * 2).encode(encoding)
        assert read_graphs(data).graphs == read_graphs(gzip.compress(data)).graphs == (TOWNS,)


@pytest.mark.parametrize(
    ("names", "page"),
    [
        (["Köln", "Besançon"], "windows-1252"),
        (["São", "Málaga"], "windows-1252"),
        (["Łódź", "Będzin"], "windows-1250"),
        (["Plzeň", "Třebíč"], "windows-1250"),
        (["Москва", "Тверь"], "windows-1251"),
    ],
)
def test_a_legacy_code_page_is_guessed_and_named_in_a_note(names, page):
    reading = read_graphs(" -> ".join(names).encode(page))
    assert list(reading.graphs[0].names) == names
    assert page in reading.notes[0]


def test_a_stray_byte_or_a_terminals_colours_leave_the_other_names_intact():
    data = "Łódź -> \x1b[1mKöln\x1b[0m\n".encode() + "Zoë".encode("cp1252")
    assert read_graphs(data).graphs[0].names == ("Łódź", "Köln", "Zoë")


def test_text_bytes_paths_and_open_files_are_all_sources(tmp_path):
    (path := tmp_path / "g.txt").write_text("a -> b")
    with path.open() as text_file, path.open("rb") as binary_file:
        for source in ["a -> b", b"a -> b", bytearray(b"a -> b"), path, text_file, binary_file, io.StringIO("a -> b")]:
            assert read_graphs(source).graphs == (Graph(2, [(0, 1)], names="ab"),)


@pytest.mark.parametrize("name", ["pair.txt", "data/my graph.graphml", "C:\\lab\\g.csv", "g.g6"])
def test_a_string_is_never_taken_for_a_path_nor_a_path_for_a_vertex(name):
    with pytest.raises(InputError, match=r"pathlib\.Path"):
        read_graphs(name)


def test_an_error_names_the_file(tmp_path):
    for path in [tmp_path / "missing.txt", tmp_path]:
        with pytest.raises(InputError, match="cannot be read") as refusal:
            read_graphs(path)
        assert refusal.value.file == str(path)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        ("# only a comment", "empty"),
        ("Dear all, here is my graph\nand I hope that it works", "only words"),
        (",,,\n,,,", "empty"),
        (b"%PDF-1.7", "PDF"),
        (bytes(range(256)), "binary"),
        (gzip.compress(b"a b\n" * 99)[:-9], "gzip"),
        ("a b".encode("utf-16")[:-1], "cut off"),
        (b"PK\x03\x04 and no more", "zip"),
        (workbook(empty=[]), "empty"),
        ([[0]], "list cannot be read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_holds_no_graph_is_refused_for_what_it_is(source, words):
    with pytest.raises(InputError, match=words):
        read_graphs(source)


@pytest.mark.parametrize("table", TABLES)
@pytest.mark.parametrize("dress", [(0, 0, 0), (1, 2, 2)])
def test_a_sheet_is_read_like_any_table(table, dress):
    reading = read_graphs(workbook(towns=dressed(TABLES[table], *dress)))
    assert (reading.format, reading.graphs) == ("xlsx", (TOWNS,))


def test_each_visible_sheet_with_a_graph_counts_and_the_others_get_a_note():
    reading = read_graphs(
        workbook(
            about=[["Made for the lab"]],
            g=[[0, 2.0], [True, 0]],
            hidden=[[0]],
            h=[[], ["", 0, 1], ["", 0, 0]],
            spare=[],
        )
    )
    assert [graph.to_matrix() for graph in reading.graphs] == [[[0, 2], [1, 0]], [[0, 1], [0, 0]]]
    assert {"“about”", "“hidden”"} <= set(" ".join(reading.notes).split())


def test_a_sheet_may_hold_the_course_format():
    reading = read_graphs(workbook(pair=[[2], [0, 1], [0, 0], [1], [4], [3]]))
    assert ([graph.to_matrix() for graph in reading.graphs], reading.settings) == (
        [[[0, 1], [0, 0]], [[4]]],
        {"copies": 3},
    )


@pytest.mark.parametrize("cell", [-1, "=A1+1"])
def test_a_bad_cell_or_a_formula_without_its_value_is_refused_by_sheet_and_row(cell):
    with pytest.raises(InputError, match="sheet “h”") as refusal:
        read_graphs(workbook(g=[[0, 1], [1, 0]], h=[[], [0, 1, 0], [1, 0, 0], [0, 0, cell]]))
    assert refusal.value.line == 4
