"""Whole layout problems, against enumeration and against SciPy."""
import csv
import itertools
import os
import random
import re
import shutil
import subprocess

import pytest


def write(path, rows):
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)


def random_matrix(generator, rows, columns):
    return [[generator.randrange(-20, 400) / 8 for _ in range(columns)] for _ in range(rows)]


@pytest.mark.parametrize("seed", range(12))
def test_optimum_and_bounds_with_every_part(grasp, seed):
    generator = random.Random(seed)
    count, n, maximize = 4 + seed % 3, 6, seed % 2
    flow, distance = random_matrix(generator, count, count), random_matrix(generator, n, n)
    linear = random_matrix(generator, count, n)
    fixed = generator.randrange(count), generator.randrange(n)
    forbidden = {(generator.randrange(count), generator.randrange(n)) for _ in range(3 * seed + 1)}
    parts = {"flows": flow, "distances": distance, "placement-costs": linear,
             "fixed": [(fixed[0] + 1, fixed[1] + 1)],
             "forbidden": [(i + 1, k + 1) for i, k in sorted(forbidden)]}
    options = ["--maximize", "on" if maximize else "off"]
    for name, rows in parts.items():
        write(grasp.folder / name, [[f"{x:.4f}" if type(x) is float else x for x in row]
                                    for row in rows])
        options += ["--" + name, name]
    costs = {place: sum(linear[i][p] + sum(flow[i][j] * distance[p][q] for j, q in enumerate(place))
                        for i, p in enumerate(place))
             for place in itertools.permutations(range(n), count)
             if place[fixed[0]] == fixed[1] and forbidden.isdisjoint(enumerate(place))}
    if not costs:
        assert "fixed and forbidden" in grasp("solve", "qap", *options, status=2).stderr
        return
    result = grasp.json("solve", "qap", *options, "--iterations", 60)
    place = tuple(location - 1 for location in result["solution"][:count])
    assert result["cost"] == costs[place] == (max if maximize else min)(costs.values())
    bounds = grasp.json("bounds", "qap", *options, "--bounds", "best")
    assert bounds["lower_bound"] <= min(costs.values())
    assert max(costs.values()) <= bounds["upper_bound"]


def read_table(path, skip):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.reader(file))[skip:]


def test_workshop_example(grasp, root):
    folder = root / "examples" / "layout"
    header, *chart = read_table(folder / "flows.csv", 1)
    bays = {name: (float(x), float(y)) for name, x, y in read_table(folder / "bays.csv", 1)}
    services = {(who, bay): int(cost) for who, bay, cost in read_table(folder / "services.csv", 2)}

    def travel(layout, *pair):
        return sum(float(amount or 0) * sum(abs(a - b) for a, b in zip(bays[layout[row[0]]],
                                                                       bays[layout[to]]))
                   for row in chart for to, amount in zip(header[1:], row[1:])
                   if not pair or {row[0], to} == set(pair))

    def cost(layout):
        return travel(layout) + sum(services.get(item, 0) for item in layout.items())

    arguments = ["solve", "qap", folder / "workshop.ini", "--start", folder / "today.csv",
                 "--iterations", 20]
    result = grasp.json(*arguments)
    placements, flows, *_ = (table["rows"] for table in result["description"])
    layout = {who: bay for who, bay, _ in placements if who != "(empty)"}
    assert result["cost"] == cost(layout)
    assert result["saving"] == cost(dict(read_table(folder / "today.csv", 1))) - cost(layout) > 0
    assert (layout["Timber store"], layout["Dispatch"], layout["Spraying"][0]) == ("A1", "C5", "A")
    costliest = sorted((travel(layout, *pair) for pair in itertools.combinations(layout, 2)),
                       reverse=True)[:10]
    assert [row[4] for row in flows] == costliest
    assert [travel(layout, *row[:2]) for row in flows] == costliest
    assert [row[2] * row[3] for row in flows] == costliest

    (grasp.folder / "printed").write_text(grasp(*arguments).stdout)
    (grasp.folder / "saved").write_text(grasp(*arguments, "--json").stdout)
    for name in ("printed", "saved"):
        again = grasp.json("eval", "qap", folder / "workshop.ini", name)
        assert again["solution"] == result["solution"]


@pytest.mark.parametrize("maximize", [False, True])
def test_scipy_agrees(grasp, maximize):
    numpy = pytest.importorskip("numpy")
    optimize = pytest.importorskip("scipy.optimize")
    generator = numpy.random.default_rng(1)
    first, second = generator.random((2, 9, 9))
    fixed = numpy.array([[0, 3], [5, 0]])
    options = {"maximize": maximize, "partial_match": fixed}
    theirs = optimize.quadratic_assignment(first, second, options=options)
    numpy.savetxt(grasp.folder / "a.csv", first, delimiter=",")
    numpy.savetxt(grasp.folder / "b.csv", second, delimiter=",")
    numpy.savetxt(grasp.folder / "fixed.csv", fixed + 1, fmt="%d", delimiter=",")
    numpy.savetxt(grasp.folder / "guess.txt", theirs.col_ind, fmt="%d")
    parts = ["--flows", "a.csv", "--distances", "b.csv", "--fixed", "fixed.csv",
             "--maximize", "on" if maximize else "off"]
    assert grasp.json("eval", "qap", "guess.txt", *parts)["cost"] == pytest.approx(theirs.fun, 1e-6)

    ours = grasp.json("solve", "qap", *parts, "--start", "guess.txt", "--iterations", 30)
    place = numpy.array(ours["solution"]) - 1
    assert list(place[fixed[:, 0]]) == list(fixed[:, 1])
    every_pair = {"partial_match": numpy.column_stack([numpy.arange(9), place])}
    rechecked = optimize.quadratic_assignment(first, second, options=every_pair).fun
    assert ours["cost"] == pytest.approx(rechecked, 1e-6)
    assert (rechecked - theirs.fun) * (1 if maximize else -1) >= -1e-5


def test_the_manuals_recipe_for_r_runs(grasp, root):
    """The recipe asserts that R's package gives the same cost."""
    if not shutil.which("Rscript") or subprocess.run(["Rscript", "-e", "library(qap)"]).returncode:
        pytest.skip("R's package qap is missing")
    recipe, = re.findall("```r\n(.*?)```", (root / "docs/migrating.md").read_text(), re.S)
    (grasp.folder / "recipe").write_text(recipe)
    subprocess.run(["Rscript", "recipe"], cwd=grasp.folder, check=True, timeout=120,
                   env={**os.environ, "PATH": f"{grasp.path.parent}:{os.environ['PATH']}"})
