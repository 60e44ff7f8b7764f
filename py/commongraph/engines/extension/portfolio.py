"""The fewest edges for N copies: switches and a local search for good answers, a covering search for the proof.

No answer costs less than the best single mapping, whose search runs beside them. Each symmetry of the
pattern gives another mapping with the same edges, so with a symmetries, N distinct mappings cost what
⌈N / a⌉ distinct subgraphs cost.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from random import Random
from typing import Any

from ..copies import Tally, list_copies
from ..core.board import Board, Engine, Work, fade, take_turns, within
from ..core.bounds import degree_bound
from ..core.digraph import Digraph
from ..core.twins import alone, find_twins
from ..overlap import Problem, least_cost
from .cover import cheapest_cover
from .independent_moves import moved_copies
from .local_search import Copy, UnionSearch
from .room import variations

SYMMETRY_PATIENCE = 200_000


def least_union(pattern: Digraph, host: Digraph, board: Board, wanted: int, distinct: str, seed: int) -> Work[None]:
    """The host must have room for the copies."""
    single = Board()
    search = least_cost(Problem(pattern, host), single, seed)
    if wanted == 1:
        yield from _relay(search, single, board, lambda mapping: [mapping])
        return
    while single.solution is None:
        yield next(search)
    board.prove((yield from degree_bound(pattern, host)))
    rng = Random(seed)
    yield from _offer_around(pattern, host, board, single.solution, wanted, distinct, rng)

    symmetries = [tuple(range(pattern.order))]
    twins = alone(pattern.order)
    if distinct == "mappings":
        listing = _take(list_copies(pattern, pattern, False, "mappings", Tally(wanted), seed), wanted)
        patience = SYMMETRY_PATIENCE + 10 * wanted * pattern.order
        symmetries = (yield from within(patience, listing)) or symmetries
        distinct = "subgraphs" if len(symmetries) > 1 else distinct
    if distinct != "mappings":
        twins = yield from find_twins(pattern)
    needed = -(-wanted // len(symmetries))

    def spread(copies: Iterable[Copy]) -> Iterable[Copy]:
        # Neighbours in the list must stay alike: it is verified at the cost of what changes from one to the next.
        return islice((tuple(map(copy.__getitem__, s)) for s in symmetries for copy in copies), wanted)

    if needed == 1:
        yield from _relay(search, single, board, lambda mapping: spread([mapping]))
        return
    reduced = board if needed == wanted else Board()
    if reduced is not board:
        yield from _offer_around(pattern, host, reduced, single.solution, needed, distinct, rng)
    local = UnionSearch(pattern, host, needed, distinct, rng).run(reduced, single)
    switching = _switch(pattern, host, reduced, single, needed, distinct, rng)
    cover = cheapest_cover(pattern, host, reduced, needed, distinct, twins)
    improving = _relay(search, single, reduced, None)
    pairs, size = pattern.order * min(host.order, 200), needed * (pattern.order + pattern.pairs)
    yield from within(6 * pairs, improving)  # the others build on the single mapping, whose first gains come quickly
    engines = [
        Engine(improving, lambda idle: 2),
        Engine(local, lambda idle: 0.1 + fade(idle, 300 * size) * fade(size, 200_000)),
        Engine(switching, lambda idle: 0.02 + fade(idle, 10 * (pairs + size))),
        Engine(cover, lambda idle: 1 if single.closed else 0.05),
    ]
    yield from _relay(take_turns(reduced, engines), reduced, board, spread)


def _offer_around(
    pattern: Digraph, host: Digraph, board: Board, first: Copy, wanted: int, distinct: str, rng: Random
) -> Work[None]:
    """Offer copies that are much like `first`."""
    copies = yield from _take(moved_copies(pattern, host, first, wanted, distinct, rng), wanted)
    if len(copies) < wanted:
        copies = yield from _take(variations(pattern, host.order, first, distinct), wanted)
    board.offer(copies, (yield from _added(pattern, host, copies)))


def _switch(
    pattern: Digraph, host: Digraph, board: Board, single: Board, wanted: int, distinct: str, rng: Random
) -> Work[None]:
    """Other switches again and again, on the best single mapping of the moment."""
    while True:
        yield from _offer_around(pattern, host, board, single.solution, wanted, distinct, rng)


def _added(pattern: Digraph, host: Digraph, copies: list[Copy]) -> Work[int]:
    """The number of edges that the copies need between them."""
    added: dict[tuple[int, int], int] = {}
    last: Copy = (-1,) * pattern.order
    for f in copies:
        for u in [u for u, v in enumerate(f) if v != last[u]]:  # the other edges are counted already
            v, have = f[u], host.sides[0][f[u]].get
            shorts = [(v, f[w], short) for w, k in pattern.sides[0][u].items() if (short := k - have(f[w], 0)) > 0]
            if pattern.directed:
                have = host.sides[1][v].get
                shorts += [(f[w], v, short) for w, k in pattern.sides[1][u].items() if (short := k - have(f[w], 0)) > 0]
            for tail, head, short in (*shorts, (v, v, pattern.loops[u] - host.loops[v])):
                pair = (tail, head) if pattern.directed or tail < head else (head, tail)
                if short > added.get(pair, 0):
                    added[pair] = short
            yield 2 + len(shorts) // 2
        last = f
    return sum(added.values())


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
