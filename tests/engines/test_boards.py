"""What the engines put on their board is true at every yield, on graphs large enough to wake them all."""

from itertools import accumulate
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import commongraph as cg
import oracle
from commongraph import verify
from commongraph.engines.copies.partial import Rules
from commongraph.engines.copies.seeds import Seeds
from commongraph.engines.core.board import Board, within
from commongraph.engines.core.digraph import prepare
from commongraph.engines.core.twins import both_twins, find_twins
from commongraph.engines.extension import cover
from commongraph.engines.extension.local_search import UnionSearch
from commongraph.engines.induced.local_search import InducedSearch
from commongraph.engines.induced.portfolio import most_vertices
from commongraph.engines.overlap.anneal import anneal
from commongraph.engines.overlap.budget import BudgetSearch
from commongraph.engines.overlap.portfolio import _finisher, _follow_seeds, least_deficit
from commongraph.engines.overlap.table_anneal import table_anneal
from commongraph.questions import pose
from commongraph.search import finish
from commongraph.task import make_task
from strategies import engine_pairs, pairs, twinned_pairs

seeds = st.integers(0, 10**6)


class DeficitBoard(Board):
    """Checks the cost of every mapping offered."""

    def __init__(self, g, h, unit):
        super().__init__()
        self.cost = lambda f: (g.edge_count - oracle.kept(g, h, dict(enumerate(f)))) // unit

    def offer(self, solution, cost):
        assert len(set(solution)) == len(solution)
        assert cost == self.cost(solution)
        super().offer(solution, cost)


class InducedBoard(Board):
    def __init__(self, g, h, connected):
        super().__init__()
        self.check = lambda f: verify.check_induced(g, h, f, connected)

    def offer(self, solution, cost):
        solution = tuple(solution)
        self.check(solution)
        assert cost == solution.count(None)
        super().offer(solution, cost)


def started(pair):
    pattern, host, unit = finish(prepare(*pair))
    board = DeficitBoard(*pair, unit)
    board.offer(range(pattern.order), board.cost(range(pattern.order)))
    return pattern, host, board


@pytest.mark.parametrize(
    ("question", "options", "optimum"),
    [
        ("common-edges", {}, oracle.common_edges),
        ("distance", {}, oracle.distance),
        ("common-induced", {}, oracle.common_induced),
        ("common-induced", {"connected": True, "at_least": 3}, lambda g, h: oracle.common_induced(g, h, True)),
        ("extend", {"copies": 2}, lambda g, h: oracle.extension(g, h, 2)[1]),
    ],
)
@settings(max_examples=30)
@given(st.data())
def test_value_and_bound_enclose_the_optimum_at_every_yield(question, options, optimum, data):
    pair = data.draw(pairs(3, 4, least=1) if question == "extend" else pairs(5, 6) | twinned_pairs())
    posed, best = pose(make_task(question, *pair, **options)), optimum(*pair)
    sign = 1 if question.startswith("common") else -1
    for _ in posed.search():
        assert sign * posed.bound >= sign * best
        assert posed.value is None or sign * posed.value <= sign * best
    assert posed.value == posed.bound == best


@settings(max_examples=25)
@given(st.integers(21, 34), st.integers(0, 8), st.integers(1, 6), st.sampled_from([1, 3]), st.booleans(), seeds)
def test_a_near_copy_is_found_and_no_bound_passes_it(n, more, changes, multiplicity, undirected, seed):
    settings = {"multiplicity": multiplicity, "loops": multiplicity > 1, "undirected": undirected, "seed": seed}
    pair = cg.generate_pair(n, n + more, kind="near", changes=changes, **settings)
    pattern, host, board = started(pair)
    for work in accumulate(within(3_000_000, least_deficit(pattern, host, board, seed))):
        assert board.bound <= changes
        if board.best <= changes and work > 400_000:
            break
    assert board.best <= changes


@settings(max_examples=6)
@given(st.sampled_from(["grid", "random"]), seeds)
def test_engines_that_take_turns_do_not_disturb_each_others_mappings(shape, seed):
    pair = cg.generate_pair(49, 56, shape=shape, density=0.1, undirected=True, seed=seed)
    pattern, host, board = started(pair)
    finish(within(120_000, least_deficit(pattern, host, board, seed)))
    assert board.best == board.cost(board.solution) >= board.bound


@settings(max_examples=40)
@given(st.integers(6, 9), st.sampled_from([0.5, 0.7]), st.integers(1, 3), seeds)
def test_the_bound_from_seeds_agrees_with_branch_and_bound(n, density, multiplicity, seed):
    pair = cg.generate_graph(n, density=density, multiplicity=multiplicity, seed=seed), cg.generate_graph(9, seed=seed)
    least = pair[0].edge_count - cg.max_common_edges(*pair).value
    pattern, host, board = started(pair)
    twins = finish(both_twins(pattern, host))
    seeding = Seeds(Rules(pattern, host, False))
    finisher = _finisher(pattern, host, board, Random(0))
    finish(_follow_seeds(seeding, board, twins, BudgetSearch(pattern, host), finisher))
    assert board.bound <= least <= board.best


@pytest.mark.parametrize("annealer", [anneal, table_anneal])
@settings(max_examples=40)
@given(engine_pairs(5, 6, light=True), seeds)
def test_annealing_keeps_count_of_its_deficit(annealer, pair, seed):
    pattern, host, board = started(pair)
    first = board.best
    finish(within(3000, annealer(pattern, host, board, Random(seed))))
    assert board.best == board.cost(board.solution) <= first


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
