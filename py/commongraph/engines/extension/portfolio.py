"""The fewest edges for N copies: two engines find good answers, and a third proves them.

No answer costs less than the best single mapping, so the overlap solver runs beside them. It gives them a bound, and
a mapping to build on. Each symmetry of the pattern gives another mapping with the same edges, so with a symmetries,
N distinct mappings cost what ⌈N / a⌉ distinct subgraphs cost.

When several choices of new vertices tie, each is a problem of its own, and the answer is the best of them all. So only
the least of their bounds holds. The single mapping serves them all: with room for one copy, an isolated vertex more
makes that no cheaper.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from random import Random
from typing import Any

from ..copies import Tally, list_copies
from ..core.board import Board, Engine, Work, fade, take_turns, within
from ..core.digraph import Digraph
from ..core.twins import alone, find_twins
from ..overlap import Problem, least_cost
from .cover import cheapest_cover
from .hosts import Copy, added_edges, with_isolated
from .independent_moves import moved_copies
from .local_search import UnionSearch
from .room import additions, shortage, variations

SYMMETRY_PATIENCE = 200_000
"""Work for listing the pattern's symmetries, beyond what writing them down takes. Without them all is only slower."""
SINGLE_SHARE = 2
"""The single mapping's turns for each turn of the rest. Equal for every N, so fewer copies never build on less."""
MOST_OPEN = 6
"""Choices of new vertices that are searched at one time. The others get one quick answer each, and wait."""
QUICK_SHARE = 0.5
"""The turns of those quick answers."""
URGENT_SHARE = 4
"""The turns of the moves while the best single mapping is newer than their last answer, so that no gain goes unused."""
LOCAL_PATIENCE, MOVES_PATIENCE = 300, 10
"""So many answers' worth of work without a gain halve an engine's turns."""
LARGE = 200_000
"""Copies of this size in all halve the local search's turns: it changes too few at a time to matter."""


def least_union(
    pattern: Digraph,
    host: Digraph,
    board: Board,
    wanted: int,
    distinct: str,
    seed: int,
    pose: Callable[[Digraph, Digraph], Problem] = Problem,
) -> Work[None]:
    """New vertices are numbered on from the host's, and each takes the label of what is mapped to it.

    `pose` makes the problem of the best single mapping.
    """
    single, host = Board(), with_isolated(host, shortage(pattern, host))
    search = least_cost(pose(pattern, host), single, seed)
    if wanted == 1:
        yield from _relay(search, single, board, lambda mapping: [mapping])
        return
    while single.solution is None:
        yield next(search)
    rng = Random(seed)
    (labels,) = yield from _take(additions(pattern, host, wanted, distinct), 1)
    roomy = with_isolated(host, labels)
    yield from _Copies(pattern, single, wanted, distinct, rng).offer(roomy, board)

    symmetries = [tuple(range(pattern.order))]
    if distinct == "mappings":
        listing = _take(list_copies(pattern, pattern, False, "mappings", Tally(wanted), seed), wanted)
        patience = SYMMETRY_PATIENCE + 10 * wanted * pattern.order
        symmetries = (yield from within(patience, listing)) or symmetries
        distinct = "subgraphs" if len(symmetries) > 1 else distinct
    needed = -(-wanted // len(symmetries))

    def spread(copies: Iterable[Copy]) -> Iterable[Copy]:
        # Neighbours in the list must stay alike: it is verified at the cost of what changes from one to the next.
        return islice((tuple(map(copy.__getitem__, s)) for s in symmetries for copy in copies), wanted)

    if needed == 1:
        yield from _relay(search, single, board, lambda mapping: spread([mapping]))
        return
    copies = _Copies(pattern, single, needed, distinct, rng)
    reduced = board if needed == wanted else Board()
    if reduced is not board:
        yield from copies.offer(roomy, reduced)
    improving = _relay(search, single, reduced, None)
    yield from within(6 * _pairs(pattern, host), improving)  # its first gains come quickly, and the rest build on it
    engines = [Engine(improving, lambda idle: SINGLE_SHARE), Engine(copies.search_all(host, reduced))]
    if labels and pattern.labelled:
        engines.append(Engine(copies.try_all(host, reduced), lambda idle: QUICK_SHARE))
    yield from _relay(take_turns(reduced, engines), reduced, board, spread)


@dataclass
class _Copies:
    """The search for copies around the best single mapping of the moment."""

    pattern: Digraph
    single: Board
    wanted: int
    distinct: str
    rng: Random

    def offer(self, host: Digraph, board: Board) -> Work[None]:
        """One quick answer."""
        pattern, first, wanted = self.pattern, self.single.solution, self.wanted
        copies = yield from _take(moved_copies(pattern, host, first, wanted, self.distinct, self.rng), wanted)
        if len(copies) < wanted:
            copies = yield from _take(variations(pattern, host, first, self.distinct), wanted)
        board.offer(copies, (yield from added_edges(pattern, host, copies)))

    def try_all(self, host: Digraph, board: Board) -> Work[None]:
        for event in additions(self.pattern, host, self.wanted, self.distinct):
            yield from [event] if isinstance(event, int) else self.offer(with_isolated(host, event), board)

    def search_all(self, host: Digraph, board: Board) -> Work[None]:
        """Search each choice of new vertices on a board of its own, until it cannot beat the best of all."""
        twins = alone(self.pattern.order) if self.distinct == "mappings" else (yield from find_twins(self.pattern))
        choices = additions(self.pattern, host, self.wanted, self.distinct)
        searches: list[tuple[Board, Work[None]]] = []
        waiting = True
        while waiting or searches:
            if waiting and len(searches) < MOST_OPEN:
                taken = yield from _take(choices, 1)
                waiting = bool(taken)
                for labels in taken:
                    searches.append((own := Board(), self._search(with_isolated(host, labels), own, twins)))
                    yield 10 + host.pairs // 4
                continue
            for own, search in searches:
                own.offer(board.solution, board.best)
                own.prove(board.bound)
                work = next(search, 1)
                board.offer(own.solution, own.best)
                yield work
            searches = [(own, search) for own, search in searches if own.bound < board.best]
            if not waiting:
                board.prove(min([own.bound for own, _ in searches], default=board.best))
        board.prove(board.best)

    def _search(self, host: Digraph, board: Board, twins: list[int]) -> Work[None]:
        pattern, single, wanted, distinct = self.pattern, self.single, self.wanted, self.distinct
        size = wanted * (pattern.order + pattern.pairs)  # the work of writing all copies down
        built_on = None

        def offer_again() -> Work[None]:
            nonlocal built_on
            while True:
                first = single.solution
                yield from self.offer(host, board)
                built_on = first

        def moves_share(idle: int) -> float:
            if built_on is not single.solution:
                return URGENT_SHARE
            return 0.02 + fade(idle, MOVES_PATIENCE * (_pairs(pattern, host) + size))

        local = UnionSearch(pattern, host, wanted, distinct, self.rng).run(board, single)
        # Each keeps a trickle of turns. The proof gets no more until it has the single mapping's bound to start from.
        engines = [
            Engine(local, lambda idle: 0.1 + fade(idle, LOCAL_PATIENCE * size) * fade(size, LARGE)),
            Engine(offer_again(), moves_share),
            Engine(
                cheapest_cover(pattern, host, board, wanted, distinct, twins), lambda _: 1 if single.closed else 0.05
            ),
        ]
        yield from take_turns(board, engines)


def _pairs(pattern: Digraph, host: Digraph) -> int:
    """About the work of weighing each vertex's likely places once."""
    return pattern.order * min(host.order, 200)


def _take(events: Iterator[int | Copy], count: int) -> Work[list[Copy]]:
    copies = []
    for event in events:
        if isinstance(event, tuple):
            copies.append(event)
            if len(copies) == count:
                break
            event = 1 + len(event) // 20
        yield event
    return copies


def _relay(search: Work[None], source: Board, target: Board, convert: Callable[[Any], Any] | None) -> Work[None]:
    """Run a search, and pass its bounds on to another board; with `convert`, its solutions too."""
    work: int | None = 0
    while work is not None:
        yield work
        work = next(search, None)
        if convert and source.best < target.best:
            target.offer(convert(source.solution), source.best)
        target.prove(source.bound)
