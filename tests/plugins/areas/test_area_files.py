"""What `areas` reads, and how it says that something cannot be read or cannot fit."""
import pytest
from support.floors import Plant, benchmark, rectangles, tables

FULL = "3\nside\nEuclidean\n9.5\n4 2\nfull\n1 0 2 0 2 1\n2 1 0 0 4 2\n3 0 0 0 2 0\n"
FLOWS = "from,to,amount\nA,B,2\n"


def run(grasp, text, *options, status=0, **parts):
    for name, contents in {"instance": text, **parts}.items():
        (grasp.folder / f"{name}.csv").write_text(contents)
    named = [word for name in parts for word in (f"--{name}", f"{name}.csv")]
    arguments = "solve", "areas", "instance.csv", *named, *options, "--iterations", 10
    return grasp(*arguments, status=status).stderr if status else grasp.json(*arguments)


def test_a_full_matrix_counts_both_ways_and_a_limit_of_0_is_empty_floor(grasp):
    answer = run(grasp, FULL)
    benchmark(FULL).check(answer)
    assert answer["cost"] == pytest.approx(3 * 1.5)


def test_a_benchmark_file_takes_further_tables(grasp):
    plant = benchmark(FULL)
    plant.blocked = [(1, 0, 1, 2)]
    answer = run(grasp, FULL, blocked="x,y,width,height\n1,0,1,2\n")
    plant.check(answer)
    assert answer["cost"] == pytest.approx(3 * 2.5)


@pytest.mark.parametrize("old, new, message", [
    ("Euclidean", "Polar", ":3: expected 'Rectilinear' or 'Euclidean'"),
    ("4 2\n", "4\n", ":5: expected 2 values"),
    ("4 2\n", "4 0\n", ":5: the floor's height must be"),
    ("2 1 0 0 4 2", "2 1 0 4 2", ":8: expected 6 values"),
    ("2 1 0 0 4 2", "3 1 0 0 4 2", ":8: expected department 2"),
    ("2 1 0 0 4 2", "2 -1 0 0 4 2", ":8: a flow must be"),
    ("3 0 0 0 2 0\n", "", "it may be cut off"),
    ("3 0 0 0 2 0\n", "3 0 0 0 2 0\n1 2 3\n", ":10: there is more than the 3 departments"),
    ("3\nside", "501\nside", "the limit is 500")])
def test_a_damaged_benchmark_file_is_refused(grasp, old, new, message):
    assert message in run(grasp, FULL.replace(old, new, 1), status=2)


@pytest.mark.parametrize("text", [
    "Department,Area (m²),Aspect ratio\nA,8,2\nB,8,2\n",
    "Our hall\n\nname;min side;size\nA;2;8,0\nB;2;8\nTotal;;16\n",
    "Room,Width,Depth\nA,2,4\nB,4,2\n", "Machine,Length,Width,Height\nA,2,4,3\nB,4,2,1\n",
    "Station,Height,Width,Depth\nA,1,2,4\nB,1,4,2\n", "Zone,Net area,Ratio\nA,8,2:1\nB,8,1 : 2\n",
    "Department,Area\nA,8\nB,8\n"])
def test_departments_in_any_form(grasp, text):
    answer = run(grasp, text, "--floor", "6 m × 4 m", "--max-ratio", 2, flows=FLOWS)
    Plant((6, 4), {"A": (8, 2, ""), "B": (8, 2, "")}, [("A", "B", 2)]).check(answer)
    assert answer["cost"] == pytest.approx(4)


@pytest.mark.parametrize("text, is_fixed, has_today", [
    ("name,area,x,y,width,height\nA,4,0,0,2,2\nB,4,,,,\n", True, False),
    ("name,area,x,y,width,height\nA,4,0,0,2,2\nB,4,4,2,2,2\n", False, True),
    ("name,x,y,width,height,fixed\nA,0,0,2,2,Yes\nB,4,2,2,2,no\n", True, True)])
def test_places_beside_the_areas(grasp, text, is_fixed, has_today):
    answer = run(grasp, text, "--floor", "6x4", flows=FLOWS)
    assert (rectangles(answer)["A"] == (0, 0, 2, 2)) == is_fixed
    assert ("Today and the proposal" in tables(answer)) == has_today


def test_a_column_that_is_not_understood_is_named(grasp):
    answer = run(grasp, "name,area,limit\nA,4,2\nB,4,2\n", "--floor", "6x4", flows=FLOWS)
    assert any("'limit', is not used" in note for note in answer["notes"])


PAIR = "name,area,min side\nA,8,2\nB,8,2\n"
PLACES = "name,x,y,width,height\n"


@pytest.mark.parametrize("text, floor, parts, message", [
    ("name,weight\nA,8\n", "6x4", {}, "under the headings 'department', 'area'"),
    (PAIR + "C,,1\n", "6x4", {}, ":4: the area is missing"),
    (PAIR + "C,-1,1\n", "6x4", {}, ":4: the area must be"),
    (PAIR + "a,1,1\n", "6x4", {}, ":4:"),
    ("name,area,ratio\nA,8,0.5\nB,8,2\n", "6x4", {}, ":2: the ratio of the longer side"),
    ("name,area,fixed\nA,8,perhaps\nB,8,\n", "6x4", {}, ":2: expected yes or no"),
    ("name,area,fixed\nA,8,yes\nB,8,\n", "6x4", {}, "'A' is fixed, but has no place"),
    (PAIR.replace("B", "C"), "6x4", {}, "'B'"),
    (PAIR, "6 m x 4 ft", {}, "'floor' must be a width and a height"),
    (PAIR, "6", {}, "'floor' must be a width and a height"),
    (PAIR, "6x4", {"today": PLACES + "A,0,0,2,4\n"}, "a place for 'A', but none for 'B'"),
    (PAIR, "6x4", {"fixed": PLACES + "A,0,0,2,2\n"}, "fixed on an area of 4, but its own is 8"),
    (PAIR, "6x4", {"fixed": PLACES + "A,5,0,2,4\n"}, "'A' is fixed outside the floor"),
    (PAIR, "6x4", {"fixed": PLACES + "A,0,0,2,4\nB,1,0,2,4\n"}, "'A' and 'B' are fixed where"),
    (PAIR, "6x4", {"fixed": PLACES + "A,0,0,2,4\n", "blocked": PLACES + "c,1,1,1,1\n"},
     "'A' is fixed on the blocked part at (1, 1)"),
    (PAIR, "6x4", {"blocked": PLACES + "c,7,1,1,1\n"}, ":2: it lies outside the floor"),
    (PAIR, "5x3", {}, "the areas do not fit: the departments need 16, but the floor has 15"),
    (PAIR, "6x3", {"blocked": PLACES + "c,0,0,1,3\nd,0,0,2,1\n"}, "the floor has 14 beside"),
    (PAIR, "5x5", {"blocked": PLACES + "c,2,0,1,5\nd,0,2,5,1\n"}, "the area of 'A' does not fit"),
    (PAIR, "20x1.5", {}, "the shape of 'A' does not fit"),
    (PAIR + "C,3,2\n", "6x4", {}, "the shape of 'C' cannot be"),
    ("name,area,min side\nA,4,2\nB,4,2\n", "3.5x3.5", {}, "the shapes of 'A', 'B' do not fit")])
def test_what_is_wrong_is_said(grasp, text, floor, parts, message):
    assert message in run(grasp, text, "--floor", floor, status=2, flows=FLOWS, **parts)


def test_shapes_that_only_the_search_finds_wanting_are_named(grasp):
    five_squares = "name,area,ratio\n" + "".join(f"{name},4,1\n" for name in "ABCDE")
    message = run(grasp, five_squares, "--floor", "5x5", status=1, flows=FLOWS)
    assert "no feasible solution" in message and "in the nearest, the shape of '" in message


@pytest.mark.parametrize("second, warning", [
    ("B,2,0,2,4", None), ("B,1.98,0,2,4", None), ("B,1,0,2,4", "'A' overlaps 'B'"),
    ("B,3,2,2,4", "'B' reaches past the floor")])
def test_a_today_that_cannot_be_gets_a_warning(grasp, second, warning):
    answer = run(grasp, PAIR, "--floor", "6x4", flows=FLOWS, today=f"{PLACES}A,0,0,2,4\n{second}\n")
    said = [note for note in answer["notes"] if "today's layout" in note]
    assert [warning in note for note in said] == ([True] if warning else [])
