"""A name that grasp took up after 1.0 keeps the meaning that a plugin or its files gave it."""
import csv

import pytest

TASKS = "Task,Next\nStart,Cut\nCut,Glue\n"


@pytest.fixture
def module(grasp, build):
    (grasp.folder / "tasks.csv").write_text(TASKS)
    return build / "tests/stability/modules/namesake.so"


def runs_of(grasp, problem):
    (grasp.folder / "x.ini").write_text(f"[experiment]\nproblem = {problem}\niterations = 2\n"
                                        "instances = tasks.csv\nhit_cost = low, high\n")
    grasp("run", "x.ini", "--csv", "x.csv")
    with (grasp.folder / "x.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("is_by_name", [False, True])
def test_a_problem_and_its_bound_come_before_those_that_ship(grasp, module, monkeypatch,
                                                             is_by_name):
    if is_by_name:
        monkeypatch.setenv("GRASP_PLUGIN_PATH", str(module.parent))
    runs = runs_of(grasp, "knapsack" if is_by_name else module)
    assert [(run["problem"], run["cost"], run["lower_bound"]) for run in runs] == [
        ("knapsack", "-3", "-99")] * 2


def test_settings_and_counters_keep_their_columns(grasp, module):
    runs = runs_of(grasp, module)
    assert [(run["hit_cost"], run["cpu_seconds"], run["threads_used"]) for run in runs] == [
        ("low", "0", "0"), ("high", "0", "0")]
    assert [(run["run_hit_cost"], run["run_threads_used"]) for run in runs] == [("", "1")] * 2


@pytest.mark.parametrize("ending, rows", [
    ("Glue,End\nEnd\n", 5), ("Glue,End\nEnd,\n", 5), ("Glue,Dry\n" * 40 + "Dry,END\nEND,\n", 45),
    ("End\n", 3)], ids=["bare", "padded", "long", "a mark"])
def test_a_last_row_that_others_name_is_no_end_mark(grasp, module, ending, rows):
    (grasp.folder / "tasks.csv").write_text(TASKS + ending)
    assert grasp.json("solve", module, "tasks.csv", "--iterations", 2)["cost"] == -rows


def test_a_shared_key_is_not_taken_by_a_later_setting_of_the_qap(grasp, module, root):
    (grasp.folder / "x.ini").write_text(
        "[experiment]\niterations = 2\nrules = strict\nconstruction = spectral\n"
        f"[problem qap]\ninstances = {root}/examples/qap/workshop9.dat\n"
        f"[problem {module}]\ninstances = tasks.csv\n")
    grasp("run", "x.ini", "--csv", "x.csv")
    with (grasp.folder / "x.csv").open(encoding="utf-8-sig") as file:
        assert [(run["rules"], run["construction"]) for run in csv.DictReader(file)] == [
            ("", "auto"), ("strict", "spectral")]
