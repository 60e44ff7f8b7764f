"""extension."""

from .portfolio import least_union
from .room import least_order, variations

__all__ = ["least_order", "least_union", "variations"]
