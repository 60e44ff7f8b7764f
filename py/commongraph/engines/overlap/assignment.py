"""The Hungarian method (Kuhn, 1955) on a cost matrix packed into one integer.

Subtracting a number from a whole row or column lowers every assignment by that number. So subtract for as long
as no cell goes below zero, and add up what was taken: no assignment costs less, and one that uses a cell costs at
least that sum plus what is left in the cell. When the zeros hold an assignment, the sum is the optimum.

Each cell is a field of `width` bits, so subtracting from any set of rows or columns is one operation.
A set of cells is an integer with the lowest bit of each of those fields set.
"""

from ..core.bits import repeated


class PackedMatrix:
    """The shape, and the operations on matrices of that shape. Costs must stay below 2 ** (width - 1)."""

    def __init__(self, rows: int, columns: int, width: int) -> None:
        self.width, self.stride, self.square = width, columns * width, rows == columns
        self.field = (1 << width) - 1
        self.half = 1 << width - 1
        self.row = repeated(columns, width)
        """The cells of row 0."""
        self.column = repeated(rows, self.stride)
        self.cells = self.row * self.column
        self._carry = self.column * ((1 << self.stride - 1) - 1)
        self._below_one = self.cells * (self.half - 1)

    def cheaper(self, costs: int, cells: int, threshold: int) -> int:
        """Those of the cells that cost less than the threshold."""
        return cells & ~(costs + self.cells * (self.half - threshold) >> self.width - 1)

    def reduce(
        self, costs: int, cells: int, rows: int, columns: int, shifts: list[int], slack: int, step: int
    ) -> tuple[int, int]:
        """Raise the bound to the cost of the cheapest assignment of `rows` to `columns` within `cells`.

        Returns the new matrix and what is left of `slack`; it gives up as soon as that is negative.
        `rows` and `columns` are cells of column 0 and of row 0, and `shifts` the rows' bit positions.
        Large costs are scaled: it subtracts `step` at a time, a power of two, and halves that when stuck.
        """
        top, row, carry, last = self.width - 1, self.row, self._carry, self.stride - 1
        bias = self._below_one if step == 1 else self.cells * (self.half - step)
        fold = (1 << self.stride) - 1  # the remainder by this adds up the rows
        while slack >= 0:
            zeros = cells ^ (costs + bias >> top & cells)
            if lacking := rows ^ (zeros + carry >> last & rows):
                slack -= step * lacking.bit_count()
                costs -= (lacking * row & cells) * step
            elif self.square and (lacking := columns ^ (zeros % fold + (self._below_one & fold) >> top & columns)):
                slack -= step * lacking.bit_count()
                costs -= (lacking * self.column & cells) * step
            elif crowd := _hall_violator(zeros, shifts, row):
                lacking, taken = crowd
                slack -= step * (lacking.bit_count() - taken.bit_count())
                costs += ((taken * self.column & cells) - (lacking * row & cells)) * step
            elif step == 1:
                break
            else:
                step //= 2
                bias = self.cells * (self.half - step)
        return costs, slack


def _hall_violator(zeros: int, shifts: list[int], row: int) -> tuple[int, int] | None:
    """Rows whose zeros lie in fewer columns than there are rows, and those columns; None if all rows can be matched."""
    owner: dict[int, int] = {}
    unmatched = []
    used = 0
    for shift in shifts:
        if choices := zeros >> shift & row & ~used:
            column = choices & -choices
            owner[column] = shift
            used |= column
        else:
            unmatched.append(shift)
    stuck_rows = stuck_columns = 0
    for start in unmatched:
        # Grow a tree of alternating paths. An entry is a row, the column that it holds, and its parent's entry.
        tree: list[tuple[int, int, int]] = [(start, 0, 0)]
        seen = stuck_columns
        for index, (shift, _, _) in enumerate(tree):
            choices = zeros >> shift & row & ~seen
            if column := choices & ~used:
                column &= -column
                used |= column
                while column:
                    shift, held, index = tree[index]
                    owner[column], column = shift, held
                break
            seen |= choices
            while choices:
                column = choices & -choices
                choices ^= column
                tree.append((owner[column], column, index))
        else:
            stuck_columns = seen
            stuck_rows |= sum([1 << shift for shift, _, _ in tree])
    return (stuck_rows, stuck_columns) if stuck_rows else None
