"""Finding a good split, by smoothing.

The best split is the optimum of the dual of a linear program, in which each pair and each meeting is used to some
extent between 0 and 1. At a pair, the meetings through any one neighbour may together be used no more than the pair
is. Call such a set of meetings a fan. The dual gives each fan a toll, which its meetings pay to its pair.

Adding a little entropy makes the dual smooth: a pair or a meeting is then used to the extent exp(profit / T), and
the best toll for one fan has a closed form. A sweep sets each toll in turn, and scales each vertex's pairs to
sum to 1, as in Sinkhorn's method. Momentum speeds that up several times, and a falling T takes the entropy away.

All of this is in floats, and only advice: `bound.py` works out exactly what the resulting split proves.
"""

from collections.abc import Iterable
from math import exp, log, log1p

from ...core.board import Work
from .stars import Stars

PACE = 0.3
"""A fan alone would take half of its excess over the pair. With momentum that overshoots, and dense graphs diverge."""
MOMENTUM = 0.94
"""The share of the last sweep's step that is taken again."""
CALM = 3
"""The first sweeps take long steps that should not be repeated."""
FIRST_TOLL = 0.25
"""A meeting is in four fans."""
NEGLIGIBLE = 7.0
"""A term that is so many T below another adds nothing to their sum."""

Tolls = dict[tuple[int, int, int], float]
"""By u, v and a neighbour: w for one of u, ~x for one of v. Also (u, -1, 0) and (-1, v, 0), for a vertex's own."""
Fan = tuple[int, int, int, int, tuple[int, ...]]
"""Its toll, its pair, two of its meetings, and the others. Most have only those two, and a loop would be slow."""
NOTHING = -1e100
"""The profit of the last meeting, -1, which stands in for the second of a fan that has only one."""


class Smoothing:
    """Tolls and profits are held in units of T."""

    def __init__(self, stars: Stars, unit: int) -> None:
        """`unit` is the cost that a temperature of 1 stands for."""
        self.stars, self.unit = stars, unit
        self.temperature = 1.0
        self.keys: list[tuple[int, int, int]] = []
        self.tolls: list[float] = []
        self.profits: list[float] = []
        """Of the pairs."""
        self.meetings: list[float] = []
        """Their profits."""
        self._rows: list[tuple[int, int, int, list[Fan]]] = []
        """For each u: the number of its toll, where its pairs start and end, and their fans."""
        self._columns: list[tuple[int, list[int]]] = []
        self._spare = False
        """Whether host vertices are left over. Then their tolls, like those of fans, cannot be negative."""
        self._before: list[list[float]] = []
        self._was, self._sweeps = 1.0, 0

    def start(self, given: Tolls, temperature: float) -> Work[None]:
        """From the tolls of a problem with more pairs, if any."""
        stars, keys, tolls, scale = self.stars, self.keys, self.tolls, 1 / temperature
        self.temperature, known = temperature, given.get
        self.profits = profits = [-cost / self.unit * scale for cost in stars.costs]
        self.meetings = meetings = [gain / self.unit * scale for gain in stars.gains] + [NOTHING]
        rows: dict[int, list[int]] = {}
        columns: dict[int, list[int]] = {}
        for p, (u, v) in enumerate(stars.pairs):
            rows.setdefault(u, []).append(p)
            columns.setdefault(v, []).append(p)

        def charge(key: tuple[int, int, int], payers: list[int]) -> int:
            keys.append(key)
            tolls.append(toll := known(key, 0) * scale)
            for p in payers:
                profits[p] -= toll
            return len(tolls) - 1

        for u, pairs in rows.items():
            fans = []
            for p in pairs:
                v = stars.pairs[p][1]
                for (neighbour, *merged), members in _fans(stars.stars[p]):
                    toll = known((u, v, neighbour), 0 if given else FIRST_TOLL)
                    for other in merged:
                        toll += known((u, v, other), 0)
                    toll = max(0, toll) * scale
                    fans.append((len(tolls), p, members[0], [*members, -1][1], tuple(members[2:])))
                    keys.append((u, v, neighbour))
                    tolls.append(toll)
                    profits[p] += toll
                    for i in members:
                        meetings[i] -= toll
            self._rows.append((charge((u, -1, 0), pairs), pairs[0], pairs[-1] + 1, fans))
            yield 4 + len(pairs) + 2 * len(fans)
        self._columns = [(charge((-1, v, 0), pairs), pairs) for v, pairs in columns.items()]
        self._spare = len(columns) > len(rows)

    def sweep(self, temperature: float) -> Work[None]:
        self._extrapolate(temperature)
        tolls, profits, meetings = self.tolls, self.profits, self.meetings
        work = (len(tolls) + len(profits) + len(meetings)) // 16
        for own, first, end, fans in self._rows:
            for k, p, i, j, more in fans:
                # The soft maximum of the meetings' profits. The toll takes a part of its excess over the pair's.
                top, other = meetings[i], meetings[j]
                if top < other:
                    top, other = other, top
                if top - other < NEGLIGIBLE:
                    top += log1p(exp(other - top))
                if more:
                    for z in more:
                        if (other := meetings[z]) > top:
                            top, other = other, top
                        if top - other < NEGLIGIBLE:
                            top += log1p(exp(other - top))
                step, toll = (top - profits[p]) * PACE, tolls[k]
                if step < -toll:
                    if toll == 0.0:
                        continue
                    step = -toll
                tolls[k] = toll + step
                profits[p] += step
                meetings[i] -= step
                meetings[j] -= step
                if more:
                    for z in more:
                        meetings[z] -= step
            row = profits[first:end]
            step = _soft_maximum(row)
            tolls[own] += step
            profits[first:end] = [profit - step for profit in row]
            work += 2 + len(fans) // 3 + len(row) // 8
            if work > 400:
                yield work
                work = 0
        for own, pairs in self._columns:
            step = _soft_maximum([profits[p] for p in pairs])
            if self._spare and step < -tolls[own]:
                step = -tolls[own]
            tolls[own] += step
            for p in pairs:
                profits[p] -= step
        yield work + len(profits) // 5 + len(self._columns)

    def shares(self) -> list[float]:
        """For each meeting, the part of its gain that goes to its first pair: its tolls, and half of the profit."""
        shares, ends, tolls = [profit / 2 for profit in self.meetings], self.stars.ends, self.tolls
        for *_, fans in self._rows:
            for k, p, i, j, more in fans:
                for z in (i, j, *more) if tolls[k] else ():
                    if ends[2 * z] == p:
                        shares[z] += tolls[k]
        return [share * self.temperature for share in shares[:-1]]

    def saved(self) -> Tolls:
        return dict(zip(self.keys, map(self.temperature.__mul__, self.tolls)))

    def host_tolls(self) -> dict[int, float]:
        return {self.keys[own][1]: self.tolls[own] * self.temperature for own, _ in self._columns}

    def _extrapolate(self, temperature: float) -> None:
        """Profits are linear in the tolls, so they take the same step again, and need not be worked out afresh."""
        now = [self.tolls, self.profits, self.meetings]
        before, was, momentum = self._before or now, self._was, MOMENTUM * (self._sweeps >= CALM)
        ahead, back = (1 + momentum) * self.temperature / temperature, momentum * was / temperature
        self._before, self._sweeps = now, self._sweeps + 1
        self.tolls, self.profits, self.meetings = (
            [ahead * a - back * b for a, b in zip(new, old)] for new, old in zip(now, before)
        )
        self._was, self.temperature = self.temperature, temperature
        self._raise_negative_tolls()

    def _raise_negative_tolls(self) -> None:
        tolls, profits, meetings = self.tolls, self.profits, self.meetings
        for k, p, i, j, more in [fan for *_, fans in self._rows for fan in fans if tolls[fan[0]] < 0.0]:
            step, tolls[k] = tolls[k], 0.0
            profits[p] -= step
            for z in (i, j, *more):
                meetings[z] += step
        if self._spare:
            for own, pairs in self._columns:
                if (step := tolls[own]) < 0:
                    tolls[own] = 0.0
                    for p in pairs:
                        profits[p] += step


def _fans(star: list[tuple[int, int, int]]) -> Iterable[tuple[list[int], list[int]]]:
    """Each with its neighbours. A fan of one meeting says nothing new beside the meeting's other, and is merged in."""
    fans: dict[int, tuple[list[int], list[int]]] = {}
    for w, x, half in star:
        for neighbour in (w, ~x):
            if neighbour in fans:
                fans[neighbour][1].append(half >> 1)
            else:
                fans[neighbour] = [neighbour], [half >> 1]
    for w, x, _ in star:
        if len(fans[~x][1]) == 1:
            fans[w][0].append(fans.pop(~x)[0][0])
        elif len(fans[w][1]) == 1:
            fans[~x][0].append(fans.pop(w)[0][0])
    return fans.values()


def _soft_maximum(values: list[float]) -> float:
    top = max(values)
    floor = top - 2 * NEGLIGIBLE
    return top + log(sum([exp(value - top) for value in values if value >= floor]))
