"""The benchmark: ours and the peers in one run, as Markdown tables. Run it with `python build.py bench`."""

import argparse
import os
import platform
import sys
from importlib.metadata import version
from pathlib import Path

from benchmarks import suites
from commongraph.asking.catalog import QUESTIONS


def main():
    parser = argparse.ArgumentParser(prog="build.py bench", description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"{', '.join(suites.SUITES)}; by default all")
    parser.add_argument("--folder", type=Path, help="measure the files of a folder, each with two graphs")
    parser.add_argument("--question", choices=list(QUESTIONS), default="distance", help="for --folder")
    parser.add_argument("--undirected", action="store_true", help="for --folder")
    args = parser.parse_args()
    if unknown := set(args.suites) - set(suites.SUITES):
        parser.error(f"there is no suite {unknown.pop()}")
    if args.folder and not args.folder.is_dir():
        parser.error(f"{args.folder} is not a folder")
    sys.path.append(str(Path(__file__).parents[1]))  # the browser suite builds the site
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # every solver gets one core

    libraries = ", ".join(f"{name} {version(name)}" for name in ("networkx", "igraph", "scipy"))
    print(f"Python {platform.python_version()} on {platform.machine()}, {os.cpu_count()} cores; {libraries}")
    chosen = [suites.SUITES[name]() for name in args.suites or ([] if args.folder else suites.SUITES)]
    if args.folder:
        chosen.append(suites.folder(args.folder, args.question, args.undirected))
    for rows in chosen:
        title, header = next(rows), next(rows)
        print(f"\n### {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
        for row in rows:
            print(f"\n{row}" if isinstance(row, str) else f"| {' | '.join(map(str, row))} |", flush=True)
    for complaint in suites.disagreements:
        print(f"DISAGREEMENT: {complaint}", file=sys.stderr)
    return bool(suites.disagreements)


if __name__ == "__main__":
    sys.exit(main())
