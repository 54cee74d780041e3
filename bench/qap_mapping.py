#!/usr/bin/python3
"""Graphs mapped onto meshes and machines, beside Scotch. It prints a Markdown table.

  bench/qap_mapping.py 3elt.graph@80x59 --time 5 --scotch
  bench/qap_mapping.py triangles:100,100 triangles:400,250 --time 30
  bench/qap_mapping.py 4elt.graph@8x8 4elt.graph@machine:4x2x8 attachment:2500,4@50x50 --scotch

A case is GRAPH@TARGET. The graph is a METIS file without weights, or a family with its numbers,
and is relabelled. `triangles` and `grid` take their sides, and without a target go to the mesh
that they were made from; `points`, a triangulation of random points, takes the vertices; `random`
and `attachment` take the vertices and the mean degree. A target is a mesh, or a machine whose
levels are 100, 10 and 1 apart. A mesh with a place for each vertex is given as coordinates.

Each edge counts both ways, and this script computes every cost. Times are those of whole processes,
reading included. With --scotch, `scotch_gmap -b0 -cbq` runs once, and grasp again for as long.
"""
import json
import math
import tempfile
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import harness
import numpy

Array = Any


def lattice(sides: list[int], has_diagonals: bool) -> Array:
    """Its vertices are numbered as the locations of a mesh are: x runs fastest."""
    cells = numpy.arange(math.prod(sides)).reshape(sides[::-1])
    pairs = [(cells.take(range(side - 1), axis), cells.take(range(1, side), axis))
             for axis, side in enumerate(cells.shape)]
    pairs += [(cells[:-1, :-1], cells[1:, 1:])] if has_diagonals else []
    return numpy.vstack([numpy.c_[first.ravel(), second.ravel()] for first, second in pairs])


def make_edges(recipe: str, seed: int) -> Array:
    family, _, numbers = recipe.partition(":")
    if not numbers:
        lines = [line for line in Path(recipe).read_text().splitlines() if line[:1] != "%"]
        return numpy.array([(vertex, int(word) - 1) for vertex, line in enumerate(lines[1:])
                            for word in line.split() if int(word) > vertex + 1])
    sizes = [int(number) for number in numbers.split(",")]
    if family in ("triangles", "grid"):
        return lattice(sizes, family == "triangles")
    if family == "points":
        from scipy.spatial import Delaunay
        corners = Delaunay(numpy.random.default_rng(seed).random((sizes[0], 2))).simplices
        sides = numpy.vstack([corners[:, [0, 1]], corners[:, [1, 2]], corners[:, [0, 2]]])
        return numpy.unique(numpy.sort(sides), axis=0)
    from qap_families import FAMILIES
    return numpy.argwhere(numpy.triu(FAMILIES[family](seed, *sizes, 100).flow))


@dataclass(frozen=True)
class Target:
    sides: list[int]
    is_machine: bool

    @property
    def size(self) -> int:
        return math.prod(self.sides)

    def points(self) -> Array:
        return numpy.column_stack(numpy.unravel_index(range(self.size), self.sides, order="F"))

    def cost(self, edges: Array, locations: Array) -> int:
        ends = locations[edges]
        if not self.is_machine:
            points = self.points()
            return 2 * int(abs(points[ends[:, 0]] - points[ends[:, 1]]).sum())
        parts = (ends // math.prod(self.sides[level + 1:]) for level in range(len(self.sides)))
        return 2 * sum(step * int((part[:, 0] != part[:, 1]).sum())
                       for step, part in zip(self.steps(), parts))

    def steps(self) -> list[int]:
        """What each level of a machine adds to a distance."""
        return [9 * 10 ** level for level in range(len(self.sides) - 1)][::-1] + [1]

    def for_scotch(self) -> str:
        if self.is_machine:
            levels = (f"{side} {step}" for side, step in zip(self.sides, self.steps()))
            return f"tleaf {len(self.sides)} {' '.join(levels)}\n"
        return f"mesh{len(self.sides)}D {' '.join(map(str, self.sides))}\n"


def write_table(path: Path, header: str, rows: Array) -> Path:
    pattern = ",".join(["%d"] * rows.shape[1]) + "\n"
    path.write_text(header + "\n" + pattern * len(rows) % tuple(rows.ravel().tolist()))
    return path


def write_instance(folder: Path, edges: Array, target: Target) -> list[str]:
    flows = write_table(folder / "flows.csv", "from,to", edges + 1)
    options = harness.flags(flows=flows, mirror_flows="on")
    if target.is_machine or target.size <= edges.max():
        kind = "--hierarchy" if target.is_machine else "--mesh"
        return [*options, kind, "x".join(map(str, target.sides))]
    axes = ",".join("xyz"[:len(target.sides)])
    points = write_table(folder / "points.csv", axes, target.points())
    return options + harness.flags(coordinates=points, metric="manhattan")


def measure_lightly(command: list[object], folder: Path) -> tuple[harness.Measurement, float]:
    """And its megabytes. A child of this script would start with the script's own peak."""
    run = harness.measure(["/usr/bin/time", "-f", "%M", "-o", folder / "peak", *command])
    return run, int((folder / "peak").read_text()) / 1024


def ask_scotch(folder: Path, edges: Array, target: Target, slack: float) -> tuple[int, float]:
    count = int(edges.max()) + 1
    lists: list[list[int]] = [[] for _ in range(count)]
    for first, second in edges.tolist():
        lists[first].append(second)
        lists[second].append(first)
    rows = "".join(f"{len(own)} {' '.join(map(str, own))}\n" for own in lists)
    (folder / "graph.grf").write_text(f"0\n{count} {2 * len(edges)}\n0 000\n{rows}")
    (folder / "target.tgt").write_text(target.for_scotch())
    command = ["scotch_gmap", f"-b{slack:g}", "-cbq", "graph.grf", "target.tgt"]
    run = harness.measure(command, folder)
    pairs = numpy.array(run.output.split()[1:], dtype=int).reshape(-1, 2)
    return target.cost(edges, pairs[numpy.argsort(pairs[:, 0]), 1]), run.seconds


def contest(case: str, folder: Path, options: Namespace) -> list[object]:
    recipe, _, place = case.partition("@")
    sizes = place.removeprefix("machine:").split("x") if place else recipe.split(":")[1].split(",")
    target = Target([int(size) for size in sizes], place.startswith("machine:"))
    edges = make_edges(recipe, options.seed)
    count = int(edges.max()) + 1
    as_made = "" if place else target.cost(edges, numpy.arange(count))
    draws = numpy.random.default_rng(options.seed)
    edges = draws.permutation(count)[draws.permutation(edges)]
    instance = write_instance(folder, edges, target)

    def solve(seconds: float) -> tuple[int, float, float, float]:
        run, peak = measure_lightly([harness.GRASP, "solve", "qap", *instance, "--json",
                                     *harness.flags(time=seconds, seed=options.seed)], folder)
        fields = json.loads(run.output)
        seats = numpy.array(fields["solution"][:count]) - 1
        cost = target.cost(edges, seats // math.ceil(count / target.size))
        if cost != fields["cost"]:
            raise SystemExit(f"{case}: grasp reports {fields['cost']}, but its layout costs {cost}")
        return cost, run.seconds, peak, run.seconds - fields["seconds"]

    cost, seconds, peak, reading = solve(options.time)
    cells: list[object] = [Path(case).name, count, cost, seconds, peak, as_made,
                           cost / as_made if isinstance(as_made, int) else ""]
    if options.scotch:
        rival, rival_seconds = ask_scotch(folder, edges, target, options.slack)
        hurried = solve(max(rival_seconds - reading, 0.001))[0]
        cells += [rival, rival_seconds, cost / rival, hurried / rival]
    return cells


def main() -> None:
    parser = ArgumentParser(description=__doc__, formatter_class=RawDescriptionHelpFormatter)
    parser.add_argument("cases", nargs="+", metavar="GRAPH[@TARGET]")
    parser.add_argument("--time", type=float, default=5, help="seconds of search; default: 5")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--scotch", action="store_true", help="compare with Debian's scotch")
    parser.add_argument("--slack", type=float, default=0,
                        help="the imbalance that Scotch alone may leave, such as 0.03; default: 0")
    options = parser.parse_args()
    header = ["case", "vertices", "cost", "seconds", "MB", "as made", "of that"]
    header += ["Scotch", "its seconds", "of Scotch", "in its time"] if options.scotch else []
    print(f"{harness.hardware()}. Searches of {options.time:g} s.\n")
    with tempfile.TemporaryDirectory() as folder:
        rows = (contest(case, Path(folder), options) for case in options.cases)
        harness.print_table(header, rows)


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        raise SystemExit(f"{error}; check the path, that `scons` has run, and that the packages "
                         "time and scotch are installed") from error
