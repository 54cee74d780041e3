#!/usr/bin/python3
"""grasp.quadratic_assignment against SciPy's, both without options, in processor time.

    python_scipy.py qaplib [FILE|FOLDER]...   quality and time on instances with best-known costs
    python_scipy.py graphs [SIZE]...          the same on pairs of graphs with a planted pairing
    python_scipy.py families [SIZE]...        the same on random instances of eight further kinds
    python_scipy.py overhead [SIZE]           the time for arrays to go in and `fun` to come out
"""
import statistics
import sys
import time
from pathlib import Path
from typing import Any, Callable, Iterator

import built_package  # noqa: F401
import numpy
import scipy.optimize
from harness import ROOT, hardware, print_table
from qap_instances import find, read_matrices

import grasp
from grasp._matrices import cost_of, read_matrix
from grasp._reduction import Reduction
from grasp._subject import Subject

SOLVERS = grasp.quadratic_assignment, scipy.optimize.quadratic_assignment


def timed(function: Callable[..., Any], *arguments: Any, **keywords: Any) -> tuple[Any, float]:
    start = time.process_time()
    return function(*arguments, **keywords), time.process_time() - start


def compare_on_instances(*paths: str) -> None:
    rows = []
    for instance in find([*map(Path, paths)] or [ROOT / "qaplib"], None):
        A, B = (numpy.array(matrix, float) for matrix in read_matrices(instance.path))
        (ours, our_time), (theirs, their_time) = (timed(solve, A, B) for solve in SOLVERS)
        rows.append((instance.name, instance.gap(ours.fun), instance.gap(theirs.fun), our_time,
                     their_time))
    columns = list(zip(*rows))[1:]
    summaries: dict[str, Any] = {"mean": statistics.mean, "median": statistics.median, "most": max}
    print_table(["instance", "grasp, % gap", "SciPy, % gap", "grasp, s", "SciPy, s"],
                [*rows, *([name, *map(summary, columns)] for name, summary in summaries.items())])
    print(f"\ngrasp is better on {sum(row[1] < row[2] for row in rows)} of {len(rows)}; worse on",
          ", ".join(row[0] for row in rows if row[1] > row[2]) or "none")


def random_graph(size: int, draws: Any) -> Any:
    return numpy.triu(draws.random((size, size)) < 0.05 + 4 / size, 1)


def attached_graph(size: int, draws: Any) -> Any:
    """Each new node joins three earlier ones, in proportion to their degrees."""
    edges, ends = numpy.zeros((size, size), bool), [0]
    for node in range(1, size):
        for other in {ends[at] for at in draws.integers(len(ends), size=3)}:
            edges[other, node] = True
            ends += [other, node]
    return edges


def graph_rows(sizes: list[int]) -> Iterator[list[object]]:
    for size in sizes:
        for family, make in ("random", random_graph), ("preferential", attached_graph):
            for kept in 1.0, 0.95:
                draws = numpy.random.default_rng(size)
                edges, order = make(size, draws), draws.permutation(size)
                halves = edges & (draws.random((2, size, size)) < kept)
                A, B = (1.0 * (half | half.T) for half in halves)
                (ours, our_time), (theirs, their_time) = (
                    timed(solve, A, B[order][:, order], options={"maximize": True})
                    for solve in SOLVERS)
                yield [family, size, f"{kept:.0%}", (A * B).sum(), ours.fun, theirs.fun, our_time,
                       their_time]


def compare_on_graphs(*sizes: str) -> None:
    print_table(["graph", "nodes", "kept", "planted", "grasp", "SciPy", "grasp, s", "SciPy, s"],
                graph_rows([*map(int, sizes)] or [100, 300, 1000]))


def families(size: int, draws: Any) -> Iterator[tuple[str, Any, Any]]:
    shape, order = (size, size), draws.permutation(size)
    near, far = (abs(points[:, None] - points).sum(axis=2) for points in draws.random((2, size, 2)))
    weights = draws.normal(size=shape)
    yield "uniform", draws.random(shape), draws.random(shape)
    yield "dense flows in a plane", draws.integers(10, size=shape) * 1.0, near
    yield "sparse flows in a plane", 1.0 * (draws.random(shape) < 8 / size), near
    yield "heavy-tailed flows in a plane", draws.pareto(1.5, shape), near
    yield "two sets of points", far, near
    arcs = 1.0 * (draws.random((2, *shape)) < 0.03)
    yield "unrelated directed graphs", arcs[0], arcs[1]
    close = 1.0 * (near < (5 / size) ** 0.5)
    yield "a geometric graph and its copy", close, close[order][:, order]
    yield "signed weights and a noisy copy", weights, (
        weights + 0.3 * draws.normal(size=shape))[order][:, order]


def compare_on_families(*sizes: str) -> None:
    rows: list[list[Any]] = []
    for size in [*map(int, sizes)] or [70, 200, 350]:
        for name, A, B in families(size, numpy.random.default_rng(size)):
            for sign in -1, 1:
                (ours, our_time), (theirs, their_time) = (
                    timed(solve, A, B, options={"maximize": sign > 0}) for solve in SOLVERS)
                gain = sign * (ours.fun - theirs.fun) / max(abs(ours.fun), abs(theirs.fun), 1)
                rows.append([name, size, "most" if sign > 0 else "least", round(100 * gain, 6),
                             our_time, their_time])
    print_table(["kind", "nodes", "seeks", "grasp better by, %", "grasp, s", "SciPy, s"], rows)
    gains, our_times, their_times = list(zip(*rows))[3:]
    print(f"\nOf {len(rows)}, grasp is better on {sum(gain > 0 for gain in gains)} and worse on "
          f"{sum(gain < 0 for gain in gains)}, by at most {-min(0, *gains):.2f}%. It takes "
          f"{sum(our_times):.1f} s, and SciPy {sum(their_times):.1f} s.")


def all_but_the_search(A: Any, B: Any, pairing: Any) -> None:
    first, second = read_matrix("A", A), read_matrix("B", B)
    with Subject() as subject:
        subject.find("qap")
        subject.load(None, Reduction(first, second, numpy.empty((0, 2), int)).arrays())
    cost_of(first, second, pairing)


def measure_overhead(size: str = "2000") -> None:
    draws = numpy.random.default_rng(1)
    reals, pairing = draws.random((2, int(size), int(size))), draws.permutation(int(size))
    whole = (100 * reals).astype(int)
    forms = {"int64": whole, "uint8": whole.astype("uint8"), "float64": reals,
             "float32": reals.astype("float32"), "int64 by columns": whole.transpose(0, 2, 1)}
    print_table(["arrays", "checks, load and fun, s"], (
        [name, min(timed(all_but_the_search, A, B, pairing)[1] for _ in range(5))]
        for name, (A, B) in forms.items()))
    seconds = timed(grasp.quadratic_assignment, *whole, time=1e-6)[1]
    print(f"\nA whole call that is given no time, so with bounds and one start: {seconds:.2f} s")


if __name__ == "__main__":
    commands: dict[str, Callable[..., None]] = {
        "qaplib": compare_on_instances, "graphs": compare_on_graphs,
        "families": compare_on_families, "overhead": measure_overhead}
    if len(sys.argv) < 2 or sys.argv[1] not in commands:
        sys.exit(__doc__)
    print(hardware(), end="\n\n")
    commands[sys.argv[1]](*sys.argv[2:])
