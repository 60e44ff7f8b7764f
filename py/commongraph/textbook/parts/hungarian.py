"""The Hungarian method: the cheapest way to give each of n rows its own column, out of m ≥ n.

Every column has a price, and every row holds a column that is cheapest for it once prices are taken off the
costs. Such an assignment is optimal. A new row gets in along a shortest path of displacements, found as by
Dijkstra, and the prices then move so that the rule holds again.

Time O(n · m) for one row, and so O(n² · m) in all.

H. W. Kuhn, "The Hungarian method for the assignment problem", Naval Research Logistics Quarterly 2, 1955.
"""

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass

from .tables import Slow

Costs = Callable[[int], Sequence[int]]
"""A row of the cost matrix, by its number."""

VACANT = -1
SPARE = -2
"""Holds the columns left over, at no cost. It stands for the m − n rows that would make the matrix square."""


@dataclass(frozen=True)
class Assignment:
    holder: list[int]
    """The row that holds each column."""
    price: list[int]

    def columns(self) -> tuple[int, ...]:
        """The column of each row."""
        return tuple(column for _, column in sorted((row, c) for c, row in enumerate(self.holder) if row >= 0))


def cheapest(costs: Costs, rows: int, columns: int) -> Slow[Assignment]:
    assignment = Assignment([VACANT] * columns, [0] * columns)
    for row in range(rows):
        yield from admit(costs, assignment, row, range(columns))
    return Assignment([SPARE if row == VACANT else row for row in assignment.holder], assignment.price)


def admit(
    costs: Costs, assignment: Assignment, row: int, columns: Iterable[int], banned: Collection[int] = ()
) -> Slow[None]:
    """Find `row` a column that is not banned, in place. Only `columns` may change hands; one must be vacant."""
    holder, price, line = assignment.holder, assignment.price, costs(row)
    vacant_first = sorted(columns, key=lambda column: holder[column] != VACANT)  # among ties, end the path at once
    distance: dict[int, float] = {c: math.inf if c in banned else line[c] - price[c] for c in vacant_first}
    before: dict[int, int] = {}
    settled: dict[int, int] = {}
    while True:
        column = min(distance, key=distance.__getitem__)
        reach = int(distance[column])
        if holder[column] == VACANT:
            break
        spare = holder[column] == SPARE
        for same in [c for c in distance if holder[c] == SPARE] if spare else [column]:
            settled[same] = reach
            del distance[same]
        line = [0] * len(holder) if spare else costs(holder[column])
        base = reach - line[column] + price[column]
        for other, known in distance.items():
            if base + line[other] - price[other] < known:
                distance[other] = base + line[other] - price[other]
                before[other] = column
        yield
    for other, length in settled.items():
        price[other] += length - reach
    while column in before:
        holder[column] = holder[before[column]]
        column = before[column]
    holder[column] = row
    yield
