"""Every question, through the public functions, against the definitions."""

from itertools import combinations

import igraph
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import commongraph as cg
import oracle
from strategies import graphs, pairs

DISTINCT = ["mappings", "vertices", "subgraphs"]
costs = st.tuples(*[st.sampled_from([0, 0.5, 1, 2, 3.25])] * 4)


def assert_optimal(result, optimum):
    assert (result.value, result.bound, result.proven, result.stopped) == (optimum, optimum, True, "finished")


@given(pairs(5, 6))
def test_common_edges_is_the_greatest_overlap(pair):
    assert_optimal(cg.max_common_edges(*pair), oracle.common_edges(*pair))


@given(pairs())
def test_supergraph_has_the_fewest_edges(pair):
    assert_optimal(cg.min_common_supergraph(*pair), oracle.supergraph(*pair))


@given(pairs(), costs)
def test_distance_is_the_cheapest_way(pair, prices):
    assert_optimal(cg.edit_distance(*pair, costs=prices), oracle.distance(*pair, prices))


@given(pairs(6, 5), st.booleans(), st.integers(0, 6))
def test_common_induced_has_the_most_vertices(pair, connected, at_least):
    result = cg.max_common_induced(*pair, connected=connected, at_least=at_least)
    assert_optimal(result, oracle.common_induced(*pair, connected))
    assert result.answer is (result.value >= at_least)


@pytest.mark.parametrize("distinct", DISTINCT)
@settings(max_examples=150)
@given(pairs(4, 7), st.booleans())
def test_all_copies_are_found_once_each(distinct, pair, induced):
    result = cg.find_copies(*pair, copies="all", distinct=distinct, induced=induced)
    count = oracle.copies(*pair, distinct, induced)
    assert (result.value, len(result.mappings), result.proven, result.answer) == (count, count, True, count > 0)


@given(pairs(3, 5), st.integers(1, 12))
def test_asking_for_n_copies_gives_n_or_all_there_are(pair, wanted):
    result, count = cg.find_copies(*pair, copies=wanted), oracle.copies(*pair)
    assert (result.value, result.answer, result.proven) == (min(count, wanted), count >= wanted, True)


@pytest.mark.parametrize("distinct", DISTINCT)
@given(pairs(3, 4), st.integers(1, 4))
def test_extension_adds_fewest_vertices_then_fewest_edges(distinct, pair, wanted):
    assume(pair[0].vertices or wanted == 1)
    result = cg.min_extension(*pair, copies=wanted, distinct=distinct)
    vertices, edges = oracle.extension(*pair, wanted, distinct)
    assert result.added_vertices == vertices
    assert_optimal(result, edges)


def test_common_induced_is_right_on_a_pair_where_ismags_gives_a_mapping_that_is_not_induced():
    g, h = (cg.generate_graph(12, seed=seed) for seed in (8, 9))
    a, b = (igraph.Graph(12, [edge[:2] for edge in x.edges], directed=True) for x in (g, h))
    size = cg.max_common_induced(g, h).value
    assert not any(b.subisomorphic_lad(a.induced_subgraph(c), induced=True) for c in combinations(range(12), size + 1))


@given(graphs(7), graphs(7), graphs(7))
def test_distance_is_a_metric(a, b, c):
    ab, ba, bc, ac = (cg.edit_distance(*pair).value for pair in ((a, b), (b, a), (b, c), (a, c)))
    assert ab == ba
    assert ac <= ab + bc


@given(graphs(30, least=8), st.randoms(use_true_random=True))
def test_a_relabelled_graph_is_at_distance_zero_and_all_in_common(g, rng):
    order = rng.sample(range(g.vertices), g.vertices)
    h = cg.Graph(g.vertices, [(order[u], order[w], k) for u, w, k in g.edges])
    assert_optimal(cg.edit_distance(g, h), 0)
    assert_optimal(cg.max_common_induced(g, h), g.vertices)


@given(pairs(5, 5))
def test_the_edits_applied_in_order_turn_g_into_h(pair):
    g, h = pair
    result = cg.edit_distance(g, h)
    f = result.mappings[0]
    edges = {(u, w): k for u, w, k in g.edges}
    vertices = set(range(g.vertices))
    for kind, *where in result.edits:
        if kind == "delete-edge":
            edges[tuple(where[:2])] -= where[2]
        elif kind == "delete-vertex":
            assert not any(k and where[0] in ends for ends, k in edges.items())
            vertices.remove(where[0])
    images = [f[u] for u in vertices] + [edit[1] for edit in result.edits if edit[0] == "add-vertex"]
    kept = [(f[u], f[w], k) for (u, w), k in edges.items() if k]
    assert sorted(images) == list(range(h.vertices))
    assert cg.Graph(h.vertices, kept + [e[1:] for e in result.edits if e[0] == "add-edge"], directed=h.directed) == h
