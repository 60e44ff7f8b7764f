"""copies."""

from .embedding import Embedding
from .listing import Tally, list_copies
from .near_copy import Finisher, near_copies
from .partial import Rules, Table
from .seeds import Seeds
from .symmetry import Symmetry, twins_and_orbits

__all__ = [
    "Embedding",
    "Finisher",
    "Rules",
    "Seeds",
    "Symmetry",
    "Table",
    "Tally",
    "list_copies",
    "near_copies",
    "twins_and_orbits",
]
