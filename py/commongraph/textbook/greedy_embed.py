"""Greedy search for copies: never take a choice back.

G's vertex of highest degree is anchored on each host vertex in turn. The others follow by degree, each on the
first host vertex, by degree, that has the degrees and keeps every arc so far. An early choice can block a copy
that is there, so failure means "unknown", never "no". Folklore.

Time O(m² · (n + |E(G)|)); memory O(m).
"""

from typing import Any

from ..search import Found, Search, Step
from ..task import Task
from .parts import words
from .parts.fitting import Fitting, fitting


def embed(task: Task) -> Search:
    fit = yield from fitting(task)
    order, hosts = fit.g.by_degree(), fit.h.by_degree()
    if not order:
        yield Found(((),))
        return
    for anchor in hosts:
        yield from _grow(task, fit, order, hosts, anchor)


def _grow(task: Task, fit: Fitting, order: list[int], hosts: list[int], anchor: int) -> Search:
    mapping: list[int | None] = [None] * len(order)
    free = hosts[:]
    refused: list[tuple[int, int, str]] = []

    def step(sentence: str, **focus: Any) -> Step:
        degrees = {"g": fit.g.degree, "h": fit.h.degree}
        state = {"view": "first-fit", "order": order, "hosts": hosts, "degrees": degrees, "refused": refused[:]}
        return Step(sentence, tuple(mapping), state | focus)

    for u in order:
        for v in [anchor] if u == order[0] else free:
            yield 1
            if not fit.suffices(u, v):
                if task.watched:
                    refused.append((u, v, "degree"))
                    yield step(words.why_too_small(task, fit, u, v), failed=(u, v))
            elif arc := fit.broken_arc(u, v, mapping):
                if task.watched:
                    refused.append((u, v, "arc"))
                    yield step(words.why_broken(task, u, v, mapping, arc), failed=(u, v), arc=arc)
            else:
                break
        else:
            if task.watched and u != order[0]:
                yield step(f"{task.g.names[u]} fits nowhere, and greedy never goes back: give up this anchor.", row=u)
            return
        mapping[u] = v
        free.remove(v)
        if task.watched:
            pair = words.pair(task, u, v)
            yield step(f"Anchor {pair}." if u == order[0] else f"{pair} is the first choice that fits.", row=u)
    yield Found((tuple(mapping),))
