#!/usr/bin/python3
"""One tour plugin in plain Python, under Numba and in C, on the same search. Needs `scons bench`.

The three must make the same moves, so their processor times differ by the callbacks alone.
"""
import argparse
import random
import tempfile
import time
from pathlib import Path
from typing import Any, Iterator

import built_package  # noqa: F401
from harness import BUILD, ROOT, hardware, print_table

import grasp

SEARCHES: dict[str, dict[str, Any]] = {
    "default": {"iterations": 20},
    "classic": {"algorithm": "classic", "iterations": 40},
    "tabu": {"search": "tabu", "search_length": 50, "iterations": 4},
    "anneal": {"search": "anneal", "search_length": 50, "iterations": 4},
}


def write_instances(folder: Path, cities: int) -> tuple[Path, Path]:
    """The same points for the Python class, and in TSPLIB's format for its twin."""
    draws = random.Random(cities)
    points = [f"{draws.randrange(10_000)} {draws.randrange(10_000)}\n" for _ in range(cities)]
    (folder / "cities.txt").write_text(f"{cities}\n" + "".join(points))
    (folder / "cities.tsp").write_text(f"DIMENSION: {cities}\nNODE_COORD_SECTION\n" + "".join(
        f"{number} {point}" for number, point in enumerate(points, 1)))
    return folder / "cities.txt", folder / "cities.tsp"


def rows(plain: Path, tsplib: Path, threads: int) -> Iterator[list[object]]:
    compiled = ROOT / "examples/python/fast_tour.py"
    for name, settings in SEARCHES.items():
        pairs = [(grasp.solve(BUILD / "bench/plain/tour.so", tsplib, threads=threads, **settings),
                  grasp.solve(compiled, plain, threads=threads, **settings)) for _ in range(7)]
        python = grasp.solve(ROOT / "examples/python/tour.py", plain, **settings)
        if len({(run.cost, run.moves) for run in [*pairs[0], python]}) > 1:
            raise SystemExit(f"{name}: the plugins are no twins, since their searches differ")
        in_c, in_numba = (min(run.cpu_seconds for run in runs) for runs in zip(*pairs))
        yield [name, in_c, in_numba, python.cpu_seconds, in_numba / in_c, python.cpu_seconds / in_c]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cities", type=int, default=100)
    parser.add_argument("--threads", type=int, default=1, help="for C and Numba")
    arguments = parser.parse_args()
    print(hardware(), end="\n\n")
    with tempfile.TemporaryDirectory() as folder:
        plain, tsplib = write_instances(Path(folder), arguments.cities)
        start = time.process_time()
        grasp.evaluate(ROOT / "examples/python/fast_tour.py", plain, range(arguments.cities))
        print(f"Importing Numba and compiling: {time.process_time() - start:.1f} s\n")
        print_table(["search", "C, s", "Numba, s", "Python, s", "Numba / C", "Python / C"],
                    rows(plain, tsplib, arguments.threads))


if __name__ == "__main__":
    main()
