"""Connected common edges of molecules, beside RDKit's FMCS."""

from statistics import median

from benchmarks.molecules import molecule_pair, real_pairs
from benchmarks.runner import timed
from benchmarks.suites import LIMIT, disagreements, ratio, took
from commongraph import Graph, max_common_edges

SEEDS = 8
MOST_REAL_PAIRS = 60


def ours(question, g, h, limit):
    fresh = [Graph.from_json(graph.to_json()) for graph in (g, h)]  # a graph caches some of its tables

    def call():
        result = max_common_edges(*fresh, connected=True, time_limit=limit)
        return result.value, result.proven, result.bound

    return call


def fmcs(question, g, h, limit):
    """Labels go in as isotopes and bond types, so that RDKit's own chemistry changes nothing."""
    from rdkit import Chem
    from rdkit.Chem import rdFMCS

    isotopes = {label: i for i, label in enumerate(dict.fromkeys(g.labels + h.labels), 1)}
    orders = dict.fromkeys(edge[3] for edge in g.labelled_edges + h.labelled_edges)
    bonds = {label: Chem.BondType.values[i] for i, label in enumerate(orders, 1)}
    molecules = [Chem.RWMol(), Chem.RWMol()]
    for graph, molecule in zip((g, h), molecules):
        for u, label in enumerate(graph.labels):
            molecule.AddAtom(Chem.Atom(6))
            molecule.GetAtomWithIdx(u).SetIsotope(isotopes[label])
        for u, w, _, label in graph.labelled_edges:
            molecule.AddBond(u, w, bonds[label])
        molecule.UpdatePropertyCache(strict=False)
        Chem.FastFindRings(molecule)
    rules = {"atomCompare": rdFMCS.AtomCompare.CompareIsotopes, "bondCompare": rdFMCS.BondCompare.CompareOrderExact}

    def call():
        found = rdFMCS.FindMCS(molecules, timeout=limit, **rules)
        return found.numBonds, not found.canceled, None

    return call


def connected(folder=None, **labels):
    """With a folder, pairs of its molecules instead. `labels` are the options `vertex_label` and `edge_label`."""
    yield "Connected common edges"
    yield "Molecules", "Atoms", "Proven", "Ours", "Slowest", "FMCS: proven", "Its time", "Its slowest", "Ratio"
    if folder:
        yield _row(folder.name, real_pairs(folder, MOST_REAL_PAIRS, labels))
        return
    for atoms, hydrogens in [(20, False), (35, False), (50, False), (50, True), (100, True)]:
        for related in (True, False):
            name = ("related" if related else "unrelated") + ", with hydrogens" * hydrogens
            yield _row(name, [molecule_pair(atoms, seed, hydrogens, related) for seed in range(SEEDS)])


def _row(name, pairs):
    figures = []
    mine, theirs = ([timed(solver, None, *pair, LIMIT, LIMIT + 5) for pair in pairs] for solver in (ours, fmcs))
    for pair, a, b in zip(pairs, mine, theirs):
        if a.value is None or (b.value or 0) > a.bound or (b.proven and b.value < a.value):
            disagreements.append(f"connected common edges of {pair}: ours {a.value} to {a.bound}, FMCS {b.value}")
    for timings in (mine, theirs):
        figures += f"{sum(t.proven for t in timings)} of {len(pairs)}", took(*timings), took(max(timings))
    return name, f"{median(g.vertices for g, _ in pairs):.0f}", *figures, ratio(mine, theirs)
