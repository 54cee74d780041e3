#!/usr/bin/env python3
"""Unrelated parallel machines with setup times: the makespan of a new user's plugin at each rung
(bench/plain/machines_*.c) with default settings, beside that of the annealing loop which the same
user could write instead (bench/rivals/machines.c). `scons bench` builds them.

Each seed makes an instance after Vallada and Ruiz (2011): processing times from 1 to 99, and setups
from 1 to the size's last number. A cell is the mean makespan, and how far that is above the
loop's."""
import argparse
import random
import re
import statistics
import tempfile
from pathlib import Path
from typing import NamedTuple

import harness

RUNGS = ["cost", "list_cost", "insertion", "delta"]


class Size(NamedTuple):
    jobs: int
    machines: int
    longest_setup: int

    def __str__(self) -> str:
        return "x".join(map(str, self))


def size(word: str) -> Size:
    if not re.fullmatch(r"[1-9]\d*(x[1-9]\d*){2}", word):
        raise argparse.ArgumentTypeError(f"expected a size such as 50x10x49, not {word}")
    return Size(*map(int, word.split("x")))


def generate(folder: Path, shape: Size, seed: int) -> Path:
    draw, path = random.Random(seed).random, folder / f"{shape}-{seed}.txt"
    with open(path, "w") as file:
        print(shape.jobs, shape.machines, file=file)
        for most in [99] * shape.machines + [shape.longest_setup] * shape.machines * shape.jobs:
            file.write(" ".join(str(1 + int(most * draw())) for _ in range(shape.jobs)) + "\n")
    return path


def solve(rung: str, path: Path, seed: int, seconds: float) -> float:
    plugin = harness.BUILD / f"bench/plain/machines_{rung}.so"
    return float(harness.solve(plugin, path, seed=seed, time=seconds)["cost"])


def anneal(path: Path, seed: int, seconds: float) -> float:
    output = harness.measure([harness.BUILD / "bench/rivals/machines", path, seed, seconds]).output
    return float(output.split()[0].removeprefix("cost="))


def cells(paths: dict[int, Path], rungs: list[str], seconds: float) -> list[str]:
    loop, *means = map(statistics.fmean, zip(*(
        [anneal(path, seed, seconds), *(solve(rung, path, seed, seconds) for rung in rungs)]
        for seed, path in paths.items())))
    return [f"{loop:.1f}", *(f"{mean:.1f} ({mean / loop - 1:+.1%})" for mean in means)]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--sizes", type=size, nargs="+", metavar="JOBSxMACHINESxSETUP",
                        default=[Size(50, 10, 49), Size(100, 10, 124), Size(250, 20, 124)],
                        help="default: 50x10x49 100x10x124 250x20x124")
    parser.add_argument("--rungs", nargs="+", choices=RUNGS, default=RUNGS, help="default: all")
    parser.add_argument("--seeds", type=int, default=5, help="default: 5")
    parser.add_argument("--seconds", type=float, nargs="+", default=[1, 5], help="default: 1 5")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the instances there")
    options = parser.parse_args()
    if min(options.seeds, *options.seconds) <= 0:
        parser.error("seeds and seconds must be above 0")
    if not (harness.BUILD / "bench/rivals/machines").exists():
        parser.error("run `scons bench` first")
    return options


def main() -> None:
    options = parse_options()
    print(f"{harness.hardware()}; seeds: {options.seeds}\n")
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        paths = {shape: {seed: generate(folder, shape, seed)
                         for seed in range(1, options.seeds + 1)} for shape in options.sizes}
        harness.print_table(["size", "seconds", "textbook", *options.rungs],
                            ([shape, seconds, *cells(paths[shape], options.rungs, seconds)]
                             for seconds in options.seconds for shape in paths))


if __name__ == "__main__":
    main()
