"""Sampled bounds hold what a run meets, on instances too large for a sample to solve."""
import numpy as np
import pytest


def rows(*tables):
    return "".join(" ".join(map(str, row)) + "\n" for table in tables for row in table)


def tour(random):
    cities = [[number, *random.integers(0, 10000, 2)] for number in range(1, 401)]
    return "DIMENSION: 400\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n" + rows(cities)


def knapsack(random):
    weights = random.integers(1, 1000, (5, 200))
    profits = weights.sum(axis=0) // 5 + random.integers(0, 500, 200)
    return rows([[200, 5, 0], profits], weights, [weights.sum(axis=1) // 4])


def signed_cut(random):
    edges = [[vertex + 1, (vertex + step) % 900 + 1, random.choice([-1, 1])]
             for vertex in range(900) for step in (1, 30)]
    return rows([[900, len(edges)]], edges)


def assignment(random):
    return rows([[60]], random.integers(0, 100, (120, 60)))


@pytest.mark.parametrize("problem, write, settings", [
    ("tsp", tour, []), ("knapsack", knapsack, []), ("maxcut", signed_cut, []),
    ("qap", assignment, []), ("qap", assignment, ["--maximize", "on"])])
def test_starts_and_results_lie_within(grasp, tmp_path, problem, write, settings):
    path = tmp_path / "instance.txt"
    path.write_text(write(np.random.default_rng(5)))

    def solve(*more):
        return grasp.json("solve", problem, path, "--bounds", "sampled", *settings, *more)

    runs = [solve("--algorithm", "classic", "--alpha", alpha, "--limit", 0, "--iterations", 30)
            for alpha in (0, 1)] + [solve("--time", "100ms")]
    for run in runs:
        assert run["lower_bound"] < run["cost"] < run["upper_bound"]
    gates = [run["initial_gate"] for run in runs[:2]]
    assert all(0 < gate["minimum"] <= gate["maximum"] < 1 for gate in gates)
    assert gates[1]["mean"] - gates[0]["mean"] > 0.03, "the scale tells greedy from random"
