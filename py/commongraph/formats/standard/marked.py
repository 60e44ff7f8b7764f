"""An answer as one DOT drawing: G and H side by side, with what they have in common marked.

Each vertex and edge has a `class`, which Graphviz passes on to SVG, and a style that shows it.
"""

from collections.abc import Sequence

from ...graph import Graph, Mapping
from ...labels import Bundle, common, in_order, without
from ...result import Result, target
from ..output import check_names
from .dot import attribute_list

_STYLES = {
    "common": {"color": "#0072b2", "penwidth": "2"},
    "changed": {"color": "#cc79a7", "penwidth": "2", "style": "dotted"},
    "added": {"color": "#d55e00", "penwidth": "2", "style": "dashed"},
    "own": {"color": "#999999"},
}
Shared = dict[tuple[int, int], Bundle]


def write_marked(result: Result) -> str:
    """Of several mappings the first is marked; for extend all are, since the added edges serve them together."""
    g, h = result.g, target(result)
    mappings = result.mappings if result.question == "extend" else result.mappings[:1]
    pairs = [(u, v) for mapping in mappings for u, v in enumerate(mapping) if v is not None]
    roles = [(u, v, "common" if g.labels[u] == h.labels[v] else "changed") for u, v in pairs]
    of_g, of_h = _shared(g, h, mappings)
    partners = {v: g.names[u] for u, v in pairs} if len(mappings) == 1 else {}
    lines = [
        "digraph {" if g.directed else "graph {",
        *_cluster("G", g, g, {u: role for u, _, role in roles}, of_g, {}),
        *_cluster("H", h, result.h, {v: role for _, v, role in roles}, of_h, partners),
    ]
    return "\n".join([*lines, "}", ""])


def _shared(g: Graph, h: Graph, mappings: Sequence[Mapping]) -> tuple[Shared, Shared]:
    of_g: Shared = {}
    of_h: Shared = {}
    for mapping in mappings:
        for u, w, _ in g.edges:
            if (v := mapping[u]) is not None and (x := mapping[w]) is not None:
                of_g[u, w] = common(g.between(u, w), h.between(v, x))
                bundle = of_h.setdefault((v, x) if h.directed or v <= x else (x, v), {})
                bundle |= {label: max(count, bundle.get(label, 0)) for label, count in of_g[u, w].items()}
    return of_g, of_h


def _cluster(
    side: str, graph: Graph, given: Graph, roles: dict[int, str], shared: Shared, partners: dict[int, str]
) -> list[str]:
    """`given` is the graph before anything was added to it."""
    check_names(graph, "DOT")
    arrow = "->" if graph.directed else "--"
    lines = [f"  subgraph cluster_{side} {{", f'    label="{side}";']
    for u, (name, label) in enumerate(zip(graph.names, graph.labels)):
        role = roles.get(u, "own") if u < given.vertices else "added"
        text = name + f": {label}" * (label is not None) + (f" ← {partners[u]}" if u in partners else "")
        lines.append(f"    {side}{u}{_look(role, text)};")
    for u, v, _ in graph.edges:
        before = given.between(u, v) if max(u, v) < given.vertices else {}
        kept = common(before, shared.get((u, v), {}))
        parts = {"common": kept, "own": without(before, kept), "added": without(graph.between(u, v), before)}
        for role, bundle in parts.items():
            for label, count in in_order(bundle):
                text = " ".join([*[f"{count} ×"] * (count > 1), label or ""]).strip()
                lines.append(f"    {side}{u} {arrow} {side}{v}{_look(role, text)};")
    return [*lines, "  }"]


def _look(role: str, text: str) -> str:
    return attribute_list(({"label": text} if text else {}) | {"class": role} | _STYLES[role])
