"""A good mapping when the pattern almost fits in the host.

Among all mappings there is then one very good one, and those around it look no better than any others, so local
search has nothing to follow. Forward checking does find it. Search as for an exact copy, but when a vertex has no
image left, set it aside and go on; allow only a few of those, and more as the search gets deeper. A wrong start soon
uses up its allowance, and a right one runs deep. So a partial copy that is clearly deeper than any before is handed
to the caller to complete. The search starts afresh from other vertices, since the first few might be just those that
do not fit.

This is a heuristic: it proposes mappings and proves nothing.
"""

from collections.abc import Callable, Iterator
from itertools import count
from random import Random
from typing import Any

from ..core.board import Work, within
from ..core.digraph import Digraph
from ..core.filters import by_degrees, by_loops, by_neighbourhoods
from .partial import SCANNED, Partial, Rules, in_order

Finisher = Callable[[list[int]], Work[None]]

DEPTH_PER_MISFIT = 12
"""One more vertex may be set aside for so many placed. Less forgives more changes, and follows wrong starts longer."""


def near_copies(pattern: Digraph, host: Digraph, induced: bool, finish: Finisher, rng: Random) -> Work[None]:
    """Runs for ever. `finish` gets the deep partial copies, with -1 for no image."""
    rules = Rules(pattern, host, induced)
    looped = by_loops(pattern, host, induced)
    # Most vertices of a near copy are unharmed and pass the exact filters. Every other attempt is more lenient.
    exact = yield from by_neighbourhoods(pattern, host, by_degrees(pattern, host, induced))
    # How many may be set aside from the start. Strict attempts fail fast, so they are the most frequent.
    allowances = 1, 1, 2, 2 + pattern.order // 12, 1, 3, 2 + pattern.order // 25
    for attempt in count():
        domains = by_degrees(pattern, host, induced, slack=1 + attempt % 3) if attempt % 2 else exact
        if induced:
            domains = list(map(int.__and__, domains, looped))
        if roots := sorted((u for u in pattern.by_degree if domains[u]), key=lambda u: domains[u].bit_count()):
            # Mostly a vertex with few images, and always one of the better half.
            root = roots[int(len(roots) * rng.random() ** 3 / 2)]
            weights = [1 + degree * (1 + rng.random() / 2) / 1e6 for degree in pattern.degrees]
            search = _search(Partial(rules, domains), root, allowances[attempt % len(allowances)], weights, finish)
            # Enough to try the root on each image, and longer as attempts fail.
            yield from within((2000 + 15 * pattern.order * min(host.order, 200)) * (1 + attempt // 3), search)
        yield 2 * (pattern.order + host.order)


def _search(partial: Partial, root: int, allowance: int, weights: list[float], finish: Finisher) -> Work[None]:
    pattern, host = partial.rules.pattern, partial.rules.host
    rank = [-degree for degree in host.degrees]
    scale = 1 + host.order // 1000
    stack: list[tuple[int, Iterator[int], Any, Any]] = []  # a vertex, its untried images, its neighbours, how to undo
    aside = deepest = 0
    u: int | None = root
    while True:
        spare = allowance + len(stack) // DEPTH_PER_MISFIT
        if u is None or (len(stack) - aside > deepest and aside >= spare and not partial.usable(u)):
            if len(stack) - aside > deepest:
                deepest = (len(stack) - aside) * 5 // 4  # completing is costly, so the next must be a quarter deeper
                yield from finish(partial.images)
            if u is None:
                return
        if choices := partial.usable(u):
            stack.append((u, in_order(choices, rank.__getitem__), partial.neighbours(u), None))
        elif aside < spare:
            aside += 1
            stack.append((u, iter(()), None, partial.close(u)))
            u = partial.choose(weights)
            continue
        while stack:
            u, values, neighbours, record = stack.pop()
            if neighbours is None:
                aside -= 1
                partial.reopen(u, record)
                continue
            if record:
                partial.undo(u, neighbours, record)
            free, work, record, spare = partial.free[-1], 6, None, allowance + len(stack) // DEPTH_PER_MISFIT
            for v in values:
                work += 2
                emptied = aside
                for table, _, before in neighbours:
                    emptied += list(map((table[v] & free).__and__, before)).count(0)
                    if emptied > spare:
                        break
                else:
                    record = partial.place(u, v, neighbours)
                    work += 8 + len(pattern.links[u]) // 2 + min(len(partial.frontier), SCANNED) // 6
                    break
            yield work * scale
            if record:
                stack.append((u, values, neighbours, record))
                break
        else:
            return
        u = partial.choose(weights)
