"""HiGHS reads the saved integer program, and its optimum is that of brute force."""

import highspy
import pytest
from hypothesis import given
from hypothesis import strategies as st

import oracle
from commongraph import Graph, InputError, edit_distance, generate_pair, write_graph
from commongraph.asking.checks import make_task
from commongraph.cli import main
from commongraph.reasons.program import integer_program
from strategies import pinned_pairs


def optimum(path):
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("mip_rel_gap", 0.0)
    assert solver.readModel(str(path)) == highspy.HighsStatus.kOk
    solver.run()
    assert solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return pytest.approx(solver.getObjectiveValue(), abs=1e-5)


def solved(folder, question, g, h, **options):
    (folder / "question.lp").write_text(integer_program(make_task(question, g, h, **options)), "ascii")
    return optimum(folder / "question.lp")


@given(pinned_pairs(4, 4))
def test_common_edges_and_supergraph_have_the_true_optimum(tmp_path, case):
    g, h, pins = case
    assert solved(tmp_path, "common-edges", g, h, pins=pins) == oracle.common_edges(g, h, pins=pins)
    assert solved(tmp_path, "supergraph", g, h, pins=pins) == oracle.supergraph(g, h, pins)


@given(pinned_pairs(5, 5, least=3, most_pins=1))
def test_connected_common_edges_have_the_true_optimum(tmp_path, case):
    g, h, pins = case
    assert solved(tmp_path, "common-edges", g, h, pins=pins, connected=True) == oracle.common_edges(g, h, True, pins)


@given(pinned_pairs(4, 4, equal=False), st.lists(st.sampled_from([0, 0.1, 1, 2.75, 9]), min_size=6, max_size=6))
def test_distance_has_the_true_optimum(tmp_path, case, costs):
    g, h, pins = case
    assert solved(tmp_path, "distance", g, h, pins=pins, costs=costs) == oracle.distance(g, h, costs, pins)


def test_no_name_can_break_the_file(tmp_path):
    g = Graph(3, [(0, 1), (1, 2)], names=["a\nEnd", "żółć", "x" * 900])
    assert solved(tmp_path, "common-edges", g, g) == 2
    assert max(map(len, (tmp_path / "question.lp").read_text().splitlines())) < 255


@pytest.mark.parametrize("method", ["auto", "all"])
def test_the_command_saves_the_program_and_prints_the_answer(tmp_path, capsys, method):
    g, h = generate_pair(5, 6, seed=2)
    (tmp_path / "pair.txt").write_text(write_graph(g, "course") + write_graph(h, "course"))
    assert not main(["distance", str(tmp_path / "pair.txt"), "--method", method, "--output", str(tmp_path / "d.lp")])
    value = edit_distance(g, h).value
    assert f"The distance from G to H is {value}" in capsys.readouterr().out
    assert optimum(tmp_path / "d.lp") == value


def test_other_questions_and_huge_programs_are_refused():
    with pytest.raises(InputError, match="embed cannot be saved"):
        integer_program(make_task("embed", Graph(1), Graph(1)))
    with pytest.raises(InputError, match="1,000,000 variables"):
        integer_program(make_task("distance", Graph(1000), Graph(1000)))
