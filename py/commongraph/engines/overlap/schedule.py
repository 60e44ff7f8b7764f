"""Who gets the turns in the search for the least deficit.

Each method gives an engine's share from `idle`, the work that it has done since it last improved the board.
Schedule affect only speed, never the answer's truth. The figures were tuned on the benchmark's families.
"""

from dataclasses import dataclass

from ..core.board import Board, fade

PROVABLE = 16
"""Branch and bound can be expected to finish on patterns up to this order,"""
HOPEFUL = 26
"""and sometimes does up to this one."""


@dataclass(frozen=True)
class Schedule:
    n: int
    m: int
    board: Board
    same_size: bool
    """Whether the graphs might be isomorphic."""
    edge_cost: int

    @property
    def close(self) -> bool:
        """Whether the deficit is so small that the proof is most of what is left to do."""
        best, gap = self.board.best, self.board.best - self.board.bound
        return best <= self.edge_cost * min(3 + self.n // 3, 13) or gap <= self.edge_cost

    @property
    def near_copy_found(self) -> bool:
        return self.n > 30 and self.close

    def annealing(self, idle: int) -> float:
        if self.near_copy_found:
            return 0.1
        floor = 0.03 if self.n <= PROVABLE else 0.1 if self.n <= HOPEFUL else 1
        return floor + 2 * fade(idle, max(1000, self.n**2 * self.m**1.5 / 2))

    def exact_copy(self, idle: int) -> float:
        return 0.1 + (10 if self.same_size else 1 + self.n / 500) * fade(idle, 20 * self.n * self.m)

    def near_copies(self, idle: int) -> float:
        return 0.02 + (0.1 if self.near_copy_found else 1 + self.n / 2000) * fade(idle, 10 * self.n * self.m)

    def beam(self, idle: int, abandoned: int) -> float:
        if self.n <= HOPEFUL:
            return 0.01 + 0.2 * fade(idle, 20 * self.n * self.m)
        return 0.05 + (1 if self.near_copy_found else 6) * fade(idle, 500_000 + 3000 * self.n) * fade(abandoned, 1)

    def seeds(self, idle: int, tried: int) -> float:
        if self.close:
            return 3 if self.near_copy_found else 0.2
        return 0.01 + 3 * min(fade(idle, 60 * self.n * self.m), fade(tried - 1, 6))

    def budget(self, idle: int) -> float:
        return 1 if self.close else 0.02 + 0.5 * fade(idle, 2 * self.n * self.m)

    def branch_and_bound(self, idle: int) -> float:
        if self.n <= PROVABLE:
            return 1
        return 0.2 + 0.5 * fade(idle, 1e6) if self.n <= HOPEFUL else 0.02 + 0.1 * fade(idle, 1e5)
