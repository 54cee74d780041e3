"""The figures of the paper's three studies, from the CSV files that examples/paper/run wrote.

Usage: bench/paper.py [FOLDER]
"""
import argparse
import csv
from collections import defaultdict
from pathlib import Path
from statistics import fmean
from typing import Iterator, NamedTuple

from harness import BUILD, interval, print_table


class Run(NamedTuple):
    seconds: float
    cost: float
    discarded: float  # share of the starts


Pairs = list[tuple[Run, Run]]  # for each seed: without the limit, and with it
Row = dict[str, str]
Study = dict[tuple[str, str], list[Row]]  # by alpha and limit; each in the order of the runs

HEADER = ["mean initial cost", "discarded, %", "time saved, %", "gap without, %", "gap with, %",
          "same best, %"]


def read(path: Path) -> Study:
    study: Study = defaultdict(list)
    with path.open(encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            study[row.get("alpha", "0.5"), row["limit"]].append(row)
    return study


def only(rows: list[Row], instance: str) -> list[Row]:
    return [row for row in rows if row["instance"] == instance]


def instances(rows: list[Row]) -> list[str]:
    return list(dict.fromkeys(row["instance"] for row in rows))


def mean(rows: list[Row], field: str) -> float:
    return fmean(float(row[field]) for row in rows)


def paired(plain: list[Row], gated: list[Row]) -> Pairs:
    def run(row: Row) -> Run:
        return Run(float(row["seconds"]), float(row["cost"]),
                   int(row["discarded"]) / int(row["iterations"]))

    by_seed = {row["seed"]: run(row) for row in plain}
    return [(by_seed[row["seed"]], run(row)) for row in gated]


def discarded(pairs: Pairs) -> float:
    return 100 * fmean(gated.discarded for _, gated in pairs)


def time_saved(*groups: Pairs) -> float:
    return 100 * fmean(1 - sum(gated.seconds for _, gated in pairs)
                       / sum(plain.seconds for plain, _ in pairs) for pairs in groups)


def comparison(plain: list[Row], gated: list[Row]) -> list[str]:
    groups = [paired(only(plain, name), only(gated, name)) for name in instances(plain)]
    same = fmean(first.cost == second.cost for pairs in groups for first, second in pairs)
    low, high = interval(time_saved, *groups)
    return [f"{mean(plain, 'mean_initial_normalized'):.3f}", f"{fmean(map(discarded, groups)):.0f}",
            f"{time_saved(*groups):.0f} ({low:.0f} to {high:.0f})", f"{mean(plain, 'gap'):.2f}",
            f"{mean(gated, 'gap'):.2f}", f"{100 * same:.0f}"]


def by_instance(study: Study, alpha: str, limit: str) -> Iterator[list[str]]:
    plain, gated = study[alpha, "off"], study[alpha, limit]
    for name in instances(plain):
        yield [name, *comparison(only(plain, name), only(gated, name))]
    yield ["all", *comparison(plain, gated)]


def initial_cost(rows: list[Row]) -> str:
    """Over all starts: a run that ends early has seen few."""
    total = sum(float(row["mean_initial_normalized"]) * int(row["iterations"]) for row in rows)
    return f"{total / sum(int(row['iterations']) for row in rows):.3f}"


def to_optimum(rows: list[Row]) -> str:
    hits = mean(rows, "hit")
    return f"{100 * hits:.0f}%, {1000 * mean(rows, 'seconds') / hits:.1f} ms" if hits else "0%"


def print_first(study: Study) -> None:
    alphas, limits = (list(dict.fromkeys(part)) for part in zip(*study))
    print("\nStudy 1, the mean normalised initial cost:\n")
    print_table(["alpha = beta", *alphas], (
        [name, *(initial_cost([row for limit in limits for row in only(study[alpha, limit], name)])
                 for alpha in alphas)] for name in ("chr12b", "els19", "nug20", "rou20", "scr20")))
    print("\nStudy 1, the runs that met the optimum, and the time spent for each that did:\n")
    print_table(["alpha = beta", *alphas], (
        [f"limit {limit}", *(to_optimum(study[alpha, limit]) for alpha in alphas)]
        for limit in limits))


def main() -> None:
    parser = argparse.ArgumentParser(description="Prints the figures of the paper's studies.")
    parser.add_argument("folder", nargs="?", type=Path, default=BUILD / "paper")
    paths = [parser.parse_args().folder / f"study{number}.csv" for number in (1, 2, 3)]
    if not all(path.exists() for path in paths):
        parser.error(f"{paths[0].parent} lacks the studies; run examples/paper/run first")
    first, second, third = map(read, paths)
    print_first(first)
    print("\nStudy 2, alpha = beta = 0.5 and limit = 0.45:\n")
    print_table(["instance", *HEADER], by_instance(second, "0.5", "0.45"))
    print("\nStudy 2, all instances:\n")
    print_table(["alpha = beta", "limit", *HEADER],
                ([alpha, limit, *comparison(second[alpha, "off"], rows)]
                 for (alpha, limit), rows in second.items() if limit != "off"))
    print("\nStudy 3:\n")
    print_table(["instance", *HEADER], by_instance(third, "0.5", "0.47"))


if __name__ == "__main__":
    main()
