"""What a spreadsheet will make of the file: Excel's limits, widths, printing and charts."""
import re

import pytest
from workbooks import change_store, chart_parts, fabricate, report, rich_text, run_experiment

# "lone" has no match without a limit, and so leaves holes in the charts of what limits bought.
LIMITS = """
[experiment]
problem = qap
instances = {root}/examples/qap/workshop9.dat, {root}/examples/qap/planted30.dat
algorithm = classic
iterations = 27
[config few]
limit = off, 0.05
[config lone]
alpha = 1
limit = mean
iterations = 2000
"""


@pytest.fixture(scope="module")
def limits(module_grasp, root):
    return run_experiment(module_grasp, LIMITS.format(root=root))


def column_widths(sheet):
    return {index: column.width for column in sheet.column_dimensions.values()
            for index in range(column.min, column.max + 1)}


def digits_shown(cell):
    if "E+" in cell.number_format:
        return f"{cell.value:.3E}"
    decimals = re.search(r"0\.(0+)_", cell.number_format)
    return f"{cell.value:,.{len(decimals[1]) if decimals else 0}f}"


@pytest.mark.parametrize("cost", [1e-7, 123456.789, 9e15, 1e25])
def test_every_number_fits_its_column(grasp, cost):
    """A column's width counts digits, and a comma or a point is about half of one."""
    book = fabricate(grasp, [[[cost, cost / 3], [cost / 7, cost]]] * 2, [0, 0])
    for sheet in book.book:
        widths = column_widths(sheet)
        for cell in (cell for row in sheet for cell in row if isinstance(cell.value, (int, float))):
            shown = digits_shown(cell)
            assert len(shown) - len(re.findall("[,.]", shown)) / 2 + 2 <= widths[cell.column]


def test_long_names_stay_within_excel_s_limits_and_leave_room_to_scroll(grasp):
    fabricate(grasp, [[[5], [6]]] * 2)
    change_store(grasp, "UPDATE configuration SET label = printf('%.*c', 300, 'W') || id;"
                        "UPDATE instance SET name = printf('%.*c', 3000, 'W') || id;"
                        "UPDATE setting SET name = printf('%.*c', 300, 'w') WHERE name = 'stall';"
                        "UPDATE setting SET value = configuration WHERE name LIKE 'www%';")
    for sheet in report(grasp).book:
        widths = column_widths(sheet)
        assert max(widths.values()) <= 255
        assert max(row.height or 0 for row in sheet.row_dimensions.values()) <= 409
        frozen = int(sheet.sheet_view.pane.xSplit or 0) if sheet.freeze_panes else 0
        assert sum(widths[index + 1] for index in range(frozen)) <= 100


def test_every_sheet_is_one_page_wide_whatever_the_reader_s_fonts(limits):
    """Only a free height leaves the page breaks in force."""
    assert any(sheet.row_breaks.brk for sheet in limits.book)
    for sheet in limits.book:
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert (sheet.page_setup.fitToWidth or 1, sheet.page_setup.fitToHeight) == (1, 0)


def test_a_link_repeats_its_cell(limits):
    links = [cell for sheet in limits.book for row in sheet for cell in row if cell.hyperlink]
    assert {"planted30", "Runs"} <= {cell.value for cell in links}
    assert [cell.hyperlink.display for cell in links] == [cell.value for cell in links]


def test_a_chart_s_own_copy_of_its_figures_has_the_holes_of_the_cells(limits):
    holes = 0
    references = [node for part in chart_parts(limits) for node in part.iterfind(".//{*}numRef")]
    for reference in references:
        cells = limits.values(reference.findtext("{*}f"))
        holes += cells.count(None)
        assert {int(point.get("idx")): float(point.findtext("{*}v"))
                for point in reference.iterfind(".//{*}pt")} == {
            index: value for index, value in enumerate(cells) if value is not None}
    assert holes > 0


def test_a_histogram_has_bars_to_suit_its_starts_and_its_limit_in_sight(limits):
    charts = {rich_text(chart.title): chart for chart in limits.book["Acceptance limit"]._charts}
    for title, starts in [("workshop9, alpha 0.5", 27), ("workshop9, alpha 1", 2000)]:
        outline, limit = map(limits.points, charts[title].series)
        most = round(2 * starts ** (1 / 3))
        assert most / 2 <= len(outline) // 3 <= most
        scale = charts[title].x_axis.scaling
        assert scale.min < limit[0][0] < scale.max


def test_a_long_trace_is_thinned_and_keeps_its_end(grasp):
    fabricate(grasp, [[[5]]])
    change_store(grasp, "UPDATE experiment SET kind = 'solve';"
                        "WITH RECURSIVE step(k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM step"
                        " WHERE k < 40000) INSERT INTO improvement"
                        " SELECT 1, k, k / 1e5, k, 40005 - k FROM step;")
    (line,), = (chart.values() for chart in report(grasp).charts("Summary").values())
    assert 1000 < len(line) <= 32000 and line[-2:] == [(0.4, 5), (1, 5)]
    assert all(cost >= 40005 - round(seconds * 1e5) for seconds, cost in line)


@pytest.mark.parametrize("hits", [1, 17, 20])
def test_time_to_target_fills_its_chart_however_few_hit(grasp, hits):
    book = fabricate(grasp, [[[5] * hits + [6] * (20 - hits)]], [5])
    scale = book.book["Time to target"]._charts[0].y_axis.scaling
    assert scale.min == 0 and 5 * hits <= scale.max <= min(100, 10 * hits)


def test_long_labels_give_short_and_distinct_legends(grasp):
    fabricate(grasp, [[[5], [6], [7]]], [4])
    for ending, names in [
            ("' alpha=' || id", ["alpha=1", "alpha=2", "alpha=3"]),
            ("printf(' a%.*c=%d b=%d', 50, 'a', id, -id)", ["1, -1", "2, -2", "3, -3"]),
            ("id || printf('%.*c', 90, 'x')", None)]:
        change_store(grasp, f"UPDATE configuration SET label = printf('%.*c', 90, 'x') || {ending}")
        shown = list(report(grasp).charts("Convergence")["i0"])
        assert len(set(shown)) == 3 and max(map(len, shown)) < 50 and names in (None, shown)


def test_shortening_leaves_the_signs_in_a_section_s_name(grasp):
    fabricate(grasp, [[[5], [6], [7]]], [4])
    change_store(grasp, """UPDATE configuration SET label = CASE id WHEN 1 THEN '=A1 <b c="d">'
        WHEN 2 THEN 'plain k=2' ELSE printf('%.*c', 90, 'x') END""")
    shown = [name.strip() for name in report(grasp).charts("Convergence")["i0"]]
    assert shown[:2] == ['=A1 <b c="d">', "plain k=2"]


def test_a_run_that_was_held_up_does_not_wipe_out_its_line(grasp):
    fabricate(grasp, [[[5] * 5]], [4])
    for last, start in [(9, 9), (500, 4)]:
        change_store(grasp, "UPDATE result SET seconds = 1000, seconds_to_best = "
                            f"CASE id WHEN 5 THEN {last} ELSE id END")
        assert report(grasp).charts("Convergence")["i0"]["c0"][0][0] == start


def test_problems_name_their_charts_and_share_their_colours(grasp):
    fabricate(grasp, [[[5], [6]], [[7], [9]], [[6], [5]], [[9], [7]]], [4] * 4)
    change_store(grasp, "UPDATE instance SET problem = 'other' WHERE id > 2")
    book = report(grasp)
    colours = {rich_text(chart.title): {
        book.values(line.tx.strRef.f)[0]: line.spPr.ln.solidFill.srgbClr for line in chart.series}
        for chart in book.book["Convergence"]._charts}
    assert colours["qap – All instances"] == colours["other – All instances"]
    assert len(set(colours["qap – All instances"].values())) == 2


def test_what_grows_with_the_batch_is_not_printed(grasp):
    book = fabricate(grasp, [[[100 + row] * 2, [101] * 2] for row in range(30)], [100] * 30)
    for name in ("Results", "Convergence", "Time to target", "Solutions", "Runs", "Chart data"):
        sheet = book.book[name]
        last = int(re.search(r"\d+$", "".join(sheet.print_area))[0])
        assert last < 40 < max([sheet.max_row, *(it.anchor.to.row for it in sheet._charts)]), name


def test_the_limit_sheet_needs_a_limit(grasp):
    book = fabricate(grasp, [[[5], [6]]], sections="stall = 1\nalpha = 0, 1")
    assert "Acceptance limit" not in book.names and "alpha 1" in book.texts("Effects")


def test_no_chart_repeats_another(limits):
    charts = [sorted(str([y for _, y in points]) for points in chart.values())
              for sheet in limits.names for chart in limits.charts(sheet).values()]
    assert all(charts.count(chart) == 1 for chart in charts) and len(charts) > 8
