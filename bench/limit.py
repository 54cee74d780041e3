#!/usr/bin/env python3
"""What each gate gains or loses at equal time, on every problem.

DATA holds a folder of public instances for each problem but the QAP; a case whose file is missing
is passed over. Runs with and without a limit share their seeds, and take turns so that a change of
load falls on all. Intervals are 95%, by a bootstrap over the seeds."""
import argparse
import statistics
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Sequence

from harness import BUILD, ROOT, hardware, interval, print_table, solve

CASES = [("qap", "sko64.dat"), ("qap", "tai50b.dat"), ("setcover", "scpa1.txt"), ("maxcut", "G14"),
         ("lop", "t1d100.01"), ("tsp", "pcb442.tsp"), ("flowshop", "tai50_20_0.fsp"),
         ("cvrp", "X-n101-k25.vrp"), ("colouring", "DSJC250.5.col"), ("knapsack", "10.250-00.txt")]
SETTINGS = {"colouring": {"colours": "28"}}
MAXIMIZED = {"maxcut", "lop", "knapsack"}


@dataclass(frozen=True)
class Scenario:
    settings: dict[str, str]
    gates: list[str]
    record: str  # the gate whose figures are shown
    limits: list[str]


SCENARIOS = {
    "classic": Scenario({"algorithm": "classic"}, ["limit"], "initial_gate", ["10%", "auto"]),
    "tabu": Scenario({"algorithm": "classic", "search": "tabu"}, ["search-limit"], "search_gate",
                     ["20%", "auto"]),
    "hybrid": Scenario({"algorithm": "hybrid"}, ["limit", "search-limit"], "search_gate", ["auto"]),
}

Runs = Sequence[dict[str, Any]]


def run_limits(scenario: Scenario, problem: str, path: Path, seconds: float,
               seeds: int) -> dict[str, Runs]:
    plugin = str(BUILD / "examples/lop/lop.so") if problem == "lop" else problem
    runs: dict[str, list[dict[str, Any]]] = {limit: [] for limit in ["off", *scenario.limits]}
    for seed in range(1, seeds + 1):
        for limit, made in runs.items():
            made.append(solve(plugin, path, seed=seed, time=seconds, **scenario.settings,
                              **SETTINGS.get(problem, {}), **dict.fromkeys(scenario.gates, limit)))
    return dict(runs)


def gain(plain: Runs, gated: Runs, sign: int) -> str:
    """In per cent of the cost, with its interval; bold where that excludes 0."""
    unit = abs(statistics.fmean(run["cost"] for run in plain)) / 100 or 1
    gains = [sign * (one["cost"] - other["cost"]) / unit for one, other in zip(plain, gated)]
    low, high = interval(statistics.fmean, gains)
    mean, least, most = (f"{round(value, 2) + 0:+.2f}".replace("+0.00", "0").replace("-", "−")
                         for value in (statistics.fmean(gains), low, high))
    clear = round(low, 2) > 0 or round(high, 2) < 0
    return f"{f'**{mean}**' if clear else mean} ({least} to {most})"


def row(scenario: Scenario, problem: str, path: Path, seconds: float, seeds: int) -> list[str]:
    runs = run_limits(scenario, problem, path, seconds, seeds)
    gates = [run[scenario.record] for run in runs["off"]]
    known = [gate["correlation"] for gate in gates if gate["correlation"] is not None]
    discarded = statistics.fmean(run["discarded"] / max(run["initial_gate"]["seen"], 1)
                                 for run in runs["auto"])
    return [f"{problem}, {path.stem if path.suffix[1:].isalpha() else path.name}",
            f"{statistics.fmean(gate['seen'] for gate in gates):.0f}",
            f"{round(statistics.fmean(known), 2) + 0:.2f}".replace("-", "−") if known else "",
            *(gain(runs["off"], runs[limit], -1 if problem in MAXIMIZED else 1)
              for limit in scenario.limits),
            f"{100 * discarded:.0f}"]


def find_cases(data: Path, qaplib: Path, problems: list[str]) -> list[tuple[str, Path]]:
    cases = [(problem, (qaplib if problem == "qap" else data / problem) / name)
             for problem, name in CASES if not problems or problem in problems]
    for _, path in cases:
        if not path.exists():
            print(f"{path} is missing, and is passed over", file=sys.stderr)
    return [(problem, path) for problem, path in cases if path.exists()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--qaplib", type=Path, default=ROOT / "qaplib")
    parser.add_argument("--scenario", action="append", choices=SCENARIOS, help="default: all")
    parser.add_argument("--problem", action="append", choices=sorted(dict(CASES)), default=[])
    parser.add_argument("--seconds", type=float, default=0.2, help="for each run")
    parser.add_argument("--seeds", type=int, default=10)
    options = parser.parse_args()
    cases = find_cases(options.data, options.qaplib, options.problem)
    print(hardware())
    for name in options.scenario or SCENARIOS:
        scenario = SCENARIOS[name]
        print(f"\n{name}, {options.seconds} s, {options.seeds} seeds:\n")
        print_table(["instance", "starts", "correlation",
                     *(f"gain at `{limit}`, %" for limit in scenario.limits), "`auto` discards, %"],
                    (row(scenario, *case, options.seconds, options.seeds) for case in cases))


if __name__ == "__main__":
    main()
