"""Every aggregate of a real batch is worked out again from its sheet Runs."""
import csv
import math
import shlex
import sqlite3
import statistics
from contextlib import closing

import pytest
from workbooks import report, rich_text, run_experiment

QAP = """
[experiment]
problem = qap
instances = {root}/examples/qap/planted*.dat, {root}/examples/qap/workshop9.dat
best-known = {root}/examples/qap/best-known.csv
repetitions = 4
iterations = 40
alpha = 0.25, 1
[config classic]
algorithm = classic
[config restricted]
algorithm = restricted
limit = 60%
"""
# No best-known values, and the highest cost is the best.
MAXIMIZING = QAP.replace("best-known = {root}/examples/qap/best-known.csv", "maximize = on")


@pytest.fixture(scope="module", params=[QAP, MAXIMIZING], ids=["minimize", "maximize"])
def book(request, module_grasp, root):
    return run_experiment(module_grasp, request.param.format(root=root), "--csv", "x.csv")


def close(value):
    return pytest.approx(value, rel=1e-9, abs=1e-12)


def select(book, **wanted):
    return [run for run in book.runs if wanted.items() <= run.items()]


def distinct(book, column):
    return list(dict.fromkeys(run[column] for run in book.runs))


def mean(runs, column):
    return statistics.fmean(run[column] for run in runs)


def best_of(runs):
    return (max if runs[0]["sense"] == "maximize" else min)(run["cost"] for run in runs)


def is_known(book):
    return "best_known" in book.runs[0]


def score_heading(book):
    return "Mean gap (%)" if is_known(book) else "Mean distance from the best (%)"


def reference(book, instance):
    runs = select(book, instance=instance)
    return runs[0].get("best_known") or best_of(runs)


def gap(book, run):
    sign = -1 if run["sense"] == "maximize" else 1
    return sign * 100 * (run["cost"] / reference(book, run["instance"]) - 1)


def mean_gap(book, instance, config):
    runs = select(book, instance=instance, config=config)
    return statistics.fmean(gap(book, run) for run in runs)


def test_the_sheets_come_in_order(book):
    assert book.names == [
        "Summary", "Effects", "Paper table", "Results", "Family and size", "Spread",
        "Acceptance limit", "Convergence", *["Time to target"] * is_known(book), "Statistics",
        "Solutions", "Runs", "Setup", "Chart data"]
    links = [cell.hyperlink.location for row in book.book["Summary"] for cell in row
             if cell.hyperlink]
    assert links == [f"'{name}'!A1" for name in book.names[1:]]


def test_runs_is_one_tidy_table(book):
    sheet = book.book["Runs"]
    assert len(book.runs) == sheet.max_row - 1 == 3 * 4 * 4
    assert [table.ref for table in sheet.tables.values()] == [sheet.dimensions]
    for run in book.runs:
        assert isinstance(run["seed"], str) and run["alpha"] in (0.25, 1)
        if not is_known(book):
            assert not {"gap", "hit", "seconds_to_target"} & set(run)
            continue
        assert run["gap"] == close(gap(book, run))
        assert run["hit"] == (run["cost"] == run["best_known"] == run["hit_cost"])
        assert run["seconds_to_target"] == (run["seconds_to_best"] if run["hit"] else None)


def test_the_csv_file_holds_the_same_rows(book):
    with book.path.with_suffix(".csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    for row, run in zip(rows, book.runs, strict=True):
        for name, text in row.items():
            value = run.get(name)
            if isinstance(value, (int, float)):
                assert float(text) == close(value)
            else:
                assert text == (value or "")


def test_a_row_s_command_repeats_it(book, module_grasp):
    run = book.runs[-1]
    answer = module_grasp.json(*shlex.split(run["command"])[1:])
    assert " ".join(map(str, answer["solution"])) == run["solution"]
    for name in ("cost", "iterations", "discarded", "moves", "lower_bound", "upper_bound",
                 "mean_initial_normalized", "certified_gap"):
        assert run[name] == close(answer[name])


def measures(book, runs):
    costs = [run["cost"] for run in runs]
    return {"Mean gap (%)": statistics.fmean(gap(book, run) for run in runs),
            "Mean distance from the best found (%)": statistics.fmean(
                gap(book, run) for run in runs),
            "Best gap (%)": min(gap(book, run) for run in runs),
            "Best cost": best_of(runs), "Mean cost": statistics.fmean(costs),
            "Median cost": statistics.median(costs), "Standard deviation": statistics.stdev(costs),
            "Mean certified gap (%)": mean(runs, "certified_gap"),
            "Hits": sum(run.get("hit", 0) for run in runs),
            "Mean time to best (s)": mean(runs, "seconds_to_best"),
            "Mean time (s)": mean(runs, "seconds"), "Finished runs": len(runs)}


def test_results(book):
    configs = distinct(book, "config")
    rows, = book.cell_tables("Results")
    named = {row["Measure"].value for row in rows}
    assert ({"Mean gap (%)", "Best gap (%)", "Hits"} & named == set()) != is_known(book)
    assert len(named) >= 9 and len(rows) >= 9 * 3
    for row in rows:
        measure, instance = row["Measure"].value, row["Instance"].value
        values = [measures(book, select(book, instance=instance, config=config))[measure]
                  for config in configs]
        assert [row[config].value for config in configs] == close(values)
        assert row["Reference"].value == reference(book, instance)
        more_is_better = measure == "Hits" or (
            measure.endswith("cost") and book.runs[0]["sense"] == "maximize")
        best = [value == close((max if more_is_better else min)(values)) for value in values]
        assert [bool(row[config].font.b) for config in configs] == [
            is_best and not all(best) for is_best in best]


def test_ranking(book):
    instances, configs = distinct(book, "instance"), distinct(book, "config")
    gaps = {config: [mean_gap(book, instance, config) for instance in instances]
            for config in configs}
    least = [min(column) for column in zip(*gaps.values())]
    rows = book.table("Summary", "Rank")
    assert len(rows) == len(configs)
    for row in rows:
        own, runs = gaps[row["Configuration"]], select(book, config=row["Configuration"])
        assert row[score_heading(book)] == close(statistics.fmean(own))
        assert row["Rank"] == 1 + sum(sum(other) < sum(own) - 1e-9 for other in gaps.values())
        assert row["Instances won or tied"] == sum(a == close(b) for a, b in zip(own, least))
        assert row.get("Hits (%)") == (close(100 * mean(runs, "hit")) if is_known(book) else None)
        assert row["Mean time (s)"] == close(mean(runs, "seconds"))
    (bars,), = (chart.values() for chart in book.charts("Summary").values())
    assert bars == [(row["Configuration"], row[score_heading(book)]) for row in rows]


def limit_effect(book, instance, config):
    twin = config.replace("restricted", "classic")
    runs, others = (select(book, instance=instance, config=name) for name in (config, twin))
    return (100 * mean(runs, "discarded") / mean(runs, "iterations"),
            mean(runs, "seconds") / mean(others, "seconds"),
            mean_gap(book, instance, config) - mean_gap(book, instance, twin))


def effect_shown(row):
    return (row["Starts discarded (%)"], 1 - row["Time saved (%)"] / 100,
            row["Quality lost (points of gap)"])


def test_what_each_limit_bought(book):
    overall = book.table("Acceptance limit", "Compared with")
    assert [(row["Configuration"], row["Compared with"]) for row in overall] == [
        (f"restricted alpha={alpha}", f"classic alpha={alpha}") for alpha in (0.25, 1)]
    for row in overall:
        discarded, times, lost = zip(*(limit_effect(book, instance, row["Configuration"])
                                       for instance in distinct(book, "instance")))
        assert effect_shown(row) == close((
            statistics.fmean(discarded), statistics.geometric_mean(times), statistics.fmean(lost)))
    for row in book.table("Acceptance limit", "Instance", "Correlation"):
        runs = select(book, instance=row["Instance"], config=row["Configuration"])
        assert effect_shown(row) == close(limit_effect(book, row["Instance"], row["Configuration"]))
        correlations = [run["initial_correlation"] for run in runs]
        assert row["Correlation"] == close(statistics.fmean(filter(None, correlations)))


def test_starts_by_alpha_and_their_histograms(book):
    charts = book.charts("Acceptance limit")
    for row in book.table("Acceptance limit", "alpha 1"):
        for alpha in (0.25, 1):
            runs = select(book, instance=row["Instance"], alpha=alpha)
            assert row[f"alpha {alpha}"] == close(mean(runs, "mean_initial_normalized"))
            chart = charts[f"{row['Instance']}, alpha {alpha}"]
            limited = [run for run in runs if run["algorithm"] == "restricted"]
            assert [x for x, _ in chart["limit 60%"]] == close([mean(limited, "initial_limit")] * 2)
            bars = list(zip(chart["starts"][1::3], chart["starts"][2::3]))
            assert sum(share for (_, share), _ in bars) == close(100)
            centre = sum((left + right) / 2 * share / 100 for (left, share), (right, _) in bars)
            assert centre == pytest.approx(mean(limited, "mean_initial_normalized"), abs=0.005)


def test_time_to_target_counts_misses(book):
    if not is_known(book):
        assert "no gap and no hit" in book.text()
        return
    charts = book.charts("Time to target")
    rows = sum(book.tables("Time to target", "Hits"), [])
    assert any(0 < row["Hits"] < row["Runs"] for row in rows)
    for row in rows:
        where = {} if row["Instance"] == "All instances" else {"instance": row["Instance"]}
        runs = select(book, config=row["Configuration"], **where)
        times = [run["seconds_to_target"] or math.inf for run in runs]
        hits = sum(map(math.isfinite, times))
        spent = sum(min(time, run["seconds"]) for time, run in zip(times, runs))
        assert (row["Runs"], row["Hits"]) == (len(runs), hits)
        assert (row.get("Median time (s)") or math.inf) == close(statistics.median_low(times))
        assert row["Expected time (s)"] == (close(spent / hits) if hits else None)
        if hits:
            line = charts[row["Instance"]][row["Configuration"]]
            assert line[-1][1] == row["Hits (%)"] == close(100 * hits / len(runs))


def test_convergence_follows_the_stored_traces(book):
    with closing(sqlite3.connect(book.path.with_suffix(".db"))) as store:
        steps = store.execute(
            "SELECT i.name, c.label, repetition, t.seconds, t.cost FROM run"
            " JOIN improvement t USING (result) JOIN instance i ON i.id = run.instance"
            " JOIN configuration c ON c.id = run.configuration ORDER BY position").fetchall()
    charts = book.charts("Convergence")
    for config, line in charts["planted30"].items():
        run = select(book, instance="planted30", config=config)[0]
        own = [step[2:] for step in steps if step[:2] == ("planted30", config)]
        firsts = {repetition: (seconds, cost) for repetition, seconds, cost in reversed(own)}
        usual = statistics.median_high(seconds for seconds, _ in firsts.values())
        held_up = {repetition: cost for repetition, (seconds, cost) in firsts.items()
                   if seconds > 9.99 * usual}
        for time, shown in line:
            so_far = held_up | {repetition: cost for repetition, seconds, cost in own
                                if round(seconds, 9) <= time + 1e-13}
            assert len(so_far) == 4
            assert shown == close(gap(book, {**run, "cost": statistics.fmean(so_far.values())}))
    for row in book.table("Summary", "Rank"):
        assert charts["All instances"][row["Configuration"]][-1][1] == close(
            row[score_heading(book)])


def test_each_solution_can_be_saved_as_the_sheet_says(book, module_grasp, root):
    texts = book.texts("Solutions")
    placements = book.tables("Solutions", "Facility", "Location")
    for row, placement in zip(book.table("Solutions", "Found by"), placements, strict=True):
        name = row["Instance"]
        at = next(index for index, text in enumerate(texts) if f"named {name}.sln" in text)
        (module_grasp.folder / "saved.sln").write_text("\n".join(texts[at + 1:at + 3]))
        checked = module_grasp.json("eval", "qap", root / f"examples/qap/{name}.dat", "saved.sln")
        assert checked["cost"] == row["Best cost"] == best_of(select(book, instance=name))
        assert [int(line["Location"]) for line in placement] == checked["solution"]


def test_setup_records_every_setting_and_the_file(book, module_grasp):
    settings = module_grasp.json(*shlex.split(book.runs[0]["command"])[1:])["settings"]
    shown = {row["Setting"]: row["Value"] for row in book.table("Setup", "Setting")}
    assert set(shown) == {name for name in settings if settings[name] is not None} - {"seed"}
    assert (shown["iterations"], shown["alpha"]) == (40, "differs") and "time" not in shown
    assert set((module_grasp.folder / "x.ini").read_text().split("\n")) - {""} <= set(
        book.texts("Setup"))
    explained = {row["Column"] for row in book.table("Setup", "Column")}
    assert set(book.runs[0]) <= explained | set(shown)


def test_finish(book):
    for sheet in book.book:
        assert sheet.page_setup.paperSize == 9
        assert sheet.freeze_panes or sheet.title == "Chart data"
        for chart in sheet._charts:
            assert rich_text(chart.x_axis.title) and rich_text(chart.y_axis.title)
        for cell in (cell for row in sheet for cell in row if cell.value is not None):
            assert cell.data_type == "s" or cell.number_format != "General"


def test_report_rebuilds_the_same_workbook(book, module_grasp):
    again = report(module_grasp)
    assert again.names == book.names
    for name in book.names:
        assert list(again.sheets[name].values) == list(book.sheets[name].values)
