"""What the driver needs of a question, and what the five optimisations have in common."""

from abc import ABC, abstractmethod
from typing import Any

from ..engines.core.board import Board
from ..graph import Mapping
from ..result import Result
from ..search import Search
from ..task import Task
from ..verify import require, verify


class Question(ABC):
    """The state of one question while it is being answered."""

    def __init__(self, task: Task) -> None:
        self.task = task
        self.g, self.h, self.options = task.g, task.h, task.options
        self.counting = task.options.method == "auto"
        """Whether work counts as steps: a textbook method is not charged for our set-up."""

    @property
    @abstractmethod
    def value(self) -> float | None:
        """Of the best solution so far; None before the first."""

    @property
    def bound(self) -> float | None:
        return None

    @property
    @abstractmethod
    def settled(self) -> bool:
        """Whether searching on would change nothing."""

    @property
    def costly_result(self) -> bool:
        """Whether there is an answer, and building it takes time worth keeping back from the limit."""
        return False

    @abstractmethod
    def search(self) -> Search: ...

    @abstractmethod
    def offer(self, mappings: tuple[Mapping, ...]) -> None:
        """Take in a solution of a textbook method."""

    @abstractmethod
    def complete(self) -> None:
        """The method has ruled out everything else."""

    @abstractmethod
    def result(self, stopped: str) -> Result:
        """The verified answer as it stands."""

    def _textbook(self, task: Task | None = None) -> Search:
        from ..textbook import search

        self.counting = True
        return search(task or self.task)

    def _result(self, notes: tuple[str, ...] = (), **fields: Any) -> Result:
        task = self.task
        notes = (*task.notes, *notes)
        return Result(question=task.question, method=task.options.method, seconds=0, notes=notes, _task=task, **fields)


class Optimisation(Question):
    """A question whose searches lower a whole-number cost on a `Board`. The value is a function of that cost."""

    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self.board = Board()
        self._entries = sum(map(len, self.g.rows + self.h.rows)) + self.g.vertices * self.options.wanted

    @property
    def value(self) -> float | None:
        return None if self.board.solution is None else self._value_of(self.board.best)

    @property
    def bound(self) -> float:
        return self._value_of(self.board.bound)

    @property
    def settled(self) -> bool:
        # A textbook method runs its own course, even when our bound happens to prove its answer early.
        return self.options.method == "auto" and self.value == self.bound

    @property
    def costly_result(self) -> bool:
        return self.board.solution is not None and self._entries > 5_000

    def complete(self) -> None:
        self.board.prove(self.board.best)

    def result(self, stopped: str) -> Result:
        notes: tuple[str, ...] = ()
        if self.board.solution is None:
            notes = ("The search stopped before its first solution, so this one is arbitrary.",)
            mappings = self._arbitrary()
        else:
            mappings = self._mappings(self.board.solution)
        fields = self._describe(mappings)
        require(notes or fields["value"] == self.value, "the search misjudged its own solution")
        bound = self.bound
        result = self._result(
            notes, mappings=mappings, bound=bound, proven=fields["value"] == bound, stopped=stopped, **fields
        )
        verify(result)
        return result

    @abstractmethod
    def _value_of(self, cost: int) -> float: ...

    @abstractmethod
    def _mappings(self, solution: Any) -> tuple[Mapping, ...]:
        """A solution of the board, from G to H."""

    @abstractmethod
    def _arbitrary(self) -> tuple[Mapping, ...]:
        """A valid answer that needs no search."""

    @abstractmethod
    def _describe(self, mappings: tuple[Mapping, ...]) -> dict[str, Any]:
        """The value, and the other fields of the result that follow from the mappings."""


def inverse(mapping: Mapping, order: int) -> Mapping:
    sources = {v: u for u, v in enumerate(mapping)}
    return tuple(map(sources.get, range(order)))
