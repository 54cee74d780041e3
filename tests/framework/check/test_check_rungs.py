"""`grasp check` on lists, traits, `ideal`, `remoteness`, `focus`, `insertion` and own moves."""
import re

import pytest
from support.checks import first_failure

CYCLE, ALIKE, LONGEST_LIST, FEWEST_LABELS = 1, 2, 4, 8
RACES = pytest.mark.unsanitized


@pytest.fixture
def check(grasp, build, tmp_path):
    def run(module, traits, fault, status=1, shape="7 3"):
        (tmp_path / "model.txt").write_text(f"{shape} {traits}\n")
        return grasp("check", build / f"tests/framework/check/modules/{module}.so", "model.txt",
                     "--fault", fault, status=status).stdout
    return run


@pytest.mark.parametrize("module, traits, fault, subjects", [
    ("routes", ALIKE, "none",
     "list_cost, list_violation, trait ALIKE, insertion, delta, segment_delta"),
    ("routes", LONGEST_LIST, "full-is-ruled-out", "list_cost, insertion, ils, recreate"),
    ("tour", CYCLE, "none", "trait CYCLE, remoteness, insertion, scan, segment_delta, ideal"),
    ("colours", FEWEST_LABELS, "none", "trait FEWEST_LABELS, apply_move, judge_move, focus"),
])
def test_a_sound_plugin_passes_on_each_rung(check, module, traits, fault, subjects):
    *rows, verdict = check(module, traits, fault, status=0).splitlines()
    passed = [re.split(" {2,}", row)[1] for row in rows]
    assert set(subjects.split(", ")) <= set(passed) and len(passed) == len(set(passed))
    assert verdict == f"{module} passed on this instance."


@pytest.mark.parametrize("module, traits", [
    ("routes", ALIKE), ("tour", CYCLE), ("colours", FEWEST_LABELS)])
@pytest.mark.parametrize("shape", ["1 1", "2 4"])
def test_the_smallest_instances_fail_nothing(check, module, traits, shape):
    assert "threads" in check(module, traits, "ideal-unknown", status=0, shape=shape)


@pytest.mark.parametrize("module, traits, fault, subject, words", [
    ("tour", CYCLE, "path-is-open", "trait CYCLE", "first item moves to the end"),
    ("routes", ALIKE, "lists-unlike", "trait ALIKE", "lists 0 and 1 trade places"),
    ("colours", ALIKE, "cost-is-highest", "trait ALIKE", "the cost goes from"),
    ("colours", FEWEST_LABELS, "label-2-is-banned", "trait FEWEST_LABELS", "the violation goes"),
    ("colours", FEWEST_LABELS, "cost-is-highest", "trait FEWEST_LABELS", "the labels in use are"),
    ("routes", LONGEST_LIST, "longest-is-sum", "list_cost", "GRASP_TRAIT_LONGEST_LIST"),
    ("routes", 0, "empty-is-free", "list_cost", "empty ones too"),
    ("routes", 0, "list-peeks", "list_cost", "items and no more"),
    ("routes", 0, "list-sorts", "list_cost", "changes the list"),
    ("routes", 0, "overload-capped", "list_violation", "to 1, but `violation` gives"),
    ("routes", 0, "overload-negative", "list_violation", "negative"),
    ("routes", 0, "index-ignored", "insertion", "but the list_cost goes from"),
    ("routes", 0, "violations-whole", "insertion", "but the list_violation goes from"),
    ("routes", 0, "violations-unset", "insertion", "does not set violations[0]"),
    ("routes", 0, "tail-of-none", "delta", "but the cost goes from"),
    ("tour", 0, "ideal-too-high", "ideal", "gives 50, but a feasible solution costs"),
    ("tour", 0, "remoteness-nan", "remoteness", "gives NaN"),
    ("tour", 0, "remoteness-drifts", "remoteness", "not repeatable"),
    ("tour", 0, "segment-at-most-3", "segment_delta", "but the cost goes from"),
    ("tour", 0, "scan-backwards", "scan", "but the cost goes from"),
    ("tour", 0, "insertion-mirrored", "insertion", "cost of the whole solution"),
    ("tour", 0, "prices-are-totals", "insertion", "each must be a gain"),
    ("tour", 0, "insertion-reads-solution", "insertion", "read neither"),
    ("tour", 0, "insertion-reads-tables", "insertion", "read neither"),
    ("tour", 0, "insertion-remembers", "insertion", "not repeatable"),
    ("tour", 0, "insertion-short", "insertion", "does not set prices[0]"),
    ("tour", 0, "insertion-overruns", "insertion", "writes prices[1], but there are 1"),
    ("colours", 0, "focus-from-1", "focus", "lists 7, but the entries are 0 to 6"),
    ("colours", 0, "focus-repeats", "focus", "twice"),
    ("colours", 0, "focus-overruns", "focus", "writes entries[7]"),
    ("colours", 0, "focus-counts-all", "focus", "does not set"),
    ("colours", 0, "focus-negative", "focus", "returns -1"),
    ("colours", 0, "focus-goes-stale", "update", "after a new prepare"),
    ("colours", 0, "draw-own-dice", "draw_move", "not repeatable"),
    ("colours", 0, "draw-applies", "draw_move", "changes the solution"),
    ("colours", 0, "apply-in-step", "apply_move", "changes step->solution"),
    ("colours", 0, "apply-out-of-range", "apply_move", "not valid"),
    ("colours", 0, "apply-reads-step", "apply_move", "when `solution` is step->solution"),
    ("colours", 0, "apply-spoils-tables", "apply_move", "leave the tables"),
    ("colours", 0, "judge-last-drawn", "judge_move", "goes from"),
    ("colours", 0, "judge-one-entry", "judge_move", "goes from"),
    ("colours", 0, "judge-no-violation", "judge_move", "gives 0, but the violation goes from"),
    *(pytest.param(module, 0, f"{word}-races", subject, "not thread-safe", marks=RACES)
      for module, word, subject in [
          ("routes", "list", "list_cost"), ("routes", "overload", "list_violation"),
          ("tour", "remoteness", "remoteness"), ("tour", "segment", "segment_delta"),
          ("tour", "insertion", "insertion"), ("colours", "focus", "focus"),
          ("colours", "draw", "draw_move"), ("colours", "judge", "judge_move")]),
])
def test_a_fault_is_blamed_with_a_case(check, module, traits, fault, subject, words):
    blamed, message, case = first_failure(check(module, traits, fault))
    assert blamed == subject and words in message and case


@pytest.mark.parametrize("module, fault, expected", [
    ("routes", "empty-is-free", ["solution: {0, 1, 2, 3, 4, 5, 6, END, END, END}"]),
    ("routes", "index-ignored", ["list 1: {}, item 0, place 0"]),
    ("tour", "remoteness-nan", ["first 2, second 4"]),
    ("tour", "segment-at-most-3", ["solution: {0, 1, 2, 3, 4, 5, 6}",
                                   "move: GRASP_MOVE_SEGMENT, first 0, count 4, second 1"]),
    ("colours", "focus-from-1", ["solution: {0, 0, 0, 0, 0, 0, 0}"]),
])
def test_the_case_is_the_smallest(check, module, fault, expected):
    assert first_failure(check(module, 0, fault))[2] == expected


def test_an_ideal_that_drifts(check):
    assert first_failure(check("tour", 0, "ideal-drifts"))[0] == "ideal"


@pytest.mark.parametrize("module, fault, words", [
    ("tour", "remoteness-turned", "should its sign be turned"),
    ("colours", "draw-never", "found no move")])
def test_what_is_seldom_meant_is_a_warning(check, module, fault, words):
    assert re.search(f"^warning .*{words}", check(module, 0, fault, status=0), re.MULTILINE)
