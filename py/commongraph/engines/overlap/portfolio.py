"""The mapping of least deficit: seven engines take turns until the best mapping meets the bound.

Annealing finds good mappings of unrelated graphs. The searches for an exact copy, for near copies, from
seeds and by a beam find the mappings that fit or almost fit. The budget search proves small deficits, and branch
and bound proves any on small graphs. `schedule.py` says who gets how many turns.
"""

from collections.abc import Iterator
from random import Random

from ..copies import Embedding, Finisher, Rules, Seeds, near_copies, twins_and_orbits
from ..core.board import Board, Engine, Work, take_turns
from ..core.filters import by_degrees
from ..core.twins import Twins
from .anneal import anneal
from .beam import BeamSearch
from .branch_bound import BranchAndBound
from .budget import MOST_BUDGET, BudgetSearch
from .greedy import by_degree, complete
from .planes import counting_bound
from .problem import Problem
from .schedule import Schedule
from .swap_table import SwapTable
from .table_anneal import table_anneal

MOST_SEED_BOUND = 20


def least_cost(problem: Problem, board: Board, seed: int) -> Work[None]:
    pattern, host = problem.pattern, problem.host
    n, m, rng = pattern.order, host.order, Random(seed)
    images = by_degree(problem)
    board.offer(images, problem.cost(images))
    yield pattern.pairs // 4
    board.prove((yield from counting_bound(problem)))
    if board.closed:
        return
    twins = yield from twins_and_orbits(pattern, host)
    images = yield from complete(problem, [-1] * n)
    board.offer(images, problem.cost(images))

    budget = BudgetSearch(problem) if BudgetSearch.suits(problem) else None
    schedule = Schedule(
        n, m, board, same_size=n == m and pattern.edge_count == host.edge_count, edge_cost=problem.edge_cost
    )
    annealer = table_anneal if SwapTable.suits(problem) else anneal
    engines = [
        Engine(annealer(problem, board, rng), schedule.annealing),
        Engine(_exact_copy(problem, board, seed), schedule.exact_copy),
    ]
    if n > 12:
        finish = _finisher(problem, board, rng)
        engines.append(Engine(near_copies(pattern, host, False, finish, rng), schedule.near_copies))
    if BeamSearch.suits(pattern, host):
        beam, finish = BeamSearch(pattern, host, rng), _finisher(problem, board, rng)
        engines.append(Engine(beam.run(finish), lambda idle: schedule.beam(idle, beam.abandoned)))
    if n > 20 and not problem.prices and 8 * board.bound < pattern.edge_count:
        seeds, finish = Seeds(Rules(pattern, host, induced=False)), _finisher(problem, board, rng)
        following = _follow_seeds(problem, seeds, board, twins, budget, finish)
        engines.append(Engine(following, lambda idle: schedule.seeds(idle, seeds.count)))
    if budget:
        engines.append(Engine(_raise_budget(budget, board, twins), schedule.budget))
    if BranchAndBound.suits(problem):
        engines.append(Engine(_branch_and_bound(problem, board, twins), schedule.branch_and_bound))
    yield from take_turns(board, engines)


def _exact_copy(problem: Problem, board: Board, seed: int) -> Work[None]:
    search = Embedding(problem.pattern, problem.host, induced=False).find(seed)
    while not board.bound:
        try:
            yield next(search)
        except StopIteration as end:
            if end.value is False:
                board.prove(0 if problem.prices else 1)  # with prices, other mappings than copies may be free
            else:
                board.offer(end.value, problem.cost(end.value))
            return


def _finisher(problem: Problem, board: Board, rng: Random) -> Finisher:
    """Completes a partial mapping, polishes it if it is promising, and offers it. Each engine needs its own."""
    polisher = SwapTable(problem, rng) if SwapTable.suits(problem) else None

    def finish(partial: list[int]) -> Work[None]:
        images = yield from complete(problem, partial)
        cost = problem.cost(images)
        yield problem.pattern.pairs // 6
        board.offer(images, cost)
        if polisher and cost <= board.best + 2 * problem.edge_cost:
            yield from polisher.load(images, cost)
            yield from polisher.sweep(board, 0.1 * problem.edge_cost, 4)

    return finish


def _follow_seeds(
    problem: Problem, seeds: Seeds, board: Board, twins: Twins, budget: BudgetSearch | None, finish: Finisher
) -> Work[None]:
    pattern, host = seeds.pattern, seeds.host
    yield from seeds.prepare()
    broken = 0  # how many seeds every mapping breaks, if it is better than the best and within MOST_SEED_BOUND
    while seed := (yield from seeds.cut()):
        ruled_out = True
        for event in seeds.copies(seed, by_degrees(pattern, host, False, min(board.best - 1, MOST_SEED_BOUND))):
            if isinstance(event, int):
                yield event
                continue
            if not budget or board.best > MOST_SEED_BOUND + 1:
                yield from finish(event)
            if budget and board.best <= MOST_SEED_BOUND + 1:
                yield from _offering(budget.mappings(board.best - 1, twins, event), problem, board)
            else:
                ruled_out = False
        broken += ruled_out
        board.prove(min(broken, MOST_SEED_BOUND + 1))


def _raise_budget(search: BudgetSearch, board: Board, twins: Twins) -> Work[None]:
    problem, pattern = search.problem, search.pattern
    while (budget := board.bound) <= (MOST_BUDGET if pattern.order <= 25 else MOST_SEED_BOUND):
        for work in _offering(search.mappings(budget, twins), problem, board):
            yield work
            if board.bound > budget:
                break
        board.prove(budget + 1)
        yield 1


def _branch_and_bound(problem: Problem, board: Board, twins: Twins) -> Work[None]:
    search = BranchAndBound(problem).mappings(lambda: board.best - 1, twins, board.prove)
    yield from _offering(search, problem, board)
    board.prove(board.best)


def _offering(events: Iterator[int | tuple[int, ...]], problem: Problem, board: Board) -> Work[None]:
    for event in events:
        if isinstance(event, tuple):
            board.offer(event, problem.cost(event))
            event = problem.pattern.pairs // 4
        yield event
