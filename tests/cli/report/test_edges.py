"""Batches at the edges: failed and missing runs, zeros, records, and very few or many of things."""
import pytest
from workbooks import FAILED, MISSING, Workbook, change_store, fabricate, report, run_experiment


def result(book, measure, instance):
    return next(row for row in book.table("Results")
                if (row["Measure"], row["Instance"]) == (measure, instance))


def test_a_failed_run_is_a_miss_and_in_no_mean(grasp):
    book = fabricate(grasp, [[[10, FAILED, 14, 10], [12, 12, 12, 10]]], [10])
    assert "1 of 8 runs failed" in book.text() and "repetition 2: it crashed" in book.text()
    failed, = (run for run in book.runs if run["status"] == "failed")
    assert (failed["cost"], failed["hit"], failed["failure"]) == (None, 0, "it crashed")
    assert result(book, "Mean cost", "i0")["c0"] == pytest.approx(34 / 3)
    assert [row["Hits (%)"] for row in book.table("Summary", "Rank")] == [50, 25]
    assert [row["Hits (%)"] for row in book.table("Time to target", "Runs")] == [50, 25]
    row, = book.table("Statistics", "A", "B − A")
    assert (row["Wins"], row["Ties"], row["Losses"]) == (1, 1, 1)


def test_an_instance_of_nothing_but_failures_still_counts_as_misses(grasp):
    book = fabricate(grasp, [[[5, 5], [5, 5]], [[FAILED, FAILED], [7, 7]]], [5, 7])
    lines = book.charts("Time to target")["All instances"]
    assert {name: line[-1][1] for name, line in lines.items()} == {"c0": 50, "c1": 100}


def test_missing_runs_are_named_and_favour_nobody(grasp):
    """c1 lacks the hard instance, and would win if that counted for c0 alone."""
    book = fabricate(grasp, [[[10, 10, 10], [11, MISSING, 11]], [[90] * 3, [MISSING] * 3]],
                     [10, 10])
    assert "partial: 4 of 12 runs are missing" in book.text()
    assert "“c1” on i0 (repetition 2) and “c1” on i1 (repetitions 1 to 3)" in book.text()
    assert "leave out i1" in book.text()
    assert [(row["Configuration"], row["Mean gap (%)"])
            for row in book.table("Summary", "Rank")] == [("c0", 0), ("c1", 10)]
    assert len(book.runs) == 8 and len(book.table("Setup", "Missing")) == 2


@pytest.mark.parametrize("outcome", [FAILED, MISSING])
def test_no_finished_run(grasp, outcome):
    book = fabricate(grasp, [[[outcome], [outcome]]])
    assert book.names == ["Summary", "Runs", "Setup"]
    assert "Nothing can be ranked" in book.text()


def test_a_configuration_that_always_fails_is_left_out(grasp):
    book = fabricate(grasp, [[[FAILED], [5], [6]]] * 2)
    assert [row["Configuration"] for row in book.table("Summary", "Rank")] == ["c1", "c2"]
    assert "The ranking leaves out “c0”" in book.text()


def test_an_optimum_of_zero_gives_no_gap(grasp):
    book = fabricate(grasp, [[[0, 0], [0, 4]], [[10, 10], [11, 11]], [[20, 20], [20, 20]]],
                     [0, 10, 20])
    assert [run["gap"] for run in book.runs[:4]] == [0, 0, 0, None]
    assert result(book, "Hits", "i0")["c1"] == 1
    assert [row["Mean gap (%)"] for row in book.table("Summary", "Rank")] == [0, 5]
    assert "leave out i0, where the best value is 0" in book.text()


def test_optima_that_are_all_zero_rank_by_excess(grasp):
    book = fabricate(grasp, [[[3, 5], [0, 2]], [[0, 0], [0, 2]]], [0, 0])
    assert [(row["Configuration"], row["Mean excess cost"])
            for row in book.table("Summary", "Rank")] == [("c1", 1), ("c0", 2)]


def test_negative_costs_have_positive_gaps(grasp):
    book = fabricate(grasp, [[[-90], [-100]]], [-100])
    assert [run["gap"] for run in book.runs] == [10, 0]
    assert book.table("Summary", "Rank")[0]["Configuration"] == "c1"


@pytest.mark.parametrize("sense, record", [("minimize", 99), ("maximize", 102)])
def test_a_new_record(grasp, sense, record):
    book = fabricate(grasp, [[[99, 100, 102]]], [100], sense)
    assert f"New record: {record} on i0 (best known: 100)" in book.text()


def test_one_run(grasp):
    book = fabricate(grasp, [[[12]]], [10])
    assert "in 0 of 1 run, with a mean gap of 20.0%" in book.text()
    assert "Statistics" not in book.names and "Acceptance limit" not in book.names
    row, = book.table("Results")
    assert row["Mean cost"] == 12 and "Standard deviation" not in row


@pytest.mark.parametrize("instances, configurations", [(137, 1), (2, 47)])
def test_charts_stay_readable(grasp, instances, configurations):
    book = fabricate(grasp, [[[100 + (row + column) % 5] for column in range(configurations)]
                             for row in range(instances)], [100] * instances)
    assert len(book.table("Summary", "Rank")) == configurations
    (title, chart), = book.charts("Summary").items()
    assert f"12 of {max(instances, configurations)}" in title
    assert [len(bars) for bars in chart.values()] == [12]
    charts = book.charts("Convergence")
    assert len(charts) <= 25 and max(map(len, charts.values())) <= 7
    assert ("Only 24 of the 137" if instances > 2 else "7 of the 47") in book.text("Convergence")


def test_a_limit_that_discards_everything(grasp, root):
    book = run_experiment(grasp, f"[experiment]\nproblem = qap\nrepetitions = 2\niterations = 9\n"
                                 f"instances = {root}/examples/qap/planted20.dat\n"
                                 "[config strict]\nalgorithm = restricted\nlimit = 0.01\n")
    mean = sum(run["mean_initial_normalized"] for run in book.runs) / 2
    assert (f"discarded every start in 2 runs, on planted20 (mean normalised cost {mean:.3f})"
            in book.text())
    assert book.table("Acceptance limit", "Compared with")[0]["Compared with"] == "no match was run"


def test_equal_time_limits_are_not_raced(grasp, root):
    book = run_experiment(grasp, f"[experiment]\nproblem = qap\ntime = 20ms\nalgorithm = classic\n"
                                 f"instances = {root}/examples/qap/workshop9.dat\n"
                                 "[config c]\nlimit = off, mean\n")
    row, = book.table("Acceptance limit", "Compared with")
    assert "Time saved (%)" not in row
    assert "iterations in the same time" in book.text() and "it finished" not in book.text()


def test_problems_with_configurations_of_their_own_are_ranked_apart(grasp, root):
    (grasp.folder / "path.txt").write_text("3 2\n1 2 1\n2 3 1\n")
    book = run_experiment(grasp, "[experiment]\niterations = 2\n[problem qap]\n"
                                 f"instances = {root}/examples/qap/workshop9.dat\n"
                                 "[problem maxcut]\ninstances = path.txt\n"
                                 "[config both]\n[config one]\nproblem = qap\nbeta = 0.1\n")
    assert [{row["Configuration"] for row in table}
            for table in book.tables("Summary", "Rank")] == [{"both", "one"}, {"both"}]
    assert "missing" not in book.text() and "leave" not in book.text()


def test_a_plugin_s_settings_counters_and_words_arrive(grasp, build):
    (grasp.folder / "sack.txt").write_text("3 5\n2 3\n3 4\n4 5\n")
    module = build / "tests/framework/core/modules/knapsack.so"
    book = run_experiment(grasp, f"[experiment]\nproblem = {module}\ninstances = sack.txt\n"
                                 "iterations = 5\n[config c]\nmood = calm, bold\n")
    assert [(run["mood"], run["spills"], run["cost"]) for run in book.runs] == [
        ("calm", 0, 7), ("bold", 0, 7)]
    assert "stays at zero" in book.text("Setup") and "changes nothing" in book.text("Setup")
    assert book.table("Solutions", "Item") == [{"Item": 'Käse "1"\t\\', "Weight": 2},
                                               {"Item": 'Käse "2"\t\\', "Weight": 3}]


def test_an_answer_shows_its_tables(grasp, root):
    folder = root / "examples/layout"
    answer = grasp.json("solve", "qap", folder / "workshop.ini", "--start", folder / "today.csv",
                        "--iterations", 5, "--seed", 2 ** 64 - 1, "-o", "answer.xlsx")
    book = Workbook(grasp.folder / "answer.xlsx")
    assert book.names == ["Summary", "Solutions", "Runs", "Setup"]
    assert f"a saving of {answer['start_cost'] - answer['cost']:,}" in book.text()
    for table in answer["description"]:
        shown = book.table("Summary", *table["headings"])
        assert [list(row.values()) for row in shown] == table["rows"]
    assert book.runs[0]["seed"] == str(2 ** 64 - 1)
    assert sorted(path.name for path in grasp.folder.iterdir()) == ["answer.xlsx"]


def test_setup_shows_what_a_layout_s_own_file_says(grasp, root):
    layout = root / "examples/layout/workshop.ini"
    grasp("solve", "qap", layout, "--iterations", 1, "-o", "answer.xlsx")
    batch = run_experiment(grasp, f"[experiment]\nproblem = qap\ninstances = {layout}\nstall = 1\n")
    for book in (Workbook(grasp.folder / "answer.xlsx"), batch):
        shown = {row["Setting"]: row["Value"] for row in book.table("Setup", "Setting")}
        assert (shown["metric"], shown["flows"]) == ("manhattan", "flows.csv")
        assert "distances" not in shown
    change_store(grasp, "PRAGMA user_version = 1; UPDATE setting SET value = 'euclidean',"
                        " given = 0 WHERE name = 'metric'")
    assert "euclidean" not in report(grasp).texts("Setup")
