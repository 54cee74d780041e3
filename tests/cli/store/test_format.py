"""A store of any release stays good: it can be reported, merged and carried on."""
import csv
from pathlib import Path

import openpyxl
import pytest
from support.batches import change, column, csv_rows, query, rows, write_study

COLUMNS = """SELECT t.name AS part, c.* FROM sqlite_master t, pragma_table_info(t.name) c
    WHERE t.type IN ('table', 'view') ORDER BY part, cid"""
PLAN = """SELECT name, checksum, repetition, seed, shard FROM run
    JOIN instance ON instance.id = instance ORDER BY number"""


def restore(store, version):
    change(store, Path(__file__).with_name(f"format{version}.sql").read_text())
    return store


@pytest.fixture
def old(grasp):
    return restore(grasp.folder / "old.1.db", 1)


@pytest.fixture
def run_again(grasp, build, old):
    """Runs the experiment that the old store holds, as its first shard."""
    write_study(grasp.folder, *column(old, "SELECT text FROM experiment"))
    (grasp.folder / "six").write_text("6 nowhere\n")
    (grasp.folder / "ring").write_text("5 5\n1 2 1\n2 3 1\n3 4 1\n4 5 1\n5 1 1\n")
    (grasp.folder / "known.csv").write_text("a12,1\n")
    variables = {"GRASP_PLUGIN_PATH": str(build / "tests/cli/batch/modules"),
                 "FAULTY_IS_MENDED": "1"}
    return lambda output: grasp("run", "study.ini", "--shard", "1/2", "-o", output, env=variables)


@pytest.mark.parametrize("copies", [1, 2])
def test_it_is_reported_alone_and_merged(grasp, old, copies):
    stored, before = rows(old), old.read_bytes()
    assert {row["status"] for row in stored} == {"done", "failed", "missing"}
    grasp("report", *[old] * copies, "-o", "old.xlsx", "--csv", "old.csv", status=None)
    fields = ("instance", "config", "repetition", "seed", "status", "solution", "moves")
    assert [[row[name] for name in fields] for row in csv_rows(grasp.folder / "old.csv")] == [
        ["" if row[name] is None else str(row[name]) for name in fields]
        for row in stored if row["status"] != "missing"]
    assert old.read_bytes() == before
    assert "Runs" in openpyxl.load_workbook(grasp.folder / "old.xlsx").sheetnames


def test_a_new_store_has_the_old_columns_seeds_and_shards(grasp, old, run_again):
    run_again("new.xlsx")
    new = grasp.folder / "new.1.db"
    assert query(new, PLAN) == query(old, PLAN)
    assert column(new, "PRAGMA user_version") == [2]
    parts = {row["part"] for row in query(old, COLUMNS)}
    assert [row for row in query(new, COLUMNS) if row["part"] in parts] == query(old, COLUMNS)
    grasp("report", old, new, "-o", "both.xlsx", "--csv", "both.csv")
    with (grasp.folder / "both.csv").open() as file:
        uses = [(bool(row["cpu_seconds"]), row["threads_used"]) for row in csv.DictReader(file)]
    assert set(uses) == {(True, "1"), (False, "")}
    assert uses.count((True, "1")) == len(query(new, "SELECT * FROM run WHERE status = 'done'"))


def test_a_batch_carries_on_in_it_and_keeps_its_results(grasp, old, run_again):
    kept = {table: query(old, f"SELECT * FROM {table}") for table in
            ("setup", "improvement", "gate", "counter", "description_cell", "description_point")}
    results = "SELECT * FROM result WHERE failure IS NULL"
    before = query(old, results)
    run_again("old.xlsx")
    assert query(old, results)[:len(before)] == before
    assert column(old, "SELECT DISTINCT status FROM run WHERE shard = 1") == ["done"]
    for table, old_rows in kept.items():
        now = query(old, f"SELECT * FROM {table}")
        assert all(row in now for row in old_rows)
    run_again("new.xlsx")
    for question in (COLUMNS, "PRAGMA user_version"):
        assert query(old, question) == query(grasp.folder / "new.1.db", question)


def test_format_2_is_reported_whole_and_its_tables_stay(grasp, run_again):
    store = restore(grasp.folder / "two.db", 2)
    grasp("report", store, "--csv", "two.csv", "--figures", "figures", "--latex", "two.tex")
    fields = ("instance", "config", "repetition", "solution", "moves")
    reported = csv_rows(grasp.folder / "two.csv")
    assert [[row[name] for name in fields] for row in reported] == [
        [str(row[name]) for name in fields] for row in rows(store)]
    assert [row["threads_used"] for row in reported] == ["1"] * 8
    assert "published" in (grasp.folder / "two.tex").read_text()
    assert list((grasp.folder / "figures").glob("*shops10*.svg"))
    run_again("new.xlsx")
    kept, now = query(store, COLUMNS), query(grasp.folder / "new.1.db", COLUMNS)
    assert [row for row in now if row["part"] in {old["part"] for old in kept}] == kept
