"""Many copies from one, by independent switches.

A move takes one pattern vertex to another host vertex, and the tenant of that one, if any, to its place.
A switch is a set of moves of which a copy makes one or none. Switches touch different vertices, so their
settings multiply: ten moves give 1,024 copies for about the edges of ten vertices. The switches grow
greedily, by the move that costs least for the factor that it brings.
"""

from collections import Counter
from collections.abc import Iterator
from math import isqrt, log, prod
from random import Random

from ..core.bits import Lazy
from ..core.board import Work
from ..core.digraph import Digraph
from ..core.fingerprint import Fingerprints

MOVERS = 48
"""So many vertices, those of least degree, may move,"""
TARGETS = 40
"""and each to so many vacant ones."""

Copy = tuple[int, ...]
Move = tuple[int, int]
"""Two host vertices that exchange their tenants. The first has one."""


def moved_copies(
    pattern: Digraph, host: Digraph, first: Copy, wanted: int, distinct: str, rng: Random
) -> Iterator[int | Copy]:
    """Work, and distinct copies from `first` on, each a move or two from the last. They may be too few."""
    tenants = {v: u for u, v in enumerate(first)}
    prints = Fingerprints(pattern, host.order, distinct)
    images, fingerprint = list(first), 0  # only the differences between fingerprints matter

    def toggle(move: Move) -> None:
        nonlocal fingerprint
        old, moved = list(images), [tenants[v] for v in move if v in tenants]
        for u in moved:
            images[u] = sum(move) - images[u]
        fingerprint = prints.after(fingerprint, old, images, moved)

    # Swaps give no new set of vertices, and then a few vacant ones may have to serve many movers each.
    swaps = distinct != "vertices"
    movers = pattern.by_degree[-MOVERS - (0 if swaps else 2 * isqrt(wanted)) :]
    prices = yield from _prices(pattern, host, first, movers, swaps)
    switches: list[list[Move]] = []
    while prod(len(switch) + 1 for switch in switches) < wanted:
        yield len(prices)
        if not (choice := _cheapest(prices, switches, wanted, rng)):
            return
        move, switch = choice
        del prices[move]
        toggle(move)
        if fingerprint:  # otherwise the move is a symmetry, and makes nothing new
            switches += [] if switch else [switch]
            switch.append(move)
        toggle(move)

    yield first
    seen = {0}
    for i, old, new in _gray_code([len(switch) for switch in switches]):
        for setting in filter(None, (old, new)):
            toggle(switches[i][setting - 1])
        yield 4 + len(images) // 40 + (distinct == "subgraphs") * pattern.pairs // pattern.order
        if fingerprint not in seen:
            seen.add(fingerprint)
            yield tuple(images)


def _prices(pattern: Digraph, host: Digraph, first: Copy, movers: list[int], swaps: bool) -> Work[dict[Move, int]]:
    """The edges that the likeliest moves would each add to the first copy's, roughly."""
    used = set(first)
    vacant = [x for x in host.by_degree if x not in used]

    def served(key: tuple[int, int, int]) -> list[int] | dict[int, int]:
        """The host vertices that have edges towards w's image on this side, and how many of `need`."""
        side, w, need = key
        have = dict(host.sides[~side][first[w]])
        have.update([(first[z], k) for z, k in pattern.sides[~side][w].items() if k > have.get(first[z], 0)])
        return list(have) if need == 1 else {x: min(need, k) for x, k in have.items()}

    serving = Lazy(served, most=2000)
    prices: dict[Move, int] = {}
    lacking: dict[Move, int] = {}
    for u in movers:
        kept = Counter[int]()
        for side, rows in enumerate(pattern.sides):
            for w, need in rows[u].items():
                slow = need > 1 or (side, w, need) not in serving
                kept.update(have := serving[side, w, need])
                yield 1 + len(have) // (4 if slow else 25)
        nearest = [x for x, _ in kept.most_common() if x not in used][:TARGETS]
        for x in (*nearest, *vacant[: TARGETS - len(nearest)], *(first[w] for w in movers if swaps and w != u)):
            short = pattern.degrees[u] - kept[x] + max(0, pattern.loops[u] - host.loops[x])
            (lacking if x in used else prices)[first[u], x] = short
        yield 40 + len(kept) // 3
    return prices | {(v, x): short + lacking[x, v] for (v, x), short in lacking.items() if v < x}


def _cheapest(
    prices: dict[Move, int], switches: list[list[Move]], wanted: int, rng: Random
) -> tuple[Move, list[Move]] | None:
    """A move that touches one switch at most, and that switch; an empty one for a move that touches none."""
    owners = {v: i for i, switch in enumerate(switches) for move in switch for v in move}
    missing = wanted / prod(len(switch) + 1 for switch in switches)
    options = [*switches, []]
    gains = [log(min(missing, 1 + 1 / (len(switch) + 1))) for switch in options]
    best, least = None, float("inf")
    for move, price in prices.items():
        i, j = owners.get(move[0], -1), owners.get(move[1], -1)
        if i == j or min(i, j) < 0:
            i = max(i, j)
            if (cost := (price + 1) * (1 + rng.random() / 4) / gains[i]) < least:
                best, least = (move, options[i]), cost
    return best


def _gray_code(tops: list[int]) -> Iterator[tuple[int, int, int]]:
    """Walk from zeros through all lists of digits up to `tops`. A step is a position, its old digit and its new one."""
    digits, steps = [0] * len(tops), [1] * len(tops)
    while True:
        for i, top in enumerate(tops):
            if 0 <= digits[i] + steps[i] <= top:
                digits[i] += steps[i]
                yield i, digits[i] - steps[i], digits[i]
                break
            steps[i] = -steps[i]
        else:
            return
