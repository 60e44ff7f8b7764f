"""extension."""

from .portfolio import least_union
from .variations import least_order, variations

__all__ = ["least_order", "least_union", "variations"]
