#!/usr/bin/env python3
"""Sets three ways to solve a problem side by side, at equal time and with default settings: the
shipped problem, a plain plugin as a new user would write it (bench/plain), and the textbook loop
that the same user could write instead (bench/rivals). `scons bench` builds them.

FOLDER holds tsp/, flowshop/, cvrp/, colouring/ and knapsack/, each with its instances as they are
published and a best-known.csv of `instance,best_known`. A cell is the mean gap to that value, at
which grasp stops. A graph gets the best known number of colours, and its cell is the mean number of
conflicts. The contender `bare` is a tour with a cost alone. A dash stands where one does not
apply."""
import argparse
import csv
import json
import math
import random
import statistics
import sys
import tempfile
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

import harness

CONTENDERS = ["shipped", "plain", "bare", "textbook"]
PLAIN = {"tsp": "tour", "flowshop": "shop", "cvrp": "routes", "colouring": "colours",
         "knapsack": "sack"}
SUFFIXES = {"tsp": ".tsp", "flowshop": ".fsp", "cvrp": ".vrp", "colouring": ".col",
            "knapsack": ".txt"}
SIDE = 1_000_000  # of the square that holds the random cities
LIMIT_OF_TOURS = 0.7124  # in a unit square, over the root of the number of cities


@dataclass(frozen=True)
class Case:
    problem: str
    path: Path
    best_known: float

    def admits(self, contender: str) -> bool:
        if contender == "bare" and self.problem != "tsp":
            return False
        return (contender == "shipped" or self.problem not in ("tsp", "cvrp")
                or b"EUC_2D" in self.path.read_bytes())

    def gap(self, cost: float) -> str:
        if self.problem == "colouring":
            return f"{cost:.1f} conflicts"
        behind = self.best_known - cost if self.problem == "knapsack" else cost - self.best_known
        return f"{100 * behind / self.best_known:.2f}%"


@dataclass(frozen=True)
class Outcome:
    cost: float
    peak_megabytes: float


def run(case: Case, contender: str, seed: int, seconds: float) -> Outcome | None:
    """None, after a message, if the run fails: one contender's failure should not end the table."""
    colours = {"colours": int(case.best_known)} if case.problem == "colouring" else {}
    try:
        if contender == "textbook":
            done = harness.measure([harness.BUILD / "bench/rivals" / case.problem, case.path, seed,
                                    seconds, *colours.values()])
            return Outcome(float(done.output.split()[0].removeprefix("cost=")), done.peak_megabytes)
        module = "bare_tour" if contender == "bare" else PLAIN[case.problem]
        problem = (case.problem if contender == "shipped"
                   else harness.BUILD / "bench/plain" / f"{module}.so")
        target = 0 if colours else case.best_known
        done = harness.measure([harness.GRASP, "solve", problem, case.path, "--json",
                                *harness.flags(seed=seed, time=seconds, target=target, **colours)])
        return Outcome(json.loads(done.output)["cost"], done.peak_megabytes)
    except (SystemExit, OSError) as failure:
        print(failure, file=sys.stderr)
        return None


class Runs:
    """Runs that were started together, and whether any has failed."""

    def __init__(self, pool: ThreadPoolExecutor, seeds: int) -> None:
        self.pool, self.seeds, self.has_failed = pool, range(1, seeds + 1), False
        self.started: dict[tuple[Case, str, float], list[Future[Outcome | None]]] = {}

    def start(self, case: Case, contenders: list[str], seconds: float) -> None:
        # Contenders take turns, so that a busy spell on the machine falls on all of them.
        for seed in self.seeds:
            for contender in filter(case.admits, contenders):
                self.started.setdefault((case, contender, seconds), []).append(
                    self.pool.submit(run, case, contender, seed, seconds))

    def outcome(self, case: Case, contender: str, seconds: float) -> Outcome | None:
        """The mean cost and the greatest peak; None if a run failed."""
        futures = self.started[case, contender, seconds]
        found = [outcome for future in futures if (outcome := future.result())]
        if len(found) < len(futures):
            self.has_failed = True
            return None
        return Outcome(statistics.mean(outcome.cost for outcome in found),
                       max(outcome.peak_megabytes for outcome in found))

    def cell(self, case: Case, contender: str, seconds: float) -> str:
        if not case.admits(contender):
            return "-"
        outcome = self.outcome(case, contender, seconds)
        return case.gap(outcome.cost) if outcome else "failed"


def listed_cases(folder: Path, problem: str) -> Iterator[Case]:
    table = folder / problem / "best-known.csv"
    try:
        with open(table, newline="", encoding="utf-8-sig") as file:
            for row in csv.DictReader(file):
                yield Case(problem, table.with_name(row["instance"] + SUFFIXES[problem]),
                           float(row["best_known"]))
    except OSError as error:
        raise SystemExit(f"{table}: {error.strerror}; --problems names the folders to use")
    except (KeyError, TypeError, ValueError):
        raise SystemExit(f"{table}: expected the heading instance,best_known and such rows")


def chosen_cases(options: argparse.Namespace) -> list[Case]:
    cases = [case for problem in options.problems for case in listed_cases(options.folder, problem)]
    for name in set(options.instances or []) - {case.path.stem for case in cases}:
        raise SystemExit(f"no best-known.csv of these problems lists {name}")
    return [case for case in cases if not options.instances or case.path.stem in options.instances]


def compare(runs: Runs, options: argparse.Namespace) -> None:
    rows = [(case, seconds) for case in chosen_cases(options) for seconds in options.seconds or [1]]
    for case, seconds in rows:
        runs.start(case, options.contenders, seconds)
    harness.print_table(
        ["problem", "instance", "seconds", *options.contenders],
        ([case.problem, case.path.stem, seconds,
          *(runs.cell(case, contender, seconds) for contender in options.contenders)]
         for case, seconds in rows))


def random_tour(folder: Path, cities: int) -> Case:
    """Its best known value is the length that the best tours of such cities approach from above as
    they grow. That would show a long run that is itself poor."""
    draw, path = random.Random(1).randrange, folder / "random.tsp"
    path.write_text(f"NAME: random\nTYPE: TSP\nDIMENSION: {cities}\nEDGE_WEIGHT_TYPE: EUC_2D\n"
                    "NODE_COORD_SECTION\n"
                    + "".join(f"{city + 1} {draw(SIDE)} {draw(SIDE)}\n" for city in range(cities))
                    + "EOF\n")
    return Case("tsp", path, LIMIT_OF_TOURS * SIDE * math.sqrt(cities))


def compare_large(runs: Runs, options: argparse.Namespace, case: Case) -> None:
    first = options.contenders[0]
    long_run = runs.pool.submit(run, case, first, 0, options.long_seconds)
    budgets = options.seconds or [10]
    for seconds in budgets:
        runs.start(case, options.contenders, seconds)
    if not (reference := long_run.result()):
        raise SystemExit("the long run failed")
    against_long_run = Case("tsp", case.path, reference.cost)

    def row(contender: str, seconds: float, outcome: Outcome | None) -> list[object]:
        if not outcome:
            return [contender, seconds, "failed", "", "", ""]
        return [contender, seconds, float(outcome.cost), against_long_run.gap(outcome.cost),
                case.gap(outcome.cost), round(outcome.peak_megabytes)]

    harness.print_table(
        [f"{options.large:,} cities", "seconds", "length", "above the long run",
         "above 0.7124 √(nA)", "peak MB"],
        [row(f"{first}, the long run", options.long_seconds, reference),
         *(row(contender, seconds, runs.outcome(case, contender, seconds))
           for seconds in budgets for contender in options.contenders)])


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("folder", type=Path, nargs="?", metavar="FOLDER")
    source.add_argument("--large", type=int, nargs="?", const=20_000, metavar="CITIES",
                        help="instead, a tour of random cities (20,000) against a long run")
    parser.add_argument("--problems", nargs="+", choices=PLAIN, default=list(PLAIN))
    parser.add_argument("--instances", nargs="+", metavar="NAME", help="default: all")
    parser.add_argument("--contenders", nargs="+", choices=CONTENDERS,
                        default=["shipped", "plain", "textbook"], help="default: all but bare")
    parser.add_argument("--seeds", type=int, default=5, help="default: 5")
    parser.add_argument("--seconds", type=float, nargs="+", help="default: 1; with --large, 10")
    parser.add_argument("--long-seconds", type=float, default=200,
                        help="of the long run, which the first contender makes; default: 200")
    parser.add_argument("--jobs", type=int, default=1,
                        help="runs at once; more than the idle cores spoil the figures")
    options = parser.parse_args()
    if min(options.seeds, options.jobs, options.long_seconds, *options.seconds or []) <= 0:
        parser.error("seeds, jobs and seconds must be above 0")
    if options.large is not None and options.large < 4:
        parser.error("--large needs at least 4 cities")
    return options


def main() -> int:
    options = parse_options()
    print(f"{harness.hardware()}; seeds: {options.seeds}; runs at once: {options.jobs}\n")
    with tempfile.TemporaryDirectory() as folder:
        runs = Runs(ThreadPoolExecutor(options.jobs), options.seeds)
        try:
            if options.large:
                compare_large(runs, options, random_tour(Path(folder), options.large))
            else:
                compare(runs, options)
        finally:
            runs.pool.shutdown(cancel_futures=True)
    return 1 if runs.has_failed else 0


if __name__ == "__main__":
    sys.exit(main())
