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
