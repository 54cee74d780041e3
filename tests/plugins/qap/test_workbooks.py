"""Workbooks wherever a table is taken, and one workbook as a whole instance."""
import datetime
import resource
import zipfile

import openpyxl
import pytest
from plants import (FLOW_ROWS, FLOWS, NAMES, POINT_ROWS, both_ways, layout_cost, optimum, outcome,
                    solve)
from support.sheets import MAIN, worksheet, write_parts, write_sheets

CHART = [["From \\ To", *NAMES],
         *([one, *(FLOWS.get((one, other), "") for other in NAMES)] for one in NAMES)]
TODAY = {"Saw": "C1", "Mill": "A1", "Paint": "B2", "Pack": "A2"}


def with_flows(grasp, path="a.xlsx", **options):
    return solve(grasp, "--flows", path, flows=None, **options)


def whole(grasp, *options, status=0):
    return outcome(grasp, "solve", "qap", "a.xlsx", "--iterations", 60, *options, status=status)


@pytest.mark.parametrize("rows", [FLOW_ROWS, CHART], ids=["list", "chart"])
@pytest.mark.parametrize("row, column", [(3, 1), (7, 4), (5000, 900)])
def test_a_table_anywhere_below_a_merged_title(grasp, rows, row, column):
    path = grasp.folder / "a.xlsx"
    book = write_sheets(path, {"Old": [[1, 2]], "Ways & means": rows}, row, column)
    sheet = book["Ways & means"]
    sheet.cell(row - 2, column, "Pallets a week, 2024")
    sheet.merge_cells(None, row - 2, column, row - 1, column + 2)
    book.save(path)
    assert with_flows(grasp, "a.xlsx#ways & means")["cost"] == optimum()


def test_a_cell_that_is_merged_down_counts_in_each_row(grasp):
    path = grasp.folder / "a.xlsx"
    book = write_sheets(path, {"No": [["Facility", "Location"], ["Saw", "A1"], ["Mill", ""]]})
    book["No"].merge_cells("B2:B3")
    book.save(path)
    assert solve(grasp, "--forbidden", "a.xlsx")["cost"] == optimum(
        allows=lambda layout: "A1" not in (layout["Saw"], layout["Mill"]))


def test_which_sheet_is_read(grasp):
    path = grasp.folder / "a.xlsx"
    book = write_sheets(path, {"Read me": [["Ours"]], "Hidden": [[1]], "Empty": [],
                               "May": FLOW_ROWS, "June": [[0, 1], [1, 0]]})
    book["Hidden"].sheet_state = "hidden"
    book.save(path)
    result = with_flows(grasp)
    assert result["cost"] == optimum() and "'May' is read" in result["said"]
    assert "no sheet 'July'; it has 'Read me', " in with_flows(grasp, "a.xlsx#July", status=2)
    write_sheets(path, {"Locations": POINT_ROWS, "Flows (2)": [[1]], "Flows": FLOW_ROWS})
    assert with_flows(grasp)["cost"] == optimum()


def cells(*contents):
    return "<row>" + "".join(f"<c{cell}</c>" for cell in contents) + "</row>"


def inline(text):
    return f' t="inlineStr"><is><t>{text}</t></is>'


HEADER = cells(inline("from"), inline("to"), inline("amount"))


def test_the_ways_in_which_programs_store_cells(grasp):
    strings = ("<si><t>Saw</t></si><si><t/></si><si><r><t>Mi</t></r><r><rPr><b/></rPr><t>ll</t></r>"
               "<rPh><t>miru</t></rPh></si><si><t>Paint_x000D_\n&amp; &quot;dry&quot;</t></si>")
    rows = HEADER + "".join([
        cells(' t="s"><v>0</v>', ' t="s"><v>2</v>', "><f>3*4</f><v>12.0</v>"),
        cells(' t="str"><f>B2</f><v>Mill</v>', ' t="s"><v>3</v>', "><v>1.2339999999999999E0</v>"),
        cells(inline('paint &amp; "dry"'), inline("<![CDATA[Pack]]>"),
              inline(" 0,5 ").replace("><is>", "><v>7</v><is>")),
        cells(' t="s"><v>1</v>', ' t="str"><f>""</f><v></v>', ' s="1">')])
    prefixed = worksheet(rows).replace("<", "<x:").replace("<x:/", "</x:").replace("<x:!", "<!")
    flows = {("Saw", "Mill"): 12, ("Mill", "Paint"): 1.234, ("Paint", "Pack"): 0.5}
    for sheet in worksheet(rows), "\ufeff" + prefixed.replace("xmlns", "xmlns:x"):
        write_parts(grasp.folder / "a.xlsx", sheet, strings)
        result = with_flows(grasp)
        assert result["cost"] == pytest.approx(optimum(flows), rel=1e-12)
        assert "rounded" not in result["said"]


@pytest.mark.parametrize("cell, settings, message", [
    ("><f>A1*2</f>", "", "this formula has no stored value"),
    ("><f>A1*2</f><v/>", "", "this formula has no stored value"),
    ("><f>A1*2</f><v>0</v>", '<calcPr fullCalcOnLoad="1"/>', "this formula has no stored value"),
    (' t="e"><f>1/0</f><v>#DIV/0!</v>', "", "this cell has the error #DIV/0!"),
    (' t="b"><v>1</v>', "", "expected a number for the amount, but found 'TRUE'"),
    (inline("many"), "", "expected a number for the amount, but found 'many'")])
def test_an_error_names_the_sheet_and_the_cell(grasp, cell, settings, message):
    rows = HEADER + cells(inline("a"), inline("b"), cell)
    write_parts(grasp.folder / "a.xlsx", worksheet(rows), settings=settings)
    assert f"a.xlsx#Data:C2: {message}" in with_flows(grasp, status=2)


def test_a_wrong_name_is_given_with_its_cell(grasp):
    write_sheets(grasp.folder / "a.xlsx",
                 {"Fixed": [["Facility", "Location"], ["Saw", "Z9"]]}, 9, 27)
    assert "a.xlsx#Fixed:AB10: there is no location 'Z9'" in solve(
        grasp, "--fixed", "a.xlsx", status=2)


def test_a_date_is_no_amount(grasp):
    write_sheets(grasp.folder / "a.xlsx",
                 {"Log": [["from", "to", "x"], ["a", "b", datetime.date(2024, 2, 29)]]})
    assert "C2: expected a number for the amount, but found '2024-02-29'" in with_flows(
        grasp, status=2)


@pytest.mark.parametrize("code", [14, 22, 45, 47])
def test_excels_own_formats_of_dates_and_times_are_known(grasp, code):
    """A file gives these by their numbers alone. They are the ends of two ranges."""
    book = write_sheets(grasp.folder / "a.xlsx",
                        {"Log": [["from", "to", "x"], ["a", "b", 45351.5]]})
    book["Log"]["C2"].number_format = openpyxl.styles.numbers.BUILTIN_FORMATS[code]
    book.save(grasp.folder / "a.xlsx")
    assert "found '2024-02-29 12:00:00'" in with_flows(grasp, status=2)


@pytest.mark.parametrize("part, name", [
    ("content.xml", "ODS"), ("xl/workbook.bin", "XLSB"), ("flows.csv", "ZIP archive")])
def test_another_kind_of_archive_is_named(grasp, part, name):
    with zipfile.ZipFile(grasp.folder / "a.xlsx", "w") as archive:
        archive.writestr(part, "x")
    assert name in with_flows(grasp, status=2)


def test_damage_is_found(grasp):
    path = grasp.folder / "a.xlsx"
    write_parts(path, worksheet(HEADER + cells(inline("a"), inline("b"), "><v>777</v>")),
                method=zipfile.ZIP_STORED)
    sound = path.read_bytes()
    for damaged in sound.replace(b"777", b"778"), sound[:len(sound) // 2]:
        path.write_bytes(damaged)
        assert "damaged" in with_flows(grasp, status=2)


def state_size(path, size):
    """Makes the directory say that the last part unpacks to `size` bytes."""
    data = bytearray(path.read_bytes())
    at = data.rindex(b"PK\1\2") + 24
    data[at:at + 4] = size.to_bytes(4, "little")
    path.write_bytes(data)


PAST_LIMITS = {
    "256 MiB when unpacked": lambda path: (write_parts(path, worksheet(HEADER)),
                                           state_size(path, 1 << 30)),
    "64 levels": lambda path: write_parts(path, "<a>" * 10**5),
    "1 MiB for one tag": lambda path: write_parts(path, f'<worksheet xmlns="{MAIN * 40000}"/>'),
    "50000000 cells": lambda path: write_parts(path, worksheet("".join(
        f'<row><c r="XFD{row}"><v>1</v></c></row>' for row in range(1, 4000)))),
    "memory that is free": lambda path: write_parts(
        path, worksheet(cells(*[' t="s"><v>0</v>'] * 100) * 100), f"<si><t>{'x' * 30000}</t></si>"),
    "damaged": lambda path: write_parts(
        path, '<!DOCTYPE a [<!ENTITY b "bb">]>' + worksheet(cells(inline("&b;"))))}


@pytest.mark.unsanitized
@pytest.mark.parametrize("message", PAST_LIMITS)
def test_limits_hold_under_a_memory_cap(grasp, message):
    PAST_LIMITS[message](grasp.folder / "a.xlsx")
    assert message in grasp(
        "solve", "qap", "a.xlsx", status=2,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (200 << 20,) * 2)).stderr


def test_a_whole_instance(grasp):
    write_sheets(grasp.folder / "a.xlsx", {
        "Scratch": [["=1/0"]],
        "flows": [[*row, *more] for row, more in zip(
            FLOW_ROWS, [("Unit cost", "Rating"), (2, ""), ("", "A"), ("", ""), (3, ""), ("", "")])],
        "Locations": [[*row, held] for row, held in zip(POINT_ROWS, ("Capacity", 2, "", 1, 1, 1))],
        "Rules": [["Facility", "Rule", "Location"], ["Saw", "Fixed", "C1, B2"],
                  ["Paint", "forbidden", "A1"]],
        "Today's layout": [["Department", "Room"], *TODAY.items()],
        "Settings": [["Setting", "Value"], ["metric", "manhattan"], ["most-moves", 3]]})
    weights = FLOWS | {("Saw", "Mill"): 24, ("Saw", "Pack"): 6} | both_ways({("Mill", "Paint"): 4})
    weights["Mill", "Paint"] += 7

    def best(most):
        return optimum(weights, capacities={"A1": 2}, allows=lambda layout: (
            layout["Saw"] in ("C1", "B2") and layout["Paint"] != "A1"
            and sum(layout[name] != TODAY[name] for name in NAMES) <= most))

    result = whole(grasp)
    assert (result["cost"], result["start_cost"]) == (best(3), layout_cost(TODAY, weights))
    assert "warning: a.xlsx: these sheets are not read: 'Scratch'" in result["said"]
    assert whole(grasp, "--most-moves", 1)["cost"] == best(1) > best(3)
    assert grasp.json("eval", "qap", "a.xlsx", "a.xlsx")["cost"] == result["start_cost"]


def test_the_template_is_an_instance(grasp):
    grasp("template", "qap", "a.xlsx")
    book = openpyxl.load_workbook(grasp.folder / "a.xlsx")
    rows = {sheet.title: list(sheet.values)[1:] for sheet in book}
    flows = {row[:2]: row[2] for row in rows["Flows"]}
    points = {row[0]: row[1:3] for row in rows["Locations"]}
    result = whole(grasp)
    today = dict(row[:2] for row in rows["Today"])
    assert result["start_cost"] == layout_cost(today, flows, points)
    assert result["saving"] > 0 and "warning" not in result["said"]
    book["Closeness"].append(["Saw", "Paint", "A"])
    book.save(grasp.folder / "a.xlsx")
    assert whole(grasp)["start_cost"] == result["start_cost"] + 2 * 4 * 20
    assert "exists" in grasp("template", "qap", "a.xlsx", status=2).stderr
    assert "no template" in grasp("template", "maxcut", "b.xlsx", status=2).stderr


def test_a_batch_of_workbooks_and_no_output_over_an_input(grasp):
    write_sheets(grasp.folder / "a.xlsx", {
        "Flows": FLOW_ROWS, "Locations": POINT_ROWS, "Best": [["instance", "best_known"], ["a", 1]],
        "Plan": TODAY.items()})
    before = (grasp.folder / "a.xlsx").read_bytes()
    (grasp.folder / "a.ini").write_text(
        "[experiment]\nproblem = qap\ninstances = a.xlsx\nbest-known = a.xlsx#Best\n"
        "start = a.xlsx#Plan\niterations = 5\nrepetitions = 1\n")
    assert "would overwrite" in grasp("run", "a.ini", status=2).stderr
    assert "would overwrite" in whole(grasp, "-o", "./a.xlsx", status=2)
    grasp("run", "a.ini", "-o", "b.xlsx")
    assert (grasp.folder / "a.xlsx").read_bytes() == before


def test_any_plugin_reads_a_sheet_of_numbers(grasp):
    write_sheets(grasp.folder / "a.xlsx", {"Edges": [[3, 2], [1, 2, 1.234], [2, 3, 5]]}, 4, 3)
    assert grasp.json("solve", "maxcut", "a.xlsx", "--iterations", 5)["cost"] == 6.234
