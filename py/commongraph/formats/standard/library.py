"""What the readers share that hand a standard format to NetworkX."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ...errors import InputError
from ...graph import Graph
from ..builder import MULTIPLICITY, Builder
from ..reading import Found
from ..text.cells import count_of


@contextmanager
def parsing(format: str) -> Iterator[None]:
    """A library's parser answers damaged input with almost any exception, so all become our own."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (InputError, ImportError):
        raise
    except Exception as error:
        detail = " ".join(str(error).split())[:120] or type(error).__name__
        raise InputError(f"the {format} cannot be read ({detail})", "Mend it, or save the file again.") from error


def from_networkx(graph: Any, found: Found) -> Graph:
    """An edge counts once, unless it has the attribute `multiplicity`."""
    builder, directed = Builder(map(str, graph)), graph.is_directed()
    if len(builder.index) < len(graph):
        raise InputError("two vertices have ids that are written alike", "Give each vertex an id of its own.")
    for tail, head, data in graph.edges(data=True):
        count = count_of(str(data[MULTIPLICITY]).strip()) if MULTIPLICITY in data else 1
        builder.add(str(tail), str(head), count, directed)
    return builder.graph(found, directed)
