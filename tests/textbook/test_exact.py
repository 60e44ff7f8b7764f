"""The exact methods give the optimum of the definitions, agree with auto, and prove it."""

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import oracle
from commongraph import (
    Graph,
    edit_distance,
    find_copies,
    max_common_edges,
    max_common_induced,
    min_common_supergraph,
    min_extension,
)
from commongraph.textbook import brute_force_extend
from strategies import pairs

DISTINCT = st.sampled_from(["mappings", "vertices", "subgraphs"])


@pytest.mark.parametrize(
    ("ask", "truth"),
    [
        (max_common_edges, oracle.common_edges),
        (min_common_supergraph, oracle.supergraph),
        (edit_distance, oracle.distance),
    ],
)
@given(pairs(4, 4))
def test_brute_force_proves_the_optimum(ask, truth, pair):
    result = ask(*pair, method="brute-force")
    assert result.proven
    assert result.value == truth(*pair) == ask(*pair).value


@given(pairs(3, 4, least=1), st.integers(1, 4), DISTINCT)
def test_brute_force_proves_the_least_extension(pair, copies, distinct):
    result = min_extension(*pair, copies=copies, distinct=distinct, method="brute-force")
    assert result.proven
    assert (result.added_vertices, result.value) == oracle.extension(*pair, copies, distinct)
    assert result.value == min_extension(*pair, copies=copies, distinct=distinct).value


@pytest.mark.parametrize("method", ["ullmann", "clique"])
@given(pairs(4, 6), DISTINCT, st.booleans())
def test_every_copy_is_found_once(method, pair, distinct, induced):
    options = {"copies": "all", "distinct": distinct, "induced": induced}
    result = find_copies(*pair, method=method, **options)
    assert result.proven
    assert result.value == oracle.copies(*pair, distinct, induced) == find_copies(*pair, **options).value
    assert result.answer == (result.value > 0)


@pytest.mark.parametrize("method", ["ullmann", "clique"])
@given(pairs(6, 6, least=2), st.randoms(), st.booleans())
def test_copies_of_a_part_of_the_host_are_all_found(method, pair, rng, induced):
    h = pair[1]
    part = rng.sample(range(h.vertices), rng.randint(2, min(4, h.vertices)))
    g = Graph.from_matrix([[h.count(v, x) for x in part] for v in part], directed=h.directed)
    result = find_copies(g, h, copies="all", induced=induced, method=method)
    assert tuple(part) in result.mappings
    assert result.value == oracle.copies(g, h, induced=induced)


@given(pairs(5, 5), st.booleans())
def test_mcsplit_proves_the_largest_common_induced_subgraph(pair, connected):
    result = max_common_induced(*pair, connected=connected, method="mcsplit")
    assert result.proven
    assert result.value == oracle.common_induced(*pair, connected)
    assert result.value == max_common_induced(*pair, connected=connected).value


@given(pairs(4, 4), st.integers(0, 5))
def test_mcsplit_decides_at_least(pair, k):
    assume(k <= pair[0].vertices + 1)
    assert max_common_induced(*pair, at_least=k, method="mcsplit").answer == (oracle.common_induced(*pair) >= k)


def test_a_list_searched_in_parts_proves_nothing(monkeypatch):
    monkeypatch.setattr(brute_force_extend, "MOST_CELLS", 30)
    g, h = Graph(2, [(0, 1)]), Graph(5, [(0, 1), (4, 3)])
    result = min_extension(g, h, copies=2, method="brute-force")
    assert oracle.extension(g, h, 2) == (0, 0)
    assert (result.value, result.proven) == (1, False)
