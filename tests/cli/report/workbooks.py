"""Reads a workbook as tables and sentences, and makes stores with costs of a test's choosing."""
import functools
import io
import itertools
import sqlite3
import zipfile
from contextlib import closing
from xml.etree import ElementTree

import openpyxl

HEADING_FILL = "FF1F4E79"


class Workbook:
    def __init__(self, path):
        self.path = path
        self.contents = path.read_bytes()
        # Read-only, openpyxl parses just the sheets that are asked for, but gives no charts.
        self.sheets = openpyxl.load_workbook(io.BytesIO(self.contents), read_only=True)
        self.names = self.sheets.sheetnames
        self.rows = functools.cache(lambda sheet: list(self.sheets[sheet].rows))

    @functools.cached_property
    def book(self):
        return openpyxl.load_workbook(io.BytesIO(self.contents))

    def texts(self, sheet):
        return [cell.value for row in self.rows(sheet) for cell in row
                if isinstance(cell.value, str)]

    def text(self, sheet="Summary"):
        return "\n".join(self.texts(sheet))

    def cell_tables(self, sheet):
        """Each table as a list of rows, and each row as a dictionary of cells by heading."""
        tables, headings = [], None
        for row in self.rows(sheet):
            if not row or row[0].value is None:
                headings = None
            elif row[0].fill.fgColor.rgb == HEADING_FILL:
                headings = [cell.value for cell in row if cell.value is not None]
                tables.append([])
            elif headings:
                tables[-1].append(dict(zip(headings, row)))
        return tables

    def tables(self, sheet, *headings):
        return [[{name: cell.value for name, cell in row.items()} for row in table]
                for table in self.cell_tables(sheet) if table and set(headings) <= set(table[0])]

    def table(self, sheet, *headings):
        return self.tables(sheet, *headings)[0]

    @functools.cached_property
    def runs(self):
        return self.table("Runs")

    def charts(self, sheet):
        """For each chart's title, the points of each series by its name."""
        return {rich_text(chart.title): {
            self.values(series.tx.strRef.f)[0]: self.points(series) for series in chart.series}
            for chart in self.book[sheet]._charts}

    def grid(self, sheet, first_heading):
        """The rows of cells of a table whose headings repeat, from its headings down."""
        rows = self.rows(sheet)
        start = next(index for index, row in enumerate(rows)
                     if row and row[0].value == first_heading and row[0].fill.fgColor.rgb
                     == HEADING_FILL)
        return list(itertools.takewhile(lambda row: row and row[0].value, rows[start:]))

    def points(self, series):
        x = getattr(series, "xVal", None) or series.cat
        y = getattr(series, "yVal", None) or series.val
        return list(zip(self.values((x.numRef or x.strRef).f), self.values(y.numRef.f)))

    def values(self, reference):
        sheet, area = reference.replace("$", "").split("!")
        area = area if ":" in area else f"{area}:{area}"
        return [row[0].value for row in self.book[sheet.strip("'")][area]]


def chart_parts(book):
    with zipfile.ZipFile(book.path) as archive:
        return [ElementTree.fromstring(archive.read(name)) for name in archive.namelist()
                if name.startswith("xl/charts/chart")]


def rich_text(title):
    return "".join(run.t for paragraph in title.tx.rich.p for run in paragraph.r)


def run_experiment(grasp, text, *options, status=0):
    (grasp.folder / "x.ini").write_text(text)
    grasp("run", "x.ini", "-o", "x.xlsx", "--jobs", 1, *options, status=status)
    return Workbook(grasp.folder / "x.xlsx")


def change_store(grasp, script):
    with closing(sqlite3.connect(grasp.folder / "x.db")) as store:
        store.executescript(script)


def report(grasp, *options):
    grasp("report", "x.db", *options)
    return Workbook(grasp.folder / "x.xlsx")


FAILED, MISSING = "failed", "missing"


def fabricate(grasp, costs, best_known=None, sense="minimize", baseline=None, sections=None):
    """The workbook of a real batch whose costs are then replaced by costs[instance][configuration]
    [repetition], each a number, FAILED or MISSING. Instances are named i0, i1…, and configurations
    c0, c1…. Run number k takes k seconds, and finds its best after half of that. `sections`
    takes the place of the configurations, whose budgets otherwise differ."""
    for index in range(len(costs)):
        (grasp.folder / f"i{index}.dat").write_text(f"2  0 1 1 0  0 {index + 1} 1 0\n")
    lines = ["[experiment]", "problem = qap", "algorithm = classic",
             "instances = " + ", ".join(f"i{index}.dat" for index in range(len(costs))),
             f"repetitions = {len(costs[0][0])}", f"baseline = {baseline}" if baseline else ""]
    lines += [sections] if sections else [f"[config c{index}]\niterations = {index + 1}"
                                          for index in range(len(costs[0]))]
    (grasp.folder / "x.ini").write_text("\n".join(lines))
    # A shard writes no workbook, which would only be replaced.
    grasp("run", "x.ini", "-o", "x.xlsx", "--jobs", 1, "--shard", "1/1")
    (grasp.folder / "x.1.db").rename(grasp.folder / "x.db")
    with closing(sqlite3.connect(grasp.folder / "x.db")) as store, store:
        for table in ("improvement", "gate", "resource_use"):
            store.execute(f"DELETE FROM {table}")
        store.execute("UPDATE instance SET sense = ?", [sense])
        for index, value in enumerate(best_known or []):
            store.execute("UPDATE instance SET best_known = ? WHERE id = ?", [value, index + 1])
        for number, result, instance, configuration, repetition in store.execute(
                "SELECT number, result, instance, configuration, repetition FROM run").fetchall():
            replace_result(store, result, costs[instance - 1][configuration - 1][repetition - 1],
                           number)
    return report(grasp)


def replace_result(store, result, cost, seconds):
    if cost == MISSING:
        store.execute("DELETE FROM result WHERE id = ?", [result])
    elif cost == FAILED:
        store.execute("REPLACE INTO result (id, setup, seed, machine, ended, failure) SELECT id,"
                      " setup, seed, machine, ended, 'it crashed' FROM result WHERE id = ?",
                      [result])
    else:
        store.execute("UPDATE result SET cost = ?, seconds = ?, seconds_to_best = ?,"
                      " certified_gap = NULL, iterations = 1, stop = 'iterations' WHERE id = ?",
                      [cost, seconds, seconds / 2, result])
