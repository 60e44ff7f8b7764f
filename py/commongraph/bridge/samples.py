"""Generated graphs for the page."""

from typing import Any

from ..lab.examples import files
from ..lab.generate import generate_pair

__all__ = ["archive", "file", "generate"]


def file(name: str) -> list[dict[str, Any]]:
    return [graph.to_json() for graph in files.graphs(name)]


def archive() -> bytes:
    return files.archive()


def generate(recipe: dict[str, Any]) -> list[dict[str, Any]]:
    """`recipe` holds the arguments of `generate_pair`."""
    return [graph.to_json() for graph in generate_pair(**recipe)]
