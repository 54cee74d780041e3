"""Vehicle routing: CVRPLIB's files and solutions, and optima by dynamic programming."""
import math
import random

import pytest
from support.models import Model, example, rounded_distances, section, shortest_rounds


@pytest.fixture
def cvrp(grasp):
    return Model(grasp, "cvrp")


def instance(points, demands, capacity, depot=1, extra=""):
    return (f"TYPE : CVRP\nDIMENSION : {len(points)}\nEDGE_WEIGHT_TYPE : EUC_2D\n"
            f"CAPACITY : {capacity}\n{extra}NODE_COORD_SECTION\n"
            + "".join(f"{i} {x} {y}\n" for i, (x, y) in enumerate(points, 1)) + "DEMAND_SECTION\n"
            + "".join(f"{i} {demand}\n" for i, demand in enumerate(demands, 1))
            + f"DEPOT_SECTION\n{depot}\n-1\nEOF\n")


def optimum(points, demands, capacity, longest=math.inf, service=0):
    """The best way to split the customers into sets that one vehicle can serve."""
    rounds = shortest_rounds(rounded_distances(points))
    for served, length in enumerate(rounds):
        stops = [demand for i, demand in enumerate(demands[1:]) if served >> i & 1]
        if sum(stops) > capacity or length + service * len(stops) > longest:
            rounds[served] = math.inf
    routes = [(served, length) for served, length in enumerate(rounds) if 0 < length < math.inf]
    best = [0]
    for served in range(1, len(rounds)):
        best.append(min(length + best[served ^ route] for route, length in routes
                        if route & served == route))
    return best[-1]


CORNERS = [(0, 0), (30, 0), (30, 40), (0, 40)]
BOX = instance(CORNERS, [0, 4, 5, 6], 10)
ROUTES = "Route #1: 1 2\nRoute #2: 3\nCost 200"


@pytest.mark.parametrize("text", [
    BOX, BOX.replace(" ", " \t").replace("\n", "\t\r\n"), BOX.split("DEPOT_SECTION")[0],
    instance(CORNERS[1:3] + [CORNERS[0], CORNERS[3]], [4, 5, 0, 6], 10, depot=3),
    instance(CORNERS, [0, 0.1, 0.2, 0.3], 0.3),
    BOX.replace("EUC_2D", "EXPLICIT\nEDGE_WEIGHT_FORMAT : LOWER_ROW").replace(
        "DEMAND", "EDGE_WEIGHT_SECTION\n30 50 40 40 50 30\nDEMAND"),
])
def test_forms_of_one_instance(cvrp, text):
    answer = cvrp.evaluate(text, ROUTES)
    assert (answer["cost"], answer["lists"]) == (200, [[1, 2], [3]])


@pytest.mark.parametrize("form", ["Route #1: 1 2\nRoute #2: 3\nCost {}", "1 2 | 3\ncost: {}"])
@pytest.mark.parametrize("rounding, stated, is_wrong", [
    ("on", 5, False), ("on", 6, True), ("on", 5.4, True), ("off", 5, True), ("off", 5.41, False),
    ("off", 5.4142, False), ("off", 5.42, True)])
def test_a_stated_cost_is_checked(cvrp, form, rounding, stated, is_wrong):
    """The routes are 2 + sqrt(2) and 2 long."""
    square = instance([(0, 0), (1, 0), (1, 1), (0, 1)], [0, 4, 5, 6], 10)
    notes = cvrp.evaluate(square, form.format(stated), "--rounding", rounding)["notes"]
    assert [f"wrong cost: {stated}," in note for note in notes] == [True] * is_wrong


def test_the_description(cvrp):
    rows = cvrp.evaluate(BOX, "Route #1:\n" + ROUTES)["description"][0]["rows"]
    assert rows == [[1, 9, 120, "1 2"], [2, 6, 80, "3"]]


def test_loads_and_durations_are_limits(cvrp):
    assert cvrp.evaluate(BOX, "Route #1: 1 2 3", status=1)["violation"] == 5
    limited = instance(CORNERS, [0, 4, 5, 6], 10, extra="DISTANCE : 125\nSERVICE_TIME : 10\n")
    answer = cvrp.evaluate(limited, ROUTES, status=1)
    assert (answer["cost"], answer["violation"]) == (200, 15)


@pytest.mark.parametrize("text, words", [
    (BOX.replace("CVRP", "VRPTW"), "f:1: TYPE is 'VRPTW'"),
    (BOX.replace("EOF", "TIME_WINDOW_SECTION\n1 0 9"), "keyword 'TIME_WINDOW_SECTION'"),
    (BOX.replace("CAPACITY : 10\n", ""), "'CAPACITY : 100'"),
    (BOX.split("DEMAND")[0], "no DEMAND_SECTION"),
    (BOX.replace("\n1\n-1", "\n1\n2\n-1"), "f:17: cvrp supports one depot"),
    (BOX.replace("\n1\n-1", "\n5\n-1"), "f:16: the depot's node must be"),
    (instance(CORNERS, [1, 4, 5, 6], 10), "node 1 is taken as the depot, but has a demand"),
    (instance(CORNERS, [0, 4, 11, 6], 10), "no vehicle can serve node 3"),
    (instance(CORNERS, [0, 4, 5, 6], 10, extra="DISTANCE : 99\n"), "longer than DISTANCE"),
    (instance(CORNERS, [0, 4, 5, 6], 10, extra="VEHICLES : 1\n"), "at least 2 vehicles"),
    (instance(CORNERS[:1], [0], 10), "no customer"),
])
def test_a_bad_file_is_refused(cvrp, text, words):
    assert words in cvrp.refusal(text)


@pytest.mark.parametrize("routes, words", [
    ("Route #1: 1 2\nRoute #2: 2 3", "s:2: customer 2 is served twice"),
    ("Route #1: 1 3", "customer 2 is on no route"),
    ("Route #1: 1 2 4", "s:1: a customer must be a whole number from 1 to 3"),
    ("Route #1: 1\nRoute #2: 2\nRoute #3: 3", "s:3: there are more routes than the 2 vehicles"),
])
def test_a_bad_solution_is_refused(cvrp, routes, words):
    assert words in cvrp.refusal(BOX, "--vehicles", 2, solution=routes)


@pytest.mark.parametrize("demand, extra", [(51, ""), (1, "DISTANCE : 215\nSERVICE_TIME : 10\n")])
def test_there_are_vehicles_enough_when_each_serves_one(cvrp, demand, extra):
    text = instance([(0, 0)] + [(100, 0)] * 30, [0] + [demand] * 30, 100, extra=extra)
    routes = "\n".join(f"Route #{i}: {i}" for i in range(1, 31))
    assert cvrp.evaluate(text, routes)["cost"] == 6000


def test_an_optimum_with_a_limit_on_durations(cvrp):
    draw = random.Random(2)
    points = [(50, 50)] + [(draw.randint(0, 99), draw.randint(0, 99)) for _ in range(8)]
    demands = [0] + [draw.randint(1, 9) for _ in range(8)]
    best = optimum(points, demands, 25, 170, 10)
    assert best > optimum(points, demands, 25)
    text = instance(points, demands, 25, extra="DISTANCE : 170\nSERVICE_TIME : 10\n")
    cvrp.solve(text, best)
    cvrp.check(text)


def test_the_example(cvrp, root):
    text, stated = example(root, "cvrp", "shops10.vrp")
    demands = [demand for demand, in section(text, "DEMAND_SECTION")]
    assert optimum(section(text, "NODE_COORD_SECTION"), demands, 40) == stated
    cvrp.solve(text, stated)
    cvrp.check(text)
