"""Graphs that several of the page's tests use."""

import base64
import json
import zlib

from commongraph.formats import write_graph
from commongraph.lab.generate import generate_pair

TRIANGLE = "3\n0 1 0\n0 0 1\n1 0 0\n"
PATH = "3\n0 1 0\n0 0 1\n0 0 0\n"
SQUARE = "4\n0 1 0 0\n0 0 1 0\n0 0 0 1\n1 0 0 0\n"


def generated(*sizes, **options):
    """A course file of a generated pair, as a name and its bytes."""
    return "pair.txt", "".join(map(write_graph, generate_pair(*sizes, **options))).encode()


def endless():
    """Unrelated graphs whose optimum no search will prove."""
    return generated(45, 45, seed=1)


def fragment_of(record):
    """A share link, made as docs/page.md says."""
    return "#share=1." + base64.urlsafe_b64encode(zlib.compress(json.dumps(record).encode())).decode().rstrip("=")
