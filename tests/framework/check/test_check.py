"""`grasp check` passes a sound plugin, and blames the right callback for each kind of fault."""
import re

import pytest
from support.checks import first_failure


@pytest.fixture
def check(grasp, build, tmp_path):
    (tmp_path / "jobs.txt").write_text("7\n")

    def run(fault, status=1):
        return grasp("check", build / "tests/framework/check/modules/faulty.so", "jobs.txt",
                     "--fault", fault, status=status).stdout
    return run


def test_a_sound_plugin_passes_every_test(check):
    *rows, verdict = check("none", status=0).splitlines()
    assert [re.split(" {2,}", row)[:2] for row in rows] == [["ok", subject] for subject in [
        "cost", "violation", "price", "delta", "scan", "violation_delta", "update", "construct",
        "descend", "relink", "tabu", "anneal", "distance", "repeatability", "threads",
        "bounds sorted"]]
    assert verdict == "faulty passed on this instance."


@pytest.mark.parametrize("fault, subject, words", [
    ("cost-sorts", "cost", "changes the solution"),
    ("cost-drifts", "cost", "not repeatable"),
    ("violation-negative", "violation", "gives -1"),
    ("distance-one-way", "distance", "from first to second"),
    ("price-fills", "price", "changes the solution"),
    ("delta-turned", "delta", "but the cost goes from"),
    ("delta-applies", "delta", "changes the solution"),
    ("scan-wrong", "scan", "but the cost goes from"),
    ("scan-short", "scan", "does not set deltas[6]"),
    ("scan-overruns", "scan", "writes deltas[7]"),
    ("violation-delta-wrong", "violation_delta", "the violation goes from 1 to 0"),
    ("prepare-once", "prepare", "used before"),
    ("update-skips", "update", "other tables than prepare"),
    ("construct-repeats", "construct", "not valid"),
    ("construct-own-dice", "construct", "not repeatable"),
    ("descend-stale-cost", "descend", "sets step->cost to"),
    ("descend-climbs", "descend", "leaves a worse one"),
    ("relink-splices", "relink", "not valid"),
    ("relink-remembers", "relink", "not repeatable"),
    ("tabu-deaf", "tabu", "when it should stop"),
    ("anneal-strays", "anneal", "leaves an infeasible one"),
    ("bound-too-high", "bounds sorted", "lower bound 350, but a feasible solution costs 349"),
    ("bound-too-low", "bounds sorted", "upper bound 783, but a feasible solution costs 784"),
    pytest.param("cost-races", "cost", "not thread-safe", marks=pytest.mark.unsanitized),
])
def test_a_fault_is_blamed_on_its_callback_with_a_case(check, fault, subject, words):
    blamed, message, case = first_failure(check(fault))
    assert blamed == subject and words in message and case


@pytest.mark.parametrize("fault, expected", [
    ("delta-turned", ["move: GRASP_MOVE_SWAP, first 0, second 1"]),
    ("delta-at-end", ["move: GRASP_MOVE_SWAP, first 0, second 6"]),
    ("update-skips", ["applied: GRASP_MOVE_SWAP, first 2, second 3",
                      "move: GRASP_MOVE_SWAP, first 0, second 2"]),
])
def test_the_case_is_the_smallest(check, fault, expected):
    assert first_failure(check(fault))[2] == ["solution: {0, 1, 2, 3, 4, 5, 6}", *expected]


@pytest.mark.parametrize("fault, subject, words", [
    ("bound-mute", "bounds sorted", "gives no reason"),
    ("counter-undeclared", "counters", "has no row"),
])
def test_a_slip_that_needs_no_case(check, fault, subject, words):
    blamed, message, _ = first_failure(check(fault))
    assert blamed == subject and words in message


def test_the_last_line_counts_the_warnings(check):
    *_, warning, verdict = check("bound-empty", status=0).splitlines()
    assert warning.startswith("warning") and "proves neither side" in warning
    assert verdict.endswith("Warnings: 1. Skipped: 0.")


@pytest.mark.unsanitized
@pytest.mark.parametrize("callback", ["load", "cost", "prepare", "update", "delta", "scan"])
def test_a_crash_names_its_callback(check, callback):
    subject, message, _ = first_failure(check(f"{callback}-crashes"))
    assert subject == callback and "crashed" in message


@pytest.mark.parametrize("fault, words", [
    ("construct-repeats", "invalid solution"), ("descend-stale-cost", "but `cost` gives"),
    ("bound-too-high", "beyond the proven bound")])
def test_a_run_refuses_what_a_fault_leaves(grasp, build, tmp_path, fault, words):
    (tmp_path / "jobs.txt").write_text("7\n")
    done = grasp("solve", build / "tests/framework/check/modules/faulty.so", "jobs.txt", "--fault",
                 fault, "--algorithm", "classic", "--iterations", 200, "--bounds", "sorted",
                 status=1)
    assert words in done.stderr and "grasp check" in done.stderr and not done.stdout
