"""The tests of the sheet Statistics against SciPy, and what the Summary makes of them."""
import itertools
import random
from fractions import Fraction

import numpy as np
import pytest
from scipy import stats
from workbooks import fabricate


def close(value):
    return pytest.approx(value, rel=1e-9, abs=1e-12)


def wilcoxon(differences):
    """SciPy's exact method is wrong under ties before version 1.13, so those are enumerated."""
    kept = np.array([float(difference) for difference in differences if difference != 0])
    if len(kept) == 0:
        return 1, "exact", 0
    ranks = stats.rankdata(abs(kept))
    effect = (ranks * np.sign(kept)).sum() / ranks.sum()
    tied = len(set(ranks)) < len(kept)
    if tied and len(kept) <= 13:
        sums = np.array(list(itertools.product([-1, 1], repeat=len(kept)))) @ ranks
        return np.mean(abs(sums) >= abs(ranks @ np.sign(kept))), "exact", effect
    if not tied and len(kept) <= 50:
        return stats.wilcoxon(kept, method="exact").pvalue, "exact", effect
    return stats.wilcoxon(kept, method="approx").pvalue, "normal", effect


def holm(values, family):
    rising = sorted(values)
    return [min(1, max((family - step) * other for step, other in enumerate(rising)
                       if other <= value)) for value in values]


def check_pair(row, differences, shown=lambda value: value, heading="B − A"):
    p, method, effect = wilcoxon(differences)
    floats = [float(difference) for difference in differences]
    reach = stats.t.ppf(0.975, len(floats) - 1) * stats.sem(floats)
    assert (row["Wins"], row["Ties"], row["Losses"]) == (
        sum(d > 0 for d in floats), floats.count(0), sum(d < 0 for d in floats))
    assert (row["p"], row["Method"], row["Effect size"]) == (close(p), method, close(effect))
    assert row[heading] == close(shown(np.mean(floats)))
    # SciPy 1.10 finds a quantile of Student's t to about 1e-8 only; its cdf is exact.
    assert [row["95% from"], row["95% to"]] == pytest.approx(
        [shown(np.mean(floats) - reach), shown(np.mean(floats) + reach)], abs=1e-7 * reach + 1e-12,
        rel=1e-7)
    if reach > 1e-9 and heading == "B − A":
        t = (row["95% to"] - row[heading]) / stats.sem(floats)
        assert stats.t.cdf(t, len(floats) - 1) == close(0.975)


def random_costs(seed, instances, configurations, repetitions, spread):
    generator = random.Random(seed)
    return [[[1000 + generator.randrange(spread) + column * spread // 4 for _ in range(repetitions)]
             for column in range(configurations)] for _ in range(instances)]


def gaps_of(costs, best, sign=1):
    """Exact, so that ties are ties."""
    return [{f"c{column}": sign * 100 * (Fraction(sum(runs), len(runs) * best) - 1)
             for column, runs in enumerate(row)} for row in costs]


@pytest.mark.parametrize("instances, configurations, repetitions, spread, sense", [
    (6, 3, 1, 10 ** 6, "minimize"), (12, 4, 3, 3, "minimize"), (13, 2, 1, 4, "maximize"),
    (30, 5, 2, 4, "maximize"), (50, 3, 1, 10 ** 6, "minimize"), (51, 2, 1, 10 ** 6, "minimize")])
def test_agrees_with_scipy(grasp, instances, configurations, repetitions, spread, sense):
    costs = random_costs(instances, instances, configurations, repetitions, spread)
    best, sign = (997, 1) if sense == "minimize" else (1013, -1)
    book = fabricate(grasp, costs, [best] * instances, sense)
    gaps = gaps_of(costs, best, sign)
    rows = book.table("Statistics", "A", "B − A")
    assert len(rows) == configurations * (configurations - 1) // 2
    for row in rows:
        check_pair(row, [gap[row["B"]] - gap[row["A"]] for gap in gaps])
        assert (row["Verdict"] == "A is better") == (row["Holm p"] < 0.05)
    assert [row["Holm p"] for row in rows] == close(holm([row["p"] for row in rows], len(rows)))

    table = np.array([[float(value) for value in gap.values()] for gap in gaps])
    ranks = {row["Configuration"]: row["Mean rank"]
             for row in book.table("Statistics", "Mean rank")}
    assert [ranks[name] for name in gaps[0]] == close(stats.rankdata(table, axis=1).mean(axis=0))
    if configurations > 2:
        statistic, p = stats.friedmanchisquare(*table.T)
        assert [row["Value"] for row in book.table("Statistics", "Friedman's test")] == close(
            [statistic, p, statistic / instances / (configurations - 1)])

    runs = book.runs
    times = [{name: np.mean([run["seconds"] for run in runs
                             if (run["instance"], run["config"]) == (f"i{index}", name)])
              for name in gaps[0]} for index in range(instances)]
    for row in book.table("Statistics", "B / A"):
        ratios = [time[row["B"]] / time[row["A"]] for time in times]
        check_pair(row, np.log(ratios), np.exp, "B / A")


def test_a_baseline_s_pairs_are_a_family_of_their_own(grasp):
    book = fabricate(grasp, random_costs(1, 9, 4, 1, 100), [1000] * 9, baseline="c3")
    rows = book.table("Statistics", "A", "B − A")
    for with_baseline in (True, False):
        family = [row for row in rows if ("c3" in (row["A"], row["B"])) == with_baseline]
        assert [row["Holm p"] for row in family] == close(holm([row["p"] for row in family], 3))
    assert "than the baseline “c3”" in book.text()


def test_repetitions_do_not_pass_for_instances(grasp):
    costs = [[[100 + index for index in range(12)], [200 + 2 * index for index in range(12)]]] * 3
    book = fabricate(grasp, costs, [100] * 3)
    row, = book.table("Statistics", "A", "B − A")
    assert (row["Wins"], row["Verdict"]) == (3, "too few data") and not {"p", "95% to"} & set(row)
    assert "no clear winner: 3 instances are too few to tell" in book.text()
    assert "no clear difference" not in book.text()
    assert "clearly better than “c1” on 3" in book.text()
    rows = book.table("Statistics", "Instance")
    for row in rows:
        check_pair(row, [b - a for a, b in zip(*costs[0])])
    assert [row["Holm p"] for row in rows] == close([3 * 2 / 2 ** 12] * 3)


def test_one_instance_is_tested_on_its_repetitions_and_says_so(grasp):
    costs = random_costs(2, 1, 2, 20, 50)
    book = fabricate(grasp, costs, [1000])
    row, = book.table("Statistics", "A", "B − A")
    first, second = (costs[0][int(row[side][1])] for side in "AB")
    check_pair(row, [Fraction(b - a, 10) for a, b in zip(first, second)])
    assert "This holds for i0 alone" in book.text()


def test_all_equal_data(grasp):
    book = fabricate(grasp, [[[7, 7]] * 3] * 8, [7] * 8)
    assert "There is no clear difference in quality" in book.text()
    assert {(row["p"], row["Holm p"], row["Effect size"], row["Verdict"])
            for row in book.table("Statistics", "A", "B − A")} == {(1, 1, 0, "the same")}
    assert [row["Value"] for row in book.table("Statistics", "Friedman's test")] == [0, 1, 0]
    assert [row["Rank"] for row in book.table("Summary", "Rank")] == [1, 1, 1]


@pytest.mark.parametrize("sense, winner, loser", [("minimize", "c0", "c1"),
                                                  ("maximize", "c1", "c0")])
def test_a_clear_winner(grasp, sense, winner, loser):
    book = fabricate(grasp, [[[100], [101 + index]] for index in range(6)], sense=sense)
    assert f"“{winner}” is clearly best" in book.text()
    assert (f"“{winner}” did better than “{loser}” on 6 of 6 instances and worse on 0, which is "
            "unlikely to be chance (p = 0.031)") in book.text()


def test_no_winner_is_named_while_one_rival_is_unbeaten(grasp):
    """c2 has the worst mean because of one instance, yet ties with c0 on all the others."""
    book = fabricate(grasp, [[[100], [101 + index], [100 if index else 900]] for index in range(9)])
    assert "no clear difference between it and “c2”" in book.text()
    assert "“c0” is clearly better than “c1”" in book.text() and "clearly best" not in book.text()


def test_too_many_pairs_for_the_data_is_said(grasp):
    book = fabricate(grasp, [[[100 + column * (index + 1)] for column in range(5)]
                             for index in range(7)])
    # Ten pairs need 2 * 10 / 2^n < 0.05.
    assert "takes at least 9 instances" in book.text()
    assert {row["Verdict"] for row in book.table("Statistics", "A", "B − A")} == {"too few data"}


@pytest.mark.parametrize("instances, baseline, words", [
    (3, None, "fewer than 9 instances. Against a named baseline"),
    (7, "c1", "fewer than 8 instances.\n"), (9, None, None)])
def test_the_sheet_asks_for_as_many_instances_as_the_summary(grasp, instances, baseline, words):
    """Ten pairs need 2 * 10 / 2^n < 0.05, and a baseline's four 2 * 4 / 2^n."""
    book = fabricate(grasp, [[[100 + column * (index + 1)] for column in range(5)]
                             for index in range(instances)], baseline=baseline)
    if words is None:
        assert "too few" not in book.text("Statistics") + book.text()
    else:
        assert words in book.text("Statistics")
        assert f"at least {words.split()[2]} instances" in book.text()


def test_a_baseline_may_be_testable_where_other_pairs_are_not(grasp):
    book = fabricate(grasp, [[[100 + column * (index + 1)] for column in range(6)]
                             for index in range(8)], baseline="c1")
    assert "too few for some of the pairs, which take 9 instances" in book.text("Statistics")
    assert {(row["Verdict"], "c1" in (row["A"], row["B"]))
            for row in book.table("Statistics", "A", "B − A")} == {
        ("A is better", True), ("too few data", False)}
