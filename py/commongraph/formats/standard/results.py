"""A whole result as JSON: what `--json` prints, with a version, both graphs and the options."""

import json
import math
from dataclasses import asdict
from typing import Any

from ...asking.catalog import OPTIONS, options_for
from ...errors import InputError
from ...graph import Graph
from ...result import Result, target, task_of
from ...task import make_options
from ..reading import Found
from .jsonfile import VERSION

_OF_THE_QUESTION = ("undirected", "copies", "distinct", "induced", "connected", "at_least", "costs")
"""The options that change what is asked. The others only change how it is searched for."""


def write_result(result: Result) -> str:
    """G and H are written as they were solved, so `swap` is not among the options."""
    given = asdict(task_of(result).options)
    options = {option.name: given[option.name] for option in options_for(result.question) if option.name != "swap"}
    if math.isinf(options["time_limit"]):
        options["time_limit"] = None
    head = {"format": "commongraph-result", "version": VERSION}
    return (
        json.dumps(head | result.to_json() | {"options": options, "g": result.g.to_json(), "h": result.h.to_json()})
        + "\n"
    )


def read_settings(data: dict[str, Any], found: Found) -> None:
    if not isinstance(question := data.get("question"), str) or not isinstance(given := data.get("options"), dict):
        raise InputError("the saved result has no question or no options", "Export it again.")
    try:
        options = asdict(make_options(question, **{name: given[name] for name in _OF_THE_QUESTION if name in given}))
    except TypeError:
        raise InputError("the options of the saved result are damaged", "Export it again.") from None
    found.settings |= {name: options[name] for name in _OF_THE_QUESTION if options[name] != OPTIONS[name].default}
    said = ", ".join(f"{name.replace('_', '-')} {value}" for name, value in found.settings.items())
    found.note(f"This is a saved answer to {question}: its G and H were read{', with ' + said if said else ''}.")


def result_graph(result: Result) -> Graph | None:
    """The answer as a graph. For embed, that is the first copy, on the vertices of H that it uses."""
    if result.graph or result.question != "embed" or not result.mappings:
        return result.graph
    names = [target(result).names[v] for v in result.mappings[0] if v is not None]
    return Graph(len(names), result.g.edges, directed=result.g.directed, names=names)
