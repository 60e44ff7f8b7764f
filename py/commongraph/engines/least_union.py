"""The fewest edges for N copies: a local search for good answers, and a covering search for the proof.

No answer costs less than the best single mapping, whose search runs beside them. Each symmetry of the
pattern gives another mapping with the same edges, so with a symmetries, N distinct mappings cost what
⌈N / a⌉ distinct subgraphs cost.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from random import Random
from typing import Any

from .board import Board, Engine, Work, fade, take_turns, within
from .bounds import degree_bound
from .copies import Tally, list_copies
from .cover import cheapest_cover
from .digraph import Digraph
from .least_deficit import least_deficit
from .twins import alone, find_twins
from .union_search import Copy, UnionSearch
from .variations import variations

SYMMETRY_PATIENCE = 200_000


def least_union(pattern: Digraph, host: Digraph, board: Board, wanted: int, distinct: str, seed: int) -> Work[None]:
    """The host must have room for the copies."""
    single = Board()
    search = least_deficit(pattern, host, single, seed)
    if wanted == 1:
        yield from _relay(search, single, board, lambda mapping: [mapping])
        return
    while single.solution is None:
        yield next(search)
    board.prove((yield from degree_bound(pattern, host)))
    yield from _offer_variations(pattern, host, board, single.solution, wanted, distinct)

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
        return islice((tuple(map(copy.__getitem__, s)) for copy in copies for s in symmetries), wanted)

    if needed == 1:
        yield from _relay(search, single, board, lambda mapping: spread([mapping]))
        return
    reduced = board if needed == wanted else Board()
    if reduced is not board:
        yield from _offer_variations(pattern, host, reduced, single.solution, needed, distinct)
    local = UnionSearch(pattern, host, needed, distinct, Random(seed)).run(reduced, single)
    cover = cheapest_cover(pattern, host, reduced, needed, distinct, twins)
    engines = [
        Engine(_relay(search, single, reduced, None), lambda idle: 2),
        Engine(local, lambda idle: 0.1 + fade(idle, 300 * needed * (pattern.order + pattern.pairs))),
        Engine(cover, lambda idle: 1 if single.closed else 0.05),
    ]
    yield from _relay(take_turns(reduced, engines), reduced, board, spread)


def _offer_variations(
    pattern: Digraph, host: Digraph, board: Board, first: Copy, wanted: int, distinct: str
) -> Work[None]:
    copies = yield from _take(variations(pattern, host.order, first, distinct), wanted)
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
