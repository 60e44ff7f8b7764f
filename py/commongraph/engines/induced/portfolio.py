"""The engines of the common induced subgraph, and their shares of the work.

The board's cost is the number of pattern vertices left out. A complete search looks for a match that beats the
incumbent, and proves it optimal by finding none. On large graphs it will never end, so a second one works from the
other side, and asks for a match that leaves out no more than the bound: each time it fails, the bound rises by one.
"""

from collections.abc import Callable
from functools import partial
from random import Random

from ..copies import Embedding, near_copies, twins_and_orbits
from ..core.board import Board, Engine, Work, fade, take_turns
from ..core.digraph import Digraph
from .association import MOST_PAIRS, agreement, largest_clique
from .local_search import InducedSearch
from .mcsplit import mcsplit

Prover = Callable[[Callable[[], int]], Work[None]]
"""A complete search for the matches that leave out no more vertices than its argument says."""


def most_vertices(
    pattern: Digraph, host: Digraph, board: Board, connected: bool, at_least: int | None, seed: int
) -> Work[None]:
    """The pattern must have no more vertices than the host. `at_least` gets a search of its own."""
    n, m, rng = pattern.order, host.order, Random(seed)
    board.offer([None] * n, n)
    twins = yield from twins_and_orbits(pattern, host)
    if connected:
        board.prove(n - min(len(largest_component(graph, [True] * graph.order)) for graph in (pattern, host)))
    prover: Prover = partial(mcsplit, pattern, host, board, connected, twins)
    if not connected and 64 < n * m <= MOST_PAIRS and agreement(pattern, host) < 0.55:
        prover = partial(largest_clique, pattern, host, board, twins)
    small = n <= 40
    engines = [Engine(_rule_out(prover, board, n, to_the_end=True), lambda idle: 1 if small else 0.15)]
    if at_least is not None and 0 < at_least <= n:
        engines.append(Engine(_rule_out(prover, board, n - at_least)))
    if n > 14:
        near_search = _near_copies(pattern, host, board, connected, rng)
        search = InducedSearch(pattern, host, connected, rng)
        engines += [
            Engine(_raise_bound(prover, board), lambda idle: 0.02 + (0.1 if small else 0.3) * fade(idle, 10 * n * m)),
            Engine(search.run(board), lambda idle: (0.02 if small else 0.5) + 2 * fade(idle, n**2 * m**1.5 / 8)),
            Engine(_whole_copy(pattern, host, board, seed), lambda idle: 0.05 + (1 + n / 300) * fade(idle, 20 * n * m)),
            Engine(near_search, lambda idle: 0.01 + fade(idle, (5 if small else 20) * n * m)),
        ]
    yield from take_turns(board, engines)


def largest_component(graph: Digraph, kept: list[bool]) -> list[int]:
    """Of the subgraph that the kept vertices induce."""
    unreached = list(kept)
    largest: list[int] = []
    for start in range(graph.order):
        if unreached[start]:
            unreached[start], component = False, [start]
            for u in component:
                for w in graph.links[u]:
                    if unreached[w]:
                        unreached[w] = False
                        component.append(w)
            largest = max(largest, component, key=len)
    return largest


def _rule_out(prover: Prover, board: Board, most: int, to_the_end: bool = False) -> Work[None]:
    """Decide whether some match leaves out at most `most` vertices; or, `to_the_end`, find the best of those."""
    for work in prover(lambda: min(most, board.best - 1)):
        yield work
        if board.bound > most or (board.best <= most and not to_the_end):
            return
    board.prove(most + 1)
    yield 10


def _raise_bound(prover: Prover, board: Board) -> Work[None]:
    while board.bound + 1 < board.best:
        yield from _rule_out(prover, board, board.bound)


def _near_copies(pattern: Digraph, host: Digraph, board: Board, connected: bool, rng: Random) -> Work[None]:
    filler = InducedSearch(pattern, host, connected, rng)

    def finish(images: list[int]) -> Work[None]:
        kept = [v >= 0 for v in images]
        chosen = set(largest_component(pattern, kept)) if connected else None
        yield from filler.adopt(
            tuple(v if v >= 0 and (chosen is None or u in chosen) else None for u, v in enumerate(images))
        )
        yield from filler.fill(board, set())

    return near_copies(pattern, host, True, finish, rng)


def _whole_copy(pattern: Digraph, host: Digraph, board: Board, seed: int) -> Work[None]:
    if not board.bound:
        copy = yield from Embedding(pattern, host, induced=True).find(seed)
        if isinstance(copy, tuple):
            board.offer(copy, 0)
        else:
            board.prove(1)
