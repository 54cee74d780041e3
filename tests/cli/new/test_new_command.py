"""`grasp new` writes a folder that builds, solves its sample, runs its experiment and its test."""
import functools
import itertools
import math
import os
import re
import subprocess

import openpyxl
import pytest


def scons(folder, *words):
    done = subprocess.run(["scons", "-Q", *words], cwd=folder, capture_output=True, text=True,
                          env={**os.environ, "PKG_CONFIG_PATH": ""}, timeout=120)
    assert done.returncode == 0 and "warning" not in done.stderr, done.stdout + done.stderr


def shortest_tour(count, *numbers):
    places = list(zip(numbers[::2], numbers[1::2]))
    return min(sum(round(math.dist(*leg)) for leg in itertools.pairwise(
        [places[0], *order, places[0]])) for order in itertools.permutations(places[1:]))


def best_load(count, capacity, *numbers):
    return max(sum(itertools.compress(numbers[::2], chosen))
               for chosen in itertools.product([0, 1], repeat=count)
               if sum(itertools.compress(numbers[1::2], chosen)) <= capacity)


def fewest_clashes(vertices, colours, edges, *ends):
    pairs = list(zip(ends[::2], ends[1::2]))
    return min(sum(colour[one - 1] == colour[other - 1] for one, other in pairs)
               for colour in itertools.product(range(colours), repeat=vertices))


def shortest_routes(count, vehicles, capacity, *numbers):
    depot, *customers = zip(numbers[::3], numbers[1::3], numbers[2::3])

    @functools.cache
    def route(*stops):
        if sum(demand for *_, demand in stops) > capacity:
            return math.inf
        return shortest_tour(0, *(number for stop in [depot, *stops] for number in stop[:2]))
    return min(sum(route(*(stop for stop, its in zip(customers, shares) if its == vehicle))
                   for vehicle in range(vehicles))
               for shares in itertools.product(range(vehicles), repeat=count))


@pytest.mark.unsanitized
@pytest.mark.parametrize("encoding, brute_force, most_lines", [
    ("permutation", shortest_tour, 65), ("subset", best_load, 65), ("labels", fewest_clashes, 65),
    ("lists", shortest_routes, 110)])
def test_the_folder_works_at_once(grasp, tmp_path, encoding, brute_force, most_lines):
    folder = tmp_path / "my \"new\" problems" / "first-try"
    grasp("new", folder, "--encoding", encoding)
    assert len((folder / "first-try.c").read_text().splitlines()) <= most_lines
    assert not any(re.search("@[A-Z_]+@", file.read_text()) for file in folder.iterdir())
    scons(folder, "test")

    optimum = brute_force(*map(int, re.sub("#.*", "", (folder / "sample.txt").read_text()).split()))
    answer = grasp.json("solve", "first-try", folder / "sample.txt", "--iterations", 30,
                        env={"GRASP_PLUGIN_PATH": str(folder)})
    assert answer["cost"] == optimum
    grasp("run", folder / "experiment.ini")
    runs = openpyxl.load_workbook(folder / "first-try.xlsx", read_only=True)["Runs"]
    assert sum("hybrid" in row and optimum in row for row in runs.values) == 5


@pytest.mark.unsanitized
def test_the_plugin_may_be_in_cpp(grasp, root, tmp_path):
    grasp("new", "spread", "--encoding", "subset")
    (tmp_path / "spread/spread.c").unlink()
    (tmp_path / "spread/spread.cpp").write_text((root / "tests/cli/new/spread.cpp").read_text())
    scons(tmp_path / "spread")
    (tmp_path / "points.txt").write_text("3\n0 4 5 9 11 20\n")
    answer = grasp.json("solve", "spread/spread.so", "points.txt", "--iterations", 10)
    assert (answer["cost"], answer["solution"]) in [(9, [1, 4, 6]), (9, [1, 5, 6])]


@pytest.mark.parametrize("words, message", [
    (["tour"], "say what a solution is"),
    (["tour", "--encoding", "tree"], "'tree' is unknown"),
    (["my tour", "--encoding", "subset"], "cannot name a problem"),
    (['a"b', "--encoding", "subset"], "cannot name a problem"),
    (["..", "--encoding", "subset"], "cannot name a problem"),
])
def test_bad_usage_writes_nothing(grasp, tmp_path, words, message):
    assert message in grasp("new", *words, status=2).stderr
    assert list(tmp_path.iterdir()) == []


def test_only_an_empty_folder_is_filled(grasp, tmp_path):
    (tmp_path / "tour").mkdir()
    grasp("new", "tour/", "--encoding", "labels")
    (tmp_path / "tour/tour.c").write_text("a day's work")
    assert "no empty folder" in grasp("new", "tour", "--encoding", "labels", status=2).stderr
    assert (tmp_path / "tour/tour.c").read_text() == "a day's work"
