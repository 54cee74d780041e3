#!/usr/bin/python3
"""QAPs with a hidden structure, beside SciPy's quadratic_assignment. It prints a Markdown table.

  bench/qap_structured.py drezner:12,15 drezner:20,25 --time 2
  bench/qap_structured.py grid:32,32 grid:20,50 grid:10,10,10 --time 3
  bench/qap_structured.py random:1000,10,95 attachment:500,6,98 --time 5 --scipy
  bench/qap_structured.py nested:6,6,6 --time 2
  bench/qap_structured.py herm_chem_edgelist.csv --time 10 --scipy

Each seed makes another instance. A grid takes its sides, and a nesting its blocks at each level.
Two graphs take the vertices, the mean degree, and the per cent of edges that each copy keeps. A
connectome is two files: NAME_edgelist.csv has source, target and synapses, and NAME_nodes.csv the
columns node_id, pair and hemisphere.

A run ends at the hidden solution's value. Values are shown as shares of that. With --scipy, SciPy
runs once with its defaults, and grasp runs again for as long as SciPy took.
"""
import os
import tempfile
import time
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from pathlib import Path
from statistics import fmean
from typing import Any

import harness

# One core, like grasp. The libraries read these when they are loaded.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
from scipy.optimize import quadratic_assignment  # noqa: E402

from qap_families import Planted, make  # noqa: E402


def ask_scipy(planted: Planted) -> tuple[float, float]:
    flow, distance = planted.flow.astype(float), planted.distance.astype(float)
    start = time.process_time()
    value = quadratic_assignment(flow, distance, options={"maximize": planted.maximize}).fun
    return value, time.process_time() - start


def contest(recipe: str, seed: int, options: Namespace) -> dict[str, float]:
    planted = make(recipe, seed)
    sign = -1 if planted.maximize else 1
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "planted.dat")
        planted.write(path)

        def solve(**limits: float) -> dict[str, Any]:
            return harness.solve("qap", path, seed=seed, construction=options.construction,
                                 maximize="on" if planted.maximize else "off", **limits)

        ours = solve(time=options.time, target=planted.value)
        found = {"reached": sign * ours["cost"] <= sign * planted.value,
                 "value": ours["cost"] / planted.value, "seconds": ours["seconds"]}
        if options.scipy:
            value, seconds = ask_scipy(planted)
            rival = solve(time=seconds)["cost"]
            found.update(scipy=value / planted.value, scipy_seconds=seconds,
                         rival=rival / planted.value, matched=sign * rival <= sign * value)
    return found


def row(recipe: str, options: Namespace) -> list[object]:
    seeds = range(options.first_seed, options.first_seed + options.seeds)
    runs = [contest(recipe, seed, options) for seed in seeds]

    def mean(name: str) -> str:
        return f"{fmean(run[name] for run in runs):.3f}"

    def count(name: str) -> str:
        return f"{sum(run[name] for run in runs)} of {len(runs)}"

    cells: list[object] = [Path(recipe).name, count("reached"), mean("value"), mean("seconds"),
                           f"{max(run['seconds'] for run in runs):.3f}"]
    if options.scipy:
        cells += [mean("scipy"), mean("scipy_seconds"), mean("rival"), count("matched")]
    return cells


def main() -> None:
    parser = ArgumentParser(description=__doc__, formatter_class=RawDescriptionHelpFormatter)
    parser.add_argument("recipes", nargs="+", metavar="FAMILY:NUMBER,...|FILE")
    parser.add_argument("--time", type=float, default=5, help="seconds for each run; default: 5")
    parser.add_argument("--seeds", type=int, default=3, help="default: 3")
    parser.add_argument("--first-seed", type=int, default=1)
    parser.add_argument("--construction", default="auto", help="the setting; default: auto")
    parser.add_argument("--scipy", action="store_true", help="compare with SciPy")
    options = parser.parse_args()
    header = ["instance", "reached", "value", "mean time", "slowest"]
    library = ""
    if options.scipy:
        header += ["SciPy's value", "its time", "value in that time", "as good"]
        has_openblas = "openblas" in Path("/proc/self/maps").read_text()
        library = f" SciPy has {'OpenBLAS' if has_openblas else 'no OpenBLAS, so may be slow'}."
    print(f"{harness.hardware()}. Runs of at most {options.time:g} s.{library}\n")
    harness.print_table(header, (row(recipe, options) for recipe in options.recipes))


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        raise SystemExit(f"{error}; check the path, and that `scons` has run") from error
