"""The code of docs/plugins.md compiles and works, and so do the two examples that it draws on."""
import itertools
import os
import re
import shutil
import subprocess

import openpyxl
import pytest

MODELS = ["tsp", "flowshop", "cvrp", "colouring", "knapsack"]


@pytest.fixture
def guide(root, monkeypatch):
    monkeypatch.syspath_prepend(root / "bench")
    return __import__("guide")


def numbers_of(path):
    return [int(word) for word in re.sub("#.*", "", path.read_text()).split()]


@pytest.fixture(scope="module")
def best_ordering(root):
    """By dynamic programming over the sets of items that come first."""
    n, *weights = numbers_of(root / "examples/lop/sample.txt")
    best = {frozenset(): 0}
    for size in range(1, n + 1):
        for items in map(frozenset, itertools.combinations(range(n), size)):
            best[items] = max(best[items - {last}]
                              + sum(weights[item * n + last] for item in items - {last})
                              for last in items)
    return best[frozenset(range(n))]


@pytest.mark.unsanitized
def test_every_step_finds_the_optimum(grasp, root, guide, tmp_path, best_ordering):
    sources = list(guide.steps().values())
    assert len(sources) == 7 and sources[0].count("\n") <= 60
    assert sources[-1] == (root / "examples/lop/lop.c").read_text()
    sources.append(guide.extend(sources[-1], guide.sections()["Taking over a phase"]))
    sample = root / "examples/lop/sample.txt"
    for source in sources:
        module = guide.build(source, tmp_path / "lop.so")
        assert grasp.json("solve", module, sample, "--iterations", 20)["cost"] == best_ordering
    grasp("check", module, sample)


def code_of(root, pattern):
    return "".join(path.read_text() for name in MODELS for path in root.glob(pattern.format(name)))


def test_every_call_of_the_models_is_named(root, guide):
    code = code_of(root, "plugins/{}/*.[ch]") + code_of(root, "plugins/common/*.[ch]")
    calls = set(re.findall(r"\b(grasp_\w+)\(", code))
    assert len(calls) > 20
    assert calls - set(re.findall(r"\bgrasp_\w+", guide.GUIDE.read_text())) == set()


def test_all_other_code_is_from_the_examples(root, guide):
    example = (root / "examples/gap/gap.c").read_text() + code_of(root, "plugins/{}/plugin.c")
    blocks = [block for title, blocks in guide.sections().items() for block in blocks
              if not title.startswith(("Step ", "Taking over"))]
    assert blocks and [block for block in blocks if block not in example] == []


@pytest.mark.unsanitized
def test_the_failure_is_shown_as_it_is_printed(grasp, root, guide, tmp_path):
    source = guide.steps()["Step 3: a delta"].replace("i <= move->second", "i < move->second")
    output = grasp("check", guide.build(source, tmp_path / "lop.so"),
                   root / "examples/lop/sample.txt", status=1).stdout
    assert re.search(r"^FAILED.*\n( .*\n)+", output, re.MULTILINE)[0] in guide.GUIDE.read_text()


@pytest.mark.unsanitized
def test_linear_ordering_builds_out_of_the_tree(grasp, root, build, tmp_path, best_ordering):
    folder = shutil.copytree(root / "examples/lop", tmp_path / "lop")
    subprocess.run(["scons", "-s"], cwd=folder, check=True,
                   env={**os.environ, "PKG_CONFIG_PATH": build / "lib/pkgconfig"})
    answer = grasp.json("solve", "lop/lop.so", "lop/sample.txt", "--iterations", 20)
    assert answer["lower_bound"] < answer["cost"] == best_ordering < answer["upper_bound"]


def feasible_totals(root):
    agents, jobs, *numbers = numbers_of(root / "examples/gap/sample.txt")
    costs, demands, capacities = numbers, numbers[agents * jobs:], numbers[-agents:]
    for choice in itertools.product(range(agents), repeat=jobs):
        loads = [0] * agents
        for job, agent in enumerate(choice):
            loads[agent] += demands[agent * jobs + job]
        if all(load <= capacity for load, capacity in zip(loads, capacities)):
            yield sum(costs[agent * jobs + job] for job, agent in enumerate(choice))


def test_assignment_brings_its_setting_counter_and_tables(grasp, root, build, tmp_path):
    module, sample = build / "examples/gap/gap.so", root / "examples/gap/sample.txt"
    grasp("check", module, sample)
    manual = grasp("solve", module, "--help").stdout
    assert "--goal" in manual and "overloads" in manual

    (tmp_path / "gap.ini").write_text(
        f"[experiment]\nproblem = {module}\ninstances = {sample}\niterations = 40\n"
        "repetitions = 1\n[config both]\ngoal = cost, profit\n")
    grasp("run", "gap.ini", "-o", "gap.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "gap.xlsx", read_only=True)
    header, *rows = itertools.dropwhile(lambda row: "cost" not in row, workbook["Runs"].values)
    runs = [dict(zip(header, row)) for row in rows]
    totals = list(feasible_totals(root))
    found = {run["goal"]: run["cost"] for run in runs}
    assert found == {"cost": min(totals), "profit": max(totals)}
    assert all(run["overloads"] > 0 for run in runs)
    assert any("Capacity" in row for row in workbook["Solutions"].values)
