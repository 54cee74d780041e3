"""The contenders of bench/machines.py reach optima that brute force gives, and its table counts
rightly. Nothing here judges a time."""
import itertools
import json
import subprocess
import sys

import pytest


@pytest.fixture
def machines(root, monkeypatch):
    monkeypatch.syspath_prepend(root / "bench")
    return __import__("machines")


def optimum(path):
    (jobs, count), *rows = [list(map(int, line.split())) for line in path.read_text().splitlines()]

    def least_span(machine, share):
        setups = rows[count + machine * jobs:]
        return (sum(rows[machine][job] for job in share)
                + min(sum(setups[a][b] for a, b in zip(order, order[1:]))
                      for order in itertools.permutations(share)))

    return min(max(least_span(machine, [job for job in range(jobs) if owners[job] == machine])
                   for machine in range(count))
               for owners in itertools.product(range(count), repeat=jobs))


@pytest.mark.parametrize("rung", ["cost", "list_cost", "insertion", "delta"])
def test_rung_is_sound_and_finds_the_optimum(grasp, build, machines, rung):
    path = machines.generate(grasp.folder, machines.Size(6, 3, 124), 1)
    plugin, best = build / f"bench/plain/machines_{rung}.so", optimum(path)
    grasp("check", plugin, path)
    done = grasp("solve", plugin, path, "--json", "--iterations", 200, "--target", best)
    assert json.loads(done.stdout)["cost"] == best


@pytest.mark.parametrize("shape", ["6x1x124", "6x2x49", "6x3x124", "3x5x49"])
def test_textbook_loop_finds_the_optimum(machines, tmp_path, shape):
    path = machines.generate(tmp_path, machines.size(shape), 2)
    assert machines.anneal(path, 1, 0.1) == optimum(path)


def test_cells_are_means_against_the_loop(machines, monkeypatch):
    monkeypatch.setattr(machines, "solve",
                        lambda rung, path, seed, seconds: {"cost": 100, "delta": 60}[rung] * seed)
    monkeypatch.setattr(machines, "anneal", lambda path, seed, seconds: 40 * seconds * seed)
    assert machines.cells({1: None, 2: None}, ["cost", "delta"], 2) == [
        "120.0", "150.0 (+25.0%)", "90.0 (-25.0%)"]


@pytest.mark.unsanitized
def test_table_holds_the_mean_optimum(root, tmp_path):
    table = subprocess.check_output(
        [sys.executable, root / "bench/machines.py", "--sizes", "5x2x49", "--seeds", "2",
         "--seconds", "0.2", "--rungs", "insertion", "--keep", tmp_path], text=True)
    mean = sum(optimum(tmp_path / f"5x2x49-{seed}.txt") for seed in (1, 2)) / 2
    assert table.endswith(f"| {mean:.1f} | {mean:.1f} (+0.0%) |\n")
