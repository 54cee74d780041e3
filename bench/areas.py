#!/usr/bin/env python3
"""`areas` on the literature's instances: one thread, default settings, a time for each."""
import argparse
import json
import tempfile
from pathlib import Path
from typing import Iterator, Sequence

from harness import GRASP, flags, hardware, measure, print_table

# The seconds allowed, and by how many percent the listed cost may be missed. A cost that is listed
# to two decimals is reached within its rounding.
GOALS = {"O7": (1, 0), "O9": (1, 0), "vC10Ra": (1, 0), "AB20-ar04": (10, 1), "Du62": (10, 0),
         "SC30": (15, 3), "Ba12": (15, 3), "vC10Rs": (15, 3)}
OTHER_GOAL = (5, 0)
ROUNDING = 0.005


def row(path: Path, seeds: int, to_goal: bool) -> Sequence[object]:
    seconds, margin = GOALS.get(path.stem, OTHER_GOAL)
    listed = float(path.read_text().split()[3])
    goal = listed * (1 + margin / 100) + ROUNDING
    gaps, times = [], []
    for seed in range(1, seeds + 1):
        # A cost below the listed one is saved as a record, in the folder of the run.
        with tempfile.TemporaryDirectory() as folder:
            target = {"target": goal} if to_goal else {}
            options = flags(time=seconds, threads=1, seed=seed, **target)
            answer = json.loads(
                measure([GRASP, "solve", "areas", path, *options, "--json"], Path(folder)).output)
        gaps.append(100 * (answer["cost"] / listed - 1))
        times += [step["seconds"] for step in answer["trace"] if step["cost"] <= goal][:1]
    return (path.stem, f"{listed:.10g}", f"{margin}% in {seconds} s", f"{len(times)} of {seeds}",
            max(times) if times else "", f"{sum(gaps) / seeds:.2f}", f"{max(gaps):.2f}")


def rows(folder: Path, names: list[str], seeds: int, to_goal: bool) -> Iterator[Sequence[object]]:
    for name in names:
        yield row((folder / f"{name}.txt").resolve(), seeds, to_goal)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds O7.txt and the others")
    parser.add_argument("--only", nargs="+", default=list(GOALS), metavar="NAME")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--to-goal", action="store_true", help="end each run at its goal")
    arguments = parser.parse_args()
    print(hardware())
    print_table(["instance", "listed cost", "goal", "met", "slowest to it (s)", "mean gap (%)",
                 "worst gap (%)"],
                rows(arguments.folder, arguments.only, arguments.seeds, arguments.to_goal))


if __name__ == "__main__":
    main()
