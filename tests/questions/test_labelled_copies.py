"""Copies with labels and pins, against the definitions, and in hosts of many thousand vertices."""

from random import Random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import commongraph as cg
import oracle
from commongraph.engines.copies import listing
from strategies import pinned_pairs

DISTINCT = ["mappings", "vertices", "subgraphs"]


def count(g, h, **options):
    result = cg.find_copies(g, h, copies="all", time_limit=600, **options)
    assert result.proven
    return result.value


@pytest.mark.parametrize("distinct", DISTINCT)
@settings(max_examples=120)
@given(pinned_pairs(3, 6, nested=True) | pinned_pairs(4, 5, equal=False), st.booleans())
def test_copies_keep_labels_and_pins(distinct, case, induced):
    g, h, pins = case
    assert count(g, h, distinct=distinct, induced=induced, pins=pins) == oracle.copies(g, h, distinct, induced, pins)


@pytest.mark.parametrize("pins", [[(0, 0), (0, 1)], [(0, 0), (1, 0)], [(0, 2)], [(0, 0), (1, 3)]])
def test_a_pin_that_cannot_be_met_is_a_proven_no(pins):
    g = cg.Graph(2, [(0, 1)], labels="aa", directed=False)
    h = cg.Graph(4, [(0, 1), (1, 2), (1, 3)], labels="aaba", directed=False)
    result = cg.find_copies(g, h, pins=pins)
    assert (result.answer, result.proven, result.value) == (False, True, 0)


def test_a_set_of_vertices_counts_once_though_its_copies_differ_only_in_edge_labels(monkeypatch):
    monkeypatch.setattr(listing, "REMEMBERED_BITS", 1)
    g = cg.Graph(3, [(0, 1, 1, "x"), (1, 2, 1, "y")], directed=False)
    h = cg.Graph(4, [(v, x, 1, label) for v in range(4) for x in range(v) for label in "xy"], directed=False)
    assert [count(g, h, distinct=distinct) for distinct in DISTINCT] == [24, 4, 24]


@pytest.mark.parametrize("induced", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_counts_in_a_labelled_network_agree_with_networkx(seed, induced):
    rng, host = Random(seed), nx.powerlaw_cluster_graph(80, 3, 0.5, seed=seed)
    nx.set_node_attributes(host, {v: rng.randrange(6) for v in host}, "kind")
    nx.set_edge_attributes(host, {edge: rng.randrange(1 + seed % 2) for edge in host.edges}, "kind")
    pattern = host.subgraph([v for _, v in zip(range(5), nx.dfs_preorder_nodes(host, 40))])
    matcher = nx.isomorphism.GraphMatcher(host, pattern, dict.__eq__, dict.__eq__)
    expected = matcher.subgraph_isomorphisms_iter() if induced else matcher.subgraph_monomorphisms_iter()
    g, h = (
        cg.Graph(
            len(x),
            [(index[u], index[w], 1, kind) for u, w, kind in x.edges(data="kind")],
            labels=[kind for _, kind in x.nodes(data="kind")],
            directed=False,
        )
        for x, index in ((x, {v: i for i, v in enumerate(x)}) for x in (pattern, host))
    )
    assert count(g, h, induced=induced) == len(list(expected))


def test_a_ring_of_the_largest_size_has_a_triangle_for_each_short_chord():
    n, chords = 50_000, range(7, 49_000, 1000)
    edges = [(v, (v + 1) % n) for v in range(n)] + [(v, v + 2) for v in chords]
    triangle = [(0, 1), (1, 2), (0, 2)]
    plain = cg.Graph(3, triangle, directed=False), cg.Graph(n, edges, directed=False)
    assert count(*plain, distinct="vertices") == len(chords)
    assert count(*plain, pins={0: 48_007}) == 2
    labelled = cg.Graph(3, triangle, labels=[2, 3, 4]), cg.Graph(n, edges, labels=[v % 5 for v in range(n)])
    assert count(*labelled) == len(chords)
