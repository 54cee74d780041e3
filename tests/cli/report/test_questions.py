"""Each mixture of stop rules is ranked by what it asks, and no figure says more than it knows."""
import statistics

import pytest
from workbooks import Workbook, change_store, fabricate, report, run_experiment

# c0 gets to 100 in a twentieth of the time, and c1 overshoots it further.
RACE = [[[99, 99], [95 - index / 10] * 2] for index in range(6)]
TIMES = """UPDATE result SET seconds = 1 + id / 100.0;
    UPDATE result SET seconds = seconds * 20 WHERE id IN (SELECT result FROM run
        WHERE configuration = 2);
    UPDATE result SET seconds_to_best = seconds;"""


def ask(grasp, *options):
    finding = grasp.json("report", "x.db", *options)
    return finding["question"], finding["winner"], Workbook(grasp.folder / "x.xlsx")


def race(grasp, first, second, costs=RACE, **options):
    fabricate(grasp, costs, [90] * len(costs), **options,
              sections=f"[config c0]\nalpha = 0\n{first}\n[config c1]\nalpha = 1\n{second}\n")
    change_store(grasp, TIMES)
    return ask(grasp)


@pytest.mark.parametrize("first, second, question, winner, words", [
    ("iterations = 2", "iterations = 2", "quality", "c1", "is clearly best in quality"),
    ("stall = 2", "iterations = 2", "quality", "c1", "“c1” stops after 2 iterations, and “c0” "
                                                     "after 2 iterations without a new best"),
    ("time = 1ms", "time = 2ms", "quality", "c1", "But the budgets differ"),
    ("target = 100", "target = 100", "target", "c0", "is clearly fastest to the target"),
    ("target = 100\nstall = 1", "target = 100\ntime = 1", "target", "c0", "Every run reached"),
    ("target = 100", "iterations = 2", "target", "c0", "do not share one target"),
    ("target = 100", "target = 96", "target", "c0", "timed to the loosest target"),
    ("target = 1\nstall = 1", "target = 1\nstall = 1", "quality", "c1", "No run was stopped by"),
    ("target = 96\nstall = 1", "target = 96\nstall = 2", "target", "c1", "the budgets differ")])
def test_every_mixture_of_stop_rules(grasp, first, second, question, winner, words):
    *answer, book = race(grasp, first, second)
    assert answer == [question, winner] and words in book.text()
    assert ("budgets differ" in book.text()) == ("budget" in words or "stops after" in words)
    assert book.table("Summary", "Rank")[0]["Configuration"] == winner


def test_a_hit_is_the_same_on_every_sheet(grasp):
    costs = [[[99, 101], [95, 95]]] * 5 + [[[102, 103], [104, 105]]]
    *_, book = race(grasp, "target = 100\nstall = 1", "target = 96\nstall = 1", costs)
    assert [run["hit"] for run in book.runs] == [1, 0, 1, 1] * 5 + [0] * 4
    shares = pytest.approx({"c0": 500 / 12, "c1": 1000 / 12})
    for sheet in ("Summary", "Time to target"):
        rows = book.table(sheet, "Hits (%)")
        assert {row["Configuration"]: row["Hits (%)"] for row in rows} == shares
    assert [(row["c0"], row["c1"]) for row in book.table("Results")
            if row["Measure"] == "Hits"] == [(1, 2)] * 5 + [(0, 0)]
    assert "On 1 instance no run hit" in book.text() and "“c0” ended closest" in book.text()
    for row in book.table("Summary", "Rank"):
        means = []
        for index in range(6):
            runs = [run for run in book.runs if run["instance"] == f"i{index}"]
            miss = 10 * max(run["seconds"] for run in runs)
            means.append(statistics.fmean(run["seconds_to_target"] or miss for run in runs
                                          if run["config"] == row["Configuration"]))
        assert row["Penalised time to target (s)"] == pytest.approx(
            statistics.geometric_mean(means))


def test_overshooting_a_target_wins_nothing(grasp):
    *_, book = race(grasp, "target = 100", "target = 100")
    for row in book.cell_tables("Results")[0]:
        assert not row["c1"].font.b
    assert not any(cell.font.b for row in book.grid("Paper table", "Instance")[1:]
                   for cell in row[7:] if cell.value is not None)
    lines = book.charts("Convergence")["All instances"]
    assert lines["c0"][-1][1] == lines["c1"][-1][1] == pytest.approx(100 / 9)
    row, = book.table("Statistics", "B / A")
    assert (row["A"], row["Verdict"]) == ("c0", "A is faster")


def test_runs_that_stop_at_the_best_known_value_keep_their_gaps(grasp):
    """This is how papers run a benchmark, and it leaves no room to overshoot."""
    *answer, book = race(grasp, *["target = 90\nstall = 1"] * 2, [[[90, 108], [90, 99]]] * 6)
    assert answer[0] == "target"
    assert "“c1” ended with a mean gap of 5.00%, and those of “c0” with 10.0%" in book.text()
    gaps = book.grid("Paper table", "Instance")[-1]
    assert [(cell.value, bool(cell.font.b)) for cell in gaps[4:9:4]] == [
        (pytest.approx(10), False), (pytest.approx(5), True)]
    assert "ended with a mean gap of 10.0%" in report(grasp, "--configs", "c0").text()


def test_the_loosest_target_of_a_maximisation_is_the_lowest(grasp):
    *answer, book = race(grasp, "target = 99", "target = 94", sense="maximize")
    assert answer == ["target", "c0"] and {run["hit_cost"] for run in book.runs} == {94}


def test_the_same_work_and_costs_ask_for_speed(grasp):
    *answer, book = race(grasp, "iterations = 2", "iterations = 2", [[[99], [99]]] * 6)
    assert answer == ["speed", "c0"] and "clearly fastest at the same work" in book.text()
    change_store(grasp, "UPDATE result SET seconds = seconds / 1e5")
    assert ask(grasp)[:2] == ("speed", None)
    change_store(grasp, "UPDATE result SET stop = 'time'")
    assert ask(grasp)[:2] == ("quality", None)


def test_where_one_instance_decides_the_mean_it_is_named(grasp):
    book = fabricate(grasp, [[[101], [100]]] * 4 + [[[100], [150]]], [100] * 5)
    assert "ranks disagree: “c1” has the best mean rank, 1.20 against 1.80" in book.text()
    assert "without i4, “c1” would be ahead of “c0”" in book.text()
    change_store(grasp, "UPDATE result SET cost = 99 WHERE cost = 101")
    text = report(grasp).text()
    assert f"i4 alone makes {100 * 50 / 54:.0f}% of the lead" in text and "disagree" not in text
    change_store(grasp, "UPDATE result SET cost = 101 WHERE cost = 150")
    assert "decides" not in report(grasp).text()


def test_problems_are_never_pooled(grasp):
    fabricate(grasp, [[[100], [101 + index]] for index in range(6)] + [[[101], [100]]] * 6)
    change_store(grasp, "UPDATE instance SET problem = 'other' WHERE id > 6")
    finding = grasp.json("report", "x.db")
    assert finding["winner"] is None
    assert [(part["problem"], part["winner"]) for part in finding["findings"]] == [
        ("qap", "c0"), ("other", "c1")]


def test_without_a_best_known_value_there_is_no_gap_and_no_hit(grasp):
    book = fabricate(grasp, [[[7, 7]], [[9, 9]]])
    assert "no best-known value" in book.text() and "Time to target" not in book.names
    for sheet in ("Summary", "Paper table", "Results", "Runs"):
        assert not [heading for table in book.tables(sheet) for heading in table[0]
                    if "gap" in heading.lower() or "hit" in heading.lower()]
    change_store(grasp, "UPDATE instance SET best_known = 5 WHERE id = 1")
    book = report(grasp)
    assert "in 0 of 2 runs, with a mean gap of 40.0%" in book.text()
    assert [(run["gap"], run["hit"]) for run in book.runs[1:3]] == [(40, 0), (None, None)]


def test_no_weak_bound_stands_beside_a_proven_optimum(grasp):
    fabricate(grasp, [[[5]], [[5]]], [5, 5])
    change_store(grasp, "UPDATE result SET certified_gap = 95;"
                        "UPDATE instance SET proven_optimal = id = 1")
    book = report(grasp)
    assert [row["Mean certified gap (%)"] for row in book.table("Results")] == [None, 95]
    assert [row["Certified gap (%)"] for row in book.table("Solutions")] == [None, 95]


def test_a_target_is_worked_out_from_the_traces(grasp, root):
    """Runs that stop at the target take the same path, so they hit at the same iterations."""
    text = (f"[experiment]\nproblem = qap\ninstances = {root}/examples/qap/planted*.dat\n"
            "algorithm = classic\nalpha = 0.2, 1\niterations = 30\nrepetitions = 4\n")
    run_experiment(grasp, text)
    change_store(grasp, "UPDATE improvement SET seconds = iteration")
    *answer, asked = ask(grasp, "--target", "best-known within 25%")
    assert answer[0] == "target" and "chosen after the runs" in asked.text()
    made = run_experiment(grasp, text + "target = best-known within 25%\n")
    times = [run["iterations"] if run["stop"] != "iterations" or run["hit"] else None
             for run in made.runs]
    assert [run["seconds_to_target"] for run in asked.runs] == times and len(set(times)) > 2
    assert "stopped at a looser target" in grasp("report", "x.db", "--target", "0%").stderr
    assert report(grasp, "--target", "1e9").table("Summary", "Rank")[0]["Hits (%)"] == 100
