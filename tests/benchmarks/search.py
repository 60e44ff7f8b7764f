"""`commongraph search` through a file of molecules, from the start of the command to its end."""

import json
import subprocess
import sys
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import perf_counter

from benchmarks.molecules import molecule
from benchmarks.suites import disagreements, seconds
from commongraph import Graph

ATOMS = 25
RELATIVES = 20
"""One graph in so many is the query with up to six changes. The others have 20 to 30 atoms."""
PER_FILE = 10_000
"""Twice as many would pass the limit on a file's size, as SDF."""
BONDS = {"1": 1, "2": 2, "aromatic": 4}


def collection(size):
    """The query, and each graph with the number of changes that made it from the query, or None."""
    rng, query = Random(0), molecule(ATOMS, "query")
    changes = [None if i % RELATIVES else rng.randint(1, 6) for i in range(size)]
    return query, [
        (_changed(query, k, rng) if k else molecule(rng.randint(20, 30), i), k) for i, k in enumerate(changes)
    ]


def _changed(graph, changes, rng):
    """Each costs 1 at most: an atom becomes a carbon or a sulphur, or a bond that is not aromatic goes."""
    labels, edges = list(graph.labels), list(graph.labelled_edges)
    for _ in range(changes):
        if rng.random() < 0.7:
            plain = [u for u in range(len(labels)) if not any(u in e[:2] and e[3] == "aromatic" for e in edges)]
            labels[rng.choice(plain)] = rng.choice("CS")
        else:
            edges.remove(rng.choice([edge for edge in edges if edge[3] != "aromatic"]))
    place = rng.sample(range(len(labels)), len(labels))
    edges = [(place[u], place[w], *rest) for u, w, *rest in edges]
    return Graph(len(labels), edges, directed=False, labels=[label for _, label in sorted(zip(place, labels))])


def as_sdf(graph, name):
    atoms = [f"{0:10.4f}{0:10.4f}{0:10.4f} {label:<3} 0  0" for label in graph.labels]
    bonds = [f"{u + 1:3}{w + 1:3}{BONDS[label]:3}  0" for u, w, _, label in graph.labelled_edges]
    counts = f"{len(atoms):3}{len(bonds):3}  0  0  0  0  0  0  0  0999 V2000"
    return "\n".join([name, "", "", counts, *atoms, *bonds, "M  END", "$$$$", ""])


def as_smiles(graph, name):
    from rdkit import Chem

    return f"{Chem.MolToSmiles(Chem.MolFromMolBlock(as_sdf(graph, name), sanitize=False))} {name}\n"


def search():
    yield "Search among molecules"
    yield "Search", "File", "Graphs", "Hits", "Undecided", "Time"
    query, graphs = collection(20_000)
    with TemporaryDirectory() as folder:
        for suffix, write in ((".sdf", as_sdf), (".smi", as_smiles)):
            first = Path(folder, "query" + suffix)
            first.write_text(write(query, "query"))
            runs = [("distance --at-most 4", 2_000), ("distance --top 10", 2_000), ("embed", 2_000)]
            for words, size in [*runs, ("distance --at-most 4", 20_000)]:
                records = [write(graph, f"m{i}") for i, (graph, _) in enumerate(graphs[:size])]
                files = {Path(folder, f"from{start}{suffix}"): start for start in range(0, size, PER_FILE)}
                for file, start in files.items():
                    file.write_text("".join(records[start : start + PER_FILE]))
                found, time = _command(*words.split(), first, *files)
                near = {i for i, (_, changes) in enumerate(graphs[:size]) if changes and changes <= 4}
                if "--at-most" in words and (missed := near - {hit["index"] for hit in found["hits"]}):
                    disagreements.append(f"search in {suffix} missed {sorted(missed)}")
                yield words, suffix, f"{size:,}", len(found["hits"]), len(found["undecided"]), seconds(time)


def _command(*words):
    start = perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", "commongraph", "search", "--json", *words], capture_output=True, check=True
    )
    return json.loads(done.stdout), perf_counter() - start
