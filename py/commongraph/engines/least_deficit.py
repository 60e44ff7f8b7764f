"""The mapping of least deficit: four engines take turns until the best mapping meets the bound.

Annealing finds good mappings of unrelated graphs, and the near-copy search those that almost fit. The budget
search proves small deficits, and branch and bound proves any on small graphs. An engine that makes no progress
for long loses most of its turns, but never all.
"""

from collections.abc import Iterator
from random import Random

from .anneal import anneal
from .board import Board, Engine, Work, fading, take_turns
from .bounds import degree_bound
from .branch_bound import BranchAndBound
from .budget import MOST_BUDGET, BudgetSearch, Twins
from .digraph import Digraph, deficit
from .embedding import Embedding
from .greedy import by_degree, complete
from .near_copy import near_copies
from .table_anneal import TableAnnealer, table_anneal, table_suits
from .twins import find_twins


def least_deficit(pattern: Digraph, host: Digraph, board: Board, seed: int) -> Work[None]:
    """The pattern must have no more vertices than the host."""
    n, m, rng = pattern.order, host.order, Random(seed)
    images = by_degree(pattern, host)
    board.offer(images, deficit(pattern, host, images))
    yield pattern.pairs // 4
    board.prove((yield from degree_bound(pattern, host)))
    if board.closed:
        return
    twins = (yield from find_twins(pattern)), (yield from find_twins(host))
    images = yield from complete(pattern, host, [-1] * n)
    board.offer(images, deficit(pattern, host, images))

    def close() -> bool:
        """Whether the gap is one that the budget search can hope to close."""
        return board.best <= 8 or board.best - board.bound <= 2

    annealing = (table_anneal if table_suits(pattern, host) else anneal)(pattern, host, board, rng)
    settling = fading(max(1000, 0.5 * n**2 * m**1.5), first=2, last=0.03)
    engines = [
        Engine(annealing, lambda idle: 0.1 if n > 30 and close() else settling(idle)),
        Engine(_exact_copy(pattern, host, board, seed), fading(20 * n * m, last=0.1)),
    ]
    if n > 12:
        searching = fading(30 * n * m, first=2, last=0.03)
        engines.append(
            Engine(_near_copies(pattern, host, board, rng), lambda idle: 0.05 if close() else searching(idle))
        )
    if BudgetSearch.suits(pattern, host):
        hopeful = fading(5 * n * m, last=0.03)
        engines.append(Engine(_raise_budget(pattern, host, board, twins), lambda idle: 2 if close() else hopeful(idle)))
    if BranchAndBound.suits(pattern, host):
        share = 1 if n <= 16 else 0.5 if n <= 26 else 0.05
        engines.append(Engine(_branch_and_bound(pattern, host, board, twins), lambda idle: share))
    yield from take_turns(board, engines)


def _exact_copy(pattern: Digraph, host: Digraph, board: Board, seed: int) -> Work[None]:
    search = Embedding(pattern, host, induced=False).find(seed)
    while not board.bound:
        try:
            yield next(search)
        except StopIteration as end:
            if end.value is False:
                board.prove(1)
            else:
                board.offer(end.value, 0)
            return


def _near_copies(pattern: Digraph, host: Digraph, board: Board, rng: Random) -> Work[None]:
    polisher = TableAnnealer(pattern, host, rng) if table_suits(pattern, host) else None

    def finish(partial: list[int]) -> Work[None]:
        images = yield from complete(pattern, host, partial)
        cost = deficit(pattern, host, images)
        yield pattern.pairs // 6
        board.offer(images, cost)
        if polisher and cost <= board.best + 2:
            yield from polisher.cool(board, tuple(images), cost, [0.1] * 4)

    return near_copies(pattern, host, False, finish, rng)


def _raise_budget(pattern: Digraph, host: Digraph, board: Board, twins: Twins) -> Work[None]:
    search = BudgetSearch(pattern, host)
    while (budget := board.bound) <= MOST_BUDGET:
        for work in _offering(search.mappings(budget, twins), pattern, host, board):
            yield work
            if board.bound > budget:
                break
        board.prove(budget + 1)
        yield 1


def _branch_and_bound(pattern: Digraph, host: Digraph, board: Board, twins: Twins) -> Work[None]:
    search = BranchAndBound(pattern, host).mappings(lambda: board.best - 1, twins, board.prove)
    yield from _offering(search, pattern, host, board)
    board.prove(board.best)


def _offering(events: Iterator[int | tuple[int, ...]], pattern: Digraph, host: Digraph, board: Board) -> Work[None]:
    for event in events:
        if isinstance(event, tuple):
            board.offer(event, deficit(pattern, host, event))
            event = pattern.pairs // 4
        yield event
