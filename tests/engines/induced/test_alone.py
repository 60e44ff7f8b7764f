"""Each engine by itself, so that a quicker one cannot hide its faults."""

from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st

import commongraph as cg
import oracle
from commongraph.engines.core.board import Board, within
from commongraph.engines.core.digraph import prepare
from commongraph.engines.induced.association import largest_clique
from commongraph.engines.induced.local_search import InducedSearch
from commongraph.engines.induced.mcsplit import mcsplit
from commongraph.engines.induced.portfolio import most_vertices
from commongraph.search import finish
from harness import InducedBoard, any_pairs, seeds, twins_of
from strategies import engine_pairs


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


@settings(max_examples=30)
@given(engine_pairs(5, 6), st.booleans(), seeds)
def test_local_search_offers_only_true_matches_and_reaches_small_optima(pair, connected, seed):
    pattern, host, _ = finish(prepare(*pair))
    board = InducedBoard(*pair, connected)
    board.offer([None] * pattern.order, pattern.order)
    finish(within(20_000, InducedSearch(pattern, host, connected, Random(seed)).run(board)))
    assert 0 <= oracle.common_induced(*pair, connected) - (pattern.order - board.best) <= 1


@settings(max_examples=16)
@given(st.integers(16, 40), st.sampled_from([0.1, 0.4]), st.booleans(), st.booleans(), seeds)
def test_an_induced_near_copy_loses_at_most_a_vertex_for_each_change(n, density, undirected, connected, seed):
    pair = cg.generate_pair(n, n + 3, kind="near", changes=1, density=density, undirected=undirected, seed=seed)
    pattern, host, _ = finish(prepare(*pair))
    board = InducedBoard(*pair, connected)
    finish(within(300_000, most_vertices(pattern, host, board, connected, None, seed)))
    assert board.bound <= board.best <= (n if connected else 2)
