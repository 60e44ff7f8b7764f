"""A question as it was asked: two graphs and options. `asking/checks.py` makes one from what a caller gives."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

from .graph import Graph
from .prices import Prices


@dataclass(frozen=True)
class Options:
    """See `catalog.OPTIONS` for what each means."""

    method: str = "auto"
    time_limit: float = 10
    undirected: bool = False
    swap: bool = False
    seed: int = 0
    copies: int | Literal["all"] = 1
    distinct: str = "mappings"
    induced: bool = False
    connected: bool = False
    at_least: int | None = None
    costs: tuple[float, ...] = (1, 1, 1, 1)
    candidates: int | None = None
    labels: bool = True
    vertex_label: str | None = None
    edge_label: str | None = None
    pins: tuple[tuple[Hashable, Hashable], ...] = ()
    at_most: float | None = None
    optima: int | Literal["all"] | None = None

    @property
    def wanted(self) -> float:
        """`copies` as a number: infinite for all."""
        return math.inf if self.copies == "all" else self.copies


@dataclass(frozen=True)
class Task:
    """`g` and `h` are already swapped if that was asked for, and are both directed or both undirected.

    They have the labels that the options chose, and no attributes.
    """

    question: str
    g: Graph
    h: Graph
    options: Options
    notes: tuple[str, ...] = ()
    watched: bool = False
    """Whether a textbook method should yield a `Step` for everything it does."""
    pins: tuple[tuple[int, int], ...] = ()
    """The option's pairs, as indices."""
    tables: Prices | None = None
    """Prices that depend on the labels, in place of the option `costs`."""

    @cached_property
    def prices(self) -> Prices:
        return self.tables or Prices.flat(self.options.costs)

    def using(self, **options: Any) -> Task:
        """The same task with some options changed, unchecked: another method, another time limit."""
        return replace(self, options=replace(self.options, **options))
