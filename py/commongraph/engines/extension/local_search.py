"""Local search for N copies that need few edges between them.

Copies share their added edges, so a new copy is cheapest when it is much like one that is there: the same
but for one vertex, or two exchanged, or one that the added edges have made possible for nothing.
The search adds the cheapest such copy until there are N. Then, again and again, it drops a few and fills up anew,
and goes back if that was for the worse. This is ruin and recreate. It proves nothing, and its costs are exact, because
the extended host counts every copy in and out.
"""

from collections import Counter
from itertools import chain
from random import Random

from ..copies import Tally, list_copies
from ..core.board import Board, Work
from ..core.digraph import Digraph
from ..core.fingerprint import Fingerprints
from .hosts import Copy, ExtendedHost, places

PATIENCE, PATIENCE_PER_COPY = 50, 4
"""Rounds without a gain, before it starts afresh."""
MEAN_DROPPED = 2
"""Copies dropped in a round, beyond the first. More get out of deeper dead ends, in slower rounds."""
KEEP_WORSE = 0.05
"""The chance that a round for the worse stands."""
MOST_FAILURES = 20
"""Looks in a row that find no new copy, before a round is given up."""
LEAST_TRIES, SPARE_TRIES = 8, 600
"""Vertices tried for each new copy, and further ones shared among all N. More give cheaper copies, and fewer rounds."""
VOTERS, VACANT_TRIED, TAKEN_TRIED = 40, 3, 2
"""So many neighbours vote on where a vertex should go. It tries the leading vacant places, and the leaders of all."""


class UnionSearch:
    def __init__(self, pattern: Digraph, host: Digraph, wanted: int, distinct: str, rng: Random) -> None:
        self.pattern, self.host, self.wanted, self.distinct, self.rng = pattern, host, wanted, distinct, rng
        self.prints = Fingerprints(pattern, host.order, distinct)
        self.extended = ExtendedHost(pattern, host)
        self.places = places(host, range(host.order))
        self.movers = [u for u in reversed(pattern.by_degree) if len(self.places[pattern.labels[u]]) > 1]
        self.copies: dict[int, Copy] = {}
        """By fingerprint."""

    def run(self, board: Board, single: Board) -> Work[None]:
        """Runs for ever. It starts afresh from the best single mapping whenever that improves, or it is stuck."""
        rng, extended, origin, stuck = self.rng, self.extended, None, 0
        while True:
            if origin is None or single.best < origin or stuck > PATIENCE + PATIENCE_PER_COPY * self.wanted:
                origin, stuck = single.best, 0
                yield from self._remove(list(self.copies))
                yield from self._add({self.prints.of(single.solution): single.solution})
                yield from self._fill()
            else:
                before, old = extended.cost, dict(self.copies)
                count = min(self.wanted - 1, 1 + int(rng.expovariate(1 / MEAN_DROPPED)), len(old) - 1)
                yield from self._remove(rng.sample(list(old), count))
                yield from self._fill()
                stuck = 0 if extended.cost < before else stuck + 1
                if extended.cost > before and rng.random() > KEEP_WORSE:
                    yield from self._remove([key for key in self.copies if key not in old])
                    yield from self._add({key: copy for key, copy in old.items() if key not in self.copies})
            if len(self.copies) == self.wanted:
                board.offer(self.copies.values(), extended.cost)
            yield 5 + self.wanted // 10

    def _fill(self) -> Work[None]:
        searched_at, failures = -1, 0
        while len(self.copies) < self.wanted and failures < MOST_FAILURES:
            cost, fingerprint, copy = yield from self._cheapest_variation()
            if cost and searched_at != self.extended.cost:
                searched_at = self.extended.cost
                if (yield from self._add_free_copies()):
                    continue
            if copy:
                yield from self._add({fingerprint: copy})
            failures = 0 if copy else failures + 1

    def _cheapest_variation(self) -> Work[tuple[float, int, Copy]]:
        """A new copy near an old one: its cost, its fingerprint, and itself; empty if the tries found none."""
        pattern, rng, n, labels = self.pattern, self.rng, self.pattern.order, self.host.labels
        best: tuple[float, int, Copy] = (float("inf"), 0, ())
        keys, towards = list(self.copies), (self.extended.columns, self.extended.rows)
        for _ in range(min(2 * len(self.movers), LEAST_TRIES + SPARE_TRIES // self.wanted)):
            key = rng.choice(keys)
            old = self.copies[key]
            u = self.movers[int(len(self.movers) * rng.random() ** 2)]  # mostly one of low degree
            label, here = pattern.labels[u], old[u]
            ballots = [side[old[w]] for ours, side in zip(pattern.sides, towards) for w in list(ours[u])[:VOTERS]]
            votes = Counter(chain.from_iterable(ballots))
            sources, allowed = dict(zip(old, range(n))), self.places[label]
            ranked = [x for x, _ in votes.most_common() if x != here and labels[x] == label]
            vacant = [x for x in ranked if x not in sources][:VACANT_TRIED] or [x for x in allowed if x not in sources][
                :1
            ]
            yield 15 + n // 10 + votes.total() // 12 + len(votes) // 3
            for x in {*vacant, *ranked[:TAKEN_TRIED], rng.choice(allowed)} - {here}:
                new, moved = list(old), [u]
                if x in sources:
                    new[sources[x]] = here
                    moved.append(sources[x])
                new[u] = x
                cost = self._missing(new, moved)
                yield 4 + len(pattern.links[u]) // 2
                if cost < best[0] and (fingerprint := self.prints.after(key, old, new, moved)) not in self.copies:
                    best = cost, fingerprint, tuple(new)
                    if not cost:
                        return best
        return best

    def _missing(self, f: list[int], moved: list[int]) -> int:
        """The edges at the moved vertices that the extended host does not have yet."""
        pattern, extended, short, missing = self.pattern, self.extended, self.extended.short, 0
        counted = -1  # the edges between two moved vertices count once
        for u in moved:
            if loops := pattern.loop_bundles[u]:
                missing += short[loops][extended.rows[f[u]].get(f[u], 0)]
            for ours, side in zip(pattern.bundles, extended.tables):
                have = side[f[u]].get
                missing += sum([short[k][have(f[w], 0)] for w, k in ours[u].items() if w != counted])
            counted = u
        return missing

    def _add_free_copies(self) -> Work[bool]:
        """Take the copies that a short search finds in the host as it now is."""
        pattern, host, fresh = self.pattern, self.extended.digraph(), {}
        each = 20 + pattern.order + pattern.pairs // 2
        # The work to set a search up and to pass the known copies. Every new copy earns it more.
        effort = 1500 + 3 * host.pairs + 40 * pattern.order + each * len(self.copies)
        for event in list_copies(pattern, host, False, self.distinct, Tally(2 * self.wanted), self.rng.getrandbits(30)):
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
            yield self.extended.count(copy, 1)

    def _remove(self, fingerprints: list[int]) -> Work[None]:
        for fingerprint in fingerprints:
            yield self.extended.count(self.copies.pop(fingerprint), -1)
