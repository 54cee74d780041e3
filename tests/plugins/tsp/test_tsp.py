"""The travelling salesman: TSPLIB's dialects, tours, and optima by dynamic programming."""
import math
import random

import numpy
import pytest
from support.models import Model, example, rounded_distances, section, shortest_rounds


@pytest.fixture
def tsp(grasp):
    return Model(grasp, "tsp")


def by_points(kind, points):
    return (f"TYPE : TSP\nDIMENSION : {len(points)}\nEDGE_WEIGHT_TYPE : {kind}\n"
            "NODE_COORD_SECTION\n"
            + "".join(f"{i} {' '.join(map(str, point))}\n" for i, point in enumerate(points, 1)))


def by_table(form, size, values, kind="TSP"):
    return (f"TYPE: {kind}\nDIMENSION: {size}\nEDGE_WEIGHT_TYPE: EXPLICIT\n"
            f"EDGE_WEIGHT_FORMAT: {form}\nEDGE_WEIGHT_SECTION\n{' '.join(map(str, values))}\n")


BOX = by_points("EUC_2D", [(0, 0), (30, 0), (30, 40), (0, 40)])


@pytest.mark.parametrize("kind, far, distance", [
    ("EUC_2D", (1.5, 2), 3), ("EUC_2D", (10, 10), 14), ("CEIL_2D", (10, 10), 15),
    ("CEIL_2D", (3, 4), 5), ("EUC_3D", (2, 3, -6), 7), ("MAN_2D", (3.3, -4.3), 8),
    ("MAN_3D", (1, 2, -3), 6), ("MAX_2D", (3, -4.4), 4), ("MAX_3D", (1, 2, -9), 9),
    ("ATT", (10, 0), 4), ("ATT", (30, 10), 10),
    ("GEO", (0, 1.30), 167), ("GEO", (-1.30, 0), 167),  # a degree and a half, at 111.3 km each
])
def test_each_metric(tsp, kind, far, distance):
    assert tsp.evaluate(by_points(kind, [(0,) * len(far), far]), [1, 2])["cost"] == 2 * distance


@pytest.mark.parametrize("size", [30, 700])
def test_tabled_and_computed_distances(tsp, size):
    draw = random.Random(size)
    points = [(draw.uniform(0, 999), draw.uniform(0, 999)) for _ in range(size)]
    legs = [math.dist(points[i - 1], points[i]) for i in range(size)]
    arguments = by_points("EUC_2D", points), range(1, size + 1)
    assert tsp.evaluate(*arguments)["cost"] == sum(int(leg + 0.5) for leg in legs)
    assert tsp.evaluate(*arguments, "--rounding", "off")["cost"] == pytest.approx(sum(legs))


@pytest.mark.parametrize("order", ["ROW", "COL"])
@pytest.mark.parametrize("diagonal", ["", "DIAG_"])
@pytest.mark.parametrize("half", ["UPPER", "LOWER"])
def test_each_triangle(tsp, half, diagonal, order):
    cells = [(i, j) if order == "ROW" else (j, i) for i in range(5) for j in range(5)]
    values = [2 ** (5 * min(i, j) + max(i, j)) for i, j in cells
              if (i < j if half == "UPPER" else i > j) or (diagonal and i == j)]
    answer = tsp.evaluate(by_table(f"{half}_{diagonal}{order}", 5, values), [1, 3, 5, 2, 4])
    assert answer["cost"] == 2**2 + 2**14 + 2**9 + 2**8 + 2**3


@pytest.mark.parametrize("text", [
    BOX + "EOF\n", BOX.replace(" : ", ":"), BOX.replace(" : ", " "), BOX.lower(),
    BOX.replace(" ", "\t").replace("\n", "\t\r\n"), BOX.replace("SECTION", "SECTION :"),
    "NAME: a\nCOMMENT: 1,234 b: c\nCOMMENT: 0.5\n" + BOX.replace("TSP", "TSP (by someone)"),
    BOX.replace("30", "3.00000e+01"), BOX.replace("30", "30,0"), BOX.replace("4 0 40", "4,0,40"),
    BOX.replace("1 0 0\n2 30 0\n", "2 30 0\n1 0 0\n"),
    BOX.replace("1 0 0\n2 30 0\n3 30 40\n4", "0 0 0\n1 30 0\n2 30 40\n3"),
    "EDGE_WEIGHT_FORMAT: FUNCTION\nNODE_COORD_TYPE: TWOD_COORDS\n" + BOX,
])
def test_spellings_of_one_file(tsp, text):
    answer = tsp.evaluate(text, [1, 2, 3, 4])
    assert (answer["cost"], answer["notes"]) == (140, [])


def test_the_description_and_display_data(tsp):
    text = by_table("UPPER_ROW", 3, [5, 6, 7]) + "DISPLAY_DATA_SECTION\n1 0 0\n2 1 0\n3 0 1\n"
    rows = tsp.evaluate(text, [2, 1, 3])["description"][0]["rows"]
    assert rows == [[1, 2, 5], [2, 1, 6], [3, 3, 7]]


def test_rounding_that_hurts_is_noted(tsp):
    answer = tsp.evaluate(by_points("EUC_2D", [(0.1, 0.2), (0.3, 0.4)]), [1, 2])
    assert "--rounding off" in answer["notes"][0]


@pytest.mark.parametrize("text, words", [
    ("", "f: it has no line 'DIMENSION"),
    ("4\n1 0 0\n", "f:1: expected a keyword of TSPLIB's format"),
    (BOX.replace("TSP", "CVRP"), "f:1: TYPE is 'CVRP', but tsp reads only TSP, ATSP; use the pro"),
    (BOX.replace("EUC_2D", "XRAY1"), "f:3: EDGE_WEIGHT_TYPE 'XRAY1' is not supported"),
    (BOX + "FIXED_EDGES_SECTION\n1 2\n-1\n", "f:9: tsp does not support the keyword 'FIXED_EDGES"),
    (BOX.replace(": 4", ": 5") + "EOF\n", "f:8: DIMENSION is 5, but NODE_COORD_SECTION ends after"),
    (BOX.replace(": 4", ": 3"), "f:8: expected a keyword, but found '4'"),
    (BOX.replace(": 4", ": 2000001"), "f:2: DIMENSION is 2000001, but the limit"),
    (BOX.replace(": 4", ": 2000000"), "f:4: the file is too short"),
    (BOX.replace("2 30 0", "2 30"), "f:6: a line of NODE_COORD_SECTION must hold 3 numbers"),
    (BOX.replace("2 30 0", "1 30 0"), "f:6: NODE_COORD_SECTION lists node 1 twice"),
    (BOX.replace("2 30 0", "2 nan 0"), "f:6: expected a number: 'nan'"),
    (BOX.replace("2 30 0", "2 1e300 0"), "f:6: 1e+300 is past 1e12"),
    (BOX.replace("DIMENSION : 4\n", ""), "f:3: a line 'DIMENSION : NODES' must come before"),
    (BOX.replace("EDGE_WEIGHT_TYPE : EUC_2D\n", ""), "f: it has no EDGE_WEIGHT_TYPE"),
    (BOX + BOX, "f:9: TYPE stands twice"),
    (by_table("FULL_MATRIX", 3, [1, 2, 3]), "f:6: EDGE_WEIGHT_SECTION ends in row 2 of 3"),
    (by_table("SPIRAL", 3, [1, 2, 3]), "but that is SPIRAL"),
])
def test_a_bad_file_is_refused(tsp, text, words):
    assert words in tsp.refusal(text)


@pytest.mark.parametrize("cities", ["1\n3\n2\n4\n-1\nEOF", "1 3 2 4 1 -1 -1", "0 2 1 3"])
def test_a_tour_file(tsp, cities):
    tour = f"NAME : 4.tour\nTYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n{cities}"
    answer = tsp.evaluate(BOX, tour)
    assert (answer["cost"], answer["solution"]) == (180, [1, 3, 2, 4])


@pytest.mark.parametrize("cities, words", [
    ("1 2 2 4", "city 2 twice"), ("1 2 3 -1", "has 3 cities"), ("1 2 3 5", "but is 5"),
    ("1 2 3 4 0", "no city 0"),
])
def test_a_bad_tour_is_refused(tsp, cities, words):
    assert words in tsp.refusal(BOX, solution=f"TOUR_SECTION\n{cities}")


@pytest.mark.parametrize("size", [1, 2, 3, 9])
def test_asymmetric_optima(tsp, size):
    distance = numpy.random.default_rng(size).integers(1, 99, (size, size))
    text = by_table("FULL_MATRIX", size, distance.flat, "ATSP")
    tsp.solve(text, shortest_rounds(distance.tolist())[-1])
    tsp.check(text)


def test_the_example(tsp, root):
    text, stated = example(root, "tsp", "towns14.tsp")
    assert shortest_rounds(rounded_distances(section(text, "NODE_COORD_SECTION")))[-1] == stated
    tsp.solve(text, stated)
    tsp.check(text)
