"""A problem in a .py file is a plugin like any other, to the programs."""
import csv
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
from test_problems import jobs  # noqa: F401

import grasp

pytestmark = pytest.mark.unsanitized

FLAKY = """
import grasp

class Flaky(grasp.Problem):
    def load(self, text):
        self.weights = text.numbers("the weights")
        self.length = len(self.weights)
        print("loaded")

    def cost(self, order):
        return self.weights[order] @ range(self.length)

    def price(self, order, position, item):
        return 1 / (4 - self.length)
"""
STUDY = "[experiment]\nproblem = {}\ninstances = {}\nrepetitions = 2\niterations = 2\n"


def rows(path):
    return list(csv.DictReader(path.open(newline="")))


@pytest.fixture
def flaky(tmp_path):
    (tmp_path / "flaky.py").write_text(FLAKY)
    (tmp_path / "four.txt").write_text("1 2 3 4")
    (tmp_path / "three.txt").write_text("1 2 3")


@pytest.mark.parametrize("encoding, optimum", [("permutation", 296), ("subset", 150), ("labels", 2),
                                               ("lists", 383)])
def test_a_new_plugin_finds_the_optimum_of_its_twin_in_c(command, encoding, optimum):
    command("new", "mine", "--encoding", encoding, "--language", "python")
    folder = command.folder / "mine"
    assert {file.name for file in folder.iterdir()} == {"mine.py", "sample.txt", "experiment.ini"}
    assert "./mine.py" in (folder / "experiment.ini").read_text()
    answer = command.json("solve", "mine.py", "sample.txt", "--target", optimum, cwd=folder)
    assert (answer["problem"], answer["cost"]) == ("mine", optimum)


@pytest.mark.parametrize("name, mistake, subject", [
    ("PricedQueue", None, "insertion"),
    ("Sack", ("(2 * joins - 1)\n\n    def violation_delta", "joins\n\n    def violation_delta"),
     "delta"),
    ("PricedQueue", ("self.change(order, numpy.roll(order, move[0]))", "{}[7]"), "KeyError: 7"),
])
def test_check(command, jobs, name, mistake, subject):  # noqa: F811
    source = Path(__file__).with_name("ladders.py").read_text()
    (command.folder / "ladders.py").write_text(source.replace(*mistake) if mistake else source)
    (command.folder / "mine.py").write_text(f"import ladders\nclass Mine(ladders.{name}): pass\n")
    lines = command("check", "./mine.py", jobs, status=int(bool(mistake))).stdout.splitlines()
    assert any(line.startswith("FAILED" if mistake else "ok") and subject in line for line in lines)


@pytest.mark.parametrize("source, message", [
    ("def (:", "SyntaxError"), ("import absent_module", "line 1"), ("x = 1", "defines no class"),
    (FLAKY + FLAKY.replace("Flaky", "Other"), "several problems"), (None, "cannot be read"),
], ids=["syntax", "import", "none", "two", "absent"])
def test_a_broken_file(command, source, message):
    if source:
        (command.folder / "broken.py").write_text(source)
    with pytest.raises(grasp.PluginError, match=f"(?s)broken.py: .*{message}"):
        grasp.solve(command.folder / "broken.py", "any.txt")
    if message == "SyntaxError":
        errors = command("solve", "broken.py", "any.txt", status=2).stderr
        assert errors.startswith("grasp: error: broken.py: ") and message in errors


def test_a_batch_goes_on_after_an_exception_and_sees_an_edit(command, flaky):
    (command.folder / "study.ini").write_text(STUDY.format("flaky.py", "four.txt, three.txt"))
    command("run", "study.ini", "--csv", "runs.csv", "--jobs", 1, status=1)
    runs = rows(command.folder / "runs.csv")
    assert [run["status"] for run in runs] == ["failed", "failed", "done", "done"]
    assert 'flaky.py", line 14, in price' in runs[0]["failure"] and runs[3]["cost"] == "4"
    sheet = openpyxl.load_workbook(command.folder / "study.xlsx", read_only=True)["Runs"]
    assert any("ZeroDivisionError" in str(cell) for row in sheet.values for cell in row)
    assert "2 runs to make" in command("run", "study.ini", status=1).stderr
    (command.folder / "flaky.py").write_text(FLAKY.replace("4 - ", "5 - "))
    assert "4 runs to make" in command("run", "study.ini").stderr


def test_a_batch_sees_an_edit_to_an_imported_file_and_to_no_other(command, flaky):
    (command.folder / "mine.py").write_text("import flaky\nclass Mine(flaky.Flaky): pass\n")
    (command.folder / "study.ini").write_text(STUDY.format("mine.py", "three.txt"))
    command("run", "study.ini", "--jobs", 1)
    for name, left in ("analysis.py", 0), ("flaky.py", 2):
        (command.folder / name).write_text(FLAKY + "# edited\n")
        assert f": {left} to do" in command("run", "study.ini", "--dry-run").stdout


def test_a_load_that_compiles_is_not_taken_for_a_hang(command, flaky):
    once = "if not os.path.exists('compiled'): os.mkdir('compiled'), time.sleep(0.9)"
    slow = "import os, time" + FLAKY.replace('print("loaded")', once)
    (command.folder / "flaky.py").write_text(slow)
    study = STUDY.format("flaky.py", "three.txt")
    (command.folder / "study.ini").write_text(study + "timeout = 0.3s\n")
    command("run", "study.ini", "--dry-run")


def test_what_a_plugin_prints_does_not_spoil_json(command, flaky):
    assert command.json("solve", "./flaky.py", "three.txt", "--iterations", 1)["cost"] == 4


def test_mpi(command, build, flaky):
    if not (build / "bin/grasp-mpi").exists() or not shutil.which("mpirun"):
        pytest.skip("MPI is missing")
    (command.folder / "study.ini").write_text(STUDY.format("flaky.py", "three.txt"))
    subprocess.run(["mpirun", "--oversubscribe", "-n", "2", build / "bin/grasp-mpi", "study.ini",
                    "--csv", "runs.csv"], cwd=command.folder, check=True, timeout=120)
    assert [run["cost"] for run in rows(command.folder / "runs.csv")] == ["4", "4"]
