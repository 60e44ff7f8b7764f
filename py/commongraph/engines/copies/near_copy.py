"""Near-copy search: a good mapping when the pattern almost fits.

Annealing cannot find such a needle, but forward checking can: it looks for an exact copy, except that
a few vertices whose domains run empty are set aside, more as it gets deeper. A wrong start soon sets aside
too many, and a right one runs deep. So each partial copy that is deeper than any before is handed over to be
completed. Searches start afresh from other vertices, since the first few might be just those that do not fit.
"""

from collections.abc import Callable, Iterator
from itertools import count
from random import Random
from typing import Any

from ..core.board import Work, within
from ..core.digraph import Digraph
from ..core.filters import by_degrees, by_loops, by_neighbourhoods
from .partial import Partial, Rules, in_order

Finisher = Callable[[list[int]], Work[None]]


def near_copies(pattern: Digraph, host: Digraph, induced: bool, finish: Finisher, rng: Random) -> Work[None]:
    """Runs for ever. `finish` gets the deep partial copies, with -1 for no image."""
    rules = Rules(pattern, host, induced)
    looped = by_loops(pattern, host, induced)
    # Most vertices of a near copy are unharmed and pass the exact filters. Every other attempt is more lenient.
    exact = yield from by_neighbourhoods(pattern, host, by_degrees(pattern, host, induced))
    allowances = 1, 1, 2, 2 + pattern.order // 12, 1, 3, 2 + pattern.order // 25
    for attempt in count():
        domains = by_degrees(pattern, host, induced, slack=1 + attempt % 3) if attempt % 2 else exact
        if induced:
            domains = list(map(int.__and__, domains, looped))
        if roots := sorted((u for u in pattern.by_degree if domains[u]), key=lambda u: domains[u].bit_count()):
            root = roots[int(len(roots) * rng.random() ** 3 / 2)]
            weights = [1 + degree * (1 + rng.random() / 2) / 1e6 for degree in pattern.degrees]
            search = _search(Partial(rules, domains), root, allowances[attempt % len(allowances)], weights, finish)
            yield from within((2000 + 15 * pattern.order * min(host.order, 200)) * (1 + attempt // 3), search)
        yield 2 * (pattern.order + host.order)


def _search(partial: Partial, root: int, allowance: int, weights: list[float], finish: Finisher) -> Work[None]:
    pattern, host = partial.rules.pattern, partial.rules.host
    rank = [-degree for degree in host.degrees]
    scale = 1 + host.order // 1000
    stack: list[tuple[int, Iterator[int], Any, Any]] = []  # a vertex, its untried images, its outlook, how to undo
    aside = deepest = 0
    u: int | None = root
    while True:
        spare = allowance + len(stack) // 12
        if u is None or (len(stack) - aside > deepest and aside >= spare and not partial.usable(u)):
            if len(stack) - aside > deepest:
                deepest = (len(stack) - aside) * 5 // 4
                yield from finish(partial.images)
            if u is None:
                return
        if choices := partial.usable(u):
            stack.append((u, in_order(choices, rank.__getitem__), partial.outlook(u), None))
        elif aside < spare:
            aside += 1
            stack.append((u, iter(()), None, partial.close(u)))
            u = partial.choose(weights)
            continue
        while stack:
            u, values, outlook, record = stack.pop()
            if outlook is None:
                aside -= 1
                partial.reopen(u, record)
                continue
            if record:
                partial.lift(u, outlook, record)
            free, work, record, spare = partial.room[-1], 6, None, allowance + len(stack) // 12
            for v in values:
                work += 2
                emptied = aside
                for table, _, before in outlook:
                    emptied += list(map((table[v] & free).__and__, before)).count(0)
                    if emptied > spare:
                        break
                else:
                    record = partial.place(u, v, outlook)
                    work += 8 + len(pattern.links[u]) // 2 + min(len(partial.frontier), 120) // 6
                    break
            yield work * scale
            if record:
                stack.append((u, values, outlook, record))
                break
        else:
            return
        u = partial.choose(weights)
