"""The Summary says all that was run, and no more than its figures bear out."""
import re
import resource

import pytest
from workbooks import change_store, fabricate, report, run_experiment

WORKSHOP = """
[experiment]
problem = qap
instances = {root}/examples/qap/workshop9.dat
algorithm = classic
"""


def test_the_scope_gives_sizes_and_a_budget_that_nobody_set(grasp):
    fabricate(grasp, [[[5]], [[6]]])
    change_store(grasp, "UPDATE setting SET value = NULL WHERE name = 'iterations';"
                        "UPDATE series SET time_limit = 1; UPDATE instance SET size = 1000 * id;")
    assert ("of size 1,000 to 2,000, with 1 repetition each: 2 runs. A run stops after 1 s."
            in report(grasp).text())


def test_a_small_lead_does_not_read_as_a_tie(grasp):
    book = fabricate(grasp, [[[1012341], [1012344]]] * 6, [10 ** 6] * 6)
    assert "a mean gap of 1.2341% against 1.2344% for “c1”" in book.text()


def test_every_instance_and_rival_is_accounted_for(grasp):
    costs = [[[10], [12], [13]], [[10], [10], [10]], [[11], [10], [10]]]
    book = fabricate(grasp, costs * 3, [10] * 9)
    assert "between it and “c1” (6.67%) or “c2”." in book.text()
    assert "on 3 of 9 instances, the same on 3 and worse on 3" in book.text()


@pytest.mark.parametrize("unit, is_raced", [(1e-5, False), (1e-3, True)])
def test_times_under_a_millisecond_name_no_fastest(grasp, unit, is_raced):
    fabricate(grasp, [[[5], [5]]] * 6)
    change_store(grasp, f"UPDATE result SET seconds = seconds * {unit}")
    book = report(grasp)
    assert ("was the fastest" in book.text()) == is_raced
    assert bool(book.grid("Paper table", "Instance")[1][4].font.b) == is_raced
    for sheet in ("Summary", "Statistics"):
        assert ("under 1 ms" in book.text(sheet)) != is_raced


def test_a_limit_is_not_credited_with_a_gate_that_its_match_has_too(grasp, root):
    book = run_experiment(grasp, WORKSHOP.format(root=root) + "iterations = 60\nsearch = tabu\n"
                          "limit = mean\n[config c]\nsearch-limit = off, 70%\n")
    run = book.runs[1]
    assert run["initial_discarded"] > 10 and run["search_discarded"] > 0
    said = re.search(r"limit discarded (\d+)% of", book.text())
    assert int(said[1]) == pytest.approx(100 * run["search_discarded"] / run["search_seen"], abs=.5)


def test_a_limit_that_discards_nothing_is_credited_with_no_saving(grasp, root):
    book = run_experiment(grasp, WORKSHOP.format(root=root)
                          + "iterations = 9\n[config c]\nlimit = off, 0.99\n")
    assert "limit discarded nothing" in book.text() and "the runs took" not in book.text()


@pytest.mark.parametrize("sense, gap, is_said", [
    ("minimize", 99, True), ("minimize", 100, False), ("maximize", 150, True)])
def test_a_bound_that_says_nothing_is_not_quoted(grasp, sense, gap, is_said):
    fabricate(grasp, [[[5]]], sense=sense)
    change_store(grasp, f"UPDATE result SET certified_gap = {gap}")
    assert ("A proven bound shows" in report(grasp).text("Solutions")) == is_said


@pytest.mark.unsanitized
def test_the_demo_has_enough_instances_for_a_clear_finding(grasp, root, qaplib):
    text = (root / "examples/qap/qaplib.ini").read_text().replace("../../qaplib", str(qaplib))
    book = run_experiment(grasp, text.replace("iterations = 1000", "iterations = 30"))
    assert "“classic” is clearly best" in book.text()
    assert "too few" not in book.text() + book.text("Statistics")


def test_runs_that_had_little_of_a_processor_are_named(grasp):
    fabricate(grasp, [[[5], [6], [7], [8]]])
    for shares, words in [((.9, .9, .9, 4), None), ((.4, .4, .4, .4), "The runs had only 40%"),
                          ((.3, 1, 1, 4), "The runs of “c0” had only 30%")]:
        change_store(grasp, "".join(
            f"REPLACE INTO resource_use SELECT result, {share} * seconds, 1 FROM run"
            f" WHERE configuration = {index + 1};" for index, share in enumerate(shares)))
        said = grasp("report", "x.db").stderr
        assert words in said if words else "processor time" not in said


def test_processor_time_is_that_of_the_search(grasp, root):
    """The second run of one worker must not be charged for the first."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    book = run_experiment(grasp, WORKSHOP.format(root=root) + "iterations = 3000, 1\n")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    long, short = (run["cpu_seconds"] for run in book.runs)
    assert 0 < short < long < sum(after[:2]) - sum(before[:2])
    answer = grasp.json("solve", "qap", root / "examples/qap/workshop9.dat", "--iterations", 3000)
    assert 0 < answer["cpu_seconds"] < answer["seconds"] + 0.1
