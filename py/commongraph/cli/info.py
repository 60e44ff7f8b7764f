"""What was read from each file, and its conversion to another format."""

import argparse

from ..asking.sentences import plural
from ..errors import InputError
from ..formats import Reading, write_graph
from ..formats.table import INPUTS
from ..graph import Graph
from .common import add_files, print_json
from .files import check_output, merge, output_format, read_file, save_text, symmetry_notes
from .printing import print_section

MOST_NAMES = 12


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_files(parser)
    parser.add_argument("--undirected", action="store_true", help="read symmetric matrices as edges, not arcs")
    parser.add_argument("--swap", action="store_true", help="exchange the first two graphs")
    parser.add_argument("--json", action="store_true", help="print the graphs and notes as JSON")
    parser.add_argument("--output", metavar="FILE", help="save the graphs in the format of this file's extension")
    parser.add_argument("--graph", metavar="N", type=int, help="take only the Nth graph, counting from 1")


def run(args: argparse.Namespace) -> int:
    if args.output:
        check_output("info", args.output)
    readings = [read_file(path, args.format) for path in args.files]
    reading = merge(args.files, readings)
    graphs = _chosen(reading, args)
    notes = [*reading.notes, *(symmetry_notes(*graphs[:2]) if len(graphs) > 1 else [])]
    if len(graphs) > 2:
        used = "first of each file" if len(readings) == 2 else "first two"
        notes.append(f"There are {len(graphs)} graphs; a question uses the {used}.")
    if args.output:
        _save(graphs, args.output)
    if args.json:
        head = {"graphs": [graph.to_json() for graph in graphs], "notes": notes}
        print_json(head | {"formats": [part.format for part in readings], "settings": reading.settings})
        return 0
    for path, part in zip(args.files, readings):
        place = "Standard input" if path == "-" else path
        print(f"{place}: {INPUTS[part.format].title}, {plural(len(part.graphs), 'graph')}")
    for number, graph in enumerate(graphs, 1 if args.graph is None else args.graph):
        print_section(f"Graph {number}", _description(graph))
    print_section("Settings", [f"{name.replace('_', '-')}: {value}" for name, value in reading.settings.items()])
    print_section("Notes", notes)
    return 0


def _chosen(reading: Reading, args: argparse.Namespace) -> list[Graph]:
    graphs = list(reading.graphs)
    if args.swap:
        graphs[:2] = reversed(graphs[:2])
    if args.graph is not None:
        if not 1 <= args.graph <= len(graphs):
            raise InputError(f"there is no graph {args.graph}", f"Choose from 1 to {len(graphs)}.")
        graphs = [graphs[args.graph - 1]]
    return [graph.as_undirected() for graph in graphs] if args.undirected else graphs


def _save(graphs: list[Graph], path: str) -> None:
    format = output_format(path)
    if len(graphs) > 1 and format not in ("course", "dot", "latex", "tikz"):
        cause = f"there are {len(graphs)} graphs, and a file of this kind takes one"
        raise InputError(cause, "Choose one with --graph N.", file=path)
    save_text("".join(write_graph(graph, format) for graph in graphs), path)


def _description(graph: Graph) -> list[str]:
    edges = plural(graph.edge_count, "arc" if graph.directed else "edge")
    loops = sum(graph.count(u, u) for u in range(graph.vertices))
    most = max((max(row.values(), default=0) for row in graph.rows), default=0)
    kind = [
        "directed" if graph.directed else "undirected",
        *[plural(loops, "loop")] * bool(loops),
        *[f"up to {most:,} in parallel"] * (most > 1),
    ]
    more = f" and {graph.vertices - MOST_NAMES:,} more" * (graph.vertices > MOST_NAMES)
    names = [f"names: {', '.join(graph.names[:MOST_NAMES])}{more}"] * bool(graph.vertices)
    return [f"{plural(graph.vertices, 'vertex')}, {edges}, size {graph.size:,}", ", ".join(kind), *names]
