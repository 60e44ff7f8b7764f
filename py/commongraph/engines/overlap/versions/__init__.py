"""Two versions of one network: a good mapping when most of two sparse graphs is the same.

`traits.py` describes the surroundings of each vertex, with the help of `cycles.py`. Two vertices that share a trait
which no other has are an anchor. `growth.py` spreads a mapping from the anchors along the links, the surest pair
first, so that it flows round the changes and settles them last. `repair.py` then lifts small regions around what
is still broken and grows them again.

A wrong anchor can shift a whole grid, which no repair undoes. So each round grows a fresh mapping from other
anchors, takes over from the board's best mapping the parts in which that is better, and repairs the result.
"""

from collections.abc import Iterable, Sequence
from itertools import count
from random import Random

from ...core.board import Board, Work
from ..problem import Problem
from .growth import Draft
from .repair import flaws, keep_better, repair
from .traits import Traits

LEAST_ORDER = 13
MOST_DEGREE = 24
BATCH = 30
PATIENCE = 3


def versions_suit(problem: Problem) -> bool:
    """Whether the graphs are sparse, and too large for the exact searches."""
    graphs = problem.pattern, problem.host
    return problem.pattern.order >= LEAST_ORDER and all(0 < x.pairs <= MOST_DEGREE * x.order for x in graphs)


def match_versions(problem: Problem, board: Board, rng: Random, hint: Sequence[int] = ()) -> Work[None]:
    """The board must hold a mapping. `hint` is a partial one, with -1 for no image, that is tried first."""
    traits = Traits()
    yield from traits.survey(problem.pattern, problem.host, rng)
    if hint:
        draft = yield from _grown(problem, traits, rng, enumerate(hint))
        board.offer(draft.images, problem.cost(draft.images))
    for attempt in count():
        share = 0 if attempt % 2 else 0.5 if attempt == 0 else rng.random()
        draft = yield from _grown(problem, traits, rng, traits.anchors[: int(share * len(traits.anchors))])
        if problem.cost(draft.images) <= 2 * board.best:
            yield from _improve(draft, board, 1)
        yield from keep_better(draft, dict(enumerate(board.solution)))
        yield from _improve(draft, board, PATIENCE)


def _grown(problem: Problem, traits: Traits, rng: Random, pairs: Iterable[tuple[int, int]]) -> Work[Draft]:
    draft = Draft(problem, traits, rng)
    yield problem.host.order
    yield from draft.adopt(pairs)
    waiting = [u for u, v in enumerate(draft.images) if v < 0]
    waiting.sort(key=lambda u: -traits.rarity[u] * (1 + 2 * rng.random()))
    yield from draft.grow(waiting, 0.05)
    return draft


def _improve(draft: Draft, board: Board, patience: int) -> Work[None]:
    problem, idle = draft.problem, 0
    while idle < patience:
        board.offer(draft.images, problem.cost(draft.images))
        centres = yield from flaws(draft)
        if not centres:
            return
        saved = 0
        for _ in range(BATCH):
            saved += yield from repair(draft, centres)
        idle = 0 if saved else idle + 1
