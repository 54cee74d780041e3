"""Plugins' pictures: in the store, the workbook, and SVG and PDF files."""
import contextlib
import itertools
import re
import sqlite3
import zipfile
from xml.etree import ElementTree

import pytest
from support.floors import Plant, rectangles
from workbooks import Workbook

SVG = "{http://www.w3.org/2000/svg}"


def texts(path):
    """Each text of an SVG file, and where it stands."""
    return [(text.text, *map(float, re.findall(r"-?[\d.]+", text.get("transform"))[:2]))
            for text in ElementTree.parse(path).iter(SVG + "text")]


def images(path):
    with zipfile.ZipFile(path) as archive:
        return [archive.read(name) for name in archive.namelist() if name.startswith("xl/media/")]


def batch(grasp, problem, instance, *options):
    (grasp.folder / "x.ini").write_text(
        f"[experiment]\nproblem = {problem}\ninstances = {instance}\niterations = 5\n"
        "repetitions = 2\n")
    grasp("run", "x.ini", *options)


def marks(grasp, problem, instance):
    """The best solution of a batch, and its marks by kind."""
    batch(grasp, problem, instance)
    with contextlib.closing(sqlite3.connect(grasp.folder / "x.db")) as store:
        (solution, result), = store.execute("SELECT solution, result FROM best_run")
        found = {}
        for kind, *rest in store.execute(
                "SELECT kind, label, x, y, to_x, to_y, group_number FROM description_mark"
                " WHERE result = ? ORDER BY position", [result]):
            found.setdefault(kind, []).append(rest)
    return solution, found


def test_today_and_the_proposal_stand_side_by_side_to_scale(grasp):
    today = {"Saw": (0, 0, 4, 6), "Paint <&>": (4, 0, 4, 3), "Mill": (12, 2, 4, 4)}
    plant = Plant((16, 6), {name: (w * h, 2, "") for name, (_, _, w, h) in today.items()},
                  [("Saw", "Mill", 9), ("Mill", "Paint <&>", 1)], {"Saw": today["Saw"]}, today,
                  [(10, 0, 1, 1)])
    answer = grasp.json("solve", *plant.write(grasp.folder), "--iterations", 20, "--plan", "p",
                        "-o", "p.xlsx")
    found = texts(grasp.folder / "p.svg")
    scales = []
    for side, boxes in enumerate([today, rectangles(answer)]):
        at = {name: [complex(x, -y) for text, x, y in found if text == name][side]
              for name in ("Saw", "Mill")}
        centre = {name: complex(x + w / 2, y + h / 2) for name, (x, y, w, h) in boxes.items()}
        scales.append((at["Mill"] - at["Saw"]) / (centre["Mill"] - centre["Saw"]))
        assert (at["Saw"].real > 360) == side
    assert scales == pytest.approx([abs(scales[0])] * 2, rel=1e-3)
    words = [text for text, *_ in found]
    assert {"moves", "fixed", "empty", "blocked", "2 moves"} <= set(words)
    assert any(word.startswith("Paint <&>: from 4 × 3 at (4, 0) to ") for word in words)
    assert (grasp.folder / "p.pdf").read_bytes().startswith(b"%PDF")
    assert [image[:4] for image in images(grasp.folder / "p.xlsx")] == [b"\x89PNG"]


def test_a_route_is_drawn_through_its_stops(grasp, root):
    solution, found = marks(grasp, "cvrp", root / "examples/cvrp/shops10.vrp")
    at = {label: (x, y) for label, x, y, *_ in found["dot"]}
    legs = [[None, *at[start], *at[end], number]
            for number, route in enumerate(solution.split("|"), 1)
            for start, end in itertools.pairwise(["depot", *route.split(), "depot"])]
    assert found["line"] == legs and len(at) == len(solution.replace("|", " ").split()) + 1


def test_a_tour_is_drawn_closed(grasp, root):
    solution, found = marks(grasp, "tsp", root / "examples/tsp/towns14.tsp")
    at = {label: (x, y) for label, x, y, *_ in found["dot"]}
    tour = solution.split()
    assert found["line"] == [[None, *at[start], *at[end], 0]
                             for start, end in itertools.pairwise(tour + tour[:1])]


def test_a_gantt_chart_shows_the_schedule(grasp):
    (grasp.folder / "shop").write_text("3 2\n0 3 1 2\n0 1 1 4\n0 5 1 0.5\n")
    solution, found = marks(grasp, "flowshop", "shop")
    assert solution == "2 1 3"
    assert [(job, round((y + to_y) / 2), x, to_x) for job, x, y, to_x, to_y, _ in found["box"]] == [
        ("2", 0, 0, 1), ("2", 1, 1, 5), ("1", 0, 1, 4), ("1", 1, 5, 7), ("3", 0, 4, 9),
        ("3", 1, 9, 9.5)]
    assert [label for label, *_ in found["row"]] == ["Machine 1", "Machine 2"]


def test_merged_shards_keep_their_pictures(grasp, root):
    for shard in 1, 2:
        batch(grasp, "tsp", root / "examples/tsp/towns14.tsp", "--shard", f"{shard}/2")
    grasp("report", *sorted(grasp.folder.glob("*.db")), "-o", "all.xlsx", "--figures", "figures")
    assert len(images(grasp.folder / "all.xlsx")) == 1
    assert (grasp.folder / "figures/plan-towns14.pdf").exists()
    labels = {text for text, *_ in texts(grasp.folder / "figures/plan-towns14.svg")}
    assert {str(city) for city in range(1, 15)} <= labels


@pytest.mark.parametrize("name, status, message", [
    ("plan.png", 2, "give a FILE.pdf"), ("missing/plan", 2, "missing"),
    ("plan.svg", 1, "draws no picture")])
def test_a_plan_that_cannot_be_written(grasp, root, name, status, message):
    done = grasp("solve", "qap", root / "examples/qap/gavett-plyter.dat", "--iterations", 1,
                 "--plan", name, status=status)
    assert message in done.stderr and not list(grasp.folder.iterdir())


@pytest.fixture
def artist(build):
    return build / "tests/cli/report/modules/artist.so"


def test_plain_points_are_a_chart_and_a_plugin_keeps_its_setting_plan(grasp, artist):
    (grasp.folder / "marks").write_text("-3 0 1 2 0 0\n-3 0 5 3 0 0\n")
    answer = grasp.json("solve", artist, "marks", "--iterations", 1, "--plan", "B", "-o", "a.xlsx")
    assert answer["description"][0]["rows"] == [["B"]]
    (places,), = (chart.values()
                  for chart in Workbook(grasp.folder / "a.xlsx").charts("Summary").values())
    assert list(places) == [(1, 2), (5, 3)]
    assert sorted(path.name for path in grasp.folder.iterdir()) == ["a.xlsx", "marks"]


@pytest.mark.parametrize("far", [0, 1e-300, 1e12, 1.7e308])
def test_any_marks_can_be_drawn(grasp, artist, far):
    shapes = [f"{kind} {role} {-far} 0 {far} {role}\n" for kind in range(6) for role in range(7)]
    (grasp.folder / "marks").write_text("".join(
        [*shapes, "-1 0 0 0 0 0\n", "-2 0 0 0 0 0\n", *shapes, "-2 0 0 0 0 0\n"]))
    batch(grasp, artist, "marks")
    grasp("report", "x.db", "--figures", ".")
    words = [text for text, *_ in texts(grasp.folder / "plan-marks.svg")]
    assert words.count("Sketch") == 3 and "Solution" in words
    assert len(images(grasp.folder / "x.xlsx")) == 1
