"""A configuration does not win by failing where it would have done badly."""
import pytest
from workbooks import FAILED, Workbook, fabricate

SOUND = [[100] * 4, [110] * 4]
SOME_FAIL = [[100, FAILED, FAILED, 100], [110] * 4]
ALL_FAIL = [[FAILED] * 4, [110] * 4]


def ask(grasp, costs, rules="stall = 1"):
    fabricate(grasp, costs, [100] * len(costs), sections=f"{rules}\nalpha = 0, 1")
    finding = grasp.json("report", "x.db")
    return finding, finding["findings"][0]["sentences"][0], Workbook(grasp.folder / "x.xlsx")


@pytest.mark.parametrize("costs, rules, failed", [
    ([SOME_FAIL] * 8, "stall = 1", 16), ([SOUND] * 6 + [ALL_FAIL] * 2, "stall = 1", 8),
    ([SOUND] * 6 + [ALL_FAIL] * 2, "stall = 1\ntarget = 105", 8)])
def test_a_lead_among_the_runs_that_finished_is_no_win(grasp, costs, rules, failed):
    finding, lead, book = ask(grasp, costs, rules)
    assert finding["winner"] is None and not finding["factors"][0]["clear"]
    assert f"but it failed in {failed} of 32 runs, and “alpha=1” in none" in lead
    assert [(row["Failed runs"], row["Against the first"])
            for row in book.table("Summary", "Rank")] == [(failed, None), (0, "failed less often")]
    assert book.table("Effects", "Best level")[0]["Verdict"] == "the best level failed more"


@pytest.mark.parametrize("costs, rules", [
    ([SOUND] * 10 + [SOME_FAIL], "stall = 1"), ([SOME_FAIL] * 8, "stall = 1\ntarget = 105"),
    ([[[100, FAILED], [FAILED, 110]]] * 8, "stall = 1")])
def test_failures_that_are_rare_counted_or_shared_leave_a_winner(grasp, costs, rules):
    finding, lead, _ = ask(grasp, costs, rules)
    assert finding["winner"] == "alpha=0" and lead.endswith("Some of its runs failed.")


def test_a_tie_puts_the_steadier_first_and_names_the_other_s_failures(grasp):
    _, lead, book = ask(grasp, [[[100, FAILED], [102, 102]], [[102, FAILED], [100, 100]]])
    assert "“alpha=0” failed in 2 of 4 runs" in lead
    assert book.table("Summary", "Rank")[0]["Configuration"] == "alpha=1"
