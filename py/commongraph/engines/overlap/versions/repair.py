"""Repair in chunks."""

from ...core.board import Work
from ...core.digraph import APART
from .growth import Draft

SMALLEST = 4
LARGEST = 60
NOISE = 1.0
MORE = 0.5


def flaws(draft: Draft) -> Work[list[int]]:
    """The pattern's vertices that cost something, or have a link that does."""
    found = []
    for u in range(len(draft.images)):
        if _cost(draft, {u: draft.images[u]}):
            found.append(u)
        yield 2 + len(draft.links[u]) // 2
    return found


def repair(draft: Draft, centres: list[int]) -> Work[int]:
    """Lift a region and grow it again. Returns how much less the mapping costs."""
    rng, images = draft.rng, draft.images
    size = SMALLEST * (LARGEST / SMALLEST) ** rng.random()
    region = _region(draft, rng.choice(centres), size)
    while rng.random() < MORE:
        region |= _region(draft, rng.choice(centres), size * rng.random())
    old = {u: images[u] for u in region}
    for u in region:
        draft.lift(u)
    yield 5 * len(region)
    yield from draft.grow(rng.sample(sorted(region), len(region)), NOISE * rng.random())
    return (yield from keep_better(draft, old))


def keep_better(draft: Draft, old: dict[int, int]) -> Work[int]:
    """Go back to the old images in each part where they were better. Returns how much less than they it costs."""
    images, saved, undone = draft.images, 0, []
    for part in _parts(draft, old):
        saving = _cost(draft, {u: old[u] for u in part}) - _cost(draft, {u: images[u] for u in part})
        if saving < 0:
            undone += part
        else:
            saved += saving
        yield sum([5 + len(draft.links[u]) for u in part])
    for u in undone:
        draft.lift(u)
    yield from draft.adopt((u, old[u]) for u in undone)
    return saved


def _region(draft: Draft, centre: int, size: float) -> set[int]:
    """Vertices near the centre, along the links of either graph."""
    region, border, random = set[int](), [centre], draft.rng.random
    while border and len(region) < size:
        u = border.pop(int(random() * len(border)))
        if u not in region:
            region.add(u)
            near = {*draft.links[u], *map(draft.sources.__getitem__, draft.host_links[draft.images[u]])}
            near -= region
            near.discard(-1)
            border += near if len(near) < 8 else draft.rng.sample(sorted(near), 8)
    return region


def _parts(draft: Draft, old: dict[int, int]) -> list[list[int]]:
    """The vertices that moved, in parts that can each be put back alone."""
    images = draft.images
    moved = {u for u, v in old.items() if images[u] != v}
    former = {old[u]: u for u in moved}
    parts = []
    while moved:
        part = [moved.pop()]
        for u in part:
            tied = moved.intersection([*draft.links[u], draft.sources[old[u]], former.get(images[u], -1)])
            moved -= tied
            part += tied
        parts.append(part)
    return parts


def _cost(draft: Draft, part: dict[int, int]) -> int:
    """Of these pairs and their links, with the other vertices where they are."""
    problem, images, total = draft.problem, draft.images, 0
    for u, v in part.items():
        there = draft.host_links[v]
        total += problem.pair(u, v)
        for w, link in draft.links[u].items():
            if w > u or w not in part:
                theirs = there.get(part.get(w, images[w]), APART)
                if theirs != link or problem.prices:
                    total += problem.weight(link) - problem.shared(link, theirs)
    return total
