"""A bound of the linear relaxation, derived again from its split, in whole numbers.

Laying the edges between u and w on those between v and x gains something, and takes both pairs (u, v) and (w, x).
A split gives a part of that gain to the first pair and the rest to the second. Under any mapping, a pair then
collects no more than the best matching of u's neighbours with v's, so no mapping gains more than the best
matching of the pairs. That holds for every split, however it was found.
"""

from collections.abc import Generator
from functools import cache

from ..graph import Graph
from ..labels import common
from ..prices import Prices
from .mappings import Pins, require

Split = dict[tuple[int, int, int, int], int]
"""By (u, v, w, x) with w < u, the part that goes to (u, v). What is not listed is 0."""


def check_split(
    g: Graph, h: Graph, pins: Pins, prices: Prices | None, split: Split, denominator: int, claim: int
) -> Generator[int, None, None]:
    """Raise `Flaw` unless no mapping gains more than `claim` / `denominator`. Yields how much work it has done.

    Without prices, the gain is the number of edges kept, and labels must be equal. With them, it is the price saved.
    """

    @cache
    def saved(ours: frozenset[tuple[str | None, int]], theirs: frozenset[tuple[str | None, int]]) -> int:
        if not prices:
            return sum(common(dict(ours), dict(theirs)).values())
        pairing = prices.edges.pair_up(dict(ours), dict(theirs))
        return sum([count * prices.edges.saving(*labels) for labels, count in pairing.items()])

    def bundles(graph: Graph, u: int, w: int) -> list[frozenset[tuple[str | None, int]]]:
        """Each way that counts."""
        ways = [(u, w), (w, u)] if graph.directed and u != w else [(u, w)]
        return [frozenset(graph.between(*ends).items()) for ends in ways]

    def allowed(u: int, v: int) -> bool:
        return forth.get(u, v) == v and back.get(v, u) == u and bool(prices or g.labels[u] == h.labels[v])

    def pair_value(u: int, v: int) -> int:
        own = prices.vertices.saving(g.labels[u], h.labels[v]) if prices else 0
        star: list[list[int]] = []
        for w, ours in near[0][u]:
            star.append(line := [])
            for x, theirs in near[1][v]:
                gain = denominator * sum(map(saved, ours, theirs)) if allowed(w, x) else 0
                part = min(gain, max(0, split.get((u, v, w, x) if w < u else (w, x, u, v), 0)))
                line.append(part if w < u else gain - part)
        return denominator * (own + saved(loops[0][u], loops[1][v])) + sum([*_augmentations(star)])

    forth, back = dict(pins), {v: u for u, v in pins}
    near = [
        [[(w, bundles(x, u, w)) for w in x.rows[u] | x.columns[u] if w != u] for u in range(x.vertices)] for x in (g, h)
    ]
    loops = [[bundles(x, u, u)[0] for u in range(x.vertices)] for x in (g, h)]
    most = sum([pair_value(u, v) for u, v in pins])
    free = sorted(set(range(h.vertices)) - back.keys())
    values = []
    for u in sorted(set(range(g.vertices)) - forth.keys()):
        values.append([max(0, pair_value(u, v)) if allowed(u, v) else 0 for v in free])
        yield len(free) * (4 + 4 * len(near[0][u]))
    for gain in _augmentations(values):
        most += gain
        yield len(free) ** 2 // 20
    require(most <= claim, "the split does not give the bound that the search claims")


def _augmentations(values: list[list[int]]) -> Generator[int, None, None]:
    """What each row adds to the best matching of the rows before it, by the Hungarian method. No value is negative."""
    if len(values) < 2 or len(values[0]) < 2:
        yield max([value for line in values for value in line], default=0)
        return
    if len(values) > len(values[0]):
        values = list(map(list, zip(*values)))
    columns = range(len(values[0]))
    price, owner = [0] * len(columns), [-1] * len(columns)
    for row, line in enumerate(values):
        # gain[j]: the most that this row and those it displaces gain, at these prices, if column j is the last taken.
        gain, before, todo = [line[j] - price[j] for j in columns], [-1] * len(columns), list(columns)
        while owner[j := max(todo, key=gain.__getitem__)] >= 0:
            todo.remove(j)
            displaced = values[owner[j]]
            base = gain[j] - displaced[j] + price[j]
            for k in todo:
                if base + displaced[k] - price[k] > gain[k]:
                    gain[k], before[k] = base + displaced[k] - price[k], j
        yield gain[j]
        for k in columns:
            price[k] += max(0, gain[k] - gain[j])
        while j >= 0:
            owner[j], j = (row if before[j] < 0 else owner[before[j]]), before[j]
