"""From what a caller gives to a `Task`. Every option is checked once, here."""

from __future__ import annotations

import math
from typing import Any

from ..errors import InputError
from ..graph import Graph, whole_number
from ..limits import MAX_EXTEND_COPIES
from ..task import Options, Task
from .catalog import OPTIONS, QUESTIONS, Option, methods_for, options_for
from .convert import GraphLike, as_graph

MAX_COST = 1e15


def make_task(question: str, g: GraphLike, h: GraphLike, **given: Any) -> Task:
    """Check a question. An option that is None takes its default; a number may come as text."""
    options = make_options(question, **given)
    g, h = as_graph(g), as_graph(h)
    if options.swap:
        g, h = h, g
    notes = []
    if options.undirected:
        g, h = _undirected(g, "G"), _undirected(h, "H")
    elif g.directed != h.directed:
        notes.append(
            f"{'H' if g.directed else 'G'} is undirected and the other is not: its edges count as arcs both ways."
        )
        g, h = g.as_directed(), h.as_directed()
    if question in ("embed", "extend") and g.vertices > h.vertices:
        remedy = "leave out --swap" if options.swap else "swap them (--swap)"  # the page looks for this flag's name
        notes.append(f"G has more vertices than H. To look for H in G instead, {remedy}.")
    if question == "extend" and not g.vertices and options.copies != 1:
        raise InputError("a pattern with no vertices has exactly one copy, whatever is added", "Ask for 1 copy.")
    return Task(question, g, h, options, tuple(notes))


def make_options(question: str, **given: Any) -> Options:
    if question not in QUESTIONS:
        raise InputError(f"there is no question {question!r}", f"Choose from {', '.join(QUESTIONS)}.")
    known = [option.name for option in options_for(question)]
    for name in given:
        if name not in known:
            raise InputError(f"{question} has no option {name!r}", f"Its options are {', '.join(known)}.")
    options = Options(**{name: _checked(OPTIONS[name], value) for name, value in given.items() if value is not None})
    if question == "extend" and options.wanted > MAX_EXTEND_COPIES:
        cause = f"extend has a limit of {MAX_EXTEND_COPIES:,} copies, and {options.copies} were asked for"
        raise InputError(cause, "Ask for a smaller number.")
    methods = methods_for(question, options.copies)
    if options.method not in methods:
        asked = question if options.method not in methods_for(question) else f"{question} with more than one copy"
        raise InputError(f"the method {options.method} does not serve {asked}", f"Choose from {', '.join(methods)}.")
    return options


def _undirected(graph: Graph, label: str) -> Graph:
    try:
        return graph.as_undirected()
    except InputError as error:
        raise InputError(f"in {label}, {error.cause}", error.remedy) from None


def _checked(option: Option, value: Any) -> Any:
    what = option.name.replace("_", "-")
    if option.kind == "flag":
        if value not in (True, False):
            raise InputError(f"{what} is {value!r:.40}", "Use True or False.")
        return bool(value)
    if option.kind == "choice":
        if value not in option.choices:
            raise InputError(f"there is no {what} {value!r:.40}", f"Choose from {', '.join(option.choices)}.")
        return value
    if option.kind == "costs":
        return _costs(value)
    if option.kind == "copies" and value == "all":
        return value
    number = _number(value, what)
    if option.kind == "seconds":
        if not number > 0:
            raise InputError(f"the time limit is {number}", "Give a positive number of seconds.")
        return number
    if option.name in ("copies", "candidates") and number < 1:
        raise InputError(f"{what} is {number}", "Ask for 1 or more.")
    return whole_number(number, what)


def _costs(value: Any) -> tuple[float, ...]:
    parts = value.split(",") if isinstance(value, str) else value
    remedy = "Give four numbers ≥ 0: add vertex, delete vertex, add edge, delete edge."
    if not hasattr(parts, "__len__") or len(parts) != 4:
        raise InputError(f"the costs {value!r:.40} are not four numbers", remedy)
    costs = tuple(_number(part, "one of the costs") for part in parts)
    for cost in costs:
        if not 0 <= cost <= MAX_COST:
            raise InputError(f"one of the costs is {'negative' if cost < 0 else 'too large'} ({cost})", remedy)
    return costs


def _number(value: Any, what: str) -> float:
    """An int where the value is whole, so that whole costs give a whole distance."""
    if isinstance(value, int):
        return int(value)
    try:
        number = float(value)
    except (TypeError, ValueError):
        number = math.nan
    if math.isnan(number):
        raise InputError(f"{what} is {value!r:.40}, which is not a number", "Write it in digits.")
    return int(number) if number.is_integer() else number
