"""Local search for N copies that need few edges between them.

Copies share their added edges, so a new copy is cheapest when it is much like one that is there: the same
but for one vertex, or two exchanged, or one that the added edges have made possible for nothing.
The search adds the cheapest such copy until there are N, then again and again replaces a few.
"""

from collections import Counter
from itertools import chain
from random import Random

from ..copies import Tally, list_copies
from ..core.board import Board, Work
from ..core.digraph import Digraph
from ..core.fingerprint import Fingerprints

Copy = tuple[int, ...]


class UnionSearch:
    def __init__(self, pattern: Digraph, host: Digraph, wanted: int, distinct: str, rng: Random) -> None:
        self.pattern, self.host, self.wanted, self.distinct, self.rng = pattern, host, wanted, distinct, rng
        self.prints = Fingerprints(pattern, host.order, distinct)
        self.given = [row | {v: k} if k else row for v, (row, k) in enumerate(zip(host.sides[0], host.loops))]
        self.rows = [dict(row) for row in self.given]
        """The host with the added edges."""
        self.columns = self.rows
        if host.directed:
            self.columns = [
                row | {v: k} if k else dict(row) for v, (row, k) in enumerate(zip(host.sides[1], host.loops))
            ]
        self.demands: dict[tuple[int, int], Counter[int]] = {}
        """For each pair that has gained edges, how many copies need each multiplicity."""
        self.cost = 0
        self.copies: dict[int, Copy] = {}

    def run(self, board: Board, single: Board) -> Work[None]:
        """Runs for ever. It starts afresh from the best single mapping whenever that improves much, or it is stuck."""
        rng, origin, stuck = self.rng, None, 0
        while True:
            if origin is None or single.best < origin or stuck > 50 + 4 * self.wanted:
                origin, stuck = single.best, 0
                yield from self._remove(list(self.copies))
                yield from self._add({self.prints.of(single.solution): single.solution})
                yield from self._fill()
            else:
                before, old = self.cost, dict(self.copies)
                count = min(self.wanted - 1, 1 + int(rng.expovariate(0.5)), len(old) - 1)
                yield from self._remove(rng.sample(list(old), count))
                yield from self._fill()
                stuck = 0 if self.cost < before else stuck + 1
                if self.cost > before and rng.random() > 0.05:
                    yield from self._remove([key for key in self.copies if key not in old])
                    yield from self._add({key: copy for key, copy in old.items() if key not in self.copies})
            if len(self.copies) == self.wanted:
                board.offer(self.copies.values(), self.cost)
            yield 5 + self.wanted // 10

    def _fill(self) -> Work[None]:
        scoured = -1
        failures = 0
        while len(self.copies) < self.wanted and failures < 20:
            cost, fingerprint, copy = yield from self._cheapest_variation()
            if cost and scoured != self.cost:
                scoured = self.cost
                if (yield from self._add_free_copies()):
                    continue
            if copy:
                yield from self._add({fingerprint: copy})
            failures = 0 if copy else failures + 1

    def _cheapest_variation(self) -> Work[tuple[float, int, Copy]]:
        """A new copy near an old one: its cost, its fingerprint, and itself; empty if the tries found none."""
        pattern, rng, n, m = self.pattern, self.rng, self.pattern.order, self.host.order
        best: tuple[float, int, Copy] = (float("inf"), 0, ())
        keys = list(self.copies)
        for _ in range(min(2 * n, 8 + 600 // self.wanted)):
            key = rng.choice(keys)
            old = self.copies[key]
            u = pattern.by_degree[n - 1 - int(n * rng.random() ** 2)]
            ballots = [
                side[old[w]] for ours, side in zip(pattern.sides, (self.columns, self.rows)) for w in list(ours[u])[:40]
            ]
            votes = Counter(chain.from_iterable(ballots))
            sources = dict(zip(old, range(n)))
            ranked = [x for x, _ in votes.most_common() if x != old[u]]
            vacant = [x for x in ranked if x not in sources][:3] or [x for x in range(m) if x not in sources][:1]
            yield 15 + n // 10 + votes.total() // 12 + len(votes) // 3
            for x in {*vacant, *ranked[:2], rng.randrange(m)} - {old[u]}:
                new, moved = list(old), [u]
                if x in sources:
                    new[sources[x]] = old[u]
                    moved.append(sources[x])
                new[u] = x
                cost = self._lacking(new, moved)
                yield 4 + len(pattern.links[u]) // 2
                if cost < best[0] and (fingerprint := self.prints.after(key, old, new, moved)) not in self.copies:
                    best = cost, fingerprint, tuple(new)
                    if not cost:
                        return best
        return best

    def _lacking(self, f: list[int], moved: list[int]) -> int:
        """The edges at the moved vertices that the host still lacks."""
        pattern, lacking = self.pattern, 0
        for i, u in enumerate(moved):
            lacking += max(0, pattern.loops[u] - self.rows[f[u]].get(f[u], 0))
            for ours, side in zip(pattern.sides, (self.rows, self.columns)):
                have = side[f[u]].get
                lacking += sum(
                    [short for w, k in ours[u].items() if (short := k - have(f[w], 0)) > 0 and w not in moved[:i]]
                )
        return lacking

    def _add_free_copies(self) -> Work[bool]:
        """Take the copies that a short search finds in the host as it now is."""
        pattern, fresh = self.pattern, {}
        extended = Digraph(self.rows, self.columns if pattern.directed else None)
        each = 20 + pattern.order + pattern.pairs // 2
        effort = 1500 + 3 * extended.pairs + 40 * pattern.order + each * len(self.copies)
        for event in list_copies(
            pattern, extended, False, self.distinct, Tally(2 * self.wanted), self.rng.getrandbits(30)
        ):
            if isinstance(event, tuple):
                if (fingerprint := self.prints.of(event)) not in self.copies:
                    fresh[fingerprint] = event
                    effort += 4 * each
                event = each
            effort -= event
            yield event
            if effort < 0 or len(self.copies) + len(fresh) == self.wanted:
                break
        yield from self._add(fresh)
        return bool(fresh)

    def _add(self, copies: dict[int, Copy]) -> Work[None]:
        for fingerprint, copy in copies.items():
            self.copies[fingerprint] = copy
            yield self._demand(copy, 1)

    def _remove(self, fingerprints: list[int]) -> Work[None]:
        for fingerprint in fingerprints:
            yield self._demand(self.copies.pop(fingerprint), -1)

    def _demand(self, f: Copy, sign: int) -> int:
        """Count a copy's needs in or out, and make the host follow. Returns the work done."""
        given, rows, columns = self.given, self.rows, self.columns
        needs = [(f[u], f[w], k) for u, w, k in self.pattern.edges if given[f[u]].get(f[w], 0) < k]
        for v, x, k in needs:
            pair = (v, x) if self.pattern.directed or v < x else (x, v)
            if pair not in self.demands:
                self.demands[pair] = Counter()
            demand = self.demands[pair]
            demand[k] += sign
            if demand[k] > (sign > 0):
                continue
            if not demand[k]:
                del demand[k]
            count = max(demand, default=given[v].get(x, 0))
            self.cost += count - rows[v].get(x, 0)
            rows[v][x] = columns[x][v] = count
            if not demand:
                del self.demands[pair]
            if not count:
                del rows[v][x]
                columns[x].pop(v, None)
        return 3 + len(self.pattern.edges) // 8 + len(needs)
