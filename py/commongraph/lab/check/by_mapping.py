"""What a mapping is worth. It is a certificate, so this takes no search."""

from collections.abc import Hashable
from itertools import count

from ...asking.distinct import copy_key
from ...asking.sentences import plural
from ...graph import Graph, Mapping
from ...questions.graphs import holding
from ...task import Task
from ...verify import Flaw, check_copy, check_induced, check_injection, overlap, require
from .claim import Claim, claim_shared, invalid
from .notation import room_for


def appraise_mappings(task: Task, mappings: list[Mapping]) -> Claim:
    g, h = task.g, task.h
    try:
        if task.question == "embed":
            _check_copies(task, h, mappings)
            return Claim(len(mappings))
        if task.question == "extend":
            return _extension(task, mappings)
        (mapping,) = mappings
        if task.question == "common-induced":
            check_induced(g, h, mapping, task.options.connected)
        else:
            check_injection(g, h, mapping)
        return claim_shared(task, g.vertices - mapping.count(None), overlap(g, h, mapping))
    except Flaw as flaw:
        return invalid(flaw)


def _extension(task: Task, mappings: list[Mapping]) -> Claim:
    h, host = task.h, room_for(task, len(mappings))
    mappings = [_on_new_vertices(mapping, h.vertices) for mapping in mappings]
    _check_copies(task, host, mappings)
    given = plural(len(mappings), "mapping")
    require(len(mappings) >= task.options.wanted, f"{task.options.copies} copies are asked for, and it has {given}")
    new = {v for mapping in mappings for v in mapping if v is not None and v >= h.vertices}
    return Claim(holding(host, task.g, mappings).edge_count - h.edge_count, added_vertices=len(new))


def _on_new_vertices(mapping: Mapping, order: int) -> Mapping:
    """A vertex that has no image in H goes on the first new vertex that this copy leaves free."""
    taken = set(mapping)
    fresh = (v for v in count(order) if v not in taken)
    return tuple(next(fresh) if v is None else v for v in mapping)


def _check_copies(task: Task, host: Graph, mappings: list[Mapping]) -> None:
    """For extend any whole mapping will do, as the edges that it lacks are added."""
    options = task.options
    first: dict[Hashable, int] = {}
    for index, mapping in enumerate(mappings, 1):
        try:
            if task.question == "embed":
                check_copy(task.g, host, mapping, options.induced)
            else:
                check_injection(task.g, host, mapping)
        except Flaw as flaw:
            raise Flaw(f"in copy {index}, {flaw}" if len(mappings) > 1 else flaw) from None
        twin = first.setdefault(copy_key(task.g, mapping, options.distinct), index)
        require(twin == index, f"copies {twin} and {index} are not distinct as {options.distinct}")
