"""The formats, as data. `--format`, `--output` and the page's menus come from here."""

from typing import Any, NamedTuple


class Input(NamedTuple):
    title: str
    reader: str
    """`module.function` in this package, imported when it is first needed."""
    extensions: tuple[str, ...] = ()
    """Those that name the format when the content does not."""


class Output(NamedTuple):
    title: str
    writer: str
    extensions: tuple[str, ...]
    media_type: str = "text/plain"


INPUTS = {
    "course": Input("Course format", "course.read_course"),
    "matrix": Input("Matrix", "matrices.read_matrices"),
    "edges": Input("Edge list", "edges.read_edges", (".edges", ".edgelist", ".el")),
    "decision": Input("Decision list", "decision.read_decision"),
    "printed": Input("Printed matrix", "printed.read_printed"),
    "latex": Input("LaTeX matrix", "latex.read_latex"),
    "tikz": Input("TikZ picture", "tikz.read_tikz"),
    "csv": Input("CSV", "csvfile.read_csv"),
    "xlsx": Input("Excel workbook", "workbook.read_workbook"),
    "json": Input("JSON", "jsonfile.read_json"),
    "graphml": Input("GraphML", "graphml.read_graphml", (".graphml",)),
    "gexf": Input("GEXF", "gexf.read_gexf", (".gexf",)),
    "gml": Input("GML", "gml.read_gml", (".gml",)),
    "dot": Input("DOT", "dot.read_dot", (".dot", ".gv")),
    "pajek": Input("Pajek", "pajek.read_pajek"),
    "graph6": Input("graph6", "graph6.read_graph6", (".g6", ".graph6")),
    "sparse6": Input("sparse6", "graph6.read_graph6", (".s6", ".sparse6")),
    "digraph6": Input("digraph6", "graph6.read_graph6", (".d6", ".digraph6")),
    "dimacs": Input("DIMACS", "dimacs.read_dimacs"),
    "lad": Input("LAD", "lad.read_lad", (".lad",)),
}

OUTPUTS = {
    "course": Output("Course format", "course.write_course", (".txt",)),
    "csv": Output("CSV", "csvfile.write_matrix", (".csv",), "text/csv"),
    "edges": Output("Edge list", "arrows.write_arrows", (".edges", ".edgelist", ".el")),
    "dot": Output("DOT", "dot.write_dot", (".dot", ".gv"), "text/vnd.graphviz"),
    "graphml": Output("GraphML", "graphml.write_graphml", (".graphml",), "application/xml"),
    "json": Output("JSON", "jsonfile.write_json", (".json",), "application/json"),
    "latex": Output("LaTeX matrix", "latex.write_latex", (".tex",), "application/x-tex"),
    "tikz": Output("TikZ picture", "tikz.write_tikz", (".tikz",), "application/x-tex"),
}


def load(path: str) -> Any:
    """The function that a `reader` or `writer` names."""
    from importlib import import_module

    module, _, function = path.partition(".")
    return getattr(import_module(f"{__package__}.{module}"), function)


def to_json() -> dict[str, Any]:
    return {
        "read": [{"name": name, "title": entry.title} for name, entry in INPUTS.items()],
        "write": [
            {"name": name, "title": entry.title, "extension": entry.extensions[0], "media_type": entry.media_type}
            for name, entry in OUTPUTS.items()
        ],
    }
