"""induced."""

from .portfolio import most_vertices

__all__ = ["most_vertices"]
