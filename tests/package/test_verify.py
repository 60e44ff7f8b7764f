"""The verifier refuses answers that have been tampered with."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import commongraph as cg
import oracle
from commongraph.verify import Copies, Flaw, check_induced, verify
from strategies import engine_pairs

G = cg.Graph(3, [(0, 1, 2), (1, 2)], names="abc")
H = cg.Graph(4, [(0, 1), (1, 2), (2, 3), (3, 3)], names="wxyz")
OPTIMISERS = [cg.max_common_edges, cg.min_common_supergraph, cg.edit_distance, cg.max_common_induced, cg.min_extension]


@pytest.mark.parametrize("solve", OPTIMISERS)
@pytest.mark.parametrize(
    "tamper",
    [
        lambda r: {"value": r.value + 1, "bound": r.value + 1},
        lambda r: {"mappings": ((0, 0, 1),)},
        lambda r: {"mappings": ((0, 1, 9),)},
        lambda r: {"mappings": ((3, 2, 0),)},
        lambda r: {"mappings": ((0, 1),)},
        lambda r: {"proven": False},
        lambda r: {"bound": r.value + (-1 if r.question.startswith("common") else 1), "proven": False},
        lambda r: {"graph": cg.Graph(4), "edits": r.edits[::-1]},
    ],
)
def test_a_tampered_result_is_refused(solve, tamper):
    result = solve(G, H)
    verify(result)
    with pytest.raises(Flaw):
        verify(replace(result, **tamper(result)))


def test_a_repeated_copy_is_refused():
    result = cg.find_copies(cg.Graph(2, [(0, 1)]), H, copies=2)
    with pytest.raises(Flaw, match="distinct"):
        verify(replace(result, mappings=result.mappings[:1] * 2))


def test_a_flaw_names_the_arc_that_breaks():
    with pytest.raises(Flaw, match="a → b has multiplicity 2 in G, but its image w → x has 1 in H"):
        check_induced(G, H, (0, 1, None))
    with pytest.raises(Flaw, match="not connected"):
        check_induced(G, H, (0, None, 2), connected=True)


@given(engine_pairs(3, 5), st.sampled_from(["mappings", "vertices", "subgraphs"]), st.booleans(), st.randoms())
def test_checking_only_the_moved_vertices_misses_nothing(pair, distinct, induced, rng):
    g, h = pair
    copies, seen = Copies(g, h, distinct, induced), set()
    for _ in range(30):
        f = tuple(rng.sample(range(h.vertices), g.vertices))
        gaps = [h.count(f[u], f[w]) - g.count(u, w) for u in range(g.vertices) for w in range(g.vertices)]
        if min(gaps) < 0 or (induced and any(gaps)):
            with pytest.raises(Flaw):
                copies.add(f)
        else:
            assert copies.add(f) == (oracle.identity(g, f, distinct) not in seen)
            seen.add(oracle.identity(g, f, distinct))


def chain(labels, *bonds):
    return cg.Graph(len(labels), [(u, u + 1, 1, bond) for u, bond in enumerate(bonds)], labels=labels)


@pytest.mark.parametrize("solve", [*OPTIMISERS, cg.find_copies])
@pytest.mark.parametrize(
    "other",
    [
        {"h": chain("CNC", "x", "y")},
        {"h": chain("COC", "y", "y")},
        {"g": chain("CO", None)},
        {"pins": ((0, 2),)},
    ],
)
def test_an_answer_is_refused_for_other_labels_or_pins(solve, other):
    result = solve(chain("CO", "x"), chain("COC", "x", "y"))
    verify(result)
    with pytest.raises(Flaw):
        verify(replace(result, _task=replace(result._task, **other)))


@pytest.mark.parametrize("solve", [solve for solve in OPTIMISERS if solve is not cg.edit_distance])
@pytest.mark.parametrize("graph", [chain("CN", "x"), chain("CO", "y"), chain("CO", None)])
def test_a_result_graph_with_other_labels_is_refused(solve, graph):
    result = solve(chain("CO", "x"), chain("CO", "x"))
    with pytest.raises(Flaw):
        verify(replace(result, graph=graph))


def test_every_label_in_the_edits_is_checked():
    result = cg.edit_distance(chain("COS", "x", "y"), chain("PCN", "w", "z"), pins={0: 1, 1: 2}, costs=[1] * 4 + [9, 1])
    other = cg.edit_distance(chain("CO", "x"), chain("CNP", "z", "w"), pins={0: 0, 1: 1})
    for answer in (result, other):
        places = [(i, j) for i, edit in enumerate(answer.edits) for j in range(1, len(edit)) if type(edit[j]) is str]
        assert len(places) >= 6
        for i, j in places:
            edits = list(map(list, answer.edits))
            edits[i][j] = "wrong"
            with pytest.raises(Flaw):
                verify(replace(answer, edits=edits))


def test_a_list_of_optima_with_a_repeat_or_a_worse_one_is_refused():
    result = cg.max_common_edges(chain("CC", "x"), chain("CCC", "x", "x"), optima="all")
    for extra in (result.mappings[0], (1, 0)):
        with pytest.raises(Flaw):
            verify(replace(result, mappings=(*result.mappings, extra)))
