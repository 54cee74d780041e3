"""`grasp report` with another baseline, a subset, or other solvers' results."""
import shutil

import pytest
from test_statistics import close, wilcoxon
from workbooks import Workbook, fabricate, report, run_experiment

GRID = "[config g]\niterations = 1\nalpha = 0.1, 0.9\ndescent = first, best\n"
COSTS = [[[100 + column * (index + 1), 102 + column * (index + 1)] for column in range(4)]
         for index in range(9)]
THEIRS = [110 + index ** 2 for index in range(9)]


@pytest.fixture(scope="module")
def original(module_grasp):
    return fabricate(module_grasp, COSTS, [100] * 9, sections=GRID).path.parent


@pytest.fixture(autouse=True)
def copy(grasp, original):
    shutil.copytree(original, grasp.folder, dirs_exist_ok=True)


def write_table(grasp, header, line):
    (grasp.folder / "theirs.csv").write_text(header + "\n" + "".join(
        line.format(name=f"i{index}", cost=cost, less=cost - 1, more=cost + 1) + "\n"
        for index, cost in enumerate(THEIRS)))


def test_a_baseline_may_have_its_settings_in_any_order(grasp):
    finding, = grasp.json("report", "x.db", "--baseline", "G descent = best alpha=0,90")["findings"]
    assert finding["baseline"] == "g alpha=0.9 descent=best"
    assert finding["ranking"][-1]["p"] == close(3 * 2 / 2 ** 9)


@pytest.mark.parametrize("typed", ["g descent=bset alpha=0.9", "g decsent=best alpha=0.9",
                                   "descent=best alpha=0.9", "g descent=best alpah=0.9"])
def test_the_hint_for_a_baseline_ignores_the_order_too(grasp, typed):
    text = (grasp.folder / "x.ini").read_text()
    (grasp.folder / "x.ini").write_text(text.replace("[config", f"baseline = {typed}\n[config"))
    for command in (["report", "x.db", "--baseline", typed], ["run", "x.ini"]):
        assert "did you mean 'g alpha=0.9 descent=best'?" in grasp(*command, status=2).stderr


def test_a_subset_is_ranked_by_itself_and_says_so(grasp):
    book = report(grasp, "--instances", "I[12], data/i8.dat", "--instances", "i0",
                  "--configs", "alpha=0.9")
    assert {run["instance"] for run in book.runs} == {"i0", "i1", "i2", "i8"}
    assert [(row["Configuration"], row["Mean gap (%)"])
            for row in book.table("Summary", "Rank")] == [
        ("g alpha=0.9 descent=first", 1 + 2 * 15 / 4), ("g alpha=0.9 descent=best", 1 + 3 * 15 / 4)]
    assert "leaves out 5 instances and 2 configurations" in book.text()


@pytest.mark.parametrize("options, words", [
    (["--instances", "nug*"], "names such as 'i0'"), (["--configs", "h"], "such as 'g alpha=0.1"),
    (["--configs", "alpha=0.9", "--baseline", "g alpha=0.1 descent=best"], "not among"),
    (["--target", "soon"], "give a cost"), (["--with", "nothing.csv"], "nothing.csv"),
    (["--latex", "x.ini"], "FILE.tex"), (["--figures", "x.ini/f"], "is a file"),
    (["--with", "x.ini", "--csv", "x.ini"], "overwrite")])
def test_a_mistaken_question_writes_nothing(grasp, options, words):
    assert words in grasp("report", "x.db", "-o", "y.xlsx", *options, status=2).stderr
    assert not (grasp.folder / "y.xlsx").exists()


@pytest.mark.parametrize("header, line, name", [
    ("instance,tabu", "{name},{cost}", "tabu"),
    ("Instance;Cost", "data/{name}.dat;{cost}", "theirs"),
    ("solver,instance,seed,cost", "ts,{name},1,{less}\nTS,{name},2,{more}", "ts"),
    ("Table 3\nName,n,BKS,TS best,TS avg,TS gap (%),TS time (s)", "{name},2,100,{less},{cost},1,9",
     "TS"),
    ("instance,algorithm,best,mean cost,mean time", "{name},ant colony,{less},{cost},9",
     "ant colony")])
def test_other_solvers_are_marked_and_tested_in_each_form(grasp, header, line, name):
    write_table(grasp, header, line)
    finding = grasp.json("report", "x.db", "--with", "theirs.csv")
    other, = finding["findings"][0]["external"]
    p = wilcoxon([cost - 101 for cost in THEIRS])[0]
    assert other == {"name": name, "instances": 9, "value": close(sum(THEIRS) / 9 - 100),
                     "p": close(4 * p)}
    assert len(finding["findings"][0]["ranking"]) == 4
    book = Workbook(grasp.folder / "x.xlsx")
    assert f"{name} (external)" in book.texts("Paper table")
    assert [row[f"{name} (external)"] for row in book.table("Results")
            if row["Measure"] == "Mean cost"] == THEIRS


@pytest.mark.parametrize("header, options, words", [
    ("instance,TS best", [], "only its best"),
    ("instance,TS", ["--instances", "i[0-4]"], "too few")])
def test_no_test_is_made_where_it_would_not_be_valid(grasp, header, options, words):
    write_table(grasp, header, "{name},{cost}")
    row, = report(grasp, "--with", "theirs.csv", *options).table("Summary", "Other solver")
    assert row["Against the first"].startswith("not tested") and words in row["Against the first"]


@pytest.mark.parametrize("header, line, words", [
    ("instance,TS", "{name},1,578\ni1,5", "theirs.csv:2:"),
    ("instance,TS", "{name},{cost}\ni1,many", "theirs.csv:3:"),
    ("instance,solver,cost", "{name},a,1\n,b,2", "theirs.csv:3: the row names no instance"),
    ("instance,gap (%)", "{name},1.5", "no column holds costs"),
    ("instance,best,best", "{name},1,2", "hold the same figure"),
    ("instance,TS", "nug{cost},1", "none of its instances"),
    ("a,b", "{name},1", "head it 'instance'")])
def test_a_faulty_table_is_refused(grasp, header, line, words):
    write_table(grasp, header, line)
    assert words in grasp("report", "x.db", "--with", "theirs.csv", status=2).stderr


def test_the_experiment_s_table_travels_in_the_store_and_its_shards(grasp):
    write_table(grasp, "instance,tabu", "{name},{cost}")
    text = (grasp.folder / "x.ini").read_text()
    (grasp.folder / "x.ini").write_text(text.replace("[config", "with = theirs.csv\n[config"))
    for shard in ("1/2", "2/2"):
        grasp("run", "x.ini", "-o", "y.xlsx", "--shard", shard, "--jobs", 1)
    (grasp.folder / "theirs.csv").unlink()
    grasp("report", "y.1.db", "y.2.db")
    assert [row["tabu (external)"] for row in Workbook(grasp.folder / "y.xlsx").table("Results")
            if row["Measure"] == "Mean cost"] == THEIRS


def test_the_program_s_own_csv_file_is_such_a_table(grasp):
    grasp("report", "x.db", "--configs", "descent=best", "--csv", "earlier.csv")
    others = grasp.json("report", "x.db", "--with", "earlier.csv")["findings"][0]["external"]
    assert [(other["name"], other["value"]) for other in others] == [
        ("g alpha=0.1 descent=best", 6), ("g alpha=0.9 descent=best", 16)]


def test_the_key_yields_to_a_plugin_s_setting_of_its_name(grasp, build):
    module = (build / "tests/framework/core/modules/knapsack.so").read_bytes()
    (grasp.folder / "sack.so").write_bytes(module.replace(b"mood\0", b"with\0"))
    (grasp.folder / "sack.txt").write_text("3 5\n2 3\n3 4\n4 5\n")
    book = run_experiment(grasp, "[experiment]\nproblem = ./sack.so\ninstances = sack.txt\n"
                                 "iterations = 1\nwith = calm, bold\n")
    assert [run["with"] for run in book.runs] == ["calm", "bold"]
