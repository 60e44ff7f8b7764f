"""The six questions from the command line."""

import io
import json

import pytest

from commongraph.cli import COMMANDS, main

PAIR = "3\n0 1 0\n0 0 2\n1 0 0\n2\n0 1\n1 0\n"
KEYS = {"question", "method", "value", "bound", "proven", "answer", "stopped", "mappings", "added", "added_vertices"}


@pytest.fixture
def call(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def call(line, text=PAIR):
        (tmp_path / "pair.txt").write_bytes(text.encode())
        status = main(line.split())
        return status, *capsys.readouterr()

    return call


@pytest.mark.parametrize(
    ("line", "value"),
    [
        ("common-edges", 1),
        ("supergraph", 5),
        ("distance", 5),
        ("distance --costs 0,10,0.5,1", 13.5),
        ("common-induced", 1),
        ("embed --swap", 0),
        ("extend", 3),
        ("extend --swap --copies 2", 1),
    ],
)
def test_json_is_one_object_with_the_released_keys(call, line, value):
    status, out, err = call(f"{line} pair.txt --json")
    assert (status, err) == (0, "")
    assert json.loads(out)["value"] == value
    assert set(json.loads(out)) >= KEYS | {"edits", "graph", "seconds", "notes"}


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("common-edges --method degree-sort", " in common (heuristic: Degree sort).\n"),
        ("extend --method greedy", " a copy of G (heuristic: Greedy).\n"),
        ("common-edges --method brute-force", " in common.\n"),
        ("extend --swap --copies 2", "2 copies of G, counted as mappings.\n"),
        ("extend --swap --copies 2 --distinct vertices", "2 copies of G, counted as sets of vertices.\n"),
        ("embed pair.txt --copies all --distinct subgraphs", "exactly 1 copy of G, counted as subgraphs.\n"),
        ("embed", "\nWhy: G has 3 vertices, and H has only 2. So H cannot hold a copy of G.\n"),
    ],
)
def test_text_names_a_heuristic_and_what_it_counts_and_says_why(call, line, words):
    question, *flags = line.split()
    assert words in call(" ".join([question, "pair.txt", *flags]))[1]


def test_text_gives_the_sentence_the_standing_the_mapping_and_the_matrix(call):
    _, out, _ = call("extend pair.txt --swap")
    assert out.startswith("Add 1 arc to H and it holds a copy of G.\nProven.")
    assert "1 -> " in out
    assert "3 vertices, 5 arcs, size 8" in out


def test_a_large_result_is_summed_up(call):
    _, out, _ = call("supergraph pair.txt", ("40\n" + ("1 " * 40 + "\n") * 40) * 2)
    assert "too large to show" in out
    assert len(out.splitlines()) < 20


def test_a_flag_overrides_the_count_that_ends_the_file(call):
    def copies(flags):
        return len(json.loads(call(f"extend pair.txt --json {flags}", PAIR + "3\n")[1])["mappings"])

    assert (copies(""), copies("--copies 2")) == (3, 2)


def test_a_dash_is_standard_input(call, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(PAIR.encode())))
    assert json.loads(call("distance - --json")[1])["value"] == 5


@pytest.mark.parametrize(
    ("line", "text", "words"),
    [
        ("distance pair.txt", PAIR.replace("0 0 2", "0 0 -2"), "pair.txt, line 3"),
        ("distance missing.txt", PAIR, "missing.txt"),
        ("distance pair.txt --undirected", PAIR, "symmetric"),
        ("distance pair.txt --copies 2", PAIR, "--copies"),
        ("distance pair.txt --time-limit soon", PAIR, "not a number"),
        ("distance pair.txt --method greedy", PAIR, "does not serve"),
        ("distance", PAIR, "FILE"),
        ("distant pair.txt", PAIR, "no command"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(call, line, text, words):
    status, out, err = call(line, text)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert words in err


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_is_listed_and_has_help(call, capsys, command):
    assert command in call("--help")[1]
    with pytest.raises(SystemExit) as end:
        main([command, "--help"])
    assert end.value.code == 0
    assert f"commongraph {command}" in capsys.readouterr().out


@pytest.fixture
def labelled(call, tmp_path):
    """Runs a command on a path and a longer one, with labels and an attribute."""
    (tmp_path / "g.txt").write_text("a [C]\nb [O]\na -- b [double]\na [size=1]\n")
    (tmp_path / "h.txt").write_text("x [C]\ny [C]\nz [S]\nx -- y [single]\ny -- z [double]\nz [size=1]\n")

    def run(command, flags=""):
        return call(f"{command} g.txt h.txt {flags}")

    return run


@pytest.mark.parametrize(
    ("question", "flags", "expected"),
    [
        ("common-edges", "", {"value": 0, "complete": None}),
        ("common-edges", "--no-labels", {"value": 1, "notes": []}),
        ("common-edges", "--vertex-label size", {"value": 1, "mappings": [[2, 1]]}),
        ("common-edges", "--vertex-label none --connected --optima all", {"value": 1, "complete": True}),
        ("common-edges", "--no-labels --pin a x --pin b z", {"value": 0, "mappings": [[0, 2]]}),
        ("common-edges", "--no-labels --optima 3", {"complete": False}),
        ("distance", "--costs 1,1,1,1,0.25,1", {"value": 2.25}),
        ("distance", "--at-most 3", {"answer": True}),
        ("distance", "--at-most 2.5", {"answer": False}),
        ("embed", "--pin b z", {"answer": False}),
    ],
)
def test_the_flags_for_labels_pins_and_optima_reach_the_answer(labelled, question, flags, expected):
    answer = json.loads(labelled(question, f"{flags} --json")[1])
    assert {key: answer[key] for key in expected} == expected


@pytest.mark.parametrize(
    ("question", "flags", "lines"),
    [
        ("distance", "", ["change G's vertex b [O] to [S]", "add H's vertex x [C]", "add H's edge x -- y [single]"]),
        ("distance", "--pin a x --pin b y", ["change G's edge a -- b [double] to [single]"]),
        ("distance", "--at-most 9", ["At most 9? Yes."]),
        ("supergraph", "", ["x [C], y [C], z [S], b [O]", "x -- y [single]"]),
        ("extend", "", [" [double]\n", " [O]"]),
        ("common-edges", "--no-labels --optima all", ["All optimal mappings: 4.", "Optimum 4:"]),
        ("common-edges", "--method all", ["Left out of the comparison: brute-force, degree-sort", "knows no labels"]),
    ],
)
def test_text_shows_labels_optima_and_missing_methods(labelled, question, flags, lines):
    out = labelled(question, flags)[1]
    assert [line for line in lines if line not in out] == []


def test_clique_says_that_it_ignores_labels(call):
    assert "Labels make no difference" in call("clique pair.txt", "a [C]\na -> b [double]\n")[1]


def test_an_unknown_extension_gets_the_list_of_those_that_can_be_written(call):
    assert ".lp" in call("distance pair.txt --output answer.xyz")[2]
    assert ".lp" not in call("info pair.txt --output graph.xyz")[2]
