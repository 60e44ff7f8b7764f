"""The fewest edges for N copies: a local search for good answers, and a covering search for the proof.

No answer costs less than the best single mapping, whose search runs beside them. Each symmetry of the
pattern gives another mapping with the same edges, so with a symmetries, N distinct mappings cost what
⌈N / a⌉ distinct subgraphs cost.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from random import Random
from typing import Any

from .board import Board, Engine, Work, fading, take_turns
from .copies import Tally, list_copies
from .cover import cheapest_cover
from .digraph import Digraph
from .least_deficit import least_deficit
from .twins import find_twins
from .union_search import Copy, UnionSearch
from .variations import variations


def least_union(pattern: Digraph, host: Digraph, board: Board, wanted: int, distinct: str, seed: int) -> Work[None]:
    """The host must have room for the copies."""
    single = Board()
    search = least_deficit(pattern, host, single, seed)
    if wanted == 1:
        yield from _relay(search, single, board, lambda mapping: [mapping])
        return
    while single.solution is None:
        yield next(search)
    yield from _offer_variations(pattern, host, board, single.solution, wanted, distinct)
    engines = [
        Engine(_relay(search, single, board, None), lambda idle: 2),
        Engine(_many(pattern, host, board, single, wanted, distinct, seed)),
    ]
    yield from take_turns(board, engines)


def _many(
    pattern: Digraph, host: Digraph, board: Board, single: Board, wanted: int, distinct: str, seed: int
) -> Work[None]:
    symmetries = [tuple(range(pattern.order))]
    if distinct == "mappings":
        symmetries = yield from _take(list_copies(pattern, pattern, False, "mappings", Tally(wanted), seed), wanted)
        distinct = "subgraphs" if len(symmetries) > 1 else distinct
    needed = -(-wanted // len(symmetries))

    def spread(copies: Iterable[Copy]) -> Iterable[Copy]:
        return islice((tuple(map(copy.__getitem__, s)) for copy in copies for s in symmetries), wanted)

    if needed == 1:
        while not board.closed:
            board.offer(spread([single.solution]), single.best)
            board.prove(single.bound)
            yield 1_000_000 if not single.closed else 1  # nothing to do but wait for the single search
        return
    reduced = Board()
    yield from _offer_variations(pattern, host, reduced, single.solution, needed, distinct)
    twins = yield from find_twins(pattern)
    local = UnionSearch(pattern, host, needed, distinct, Random(seed)).run(reduced, single)

    def proving(idle: int) -> float:
        reduced.prove(single.bound)
        return 1 if single.closed else 0.05

    engines = [
        Engine(local, fading(300 * needed * (pattern.order + pattern.pairs), last=0.1)),
        Engine(cheapest_cover(pattern, host, reduced, needed, distinct, twins), proving),
    ]
    yield from _relay(take_turns(reduced, engines), reduced, board, spread)


def _offer_variations(
    pattern: Digraph, host: Digraph, board: Board, first: Copy, wanted: int, distinct: str
) -> Work[None]:
    copies = yield from _take(variations(pattern, host.order, first, distinct), wanted)
    added: dict[tuple[int, int], int] = {}
    last: Copy = (-1,) * pattern.order
    for f in copies:
        moved = [u for u, v in enumerate(f) if v != last[u]]
        for u in moved:
            v = f[u]
            shorts = [((v, v), pattern.loops[u] - host.loops[v])]
            for ours, theirs, step in zip(pattern.sides, host.sides, (1, -1)):
                have = theirs[v].get
                shorts += [((v, f[w])[::step], short) for w, k in ours[u].items() if (short := k - have(f[w], 0)) > 0]
            for pair, short in shorts:
                if not pattern.directed and pair[0] > pair[1]:
                    pair = pair[::-1]
                if short > added.get(pair, 0):
                    added[pair] = short
            yield 2 + len(shorts)
        last = f
    board.offer(copies, sum(added.values()))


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
