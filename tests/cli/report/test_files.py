"""`grasp report` as a command, and the ways in which a file could be spoilt or lost."""
import csv
import re
import resource
import shutil
import subprocess
import zipfile

import pytest
from workbooks import Workbook, change_store, fabricate, report, run_experiment

EXPERIMENT = """
[experiment]
problem = qap
instances = {root}/examples/qap/planted20.dat
repetitions = 6
iterations = 3
[config c]
algorithm = classic, restricted
"""


@pytest.fixture(scope="module")
def original(module_grasp):
    return fabricate(module_grasp, [[[10.5, 11], [12, 13]]] * 2, [10.25] * 2)


@pytest.fixture
def book(grasp, original):
    shutil.copytree(original.path.parent, grasp.folder, dirs_exist_ok=True)
    return Workbook(grasp.folder / "x.xlsx")


def read_csv(grasp):
    with (grasp.folder / "x.csv").open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def parts_of(book):
    with zipfile.ZipFile(book.path) as archive:
        return [archive.read(name) for name in archive.namelist()]


def listing(grasp):
    return {path.name: path.read_bytes() for path in grasp.folder.iterdir()}


@pytest.mark.parametrize("name, in_csv", [
    ("=1+1", "'=1+1"), ("+1", "'+1"), ("-2+3", "'-2+3"), ("@A1", "'@A1"), ("\t=1", "'\t=1"),
    ('a,"b";\n<c>&%s', None), ("007", None), ("Größe 試験 😀", None)])
def test_a_name_stays_text(grasp, book, name, in_csv):
    change_store(grasp, f"UPDATE configuration SET label = '{name}' WHERE id = 1;"
                        f"UPDATE instance SET name = '{name}' WHERE id = 1;"
                        f"UPDATE experiment SET name = '{name}';")
    book = report(grasp, "--csv", "x.csv")
    assert (book.runs[0]["config"], book.runs[0]["instance"]) == (name, name)
    assert book.table("Summary", "Rank")[0]["Configuration"] == name
    assert not any(re.search(b"<f[ >]|<c:f>(?!'Chart data'!)", part) for part in parts_of(book))
    assert read_csv(grasp)[0]["config"] == (in_csv or name)


def test_what_a_workbook_cannot_hold_is_replaced(grasp, book):
    change_store(grasp, "UPDATE configuration SET label = CAST(x'61ff0162' AS TEXT) WHERE id = 1;"
                        "UPDATE result SET moves = 9e999, upper_bound = -9e999;"
                        "UPDATE result SET solution = printf('%.*c', 40000, '1') WHERE id = 1;")
    book = report(grasp, "--csv", "x.csv")
    run, row = book.runs[0], read_csv(grasp)[0]
    assert run["config"] == "a\ufffd\ufffdb" and "moves" not in run and row["upper_bound"] == ""
    assert len(run["solution"]) <= 32767 and run["solution"].endswith("too long for a cell)")
    assert row["solution"] == "1" * 40000
    assert "".join(text for text in book.texts("Solutions") if set(text) == {"1"}).startswith(
        "1" * 40000)


@pytest.mark.parametrize("change", [
    "UPDATE result SET cost = cost * 1e307 * (id % 2 * 2 - 1)",
    "UPDATE result SET cost = cost * 1e-310",
    "UPDATE result SET seconds = 0, seconds_to_best = 0",
    "UPDATE result SET seconds = NULL, seconds_to_best = NULL, iterations = NULL, stop = NULL"])
def test_no_figure_becomes_nan_or_infinity(grasp, book, change):
    change_store(grasp, change)
    for part in parts_of(report(grasp)):
        assert not re.search(rb"(?i)\b(nan|inf)\b", part)


def test_a_locale_with_a_decimal_comma(grasp, book, tmp_path_factory):
    folder = tmp_path_factory.mktemp("locale")
    made = subprocess.run(["localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder / "de_DE"],
                          capture_output=True)
    if made.returncode != 0:
        pytest.skip("the sources of locales are not installed")
    grasp("report", "x.db", "--csv", "x.csv", env={"LOCPATH": str(folder), "LC_ALL": "de_DE"})
    assert Workbook(book.path).runs == book.runs
    assert read_csv(grasp)[0]["cost"] == "10.5"


def test_a_full_disk_leaves_the_old_files_whole(grasp, root):
    """A limit on file size stands in for the disk. The larger limits let the archive through and
    cut only a sheet's temporary file short, which libxlsxwriter does not notice."""
    path = run_experiment(grasp, EXPERIMENT.format(root=root).replace("= 6", "= 100")).path
    before = listing(grasp)
    with zipfile.ZipFile(path) as archive:
        largest = max(part.file_size for part in archive.infolist())
    assert largest > 1.5 * path.stat().st_size
    for limit in (4096, path.stat().st_size - 2000, largest * 3 // 4, largest - 1):
        done = grasp("report", "x.db", status=1, preexec_fn=lambda: resource.setrlimit(
            resource.RLIMIT_FSIZE, (limit, limit)))
        assert "x.xlsx: cannot be written" in done.stderr
        assert all(line.startswith("grasp: ") for line in done.stderr.splitlines())
        assert listing(grasp) == before


@pytest.mark.parametrize("arguments, status, words", [
    ("nothing.db", 2, "nothing.db"), ("x.ini", 2, "x.ini"), ("x.db -o x.db", 2, ".xlsx"),
    ("x.db --csv x.db", 2, "overwrite"), ("x.db --csv x.xlsx", 2, "overwrite"),
    ("x.db -o no/x.xlsx", None, "folder does not exist"), ("x.db --csv .", None, "is a folder")])
def test_a_mistake_changes_nothing(grasp, book, arguments, status, words):
    before = listing(grasp)
    done = grasp("report", *arguments.split(), status=status)
    assert done.returncode != 0 and words in done.stderr and done.stderr.count("\n") == 1
    assert listing(grasp) == before


def test_the_csv_can_go_to_a_pipe(grasp, book):
    lines = grasp("report", "x.db", "--csv", "/dev/stdout").stdout.splitlines()
    assert sum(line.startswith(("instance,config,", "i0,c", "i1,c")) for line in lines) == 9


def test_shards_are_merged_and_those_missing_are_named(grasp, root):
    (grasp.folder / "x.ini").write_text(EXPERIMENT.format(root=root))
    for shard in (1, 3):
        grasp("run", "x.ini", "-o", "x.xlsx", "--shard", f"{shard}/3")
    assert "from shard 2 of 3" in grasp("report", "x.1.db", "x.3.db").stderr
    assert "(partial)" in Workbook(grasp.folder / "x.xlsx").text()
    grasp("run", "x.ini", "-o", "x.xlsx", "--shard", "2/3")
    assert "partial" not in grasp("report", "x.1.db", "x.2.db", "x.3.db").stderr
    assert len(Workbook(grasp.folder / "x.xlsx").runs) == 12
