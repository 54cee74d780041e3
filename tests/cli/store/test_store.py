"""The store's schema, its refusals, and the merging of stores that disagree."""
import re

import openpyxl
import pytest
from support.batches import (STUDY, STUDY_RUNS, change, column, csv_rows, query, rows,
                             write_instance, write_study)


@pytest.fixture(scope="module")
def store(module_grasp):
    write_study(module_grasp.folder)
    module_grasp("run", "study.ini")
    return module_grasp.folder / "study.db"


def test_the_manual_names_every_table_and_column(store, root):
    documented = set(re.findall(r"`(\w+)`", (root / "docs" / "store.md").read_text()))
    names = column(store, "SELECT c.name FROM sqlite_master t, pragma_table_info(t.name) c UNION "
                          "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")
    assert set(names) - documented == {"id"}


def test_a_run_has_its_trace_gate_and_provenance(store):
    runs = query(store, "SELECT * FROM run JOIN machine ON machine.id = machine"
                        " JOIN setup ON setup.id = setup")
    assert len(runs) == STUDY_RUNS
    for run in runs:
        trace = column(store, "SELECT cost FROM improvement WHERE result = ? ORDER BY position",
                       run["result"])
        assert trace[-1] == run["cost"] and trace == sorted(set(trace), reverse=True)
        gate, = query(store, "SELECT * FROM gate WHERE result = ? AND name = 'initial'",
                      run["result"])
        numbers = [int(word) for word in gate["histogram"].split()]
        counts = [count for number in numbers for count in [0] * -number or [number]]
        assert sum(counts) == gate["seen"] == run["iterations"]
        assert 0 not in numbers and len(numbers) < 2 * gate["seen"]
        assert gate["first_bin"] == int(gate["minimum"] * 1000)
        assert gate["first_bin"] + len(counts) - 1 == int(gate["maximum"] * 1000)
        assert all(run[name] for name in ("processor", "kernel", "build", "instance_checksum"))
    assert len({(run["instance"], run["bounds_seconds"]) for run in runs}) == 2  # computed once


def test_a_stored_run_is_what_its_command_gives(module_grasp, store):
    run, = query(store, "SELECT * FROM run WHERE number = ?", STUDY_RUNS)
    answer = module_grasp.json("solve", "qap", "data/a12.dat", "--algorithm", "restricted",
                               "--iterations", 4, "--seed", run["seed"])
    for name in ("cost", "iterations", "discarded", "moves", "stop", "lower_bound", "upper_bound",
                 "certified_gap", "mean_initial_normalized"):
        assert run[name] == answer[name], name
    trace = query(store, "SELECT iteration, cost FROM improvement WHERE result = ?", run["result"])
    assert trace == [{name: step[name] for name in trace[0]} for step in answer["trace"]]
    assert trace[-1]["iteration"] > len(trace), "some iteration brought no gain"


def test_a_run_that_was_interrupted_is_made_again(grasp, store):
    write_study(grasp.folder)
    copy = grasp.folder / "study.db"
    copy.write_bytes(store.read_bytes())
    change(copy, "UPDATE result SET stop = 'interrupted', cost = 1e9 WHERE id = 1")
    assert "1 run to make" in grasp("run", "study.ini").stderr
    assert rows(copy) == rows(store)


def test_a_merge_loses_nothing_that_the_workbook_shows(grasp):
    write_study(grasp.folder, STUDY.replace("seed = 7", "target = 150000") + "limit = 0.45\n")
    grasp("run", "study.ini")
    (grasp.folder / "copy.db").write_bytes((grasp.folder / "study.db").read_bytes())
    grasp("report", "study.db", "copy.db", "-o", "both.xlsx")
    alone, merged = (openpyxl.load_workbook(grasp.folder / name, read_only=True)
                     for name in ("study.xlsx", "both.xlsx"))
    assert merged.sheetnames == alone.sheetnames and "Acceptance limit" in alone
    for name in set(alone.sheetnames) - {"Setup"}:
        assert list(merged[name].values) == list(alone[name].values), name


@pytest.mark.parametrize("script, message", [
    (None, "not a store"),
    ("PRAGMA application_id = 5", "not a store"),
    ("PRAGMA user_version = 3", "version 3"),
])
def test_a_foreign_file_is_refused_and_left_alone(grasp, store, script, message):
    write_study(grasp.folder)
    foreign = grasp.folder / "study.db"
    foreign.write_bytes(store.read_bytes() if script else b"some notes\n" * 100)
    if script:
        change(foreign, script)
    contents = foreign.read_bytes()
    for command in (["run", "study.ini"], ["report", store, "study.db", "-o", "x.xlsx"]):
        assert message in grasp(*command, status=2).stderr
    assert foreign.read_bytes() == contents
    grasp("run", "study.ini", "--fresh")
    assert (grasp.folder / "study.db.bak").read_bytes() == contents


def test_a_workbook_given_for_its_store_is_told_the_right_name(grasp, store):
    refusal = grasp("report", store.with_suffix(".xlsx"), status=2).stderr
    assert "x.db" in refusal and "--fresh" not in refusal


def test_a_merge_keeps_apart_what_only_shares_a_name(grasp, store):
    write_study(grasp.folder, STUDY + "limit = 0.4\n")
    write_instance(grasp.folder / "data" / "a9.dat", 9, seed=2)
    grasp("run", "study.ini")
    merged = grasp("report", store, "study.db", "-o", "both.xlsx", "--csv", "both.csv")
    assert "kept apart" in merged.stderr
    series = [(row["instance"], row["config"]) for row in csv_rows(grasp.folder / "both.csv")]
    assert {pair for pair in series if "gated" in pair[1]} == {
        ("a9", "gated"), ("a12", "gated"), ("a12", "gated (2)"), ("a9 (2)", "gated (2)")}
    assert len(series) == STUDY_RUNS + 4 * 3


def test_a_merge_prefers_a_result_to_a_failure(grasp, store):
    failed = grasp.folder / "failed.db"
    failed.write_bytes(store.read_bytes())
    change(failed, "UPDATE result SET failure = 'no', cost = NULL, solution = NULL;"
                   "DELETE FROM improvement; DELETE FROM gate; DELETE FROM counter")
    for stores in ([failed, store], [store, failed]):
        grasp("report", *stores, "-o", "both.xlsx", "--csv", "both.csv")
        assert [float(row["cost"]) for row in csv_rows(grasp.folder / "both.csv")] == column(
            store, "SELECT cost FROM run ORDER BY number")


def test_a_merge_has_the_most_repetitions_and_names_no_shard_of_unlike_counts(grasp):
    for shard, repetitions in (("1/2", 2), ("2/3", 4)):
        write_study(grasp.folder, STUDY.replace("repetitions = 3", f"repetitions = {repetitions}"))
        grasp("run", "study.ini", "--shard", shard)
    for stores in (["study.1.db", "study.2.db"], ["study.2.db", "study.1.db"]):
        warnings = grasp("report", *stores, "-o", "both.xlsx", status=None).stderr
        assert "of 24 runs are missing" in warnings and "shard" not in warnings
