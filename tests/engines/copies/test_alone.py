"""Each engine by itself, so that a quicker one cannot hide its faults."""

import pytest
from hypothesis import given, settings

import oracle
from commongraph.engines.copies.backtrack import first_copy
from commongraph.engines.copies.embedding import Embedding
from commongraph.engines.copies.paths import add_two_step_paths
from commongraph.engines.copies.symmetry import orbits
from commongraph.engines.core.digraph import prepare
from commongraph.search import finish
from harness import all_deficits, any_pairs
from strategies import engine_pairs, twinned_pairs


@given(any_pairs)
def test_orbits_are_where_the_automorphisms_lead(pair):
    h = pair[1]
    symmetries = [f for f, lost in all_deficits(h, h, 1).items() if not lost]
    expected = [sum({1 << f[u] for f in symmetries}) for u in range(h.vertices)]
    assert finish(orbits(finish(prepare(*pair))[1])) == expected


@pytest.mark.parametrize("induced", [False, True])
@settings(max_examples=120)
@given(engine_pairs(4, 7) | twinned_pairs())
def test_the_strong_filters_and_twins_lose_no_copy(induced, pair):
    embedding = Embedding(*finish(prepare(*pair))[:2], induced)
    finish(embedding.strengthen())
    finish(add_two_step_paths(embedding.rules))
    found = finish(first_copy(embedding.partial(), embedding.plan))
    assert bool(found) == bool(oracle.copies(*pair, induced=induced))
