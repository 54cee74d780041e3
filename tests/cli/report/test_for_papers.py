"""The paper's table and figures: their figures against NumPy and SciPy, and their files."""
import itertools
import re
import shutil
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest
from scipy import stats
from test_statistics import close
from workbooks import change_store, fabricate, report

NAMES = ["a_b & c%d #1 $x^2$ {\\input{x}} ~<>|\"", "[1] *Größe* α ł ą 試験 😀 \uffff --",
         "</text><script>&amp; \x01"]


@pytest.fixture(scope="module")
def costs():
    """By instance, configuration and repetition, with ties and one outlier."""
    costs = 1000 + np.random.default_rng(3).integers(0, 6, (10, 4, 2)) + [[0], [1], [9], [10]]
    costs[0, 0] += 40
    return np.vstack([costs, costs[1:]])


@pytest.fixture(scope="module")
def book(module_grasp, costs):
    fabricate(module_grasp, costs.tolist(), [1000] * len(costs))
    return report(module_grasp, "--latex", "x.tex")


@pytest.fixture(scope="module")
def gaps(costs):
    return (costs.sum(axis=2) - 2000) / 20


def paths(points):
    return [list(path) for is_hole, path in
            itertools.groupby(points, lambda point: point[1] is None) if not is_hole]


def test_the_table_has_best_mean_and_time_with_the_best_in_bold(book, costs):
    headings, *rows, means, mean_gaps = book.grid("Paper table", "Instance")
    assert [cell.value for cell in headings[3:15]] == ["Best", "Mean", "Time (s)"] * 4
    seconds = np.array([run["seconds"] for run in book.runs]).reshape(costs.shape)
    figures = np.stack([costs.min(axis=2), costs.mean(axis=2), seconds.mean(axis=2)], axis=2)
    latex = {}
    for line in (book.path.parent / "x.tex").read_text().splitlines():
        if re.match(r"i\d+ &|Mean &", line):
            latex.setdefault(line.split()[0], []).extend(line.split(" & ")[3:])
    for row, line, wanted in zip([*rows, means], latex.values(), [*figures, figures.mean(axis=0)],
                                 strict=True):
        bold = list((wanted == wanted.min(axis=0)).flat)
        assert [cell.value for cell in row[3:15]] == close(list(wanted.flat))
        assert [bool(cell.font.b) for cell in row[3:15]] == bold
        assert ["textbf" in cell for cell in line] == bold
        assert [float(re.search(r"[\d.]+", cell)[0]) for cell in line] == pytest.approx(
            list(wanted.flat), abs=0.051)
    assert [cell.value for cell in mean_gaps[4:15:3]] == close(
        list(costs.mean(axis=(0, 2)) / 10 - 100))


def test_a_mean_cost_that_one_large_instance_decides_is_not_bold(grasp):
    book = fabricate(grasp, [[[100], [110]], [[101000], [100000]]], [100, 100000])
    *_, means, gaps = book.grid("Paper table", "Instance")
    assert [bool(row[column].font.b) for row in (means, gaps) for column in (4, 7)] == [
        False, False, True, False]
    assert "the largest instances decide them" in book.text("Paper table")


def test_boxes_agree_with_numpy(book, gaps):
    chart = book.charts("Spread")["Over the instances: less is better"]
    outliers = []
    for row, column in enumerate(np.argsort(gaps.mean(axis=0))):
        values = gaps[:, column]
        first, median, third = np.percentile(values, [25, 50, 75])
        inside = abs(values - (first + third) / 2) <= 2 * (third - first) + 1e-9
        assert [x for x, _ in paths(chart["Boxes and whiskers"])[2 * row]] == close(
            [min(values[inside]), first, first, third, third, max(values[inside])])
        assert paths(chart["Medians"])[row][0][0] == close(median)
        outliers += sorted(set(values[~inside]))
    assert [x for x, _ in chart["Outliers"]] == close(outliers) and outliers


def test_the_rank_diagram_joins_just_those_that_do_not_differ(book, gaps):
    chart = book.charts("Spread")["Mean ranks over 19 instances"]
    ranks = dict(zip(("c0", "c1", "c2", "c3"), stats.rankdata(gaps, axis=1).mean(axis=0)))
    assert [path[0][0] for path in paths(chart["Mean ranks"])[1:]] == close(sorted(ranks.values()))
    bars = paths(chart["No clear difference"])
    rows = book.table("Statistics", "A", "B − A")
    assert {row["Holm p"] < 0.05 for row in rows} == {True, False}
    for row in rows:
        assert (row["Holm p"] >= 0.05) == any(
            left <= ranks[row["A"]] <= right and left <= ranks[row["B"]] <= right
            for (left, _), (right, _) in bars)


def test_the_profile_counts_the_instances_within_each_distance(book, gaps):
    behind = gaps - gaps.min(axis=1, keepdims=True)
    for name, line in book.charts("Spread")["Performance profile"].items():
        for x in np.arange(0, 5, 0.05) + 0.01:
            assert max(y for at, y in line if at <= x) == close(
                100 * np.mean(behind[:, int(name[1])] <= x))


@pytest.fixture
def odd_names(grasp, book):
    shutil.copy(book.path.with_suffix(".db"), grasp.folder)
    change_store(grasp, "".join(f"UPDATE configuration SET label = '{name}' WHERE id = {index + 1};"
                                f"UPDATE instance SET name = '{name}' WHERE id = {index + 1};"
                                for index, name in enumerate(NAMES)))


@pytest.mark.unsanitized
@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_the_table_compiles_alone_and_in_a_paper_whatever_the_names(grasp, odd_names):
    grasp("report", "x.db", "--latex", "x.tex")
    (grasp.folder / "paper.tex").write_text(
        r"\documentclass{article}\usepackage{booktabs}\showboxdepth=99 \showboxbreadth=9999"
        r"\tracingoutput=1 \begin{document}\input{x}The end.\end{document}")
    for name in ("x", "paper"):
        done = subprocess.run(["pdflatex", "-halt-on-error", "-no-shell-escape", name],
                              cwd=grasp.folder, stdin=subprocess.DEVNULL, capture_output=True)
        assert done.returncode == 0, done.stdout.decode(errors="replace")
    log = (grasp.folder / "paper.log").read_text(errors="replace")
    letters = "".join(re.findall(r"^\.+\\O\w+/\S+ (\S)$", log, re.MULTILINE))
    assert "Missing character" not in log
    for words in ("&c%d#1$x", "ninputfxg", "[U+8A66]", "Theend."):
        assert words in letters


def test_each_figure_is_a_pdf_and_an_svg_in_which_names_stay_text(grasp, odd_names):
    grasp("report", "x.db", "--figures", "new/f", "--instances", "*[!0-9], i[3-6]")
    folder = grasp.folder / "new/f"
    stems = {path.stem for path in folder.glob("*.svg")}
    assert stems >= {"ranking", "box-plots", "critical-difference", "performance-profile",
                     "convergence", "time-to-target"}
    assert all(re.fullmatch(r"[a-z0-9-]+", stem) for stem in stems)
    for stem in stems:
        assert (folder / f"{stem}.pdf").read_bytes().startswith(b"%PDF")
        assert ElementTree.parse(folder / f"{stem}.svg").find(".//{*}script") is None
    texts = {node.text
             for node in ElementTree.parse(folder / "box-plots.svg").iterfind(".//{*}text")}
    assert {name.replace("\uffff", "\ufffd").replace("\x01", " ") for name in NAMES} <= texts


@pytest.mark.parametrize("change", [
    "cost = cost * 1e305 * (id % 2 * 2 - 1)", "cost = cost * 1e-310",
    "seconds = NULL, seconds_to_best = NULL"])
def test_extreme_figures_spoil_no_file(grasp, odd_names, change):
    change_store(grasp, f"UPDATE result SET {change}")
    grasp("report", "x.db", "--figures", "f", "--latex", "x.tex", "--instances", "i[34]")
    for path in [grasp.folder / "x.tex", *grasp.folder.glob("f/*.svg")]:
        assert not re.search(r"(?i)\b(nan|inf)\b", path.read_text())
