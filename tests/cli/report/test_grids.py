"""What a grid shows: the effect of each setting against SciPy, and results by family and size."""
import numpy as np
import pytest
from scipy import stats
from support.batches import write_study
from test_statistics import close, holm, wilcoxon
from workbooks import change_store, fabricate, report

GRID = "[config g]\niterations = 1\nalpha = 0.1, 0.5, 0.9\nbeta = 0.2, 0.8\ndescent = first, best\n"
LEVELS = {"alpha": ["0.1", "0.5", "0.9"], "beta": ["0.2", "0.8"], "descent": ["first", "best"]}


def p_of(rows):
    if rows.shape[1] == 2:
        return wilcoxon(rows[:, 1] - rows[:, 0])[0]
    return stats.friedmanchisquare(*rows.T).pvalue


@pytest.fixture(scope="module")
def costs():
    """By instance, repetition and the three settings. beta = 0.8 costs more, and the more so the
    higher alpha is; descent does nothing. The noise is small and whole, so that there are ties."""
    alpha, beta = np.ix_(range(3), range(2), range(2))[:2]
    return 1000 + beta * (6 + 6 * alpha) + np.random.default_rng(5).integers(0, 4, (7, 3, 3, 2, 2))


@pytest.fixture(scope="module")
def book(module_grasp, costs):
    return fabricate(module_grasp, costs.reshape(7, 3, 12).transpose(0, 2, 1).tolist(), [1000] * 7,
                     sections=GRID)


def sums_by(costs, *names):
    """Whole numbers, so that ties are ties. A row for each run, and an axis for each name."""
    axes = [2 + list(LEVELS).index(name) for name in names]
    moved = np.moveaxis(costs - 1000, axes, range(2, 2 + len(axes)))
    return moved.reshape(21, *moved.shape[2:2 + len(axes)], -1).sum(axis=-1)


def test_each_effect_agrees_with_scipy(book, costs):
    rows = book.table("Effects", "Best level")
    assert [row["Setting"] for row in rows] == ["beta", "alpha", "descent"]
    general = []
    for row in rows:
        sums = sums_by(costs, row["Setting"])
        means = sums.mean(axis=0) * sums.shape[1] / 12 / 10
        assert (row["Effect"], row["p"]) == (close(np.ptp(means)), close(p_of(sums)))
        assert row["Best level"] == LEVELS[row["Setting"]][means.argmin()]
        general.append(p_of(sums.reshape(7, 3, -1).sum(axis=1)))
        line = book.charts("Effects")["The effect of each setting: less is better"][row["Setting"]]
        assert [y for _, y in line if y is not None] == close(list(means))
    assert [row["Holm p"] for row in rows] == close(holm([row["p"] for row in rows], 3))
    assert [row["Holm p, for other instances"] for row in rows] == close(holm(general, 3))


def test_each_interaction_agrees_with_scipy(book, costs):
    rows = book.table("Effects", "Effect of")
    for row in rows:
        sums = sums_by(costs, row["Effect of"], row["At the levels of"])
        assert row["p"] == close(p_of(sums[:, 1] - sums[:, 0]))
    assert [(row["Effect of"], row["At the levels of"]) for row in rows
            if row["Verdict"] == "clear"] == [("beta", "alpha")]
    assert "The effect of beta depends on alpha" in book.text()
    heat = book.grid("Effects", "beta")[1:]
    means = sums_by(costs, "beta", "alpha").mean(axis=0) / 2 / 10
    assert [[cell.value for cell in row[1:4]] for row in heat] == [
        close(list(row)) for row in means]
    assert heat[0][1].fill.fgColor.rgb > heat[1][1].fill.fgColor.rgb > heat[1][3].fill.fgColor.rgb


def test_the_finding_leads_with_the_setting_that_matters(book, module_grasp):
    finding = module_grasp.json("report", "x.db")
    assert finding["winner"] is None
    assert [(factor["name"], factor["best"]) for factor in finding["factors"]
            if factor["clear"]] == [("beta", "0.2"), ("alpha", "0.1")]
    assert finding["findings"][0]["sentences"][0].startswith("The setting beta matters most")


def test_a_subset_is_a_smaller_grid(book, module_grasp):
    finding = module_grasp.json("report", "x.db", "--configs", "Beta = 0.20", "-o", "part.xlsx")
    assert {(factor["name"], factor["clear"]) for factor in finding["factors"]} == {
        ("alpha", False), ("descent", False)}


@pytest.mark.parametrize("sections, count, factors", [
    ("[config a]\nalpha = 0.1, 0.9\nbeta = alpha", 2, [("alpha", None)]),
    ("[config a]\nalpha = 0.1\n[config b]\nalpha = 0.9", 2, []),
    ("alpha = 0, 1\n[config a]\n[config b]\nbeta = 0.9", 4, [("alpha", None), ("beta", None)]),
    ("[config a]\nalpha = 0, 1\n[config b]\nbeta = 0, 1", 4, [("alpha", "a"), ("beta", "b")])])
def test_grids_are_found_however_they_are_written(grasp, sections, count, factors):
    fabricate(grasp, [[[100 - column] for column in range(count)]],
              sections="stall = 1\n" + sections)
    found = grasp.json("report", "x.db")["factors"]
    assert sorted((factor["name"], factor["section"]) for factor in found) == factors


def test_a_level_that_wins_by_one_outlier_is_not_called_clear(grasp):
    costs = [[[101] * 10, [100] * 10], [[101] * 9 + [100], [100] * 9 + [200]]]
    book = fabricate(grasp, costs, [100] * 2, sections="stall = 1\nalpha = 0, 1")
    assert grasp.json("report", "x.db")["factors"][0]["clear"] is False
    assert "0 has the best mean, but 1 is clearly more often the better" in book.text()


def test_an_interaction_too_small_to_change_a_choice_stays_off_the_summary(grasp):
    book = fabricate(grasp, [[[100] * 8, [200] * 8, [100] * 8, [205] * 8]], [100],
                     sections="stall = 1\nalpha = 0, 1\nbeta = 0, 1")
    assert book.table("Effects", "Effect of")[0]["Verdict"] == "clear, but small"
    assert "depends on" not in book.text()


def test_results_by_family_and_size(grasp):
    sizes = {"tai20a": 20, "tai30a": 30, "tai20b": 20, "tai30b": 30, "sko99a": 99, "sko99b": 99}
    fabricate(grasp, [[[100 + index], [110 - index]] for index in range(6)], [100] * 6)
    change_store(grasp, "".join(
        f"UPDATE instance SET name = '{name}', size = {size} WHERE id = {index + 1};"
        for index, (name, size) in enumerate(sizes.items())))
    assert [[tuple(row.values()) for row in table]
            for table in report(grasp).tables("Family and size")] == [
        [("tai*a", 2, 0.5, 9.5), ("tai*b", 2, 2.5, 7.5), ("sko", 2, 4.5, 5.5)],
        [("n = 20", 2, 1, 9), ("n = 30", 2, 2, 8), ("n = 99", 2, 4.5, 5.5)]]


@pytest.mark.parametrize("instances, rest, words", [
    ("data", "[config a]\n[config b]\nalpha = 1", "too few instances to show anything: it has 2"),
    ("data", "alpha = 0, 0.5, 1", "too few instances to name a best configuration"),
    ("data/a9.dat", "alpha = 0, 1", None), ("data", "", None)])
def test_a_dry_run_warns_of_a_design_that_is_too_small(grasp, instances, rest, words):
    write_study(grasp.folder, f"[experiment]\nproblem = qap\ninstances = {instances}\n"
                              f"repetitions = 6\ntime = 1\n{rest}\n")
    said = grasp("run", "study.ini", "--dry-run").stderr
    assert words in said if words else "too few" not in said
