"""No command writes over a person's work."""
import shutil
import zipfile

import openpyxl
import pytest
from workbooks import Workbook, change_store, fabricate

OUTPUTS = ("--csv", "x.csv", "--latex", "x.tex", "--figures", "f")
FILES = ["x.xlsx", "x.csv", "x.tex", "f/ranking.pdf", "f/ranking.svg"]


@pytest.fixture(scope="module")
def original(module_grasp):
    fabricate(module_grasp, [[[10], [12]]], [11])
    module_grasp("report", "x.db", *OUTPUTS)
    return module_grasp.folder


@pytest.fixture
def folder(grasp, original):
    shutil.copytree(original, grasp.folder, dirs_exist_ok=True)
    change_store(grasp, "UPDATE result SET cost = cost + 1")
    return grasp.folder


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*")
            if path.is_file() and not path.name.startswith(".")}


def test_untouched_files_are_replaced(grasp, folder):
    before = contents(folder)
    assert "note" not in grasp("report", "x.db", *OUTPUTS).stderr
    after = contents(folder)
    assert set(after) == set(before) and all(after[name] != before[name] for name in FILES)


def test_figures_left_from_an_earlier_report_are_named(grasp, folder):
    shutil.copy(folder / "f/ranking.pdf", folder / "f/older.pdf")
    (folder / "f/mine.pdf").write_text("mine")
    assert "does not draw: older\n" in grasp("report", "x.db", *OUTPUTS).stderr
    assert (folder / "f/older.pdf").exists()


def test_each_edited_file_is_kept_every_time(grasp, folder):
    for word in ("kept", "kept2"):
        for name in FILES:
            edited = bytearray((folder / name).read_bytes())
            edited[len(edited) // 2] ^= 1
            (folder / name).write_bytes(edited)
        before = contents(folder)
        said = grasp("report", "x.db", *OUTPUTS).stderr
        for name in FILES:
            kept = name.replace(".", f".{word}.")
            assert (folder / kept).read_bytes() == before[name] != (folder / name).read_bytes()
            assert kept in said


def save_a_remark(path):
    book = openpyxl.load_workbook(path)
    book.active["H1"] = "mine"
    book.save(path)


def add_a_part(path):
    """This keeps the archive's comment, as some editors do."""
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("remark.txt", "mine")


@pytest.mark.parametrize("command, spoil", [
    ("report x.db", save_a_remark), ("run x.ini", add_a_part),
    ("solve qap i0.dat --iterations 1", lambda path: path.write_text("no workbook"))])
def test_every_command_keeps_a_workbook_that_is_not_as_it_left_it(grasp, folder, command, spoil):
    spoil(folder / "x.xlsx")
    theirs = (folder / "x.xlsx").read_bytes()
    assert "kept as" in grasp(*command.split(), "-o", "x.xlsx").stderr
    assert (folder / "x.kept.xlsx").read_bytes() == theirs
    assert "Runs" in Workbook(folder / "x.xlsx").names


@pytest.mark.parametrize("mark", ["~${}", ".~lock.{}#"])
def test_an_open_file_is_left_alone(grasp, folder, mark):
    for name in ("x.xlsx", "x.csv"):
        (folder / mark.format(name)).write_text("someone")
    before = contents(folder)
    for _ in range(2):
        done = grasp("report", "x.db", "--csv", "x.csv")
    assert "Workbook: x.new.xlsx" in done.stdout and "x.csv is open" in done.stderr
    after = contents(folder)
    assert before.items() <= after.items()
    assert set(after) - set(before) == {"x.new.xlsx", "x.new.csv"}
    (folder / mark.format("x.new.xlsx")).write_text("someone")
    assert "Workbook: x.new2.xlsx" in grasp("report", "x.db").stdout


@pytest.mark.unsanitized
def test_a_csv_file_is_known_on_a_disk_without_extended_attributes(grasp, folder, build):
    def write():
        change_store(grasp, "UPDATE result SET cost = cost + 1")
        return grasp("report", "x.db", "--csv", "y.csv", env={
            "LD_PRELOAD": str(build / "tests/cli/store/modules/network_disk.so")}).stderr

    assert "kept" not in write() + write() and (folder / ".y.csv.grasp-checksum").exists()
    (folder / "y.csv").write_text("mine")
    assert "kept as y.kept.csv" in write()
