"""overlap."""

from .anneal import Swap, cool
from .branch_bound import BranchAndBound
from .budget import MOST_BUDGET, BudgetSearch
from .greedy import by_degree
from .optima import mappings_within
from .planes import counting_bound
from .portfolio import least_cost
from .problem import Problem

__all__ = [
    "MOST_BUDGET",
    "BranchAndBound",
    "BudgetSearch",
    "Problem",
    "Swap",
    "by_degree",
    "cool",
    "counting_bound",
    "least_cost",
    "mappings_within",
]
