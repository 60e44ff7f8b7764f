"""Each argument limits what brute force finds, and each answer's reason is true of it."""

from hypothesis import given
from hypothesis import strategies as st

import oracle
from commongraph.prices import Prices
from commongraph.reasons import copies, distance, overlap
from commongraph.reasons.pair import Pair
from strategies import pairs, pinned_pairs

CASES = pinned_pairs(4, 5) | pairs(5, 5).map(lambda pair: (*pair, []))
COSTS = st.sampled_from([(1, 1, 1, 1, 1, 1), (2, 3, 1, 4, 9, 2), (1, 0, 2, 1, 1, 7), (0.5, 0.25, 0.1, 0.3, 0.2, 0.3)])


@given(CASES)
def test_no_mapping_keeps_more_edges_than_a_ceiling(case):
    g, h, pins = case
    assert min(most for most, _ in overlap.ceilings(Pair(g, h, tuple(pins)))) >= oracle.common_edges(g, h, pins=pins)


@given(CASES, st.booleans())
def test_an_obstacle_means_that_there_is_no_copy(case, is_induced):
    g, h, pins = case
    found = list(copies.obstacles(Pair(g, h, tuple(pins)), is_induced))
    assert not (found and oracle.copies(g, h, induced=is_induced, pins=pins))


@given(CASES, COSTS)
def test_no_edits_are_cheaper_than_a_floor(case, costs):
    g, h, pins = case
    prices = Prices.flat(costs)
    floor = max(price for price, _ in distance._floors(Pair(g, h, tuple(pins)), prices))
    assert prices.shown(floor) <= oracle.distance(g, h, costs, pins)
