"""Each exact engine by itself, so that a quicker one cannot hide its faults."""

from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import oracle
from commongraph.engines.copies.backtrack import first_copy
from commongraph.engines.copies.embedding import Embedding
from commongraph.engines.copies.paths import add_two_step_paths
from commongraph.engines.copies.symmetry import orbits
from commongraph.engines.core.board import Board
from commongraph.engines.core.bounds import degree_bound
from commongraph.engines.core.digraph import deficit, prepare
from commongraph.engines.core.twins import Twins, alone, both_twins, find_twins
from commongraph.engines.induced.association import largest_clique
from commongraph.engines.induced.mcsplit import mcsplit
from commongraph.engines.overlap.assignment import PackedMatrix
from commongraph.engines.overlap.branch_bound import BranchAndBound
from commongraph.engines.overlap.budget import BudgetSearch
from commongraph.search import finish
from strategies import circulant_pairs, engine_pairs, twinned_pairs

any_pairs = engine_pairs(5, 6) | twinned_pairs() | circulant_pairs()


def all_deficits(g, h, unit):
    mappings = permutations(range(h.vertices), g.vertices)
    return {f: (g.edge_count - oracle.kept(g, h, dict(enumerate(f)))) // unit for f in mappings}


def twins_of(pattern, host, prune=True):
    if not prune:
        return Twins(alone(pattern.order), alone(host.order))
    return finish(both_twins(pattern, host))._replace(orbits=Twins(finish(orbits(pattern)), finish(orbits(host))))


def listed(events):
    return [event for event in events if isinstance(event, tuple)]


@given(any_pairs)
def test_twins_are_the_vertices_whose_exchange_is_an_automorphism(pair):
    h = pair[1]
    twins = finish(find_twins(finish(prepare(*pair))[1]))
    for u in range(h.vertices):
        for w in range(h.vertices):
            swap = {z: {u: w, w: u}.get(z, z) for z in range(h.vertices)}
            assert bool(twins[u] >> w & 1) == (oracle.kept(h, h, swap) == h.edge_count)


@given(any_pairs)
def test_deficit_follows_the_definition_and_the_degree_bound_is_true(pair):
    pattern, host, unit = finish(prepare(*pair))
    deficits = all_deficits(*pair, unit)
    assert all(deficit(pattern, host, f) == cost for f, cost in deficits.items())
    assert finish(degree_bound(pattern, host)) <= min(deficits.values())


@given(engine_pairs(5, 6, light=True), st.integers(0, 5))
def test_budget_search_lists_exactly_the_mappings_within_the_budget(pair, budget):
    pattern, host, unit = finish(prepare(*pair))
    found = listed(BudgetSearch(pattern, host).mappings(budget, twins_of(pattern, host, prune=False)))
    assert sorted(found) == [f for f, cost in all_deficits(*pair, unit).items() if cost <= budget]


@settings(max_examples=120)
@given(engine_pairs(5, 6) | engine_pairs(3, 8), st.floats(0, 1))
def test_branch_and_bound_lists_exactly_the_mappings_within_the_budget(pair, quantile):
    pattern, host, unit = finish(prepare(*pair))
    deficits = all_deficits(*pair, unit)
    budget, bounds = sorted(deficits.values())[int(quantile**3 * (len(deficits) - 1))], []
    search = BranchAndBound(pattern, host).mappings(lambda: budget, twins_of(pattern, host, prune=False), bounds.append)
    assert sorted(listed(search)) == [f for f, cost in deficits.items() if cost <= budget]
    assert max(bounds) <= min(deficits.values())


@settings(max_examples=120)
@given(twinned_pairs() | circulant_pairs())
def test_pruning_by_twins_and_orbits_loses_no_least_deficit(pair):
    pattern, host, unit = finish(prepare(*pair))
    least, twins = min(all_deficits(*pair, unit).values()), twins_of(pattern, host)
    assert listed(BudgetSearch(pattern, host).mappings(least, twins))
    assert listed(BranchAndBound(pattern, host).mappings(lambda: least, twins, lambda bound: None))


@settings(max_examples=120)
@given(any_pairs, st.booleans())
def test_mcsplit_with_twins_finds_the_optimum(pair, connected):
    pattern, host, _ = finish(prepare(*pair))
    board = Board()
    board.offer([None] * pattern.order, pattern.order)
    finish(mcsplit(pattern, host, board, connected, twins_of(pattern, host), lambda: board.best - 1))
    assert pattern.order - board.best == oracle.common_induced(*pair, connected)


@settings(max_examples=120)
@given(any_pairs)
def test_the_clique_search_with_twins_finds_the_optimum(pair):
    pattern, host, _ = finish(prepare(*pair))
    board = Board()
    board.offer([None] * pattern.order, pattern.order)
    finish(largest_clique(pattern, host, board, twins_of(pattern, host), lambda: board.best - 1))
    assert pattern.order - board.best == oracle.common_induced(*pair)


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


@given(st.integers(1, 6), st.sampled_from([2, 9, 5000]), st.randoms(use_true_random=True))
def test_the_packed_hungarian_method_finds_the_cheapest_assignment(n, most, rng):
    costs = [[rng.randrange(most) for _ in range(n)] for _ in range(n)]
    matrix, slack = PackedMatrix(n, n, 20), n * most
    packed = sum(cost << u * matrix.stride + v * 20 for u, row in enumerate(costs) for v, cost in enumerate(row))
    shifts = [u * matrix.stride for u in range(n)]
    _, left = matrix.reduce(packed, matrix.cells, matrix.column, matrix.row, shifts, slack, 1 << most.bit_length() // 2)
    assert slack - left == min(sum(costs[u][v] for u, v in enumerate(f)) for f in permutations(range(n)))
