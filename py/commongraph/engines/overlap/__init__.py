"""overlap."""

from .anneal import Swap, cool
from .branch_bound import BranchAndBound
from .budget import MOST_BUDGET, BudgetSearch
from .portfolio import least_deficit

__all__ = ["MOST_BUDGET", "BranchAndBound", "BudgetSearch", "Swap", "cool", "least_deficit"]
