"""Annealing with no end in sight, on a `SwapTable`.

A cooling schedule needs to know how long it may take, and a search here can be stopped at any moment. So the
mapping is held just where it starts to freeze: the temperature is steered, as by a thermostat, so that about
one vertex in fifty makes a losing swap per sweep, which measured best on every family of the benchmark.
Now and then a copy is cooled the rest of the way. A small graph soon exhausts its neighbourhood, and is
heated again. The other figures only set the pace of these three.
"""

from itertools import count
from random import Random

from ..core.board import Board, Work
from .anneal import melting_point
from .problem import Problem
from .swap_table import SwapTable

SWEEPS = 4
"""Between two adjustments of the temperature."""
LOSING = 0.018
"""The share of vertices that should make a losing swap in a sweep."""


def table_anneal(problem: Problem, board: Board, rng: Random) -> Work[None]:
    """Runs for ever, from the board's best mapping."""
    pattern, n = problem.pattern, problem.pattern.order
    table = SwapTable(problem, rng)
    yield from table.load(board.solution, board.best)
    melting = melting_point(problem)
    # In a large sparse graph most losses are soon won back elsewhere, and the thermostat alone would run hot.
    hottest = melting * min(3, 0.3 + 12 / n + pattern.pairs * len(pattern.sides) / (25 * n))
    temperature, wanted = min(melting, hottest), SWEEPS * (LOSING * n + 0.5)
    period, due = 10 + n * n // 10, 2
    for step in count(1):
        losses = yield from table.sweep(board, temperature, SWEEPS)
        temperature *= 1 + (0.002 + 0.1 / step**0.5) * max(-1, 1 - losses / wanted)
        temperature = min(temperature, hottest)
        if step >= due:
            warm, length = table.save(), max(1, min(2 + step // 40, n // 8))
            yield from _ramp(table, board, 0.85 * temperature, 0.35 * temperature, length)
            table.restore(warm)
            due = step + 5 * length
        if not step % period:
            yield from _ramp(table, board, 1.4 * temperature, temperature, period * (1 + 120 // n))


def _ramp(table: SwapTable, board: Board, hot: float, cold: float, length: int) -> Work[None]:
    for step in range(length):
        yield from table.sweep(board, hot + (cold - hot) * (step + 0.5) / length, SWEEPS)
