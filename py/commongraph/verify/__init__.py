"""The verifier: every answer is derived again from its mappings before anyone sees it.

It works from the definitions and imports no engine, so a fault in a search cannot hide in it.
"""

from .listings import Copies, Optima, check_copy
from .mappings import Flaw, check_induced, check_injection, overlap, price_of_all, require, worth
from .results import verify
from .split import check_split

__all__ = [
    "Copies",
    "Flaw",
    "Optima",
    "check_copy",
    "check_induced",
    "check_injection",
    "check_split",
    "overlap",
    "price_of_all",
    "require",
    "verify",
    "worth",
]
