#!/usr/bin/env python3
"""Max-cut and set covering on public instances, with default settings, against their bars.

DATA holds maxcut/ (Gset and Biq Mac) and setcover/ (OR-Library), each with a best-known.csv of
`instance,best_known`. A run ends at its time limit or at the best known cost."""
import argparse
import csv
import math
import statistics
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

import harness

# What MQLib's implementations of two published heuristics reach in five reference seconds.
BURER = {"G1": 11624, "G14": 3057, "G22": 13346, "G43": 6654, "G55": 10238}
FESTA = {"G1": 11548, "G14": 3040, "G22": 13211, "G43": 6619, "G55": 10026}

SMALL_GRAPHS = ["g05_60.0", "pm1s_80.0", "w01_100.0"]
OTHER_GRAPHS = ["G11", "G18", "G32", "G70"]
TORI = ["G67", "G77", "G81"]  # each is run if the table of best known cuts lists it
TORUS_GAP = 0.003
SMALL_COVERS = ["scp41", "scp42", "scp51", "scp61", "scpa1", "scpb1", "scpc1", "scpd1", "scpe1"]
LARGE_COVERS = ["scpnrg1", "rail516"]


@dataclass(frozen=True)
class Case:
    problem: str
    path: Path
    seconds: float
    best_known: int
    bar: int | None

    def meets_bar(self, cost: float) -> bool:
        return self.bar is None or (cost >= self.bar if self.problem == "maxcut"
                                    else cost <= self.bar)


def best_known(folder: Path) -> dict[str, int]:
    with open(folder / "best-known.csv", newline="") as file:
        return {row["instance"]: int(row["best_known"]) for row in csv.DictReader(file)}


def maxcut_cases(folder: Path) -> Iterator[Case]:
    known = best_known(folder)
    for name, bar in FESTA.items():
        yield Case("maxcut", folder / name, 0.1, known[name], bar)
    for name in [*BURER, *SMALL_GRAPHS, *OTHER_GRAPHS]:
        yield Case("maxcut", folder / name, 5, known[name],
                   known[name] if name in SMALL_GRAPHS else BURER.get(name))
    for name in filter(known.__contains__, TORI):
        yield Case("maxcut", folder / name, 10, known[name],
                   math.ceil(known[name] * (1 - TORUS_GAP)))


def setcover_cases(folder: Path) -> Iterator[Case]:
    known = best_known(folder)
    for name in SMALL_COVERS + LARGE_COVERS:
        bar = math.floor(known[name] * 1.03) if name in LARGE_COVERS else known[name]
        yield Case("setcover", folder / f"{name}.txt", 10, known[name], bar)


def run(case: Case, options: argparse.Namespace, second: float, missed: list[Case]) -> list[object]:
    target = case.bar if options.to_bar else case.best_known
    results = [harness.solve(case.problem, case.path, time=case.seconds * second, target=target,
                             seed=seed) for seed in range(1, options.seeds + 1)]
    costs = [result["cost"] for result in results]
    met = sum(map(case.meets_bar, costs))
    if met < len(costs):
        missed.append(case)
    return [case.path.name.removesuffix(".txt"), case.seconds, case.best_known, case.bar or "",
            f"{statistics.mean(costs):,.1f}", f"{met}/{len(costs)}" if case.bar else "",
            f"{costs.count(case.best_known)}/{len(costs)}",
            statistics.median(result["seconds_to_best"] for result in results) / second]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--problem", choices=["maxcut", "setcover"], help="default: both")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--to-bar", action="store_true", help="end each run at its bar: quick")
    parser.add_argument("--baseline", metavar="COMMAND",
                        help="scales the times to reference seconds; needs DATA/qaplib/tai100a.dat")
    return parser.parse_args()


def main() -> int:
    options = parse_options()
    second = harness.reference_second(options.baseline, options.data / "qaplib" / "tai100a.dat")
    print(f"{harness.hardware()}; a second below is {second:.2f} s here")
    missed: list[Case] = []
    for problem, cases in (("maxcut", maxcut_cases), ("setcover", setcover_cases)):
        if options.problem in (None, problem):
            print()
            harness.print_table(
                ["instance", "seconds", "best known", "bar", "mean cost", "at the bar",
                 "at best known", "median seconds to best"],
                (run(case, options, second, missed) for case in cases(options.data / problem)
                 if case.bar or not options.to_bar))
    for case in missed:
        print(f"missed: {case.path.name} in {case.seconds} s", file=sys.stderr)
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
