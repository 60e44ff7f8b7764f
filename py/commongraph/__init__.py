"""What two graphs have in common."""

from .errors import InputError
from .graph import Graph
from .result import Result

__all__ = ["Graph", "InputError", "Result"]
