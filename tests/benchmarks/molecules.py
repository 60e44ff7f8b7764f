"""Seeded graphs that look like drug molecules: ring systems, chains between them, and small groups on the side.

Vertices are labelled by element and edges 1, 2 or aromatic, and no atom has more bonds than its valence.
`atoms` counts the vertices, so with `hydrogens` the skeleton is about half as large.
"""

from itertools import combinations, pairwise
from random import Random

from commongraph import Graph, InputError, read_graphs
from commongraph.asking.checks import make_task

CHEMICAL = (2.75, 2.75, 0.825, 0.825, 5.5, 0.825)
"""The costs that the literature on the IAM molecules uses."""
VALENCES = {"C": 4, "N": 3, "O": 2, "S": 2, "Cl": 1}
AROMATIC = "aromatic"


def molecule(atoms, seed, hydrogens=False):
    return _finished(_Sketch(), atoms, Random(seed), hydrogens)


def molecule_pair(atoms, seed, hydrogens=False, related=None):
    """Related ones share a scaffold of most of their atoms. By default those of even seeds are."""
    rng, scaffold = Random(f"pair {seed}"), _Sketch()
    if seed % 2 == 0 if related is None else related:
        scaffold.grow(int(atoms * rng.uniform(0.5, 0.8)), rng, hydrogens)
    return tuple(
        _finished(scaffold.copy(), size, rng, hydrogens) for size in (atoms, atoms - rng.randrange(atoms // 8 + 1))
    )


def real_pairs(folder, most, labels):
    """Pairs of a folder's molecules. Neighbours by file name come first, as they are the likeliest to be related."""
    graphs = []
    for file in sorted(filter(lambda entry: entry.is_file(), folder.iterdir())):
        try:
            graphs += read_graphs(file).graphs
        except InputError:
            continue
    if len(graphs) < 2:
        raise SystemExit(f"{folder} does not hold two molecules.")
    chosen = sorted(combinations(range(len(graphs)), 2), key=lambda pair: pair[1] - pair[0])[:most]
    tasks = [make_task("distance", graphs[i], graphs[j], undirected=True, **labels) for i, j in chosen]
    return [(task.g, task.h) for task in tasks]


def _finished(scaffold, atoms, rng, hydrogens):
    """Shuffled, so that the numbering gives nothing away. With hydrogens it may fall an atom or two short."""
    sketch = scaffold.grow(atoms, rng, hydrogens)
    labels, bonds = list(sketch.elements), [(u, w, order) for (u, w), order in sketch.bonds.items()]
    for u, free in enumerate(sketch.free if hydrogens else ()):
        for _ in range(free):
            bonds.append((u, len(labels), "1"))
            labels.append("H")
    place = rng.sample(range(len(labels)), len(labels))
    edges = [(place[u], place[w], 1, order) for u, w, order in bonds]
    return Graph(len(labels), edges, directed=False, labels=[label for _, label in sorted(zip(place, labels))])


class _Sketch:
    def __init__(self):
        self.elements, self.free, self.bonds, self.ring_bonds = [], [], {}, []

    def copy(self):
        other = _Sketch()
        other.__dict__.update({name: value.copy() for name, value in vars(self).items()})
        return other

    def grow(self, atoms, rng, hydrogens):
        """Try parts at random, and keep those that fit and leave a place to go on from."""
        for _ in range(30 * atoms):
            trial = self.copy()
            rng.choices([trial.add_atom, trial.add_ring, trial.fuse_ring], [8, 2, 1.5])[0](rng)
            size = len(trial.elements) + hydrogens * sum(trial.free)
            if size == atoms or (size < atoms and any(trial.free)):
                self.__dict__ = vars(trial)
                if size == atoms:
                    break
        return self

    def add_atom(self, rng):
        at, element = self._site(rng), rng.choices(list(VALENCES), [62, 13, 19, 3, 3])[0]
        if at is not None and self.elements[at] != "C":
            element = "C"
        new = self._atom(element)
        if at is not None:
            double = min(self.free[at], self.free[new]) > 1 and rng.random() < (0.6 if element == "O" else 0.1)
            self._bond(at, new, "2" if double else "1")

    def add_ring(self, rng):
        at, aromatic = self._site(rng), rng.random() < 0.65
        first = self._atom("C", aromatic)
        self._close_ring(first, first, rng.choice([4, 5, 5]), aromatic, rng)
        if at is not None:
            self._bond(at, first, "1")

    def fuse_ring(self, rng):
        if sides := [(u, w) for u, w in self.ring_bonds if self.free[u] and self.free[w]]:
            side = rng.choice(sides)
            self._close_ring(*side, rng.choice([3, 4, 4]), self.bonds[side] == AROMATIC and rng.random() < 0.6, rng)

    def _close_ring(self, start, end, count, aromatic, rng):
        elements = rng.choices("CNOS", [85, 15, 0, 0] if aromatic else [80, 12, 6, 2], k=count)
        for side in pairwise([start, *(self._atom(element, aromatic) for element in elements), end]):
            self._bond(*side, AROMATIC if aromatic else "1")
            self.ring_bonds.append(side)

    def _site(self, rng):
        """An atom with a bond to spare, more likely a late one, so that chains form."""
        sites = [u for u, free in enumerate(self.free) if free]
        return sites[int(len(sites) * rng.random() ** 0.4)] if sites else None

    def _atom(self, element, aromatic=False):
        """An aromatic atom gives one bond's worth to its ring as a whole."""
        self.elements.append(element)
        self.free.append(VALENCES[element] - aromatic)
        return len(self.elements) - 1

    def _bond(self, u, w, order):
        self.bonds[u, w] = order
        for end in (u, w):
            self.free[end] -= 2 if order == "2" else 1
