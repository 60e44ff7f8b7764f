"""Every cheapest mapping, once the least cost is known: a complete search with that cost as its budget."""

from collections.abc import Generator
from random import Random

from ..core.bits import bit_set
from ..core.twins import Twins, alone
from .branch_bound import BranchAndBound
from .budget import MOST_BUDGET, BudgetSearch
from .problem import Problem
from .relaxation import RelaxationSearch

SMALL = 16
"""Up to this order of the pattern, the cheap nodes of branch and bound beat the strong ones of the relaxation."""


def mappings_within(problem: Problem, cost: int, real: int) -> Generator[int | tuple[int, ...], None, bool]:
    """Work and mappings. Returns False if no search suits graphs so large.

    The host's vertices from `real` on only stand for being left out, so which of them is taken makes no difference.
    """
    pattern, host = problem.pattern, problem.host
    blanks: dict[int, list[int]] = {}
    for v in range(real, host.order):
        blanks.setdefault(host.labels[v], []).append(v)
    alike = {label: bit_set(vertices) for label, vertices in blanks.items()}
    twins = Twins(alone(pattern.order), alone(real) + [alike[label] for label in host.labels[real:]])
    if not pattern.order:
        yield ()
    elif BudgetSearch.suits(problem) and cost <= (
        2 * problem.edge_cost if BranchAndBound.suits(problem) else MOST_BUDGET
    ):
        yield from BudgetSearch(problem).mappings(cost, twins)
    elif RelaxationSearch.suits(problem) and (pattern.order > SMALL or not BranchAndBound.suits(problem)):
        for event in RelaxationSearch(problem, lambda: cost, twins, Random(0)).mappings(lambda bound: None):
            if isinstance(event, int):
                yield event
            elif min(event) >= 0 and problem.cost(event) <= cost:
                yield tuple(event)
    elif BranchAndBound.suits(problem):
        yield from BranchAndBound(problem).mappings(lambda: cost, twins, lambda bound: None)
    else:
        return False
    return True
