"""Near copies by pigeonhole: a mapping of deficit k keeps at least one of any k + 1 disjoint sets of edges whole.

So cut small, dense seeds out of the pattern, no two with an edge in common. A seed is grown until
chance alone would hardly put it in the host, which makes its exact copies few and quick to list.
A good mapping extends one of them. And when j seeds have been followed up, any mapping that is still
unknown breaks all j: that is a bound, at the price of j exact searches.
"""

from collections import Counter
from collections.abc import Iterator
from math import log

from .board import Work
from .digraph import Label
from .partial import Rules

Seed = list[tuple[int, list[tuple[int, Label]]]]
"""Vertices in order, each with its edges to earlier ones: their positions, and the labels as seen from there."""

RARE = log(0.02)
STARTS = 12
MOST_VERTICES = 40


class Seeds:
    def __init__(self, rules: Rules) -> None:
        self.rules, self.pattern, self.host = rules, rules.pattern, rules.host
        self.count = 0
        self.unused: list[dict[int, float]] = []
        """The pattern's edges that no seed has yet, each with the log of its chance to fit a random host pair."""

    def prepare(self) -> Work[None]:
        host, labels = self.host, Counter[Label]()
        sample = range(0, host.order, 1 + host.order // 40)
        for v in sample:
            labels.update(host.links[v].values())
            yield 2 + len(host.links[v]) // 4
        common = labels.most_common(64)
        pairs = len(sample) * host.order * sum(count for _, count in common) / max(1, labels.total())
        chances: dict[Label, float] = {}
        for u in range(self.pattern.order):
            links = self.pattern.links[u]
            for a, b in set(links.values()) - chances.keys():
                fitting = sum([count for (c, d), count in common if c >= a and d >= b])
                chances[a, b] = log((fitting + 0.5) / (pairs + 1))
                yield 1 + len(common) // 10
            self.unused.append({w: chances[label] for w, label in links.items()})
            yield 2 + len(links) // 3

    def cut(self) -> Work[Seed]:
        """The seed that promises the least search, of a few grown greedily; empty if none gets rare enough."""
        unused = self.unused
        starts = sorted(range(self.pattern.order), key=lambda u: sum(unused[u].values()))[: 4 * STARTS]
        pairs = [
            (
                unused[u][w]
                + min([unused[u][z] + unused[w][z] for z in unused[u].keys() & unused[w].keys()], default=0),
                u,
                w,
            )
            for u in starts
            for w in sorted(unused[u], key=unused[u].__getitem__)[:3]
        ]
        yield self.pattern.pairs // 3
        best: tuple[float, list[int]] = (float("inf"), [])
        for _, u, w in sorted(pairs)[:STARTS]:
            best = min(best, (yield from self._grow([u, w])))
        order = best[1]
        self.count += 1
        seed = [
            (u, [(i, self.pattern.links[w][u]) for i, w in enumerate(order[:j]) if w in unused[u]])
            for j, u in enumerate(order)
        ]
        for u in order:
            for w in order:
                unused[u].pop(w, None)
        return seed

    def _grow(self, start: list[int]) -> Work[tuple[float, list[int]]]:
        """Add the vertex whose edges to the seed are rarest. Returns the log of the widest level, and the vertices."""
        pull: dict[int, float] = {}
        order: list[int] = []
        expected = widest = 0.0
        while expected > RARE or len(order) < 2:
            if len(order) >= 2 and (not pull or len(order) == MOST_VERTICES):
                return float("inf"), []
            u = start[len(order)] if len(order) < 2 else min(pull, key=pull.__getitem__)
            expected += log(self.host.order - len(order)) + pull.pop(u, 0)
            widest = max(widest, expected)
            order.append(u)
            for w, chance in self.unused[u].items():
                if w not in order:
                    pull[w] = pull.get(w, 0) + chance
            yield 3 + len(self.unused[u]) // 4 + len(pull) // 15
        return widest, order

    def copies(self, seed: Seed, domains: list[int]) -> Iterator[int | list[int]]:
        """Yields work, and each copy of the seed as a partial mapping, with -1 for the other vertices."""
        ties = [[(i, self.rules.tables[label]) for i, label in edges] for _, edges in seed]
        allowed, last = [domains[u] for u, _ in seed], len(seed) - 1
        images, untried = [0] * len(seed), [0] * len(seed)
        depth, choices, free, work = 0, allowed[0], self.host.everyone, 0
        while choices or depth:
            if not choices:
                depth -= 1
                choices, free = untried[depth], free | 1 << images[depth]
                continue
            images[depth] = v = choices.bit_length() - 1
            choices ^= 1 << v
            if depth == last:
                found = dict(zip([u for u, _ in seed], images))
                yield [found.get(u, -1) for u in range(self.pattern.order)]
                continue
            below = allowed[depth + 1] & free
            for i, table in ties[depth + 1]:
                below &= table[images[i]]
            if below and (below := below & ~(1 << v)):
                untried[depth], choices, free = choices, below, free ^ 1 << v
                depth += 1
            work += 1
            if work > 300:
                yield work + work * self.host.order // 5000
                work = 0
        yield work
