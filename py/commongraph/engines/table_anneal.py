"""Annealing that weighs all of a vertex's swaps at once.

At the temperatures that matter, fewer than one swap in a hundred is accepted, so the time goes into
refusals. Here `table[u]` holds, packed in one integer, the overlap that u would have on each host vertex.
A swap gains what its two vertices gain, so one of the two gains at least half. One addition finds the few
images on which u does, and only those swaps are worked out. The table changes only when a swap is accepted.

A host vertex of high degree tempts everyone. So each has a price, half of its tenant's overlap:
prices cancel in a swap, but they keep the number of false hopes small.
"""

from math import ceil, log
from random import Random

from .anneal import melting_point, padded, pair_correction
from .bits import Lazy, repeated
from .board import Board, Work
from .digraph import Digraph, Label, shared

MOST_ORDER = 700
CACHE_BITS = 1 << 29
HOT, COLD, GROW, FIRST, MARGIN = 1.0, 0.5, 2.0, 10, 0.0


def table_suits(pattern: Digraph, host: Digraph) -> bool:
    return host.order <= MOST_ORDER and len(pattern.multiplicities) <= 12 and pattern.pairs >= pattern.order


def table_anneal(pattern: Digraph, host: Digraph, board: Board, rng: Random) -> Work[None]:
    """Runs for ever. Each cooling starts from the board's best mapping, and is longer than the last."""
    annealer = TableAnnealer(pattern, host, rng)
    hot, sweeps = melting_point(pattern, host), FIRST
    while True:
        yield from annealer.cool(
            board,
            board.solution,
            board.best,
            [hot * (HOT + (COLD - HOT) * i / sweeps) for i in range(sweeps)] + [hot / 4] * 3,
        )
        sweeps = min(int(sweeps * GROW), 50_000)


class TableAnnealer:
    def __init__(self, pattern: Digraph, host: Digraph, rng: Random) -> None:
        self.pattern, self.host, self.rng = pattern, host, rng
        self.most = max(map(int.__add__, pattern.degrees, pattern.loops))
        self.width = (3 * self.most + 2).bit_length() + 1
        self.rewards: Lazy[tuple[int, Label], int] = Lazy(self._rewards, CACHE_BITS // (self.width * host.order + 1500))

    def _rewards(self, key: tuple[int, Label]) -> int:
        """A row: what a vertex keeps, on each host vertex, of its link with this label from the vertex on v."""
        v, label = key
        return sum([shared(label, there) << x * self.width for x, there in self.host.links[v].items()])

    def cool(self, board: Board, start: tuple[int, ...], current: int, temperatures: list[float]) -> Work[None]:
        """From a mapping and its deficit: at each temperature, one sweep over the pattern's vertices."""
        pattern, host, width, rewards, random = self.pattern, self.host, self.width, self.rewards, self.rng.random
        n, m, links, groups = pattern.order, host.order, pattern.links, pattern.groups
        images, sources = padded(start, m)
        at = [v * width for v in range(m)]
        field, half, ones = (1 << width) - 1, 1 << width - 1, repeated(m, width)
        signs, below = ones * half, [(1 << shift + width) - 1 for shift in at]
        looped: Lazy[int, int] = Lazy(lambda k: sum([min(k, have) << shift for have, shift in zip(host.loops, at)]))
        table = [looped[k] for k in pattern.loops] + [0] * (m - n)
        for u in range(n):
            for label, group in groups[u].items():
                reward = rewards[images[u], label]
                for w in group:
                    table[w] += reward
            yield 10 + len(links[u])
        correction = pair_correction(pattern, host)
        unit = 1 + m * width / 4000
        for sweep, temperature in enumerate(temperatures):
            if not sweep % 4:
                prices = [(table[sources[v]] >> at[v] & field) // 2 for v in range(m)]
                bias = signs - sum(map(int.__lshift__, prices, at))
                vacant = sum([1 << at[v] for v in images[n:]])
            work = 0.0
            for u in range(n):
                v, row = images[u], table[u]
                here = at[v]
                kept = row >> here & field
                threshold = max(temperature * log(1 - random()), -self.most)
                least = ceil(threshold / 2 - MARGIN) + kept - prices[v]
                hopes = row + bias - least * ones
                if vacant:  # padding gains nothing, so u must gain all
                    hopes += (least - kept - ceil(threshold)) * vacant
                hopes = hopes & signs & ~(half << here)
                work += 1.5
                first = below[int(random() * m)]
                while hopes:
                    x = (hopes & first or hopes).bit_length() // width - 1
                    there, w = at[x], sources[x]
                    other = table[w]
                    gain = (row >> there & field) - kept + (other >> here & field) - (other >> there & field)
                    if w in links[u]:
                        gain += correction(u, w, v, x)
                    work += 0.8
                    if gain < threshold:
                        hopes ^= half << there
                        continue
                    for z, old, new in ((u, v, x), (w, x, v))[: 1 + (w < n)]:
                        for label, group in groups[z].items():
                            change = rewards[new, label] - rewards[old, label]
                            for y in group:
                                table[y] += change
                        work += 1 + len(groups[z]) / 2 + len(links[z]) / 16
                    images[u], images[w], sources[v], sources[x] = x, v, w, u
                    current -= gain
                    if current < board.best:
                        board.offer(images[:n], current)
                    break
                if work > 300:
                    yield int(work * unit)
                    work = 0
            yield int(work * unit) + m // 8
