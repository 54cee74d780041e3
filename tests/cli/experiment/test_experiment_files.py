"""What an experiment file may say, and how its mistakes are reported."""
import resource

import pytest
from support.batches import STUDY, column, query, rows, write_instance, write_study

TOP = "[experiment]\nproblem = qap\ninstances = data\niterations = 2\nalgorithm = classic\n"


def run(grasp, text, *arguments, **options):
    write_study(grasp.folder, text)
    return grasp("run", "study.ini", *arguments, **options)


def settings_of(grasp, name):
    """The value of a setting in each series, as the run was given it."""
    texts = column(grasp.folder / "study.db",
                   "SELECT settings FROM series JOIN setup ON setup.id = setup ORDER BY series.id")
    return [dict(line.split(" = ") for line in text.splitlines()).get(name) for text in texts]


def test_the_nearest_section_gives_a_setting_and_lists_multiply(grasp):
    run(grasp, TOP + "descent = best, first\nalpha = 0.1\n"
                     "[config a]\nalpha = 0.5, 0.50001\nbeta = alpha\n"
                     "[config b]\ndescent = first\nbeta = 1 - alpha\n")
    assert column(grasp.folder / "study.db", "SELECT label FROM configuration ORDER BY id") == [
        "a descent=best alpha=0.5", "a descent=best alpha=0.50001",
        "a descent=first alpha=0.5", "a descent=first alpha=0.50001", "b"]
    assert settings_of(grasp, "beta") == ["0.5", "0.50001", "0.5", "0.50001", "0.9"] * 2


def test_budgets_scale_with_n(grasp):
    run(grasp, TOP + "[config a]\niterations = n^2 / 8\ntime = 500ms * n\nstall = 2 * iterations\n")
    assert settings_of(grasp, "iterations") == ["10", "18"]
    assert settings_of(grasp, "stall") == ["20", "36"]
    assert settings_of(grasp, "time") == ["4.5", "6"]


def test_targets_follow_each_problems_sense(grasp):
    (grasp.folder / "ring").write_text("4 4\n1 2 1\n2 3 1\n3 4 1\n4 1 1\n")
    (grasp.folder / "known.csv").write_text("instance,best_known\nA9.dat,1000\na12,2000\nring,4\n")
    run(grasp, "[experiment]\niterations = 2\nbest-known = known.csv\nalgorithm = classic\n"
               "target = best-known, best-known within 25%\nbeta = 0.3\n"
               "[problem qap]\ninstances = data\n[problem maxcut]\ninstances = ring\nalpha = 1\n")
    assert settings_of(grasp, "target") == ["1000", "1250", "2000", "2500", "4", "3"]
    assert settings_of(grasp, "alpha") == ["0.5"] * 4 + ["1"] * 2
    assert settings_of(grasp, "beta") == ["0.3"] * 4 + [None] * 2


def test_patterns_and_folders_find_each_instance_once_in_natural_order(grasp):
    write_instance(grasp.folder / "set [1], é" / "a9.dat", 5)
    write_instance(grasp.folder / "more" / "b.dat", 4)
    for other in ("more/b.sln", "more/README", "more/.hidden", "more/notes.csv"):
        (grasp.folder / other).write_text("no instance")
    run(grasp, TOP.replace("= data", '= data\\a*; "set [1], é/*.dat", more, more/b*, data/a9.dat'))
    assert column(grasp.folder / "study.db", "SELECT name FROM instance ORDER BY id") == [
        "a9 (data)", "a12", "a9 (set [1], é)", "b"]


@pytest.mark.parametrize("typed, names", [
    ('"data/a9.dat, data/a12.dat"', ["a9", "a12"]),
    ('"data/a9.dat", "data/a12.dat"', ["a9", "a12"]),
    ("one, two/*.dat", ["b"]),
    ('"one, two"', ["b"]),
])
def test_the_disk_decides_whether_a_comma_parts_paths(grasp, typed, names):
    write_instance(grasp.folder / "one, two" / "b.dat", 4)
    run(grasp, TOP.replace("= data", f"= {typed}"))
    assert column(grasp.folder / "study.db", "SELECT name FROM instance ORDER BY id") == names


def test_an_instance_that_the_table_lacks_is_named(grasp):
    (grasp.folder / "known.csv").write_text("instance,best_known\na9,1\na12,NaN\n")
    assert "no value for a12." in run(grasp, TOP + "best-known = known.csv", "--dry-run").stderr


@pytest.mark.parametrize("line, path", [
    ("", "study.ini"), ("", "data/a9.dat"), ("", "data/best-known.csv"),
    ("best-known = k.csv", "data/../k.csv"), ("start = k.csv", "k.csv"),
])
def test_no_output_overwrites_an_input(grasp, line, path):
    (grasp.folder / "data").mkdir()
    for table in ("k.csv", "data/best-known.csv"):
        (grasp.folder / table).write_text("a9,1\na12,1\n")
    assert "would overwrite" in run(grasp, TOP + line, "--csv", path, status=2).stderr


def test_paths_start_from_the_files_folder(grasp):
    write_study(grasp.folder / "in here", TOP + "output = result.xlsx\nname = Mine\n")
    grasp("run", "in here/study.ini")
    assert (grasp.folder / "in here" / "result.xlsx").exists()
    assert column(grasp.folder / "in here" / "result.db", "SELECT name FROM experiment") == ["Mine"]


def test_a_file_from_notepad_gives_the_same_runs(grasp):
    run(grasp, STUDY)
    typed = ("; my study\n[ Experiment ] # top\nProblem: qap\nINSTANCES = \"data\" \n"
             "repetitions = 3 ; three of them\nseed=7\nIterations = 4e0\n"
             "[Config plain]\nalgorithm = Classic\nalpha = 0,25; 0,75\n"
             "[config gated]\nalgorithm = restricted\nSearch_Limit = off")
    (grasp.folder / "typed.ini").write_bytes(typed.replace("\n", "\r\n").encode("utf-16"))
    grasp("run", "typed.ini")
    assert rows(grasp.folder / "typed.db") == rows(grasp.folder / "study.db")


@pytest.mark.parametrize("header, is_noted", [("name,score\n", True), ("name,bks\n", False),
                                              ("Records\n", False), ("", False)])
def test_a_column_of_unknown_meaning_is_taken_with_a_note(grasp, header, is_noted):
    (grasp.folder / "known.csv").write_text(header + "a9,9\na12,12\n")
    said = run(grasp, TOP + "best-known = known.csv", "--dry-run").stderr
    assert ("is taken as the best-known values" in said) == is_noted
    assert "warning" not in said


@pytest.mark.parametrize("heading", ["size", "Edges", "time", "machines", "columns"])
def test_a_column_that_is_some_problem_s_cost_is_taken_with_a_warning(grasp, heading):
    (grasp.folder / "known.csv").write_text(f"name,{heading}\na9,9\na12,12\n")
    said = run(grasp, TOP + "best-known = known.csv", "--dry-run").stderr
    assert f"warning: known.csv: the column '{heading}' is taken" in said


@pytest.mark.parametrize("line", ["", "problem =", "problem = qpa"])
def test_a_missing_problem_is_not_blamed_on_its_settings(grasp, line):
    said = run(grasp, f"[experiment]\n{line}\ninstances = data\nbeta = 0.5\n", status=2).stderr
    assert "problem" in said and "beta" not in said


def test_the_baseline_is_stored(grasp):
    run(grasp, STUDY.replace("seed = 7", "baseline = Plain alpha=0.75"))
    assert query(grasp.folder / "study.db",
                 "SELECT label FROM experiment JOIN configuration ON id = baseline") == [
        {"label": "plain alpha=0.75"}]


def test_all_mistakes_come_together_before_anything_is_written(grasp):
    (grasp.folder / "short.dat").write_text("3\n1 2 3\n")
    lines = [
        ("[experiment]", None),
        ("problem = qap", None),
        ("instances = data, nothing*.dat, short.dat", "no instance file matches"),
        ("repetition = 3", "did you mean 'repetitions'"),
        ("seed = 1, 2", "one whole number"),
        ("output = nowhere/x.xlsx", None),
        ("[config a]", None),
        ("alpah = 0.5", "did you mean 'alpha'"),
        ("beta = 0.5, 7", "beta cannot be '7'"),
        ("seed = 3", "move it under [experiment]"),
        ("target = best-known", "no best-known value"),
        ("[config b]", "gilmore-lawler"),
        ("bounds = gilmore-lawlre", None),
        ("[config c]", None),
        ("problem = qpa", "qpa"),
        ("[config d]", None),
        ("iterations = stall", None),
        ("stall = iterations", "circle"),
        ("[confg e]", "did you mean [config NAME]"),
    ]
    errors = run(grasp, "\n".join(line for line, _ in lines), status=2).stderr.splitlines()
    for number, (_, message) in enumerate(lines, 1):
        found = [error for error in errors if f"study.ini:{number}:" in error]
        assert all(message in error for error in found) and bool(found) == bool(message), errors
    assert any("short.dat" in error for error in errors)
    assert any("nowhere" in error for error in errors)
    assert {path.name for path in grasp.folder.iterdir()} == {"data", "short.dat", "study.ini"}


@pytest.mark.parametrize("text, arguments, message", [
    ("", [], "no problem is named"),
    ("[experiment]\nproblem = qap\n", [], "no instances of qap"),
    (TOP + "alpha = 1\nAlpha = 0\n", [], "line 6"),
    (TOP + "baseline = b\n[config b]\nalpha = 0, 1\n", [], "did you mean 'b alpha=0'"),
    (TOP + "[config a]\nalpha = 0, 1\n[config a alpha=1]\n", [], "rename one"),
    (TOP + "stall = n - 9\n", [], "stall = n - 9 on a9"),
    (TOP, ["--shard", "0/3"], "K from 1 to N"),
    (TOP, ["--shard", "4/3"], "K from 1 to N"),
    (TOP, ["-o", "study.ini"], ".xlsx"),
])
def test_a_mistake_gets_one_line(grasp, text, arguments, message):
    errors = run(grasp, text, *arguments, status=2).stderr.splitlines()
    assert len(errors) == 1 and message in errors[0]


@pytest.mark.unsanitized
@pytest.mark.parametrize("lines", [
    "repetitions = 1e12",
    "stall = 1..1e12",
    "alpha = 0..1 step 0.001\nbeta = 0..1 step 0.001\nlimit = 0..1 step 0.001\nstall = 1..1000",
    "repetitions = 9000000",
])
def test_a_huge_grid_is_refused_in_little_time_and_memory(grasp, lines):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (300 << 20, 300 << 20))
        resource.setrlimit(resource.RLIMIT_CPU, (1, 1))

    assert "limit" in run(grasp, TOP + lines, status=2, preexec_fn=cap).stderr
