"""The same runs however a batch is ordered, split or resumed; and no old run among the new."""
import json
import shlex
import shutil

import pytest
from support.batches import (STUDY, STUDY_RUNS, change, column, csv_rows, query, rows,
                             write_instance, write_study)


@pytest.fixture(scope="module")
def whole(module_grasp):
    """The folder of the study, run by one job."""
    write_study(module_grasp.folder)
    module_grasp("run", "study.ini", "--jobs", 1, "--csv", "study.csv")
    return module_grasp.folder


@pytest.fixture
def moved(grasp, whole):
    """The store of a copy of that folder. Its results are marked, so that new ones stand out."""
    shutil.copytree(whole, grasp.folder, dirs_exist_ok=True)
    change(grasp.folder / "study.db", "UPDATE result SET ended = 0")
    return grasp.folder / "study.db"


def new_runs(store):
    return query(store, "SELECT instance, configuration, repetition FROM run WHERE ended > 0")


def test_two_jobs_give_the_rows_of_one(grasp, whole):
    write_study(grasp.folder)
    grasp("run", "study.ini", "--jobs", 2)
    expected = rows(whole / "study.db")
    assert [row["status"] for row in expected] == ["done"] * STUDY_RUNS
    assert rows(grasp.folder / "study.db") == expected
    assert sorted(path.name for path in grasp.folder.iterdir()) == [
        "data", "study.db", "study.ini", "study.xlsx"]


def test_merged_shards_give_the_same_rows_and_missing_ones_are_named(grasp, whole):
    write_study(grasp.folder)
    for shard in (1, 2, 3):
        grasp("run", "study.ini", "--shard", f"{shard}/3")
        assert column(grasp.folder / f"study.{shard}.db", "SELECT count(*) FROM result") == [6]
    assert not (grasp.folder / "study.xlsx").exists()
    grasp("report", "study.3.db", "study.1.db", "study.2.db", "study.1.db", "-o", "all.xlsx",
          "--csv", "all.csv")
    assert csv_rows(grasp.folder / "all.csv") == csv_rows(whole / "study.csv")
    partial = grasp("report", "study.1.db", "study.3.db", "-o", "some.xlsx", status=None)
    assert "6 of 18 runs are missing" in partial.stderr and "a12" in partial.stderr
    assert "shard 2 " in partial.stderr


@pytest.mark.unsanitized
@pytest.mark.parametrize("count", [4, 5])
def test_shards_are_even_and_additions_move_no_run_among_them(grasp, count):
    def shards(text):
        write_study(grasp.folder, text)
        grasp("run", "study.ini", "--shard", f"1/{count}")
        runs = query(grasp.folder / "study.1.db", "SELECT * FROM run")
        assert all((run["status"] == "done") == (run["shard"] == 1) for run in runs)
        sizes = [sum(run["shard"] == shard + 1 for run in runs) for shard in range(count)]
        assert sum(sizes) == len(runs) and max(sizes) - min(sizes) <= 2
        return {(run["setup"], run["seed"], run["shard"]) for run in runs}

    assert shards(STUDY) < shards(STUDY.replace("repetitions = 3", "repetitions = 7")
                                  + "[config first]\nalgorithm = classic\ndescent = first\n")


def test_a_seed_follows_only_the_instance_and_the_repetition(grasp, whole):
    seeds = {(row["instance"], row["repetition"], row["seed"]) for row in rows(whole / "study.db")}
    assert len(seeds) == len({seed for _, _, seed in seeds}) == 2 * 3
    reordered = ("[experiment]\nproblem = qap\ninstances = data/a12.dat, data/a9.dat\n"
                 "repetitions = 4\niterations = 1\nalgorithm = classic\nseed = ")
    for seed, shared in ((7, seeds), (8, set())):
        write_study(grasp.folder, f"{reordered}{seed}")
        grasp("run", "study.ini")
        assert seeds & {(row["instance"], row["repetition"], row["seed"])
                        for row in rows(grasp.folder / "study.db")} == shared


def test_a_rows_command_repeats_it_from_any_folder(grasp):
    folder = grasp.folder / "it's $HOME"
    write_study(folder, STUDY.replace("iterations = 4", "iterations = n\nbeta = 1 - alpha"))
    grasp("run", "study.ini", cwd=folder)
    for row in query(folder / "study.db", "SELECT * FROM run")[::5]:
        program, *words = shlex.split(row["command"])
        answer = json.loads(grasp(*words, "--json").stdout)
        answer["solution"] = " ".join(map(str, answer["solution"]))
        assert program == "grasp"
        for field in ("cost", "solution", "iterations", "discarded", "moves", "stop", "kernel",
                      "lower_bound", "upper_bound", "mean_initial_normalized"):
            assert answer[field] == row[field], field


def test_a_moved_folder_resumes_and_additions_cost_only_new_runs(grasp, moved):
    grasp("run", "study.ini")
    assert new_runs(moved) == []
    (grasp.folder / "study.ini").write_text(
        STUDY.replace("repetitions = 3", "repetitions = 4").replace("gated", "renamed")
        + "[config first]\nalgorithm = classic\ndescent = first\n")
    grasp("run", "study.ini")
    assert len(new_runs(moved)) == 2 * 4 * 4 - STUDY_RUNS
    assert all(run["repetition"] == 4 or run["configuration"] == 4 for run in new_runs(moved))


def test_a_changed_instance_or_setting_is_run_anew(grasp, moved, whole):
    write_instance(grasp.folder / "data" / "a9.dat", 9, seed=2)
    (grasp.folder / "study.ini").write_text(STUDY + "iterations = 5\n")
    assert "also holds 12 runs" in grasp("run", "study.ini").stderr
    assert len(new_runs(moved)) == 12 and len(rows(moved)) == STUDY_RUNS
    assert all(run["instance"] == 1 or run["configuration"] == 3 for run in new_runs(moved))

    write_study(grasp.folder)
    assert " to make" not in grasp("run", "study.ini").stderr
    assert rows(moved) == rows(whole / "study.db")


def test_a_rebuilt_plugin_is_run_anew(grasp, moved, build):
    plugin = grasp.folder / "plugins" / "qap.so"
    plugin.parent.mkdir()
    shutil.copy(build / "lib" / "grasp" / "qap.so", plugin)
    grasp("run", "study.ini", env={"GRASP_PLUGIN_PATH": "plugins"})
    assert new_runs(moved) == []
    plugin.write_bytes(plugin.read_bytes() + b"\0")
    grasp("run", "study.ini", env={"GRASP_PLUGIN_PATH": "plugins"})
    assert len(new_runs(moved)) == STUDY_RUNS


def test_fresh_keeps_every_old_store(grasp, moved):
    old = moved.read_bytes()
    for _ in range(2):
        grasp("run", "study.ini", "--fresh")
    assert len(new_runs(moved)) == STUDY_RUNS
    assert (grasp.folder / "study.db.bak").read_bytes() == old
    assert len(new_runs(grasp.folder / "study.db.bak2")) == STUDY_RUNS


def test_configurations_that_are_the_same_share_their_runs(grasp, moved):
    (grasp.folder / "study.ini").write_text(STUDY + "[config twin]\nalgorithm = restricted\n")
    assert f"{STUDY_RUNS} runs to make" in grasp("run", "study.ini", "--fresh").stderr
    assert [row["status"] for row in rows(moved)] == ["done"] * (STUDY_RUNS + 6)


def test_each_best_run_is_described_when_the_plan_shrinks(grasp, moved):
    (grasp.folder / "study.ini").write_text(STUDY.replace("repetitions = 3", "repetitions = 1"))
    change(moved, "DELETE FROM description_table; DELETE FROM description_cell")
    grasp("run", "study.ini")
    assert column(moved, "SELECT count(DISTINCT result) FROM best_run"
                         " JOIN description_cell USING (result)") == [2]


def test_a_dry_run_lists_the_runs_and_writes_nothing(grasp, moved):
    seeds = column(moved, "SELECT seed FROM run")
    before = {path: path.read_bytes() for path in grasp.folder.glob("*.*")}
    lines = grasp("run", "study.ini", "--dry-run").stdout.splitlines()
    assert all(seed in line and "reused" in line for seed, line in zip(seeds, lines[1:]))
    assert "Time: about" in grasp("run", "study.ini", "--dry-run", "--fresh").stdout
    assert {path: path.read_bytes() for path in grasp.folder.glob("*.*")} == before

    write_study(grasp.folder, STUDY.replace("iterations = 4", "time = 10s * n"))
    printed = grasp("run", "study.ini", "--dry-run", "--jobs", 3).stdout
    assert "18 to do" in printed
    assert "up to 31 min 30 s of search, or 10 min 30 s with 3 jobs" in printed  # 9 * (90 + 120) s


def test_a_dry_run_does_not_take_its_trial_for_a_whole_iteration(grasp):
    write_study(grasp.folder, STUDY.replace("seed = 7", "search = tabu\nsearch-length = 1e9")
                .split("[config gated]")[0])
    assert "Time: at least" in grasp("run", "study.ini", "--dry-run").stdout
