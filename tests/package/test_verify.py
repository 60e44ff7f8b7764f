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
