"""Edit distance of sparse graphs: proofs on molecules beside an integer program, and the gap on larger ones."""

from functools import partial
from statistics import median

from benchmarks import solvers
from benchmarks.families import unrelated
from benchmarks.molecules import CHEMICAL, molecule_pair, real_pairs
from benchmarks.runner import timed
from benchmarks.suites import LIMIT, disagreements, ours, peer, took

SEEDS = 4
MOST_REAL_PAIRS = 18


def highs(question, g, h, limit):
    import integer_program

    return lambda: integer_program.distance(g, h, CHEMICAL, limit)


def molecules(folder=None, **labels):
    """With a folder, pairs of its molecules instead. `labels` are the options `vertex_label` and `edge_label`."""
    yield "Edit distance of labelled molecules"
    yield "Molecules", "Atoms", "Proven", "Ours", "Slowest", "HiGHS: proven", "Its time", "Ours better, equal, worse"
    if folder:
        yield _row(folder.name, real_pairs(folder, MOST_REAL_PAIRS, labels))
        return
    for atoms, hydrogens in [(21, False), (30, False), (40, False), (50, False), (50, True)]:
        pairs = [molecule_pair(atoms, seed, hydrogens) for seed in range(SEEDS)]
        yield _row("with hydrogens" if hydrogens else "heavy atoms", pairs)


def _row(name, pairs):
    mine = [timed(partial(solvers.ours, costs=CHEMICAL), "distance", *pair, LIMIT, LIMIT + 5) for pair in pairs]
    theirs = [peer(highs, "distance", pair, a, cut_off=LIMIT + 5) for pair, a in zip(pairs, mine)]
    for pair, a, b in zip(pairs, mine, theirs):
        if a.value is None or (b.value is not None and (b.value < a.bound - 1e-6 or b.bound > a.value + 1e-6)):
            disagreements.append(f"distance of {pair}: ours {a.bound} to {a.value}, HiGHS {b.bound} to {b.value}")
    signs = [1 if b.value is None else (a.value < b.value) - (a.value > b.value) for a, b in zip(mine, theirs)]
    proven = [f"{sum(t.proven for t in timings)} of {len(pairs)}" for timings in (mine, theirs)]
    atoms = f"{median(g.vertices for g, _ in pairs):.0f}"
    record = ", ".join(str(signs.count(sign)) for sign in (1, 0, -1))
    return name, atoms, proven[0], took(*mine), took(max(mine)), proven[1], took(*theirs), record


def unlabelled_molecules(atoms, seed):
    return [type(x)(x.vertices, x.edges, directed=False) for x in molecule_pair(atoms, seed, related=False)]


def gaps():
    yield f"Edit distance of unrelated sparse graphs in {LIMIT} s"
    yield "Graphs", "Vertices", "Value", "Bound", "Gap"
    for family in ("molecules", "tree", "sparse", "regular"):
        for n in (50, 100):
            run = ours("distance", unlabelled_molecules(n, 0) if family == "molecules" else unrelated(family, n, 0))
            yield family, n, run.value, run.bound, run.value - run.bound
