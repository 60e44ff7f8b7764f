"""Each engine by itself, so that a quicker one cannot hide its faults."""

from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import commongraph as cg
import oracle
from commongraph.engines.core.board import Board, within
from commongraph.engines.core.digraph import prepare
from commongraph.engines.core.twins import find_twins
from commongraph.engines.extension import cover
from commongraph.engines.extension.local_search import UnionSearch
from commongraph.search import finish
from harness import seeds
from strategies import engine_pairs


@pytest.mark.parametrize("distinct", ["mappings", "vertices", "subgraphs"])
@settings(max_examples=20)
@given(engine_pairs(4, 7), st.integers(2, 5), seeds)
def test_the_search_for_many_copies_keeps_count_of_its_edges(distinct, pair, wanted, seed):
    g, h = pair[0], cg.Graph(7, pair[1].edges, directed=pair[1].directed)
    pattern, host, unit = finish(prepare(g, h))
    board, single = Board(), Board()
    single.offer(range(g.vertices), 0)
    finish(within(8000, UnionSearch(pattern, host, wanted, distinct, Random(seed)).run(board, single)))
    needs = {}
    for f in board.solution:
        for u, w, k in g.edges:
            cell = (f[u], f[w]) if g.directed else tuple(sorted((f[u], f[w])))
            needs[cell] = max(needs.get(cell, 0), k - h.count(*cell))
    assert len({oracle.identity(g, f, distinct) for f in board.solution}) == wanted
    assert unit * board.best == sum(needs.values())


@settings(max_examples=25)
@given(engine_pairs(3, 5), st.integers(2, 3), st.booleans())
def test_the_covering_search_alone_finds_the_optimum(pair, wanted, indexed):
    g, h = pair[0], cg.Graph(5, pair[1].edges, directed=pair[1].directed)
    pattern, host, unit = finish(prepare(g, h))
    board = Board()
    board.offer((), 3 * g.edge_count + 1)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(cover, "INDEX_FROM", 0 if indexed else 10**9)
        finish(cover.cheapest_cover(pattern, host, board, wanted, "vertices", finish(find_twins(pattern))))
    assert unit * board.best == unit * board.bound == oracle.extension(g, h, wanted, "vertices")[1]
