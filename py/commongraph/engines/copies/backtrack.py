"""Backtracking over partial copies: every copy of the pattern in the host.

It branches on the vertex with the fewest choices. When u → v held no copy, neither does any twin of u
on any twin of v. When it held some, and copies count only up to the pattern's symmetry, v is forbidden
to every vertex that a symmetry fixing the placed ones takes u to: those copies would all be repeats.
"""

from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple

from ..core.bits import members
from ..core.board import Work
from ..core.filters import too_few
from ..core.twins import Twins
from .partial import SCANNED, Outlook, Partial, in_order


class Leaves(NamedTuple):
    """Copies that differ only in their last vertex: `images` with u on each vertex of the set `choices`."""

    images: list[int]
    u: int
    choices: int

    def copies(self) -> Iterator[tuple[int, ...]]:
        images = list(self.images)
        for v in members(self.choices):
            images[self.u] = v
            yield tuple(images)


@dataclass
class Plan:
    """How to search. None of it but `orbit` changes which copies are found."""

    weights: list[float]
    """Heavy pattern vertices are placed sooner."""
    rank: Sequence[float]
    """Host vertices of low rank are tried first."""
    twins: Twins | None = None
    hall: bool = False
    learning: bool = False
    """Whether a vertex gains weight when it fails."""
    snug: bool = False
    """Whether host vertices with few free neighbours come first instead, so that none is left stranded."""
    guide: Sequence[int] | None = None
    """A copy to head for first."""
    orbit: Callable[[Partial, int], Work[list[int]]] | None = None


@dataclass(slots=True)
class _Node:
    u: int
    values: Iterator[int]
    outlook: Outlook
    start: int
    found: int = 0
    record: Any = None
    saved: list[tuple[int, int]] = field(default_factory=list)


def backtrack(partial: Partial, plan: Plan) -> Generator[int | Leaves, None, None]:
    """Yields work and leaves. There must be an open vertex."""
    domains, weights = partial.domains, plan.weights
    starts = [u for u, is_open in enumerate(partial.open) if is_open]
    starts.sort(key=lambda u: domains[u].bit_count() / weights[u])
    scale = 1 + partial.rules.host.order // 1000
    stack: list[_Node] = []
    found = work = 0

    def stranding(v: int) -> float:
        return (partial.rules.host.adjacent[v] & partial.room[-1]).bit_count() - 1 / (1 - plan.rank[v])

    while True:
        start = stack[-1].start if stack else 0
        u = partial.choose(weights)
        if u is None:  # a new component
            while not partial.open[starts[start]]:
                start += 1
            u = starts[start]
        choices = partial.usable(u)
        work += scale * (6 + min(len(partial.frontier), SCANNED) // 6)
        if not choices:
            weights[u] += plan.learning
        elif len(stack) + 1 == len(starts):
            found += 1
            yield Leaves(partial.images, u, choices)
        elif not (plan.hall and choices & choices - 1 and _crowded(partial)):
            values = in_order(
                choices, stranding if plan.snug else plan.rank.__getitem__, plan.guide[u] if plan.guide else -1
            )
            stack.append(_Node(u, values, partial.outlook(u), start))

        while stack:
            node = stack[-1]
            u = node.u
            if node.record:
                v = partial.images[u]
                partial.lift(u, node.outlook, node.record)
                node.record = None
                if found > node.found:
                    if plan.orbit:
                        _forbid(partial, node, (yield from plan.orbit(partial, u)), 1 << v)
                elif plan.twins:
                    # After copies were dropped as repeats, a fruitless v says nothing of its twins.
                    alike = 1 << v if plan.orbit and found else plan.twins.host[v]
                    _forbid(partial, node, [w for w in members(plan.twins.pattern[u]) if partial.open[w]], alike)
            free = partial.room[-1]
            for v in node.values:
                work += scale
                if work > 200:
                    yield work
                    work = 0
                if node.saved and not domains[u] >> v & 1:
                    continue
                for table, group, before in node.outlook:
                    meets = (table[v] & free).__and__
                    if not all(map(meets, before)):
                        if plan.learning:
                            weights[u] += 0.1
                            weights[group[list(map(meets, before)).index(0)]] += 0.1
                        break
                else:
                    node.record, node.found = partial.place(u, v, node.outlook), found
                    work += scale * (4 + len(partial.rules.pattern.links[u]) // 2)
                    break
            if node.record:
                break
            for w, domain in reversed(stack.pop().saved):
                domains[w] = domain
        else:
            yield work
            return


def first_copy(partial: Partial, plan: Plan) -> Work[tuple[int, ...] | bool]:
    """One copy, or False when there is none."""
    if not any(partial.open):
        return tuple(partial.images)
    for event in backtrack(partial, plan):
        if isinstance(event, Leaves):
            return next(event.copies())
        yield event
    return False


def _crowded(partial: Partial) -> bool:
    domains, room = partial.domains, partial.room
    return too_few([domains[w] & room[count] for w, count in islice(reversed(partial.frontier.items()), SCANNED)])


def _forbid(partial: Partial, node: _Node, group: list[int], taken: int) -> None:
    """Keep a group of interchangeable vertices, node.u among them, off some host vertices for the rest of the node."""
    if len(group) == 1 and not taken & taken - 1:
        return
    domains = partial.domains
    known = {w for w, _ in node.saved}
    node.saved += [(w, domains[w]) for w in group if w not in known]
    rest = domains[node.u] & ~taken  # interchangeable vertices have equal domains
    for w in group:
        domains[w] = rest
    node.outlook = partial.outlook(node.u)
    if partial.usable(node.u).bit_count() < len(group):
        node.values = iter(())
