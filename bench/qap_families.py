"""Instances with a hidden structure, each relabelled, and with the value of the hidden solution."""
import csv
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy

Matrix = Any  # a square array of whole numbers


@dataclass(frozen=True)
class Planted:
    flow: Matrix
    distance: Matrix
    value: int
    maximize: bool

    def write(self, path: Path) -> None:
        rows = numpy.vstack([self.flow, self.distance]).tolist()
        path.write_text("\n".join([str(len(self.flow)), *(" ".join(map(str, row)) for row in rows),
                                   ""]))


def hide(flow: Matrix, distance: Matrix, maximize: bool, seed: int) -> Planted:
    """The identity is the hidden solution of the matrices that are given."""
    draws = numpy.random.default_rng([seed, 1])
    first, second = (draws.permutation(len(flow)) for _ in range(2))
    return Planted(flow[first][:, first], distance[second][:, second],
                   int((flow * distance).sum()), maximize)


def mirrored(matrix: Matrix) -> Matrix:
    upper = numpy.triu(matrix, 1).astype(numpy.int64)
    return upper + upper.T


def manhattan(*sides: int) -> Matrix:
    return sum(abs(axis.reshape(-1, 1) - axis.reshape(1, -1)) for axis in numpy.indices(sides))


def grid(seed: int, *sides: int) -> Planted:
    distance = manhattan(*sides)
    return hide(mirrored(distance == 1), distance, False, seed)


def drezner(seed: int, rows: int, columns: int) -> Planted:
    """After Drezner, Hahn and Taillard (2005): only neighbours in a grid have flows, and only they
    are at distance 1."""
    draws = numpy.random.default_rng(seed)
    adjacent = manhattan(rows, columns) == 1
    flow = adjacent * draws.integers(1, 11, adjacent.shape)
    distance = numpy.where(adjacent, 1, draws.integers(2, 11, adjacent.shape))
    return hide(mirrored(flow), mirrored(distance), False, seed)


def nested(seed: int, *branches: int) -> Planted:
    """Blocks within blocks. Flows fall as distances rise, so the hidden solution is optimal."""
    draws = numpy.random.default_rng(seed)
    distance = numpy.zeros((1, 1), dtype=numpy.int64)
    for depth, count in enumerate(branches):
        distance = numpy.kron(distance, numpy.ones((count, count), dtype=numpy.int64))
        least = 4 * 3 ** (len(branches) - depth - 1)
        for first in range(0, len(distance), count):
            block = slice(first, first + count)
            distance[block, block] = mirrored(draws.integers(least, 2 * least, (count, count)))
    return hide(mirrored(distance.max() - distance), distance, False, seed)


def two_copies(graph: Matrix, percent_kept: int, seed: int) -> Planted:
    draws = numpy.random.default_rng([seed, 2])
    first, second = (mirrored(graph * (100 * draws.random(graph.shape) < percent_kept))
                     for _ in range(2))
    return hide(first, second, True, seed)


def random_graphs(seed: int, n: int, degree: int, percent_kept: int) -> Planted:
    edges = numpy.random.default_rng(seed).random((n, n)) < degree / n
    return two_copies(mirrored(edges), percent_kept, seed)


def attachment_graphs(seed: int, n: int, degree: int, percent_kept: int) -> Planted:
    """Barabasi and Albert's: each newcomer joins earlier vertices, by chances like their degree."""
    draws = numpy.random.default_rng(seed)
    graph = numpy.zeros((n, n), dtype=numpy.int64)
    joins = degree // 2
    degrees = numpy.zeros(n)
    for vertex in range(joins, n):
        weights = numpy.maximum(degrees[:vertex], 1)
        chosen = draws.choice(vertex, joins, replace=False, p=weights / weights.sum())
        graph[chosen, vertex] = 1
        degrees[[*chosen, vertex]] += [1] * joins + [joins]
    return two_copies(graph, percent_kept, seed)


def connectome(seed: int, edges: Path) -> Planted:
    """NAME_edgelist.csv has source, target, synapses; NAME_nodes.csv has node_id, pair, hemisphere.
    The left half is matched to the right."""
    with edges.with_name(edges.name.replace("edgelist", "nodes")).open(newline="") as file:
        nodes = {row["node_id"]: row for row in csv.DictReader(file)}
    pairs = {pair: i for i, pair in enumerate(sorted({row["pair"] for row in nodes.values()}))}
    halves = {side: numpy.zeros((len(pairs), len(pairs)), dtype=numpy.int64) for side in "LR"}
    with edges.open(newline="") as file:
        for source, target, synapses in csv.reader(file):
            first, second = nodes[source], nodes[target]
            if first["hemisphere"] == second["hemisphere"]:
                cell = pairs[first["pair"]], pairs[second["pair"]]
                halves[first["hemisphere"]][cell] += int(float(synapses))
    return hide(halves["L"], halves["R"], True, seed)


FAMILIES: dict[str, Any] = {"grid": grid, "drezner": drezner, "random": random_graphs,
                            "attachment": attachment_graphs, "nested": nested}


def make(recipe: str, seed: int) -> Planted:
    """From `FAMILY:NUMBER,...`, or the path of a connectome's list of edges."""
    family, _, numbers = recipe.partition(":")
    if family not in FAMILIES:
        return connectome(seed, Path(recipe))
    planted: Planted = FAMILIES[family](seed, *map(int, numbers.split(",")))
    return planted
