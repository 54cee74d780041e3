"""Ratings, unit costs, shared locations and moves, each against enumeration."""
import itertools
import random

import pytest
from plants import (FLOW_ROWS, FLOWS, NAMES, POINT_ROWS, both_ways, csv, layout_cost, optimum,
                    placements, solve)

RATINGS = {("Saw", "Mill"): "A", ("Saw", "Paint"): "X", ("Saw", "Pack"): "U",
           ("Mill", "Paint"): "E", ("Mill", "Pack"): "O", ("Paint", "Pack"): "I"}
MUTHER = dict(zip("AEIOUX", (4, 3, 2, 1, 0, -1)))
WORDS = dict(A="Absolutely necessary", E="especially important", I="Important", O="Ordinary",
             U="Unimportant", X="Undesirable")
RATING_ROWS = [["from", "to", "rating"], *([*pair, rating] for pair, rating in RATINGS.items())]
TODAY = {"Saw": "C1", "Mill": "A1", "Paint": "B2", "Pack": "A2"}
TODAY_ROWS = [["facility", "location"], *TODAY.items()]


def worth(scale=MUTHER, weight=1):
    return both_ways({pair: weight * scale[rating] for pair, rating in RATINGS.items()})


def added(first, second):
    return {pair: first.get(pair, 0) + second.get(pair, 0) for pair in first | second}


def chart(ratings, labels=NAMES, diagonal=""):
    return [["", *labels], *([label, *(diagonal if one == other else ratings.get((one, other), "")
                                       for other in NAMES)] for label, one in zip(labels, NAMES))]


@pytest.mark.parametrize("rows", [
    chart(RATINGS), chart(both_ways(RATINGS), diagonal="X"), chart(RATINGS, "AEIO"),
    chart({pair[::-1]: f"{rating.lower()}/1" for pair, rating in RATINGS.items()}, diagonal="-"),
    chart(RATINGS, "1234"), [["", *"1234"], *chart(RATINGS, diagonal=0)[1:4], ["Pack"] + [""] * 4],
    [row[1:] for row in chart(both_ways(RATINGS), diagonal="-")[1:]],
    [["i", "j", "rel", "why"],
     *([*map(NAMES.index, row[:2]), row[2], 5] for row in RATING_ROWS[1:])],
    RATING_ROWS, RATING_ROWS[1:],
    chart({pair: WORDS[rating] for pair, rating in RATINGS.items()}),
    [RATING_ROWS[0], *([*row[:2], f"{row[2]} - {WORDS[row[2]]}"] for row in RATING_ROWS[1:])],
    [["a", "b", "reason", "closeness"], *([*row[:2], 5, row[2]] for row in RATING_ROWS[1:])]])
def test_ratings_alone(grasp, rows):
    assert solve(grasp, flows=rows)["cost"] == optimum(worth())
    assert solve(grasp, flows=None, closeness=rows)["cost"] == optimum(worth())


@pytest.mark.parametrize("scale, values", [
    ("81 27 9 3 1 -243", dict(zip("AEIOUX", (81, 27, 9, 3, 1, -243)))),
    ("a = 10, X: -2,5", MUTHER | {"A": 10, "X": -2.5})])
def test_ratings_weighed_against_flows(grasp, scale, values):
    result = solve(grasp, "--closeness-scale", scale, "--closeness-weight", 0.5,
                   closeness=chart(RATINGS))
    assert result["cost"] == optimum(added(FLOWS, worth(values, 0.5)))


def test_a_scale_may_have_words_of_its_own(grasp):
    result = solve(grasp, "--closeness-scale", "friends=5 foes=-9",
                   flows="from,to,rating\nAnn,Bo,friends\nBo,Cy,foes\n")
    assert result["cost"] == optimum(both_ways({("a", "b"): 5, ("b", "c"): -9}))


def test_a_facility_may_have_ratings_and_no_flows(grasp):
    result = solve(grasp, closeness="from,to,rating\nOffice,Saw,X\n")
    assert result["cost"] == optimum(FLOWS | both_ways({("Office", "Saw"): -1}))
    assert "warning" in result["said"] and "'Office'" in result["said"]


PRICES = {("Saw", "Mill"): 0.1, ("Paint", "Mill"): 8, ("Saw", "Pack"): 30}


@pytest.mark.parametrize("rows", [
    chart(PRICES), [["from", "to", "cost per metre"], *([*pair, c] for pair, c in PRICES.items())]])
def test_unit_costs(grasp, rows):
    result = solve(grasp, unit_costs=rows)
    weights = {pair: flow * both_ways(PRICES).get(pair, 1) for pair, flow in FLOWS.items()}
    assert result["cost"] == pytest.approx(optimum(weights), rel=1e-12)
    assert "without a unit cost (1)" in result["said"]


def test_unit_costs_beside_the_flows_count_row_by_row_and_only_when_asked(grasp):
    rows = "from,to,amount,unit cost\na,b,10,2\na,b,1,5\nb,c,4,10\n"
    unasked = solve(grasp, flows=rows)
    assert unasked["cost"] == optimum({("a", "b"): 11, ("b", "c"): 4})
    assert "'unit cost' is not used" in unasked["said"]
    assert solve(grasp, "--unit-costs", "flows.csv", flows=rows)["cost"] == optimum(
        {("a", "b"): 25, ("b", "c"): 40})


ROOMS = {"A1": (0, 0), "B1": (1, 6), "C1": (20, 11)}


@pytest.mark.parametrize("capacities", [(2, 1, 1), (2, 2, 2), (0, 3, 50)])
def test_locations_that_hold_several(grasp, capacities):
    held = dict(zip(ROOMS, capacities))
    rooms = [["room", "x", "y", "seats"], *([name, *ROOMS[name], held[name]] for name in ROOMS)]
    result = solve(grasp, coordinates=rooms, fixed="Pack,C1\n", forbidden="Saw,C1\n",
                   placement_costs="facility,location,cost\nMill,B1,7\n")
    assert result["cost"] == optimum(
        points=ROOMS, capacities=held, extra=lambda layout: 7 * (layout["Mill"] == "B1"),
        allows=lambda layout: layout["Pack"] == "C1" != layout["Saw"])
    layout = placements(result)
    assert result["cost"] == layout_cost(layout, points=ROOMS) + 7 * (layout["Mill"] == "B1")


def test_a_capacity_beside_enough_coordinates_counts_only_when_asked(grasp):
    rooms = [[*row, 2 if i else "capacity"] for i, row in enumerate(POINT_ROWS)]
    unasked = solve(grasp, coordinates=rooms)
    assert unasked["cost"] == optimum() and "capacities are not used" in unasked["said"]
    assert solve(grasp, "--capacities", "coordinates.csv", coordinates=rooms)["cost"] == optimum(
        capacities={row[0]: 2 for row in rooms})


def test_tables_without_distances_part_the_least_flow(grasp):
    result = solve(grasp, coordinates=None, capacities="table,seats\nOak,2\nElm,2\n")
    assert result["cost"] == 7 + 2


def moves(layout, today=TODAY):
    return sum(layout[name] != place for name, place in today.items())


@pytest.mark.parametrize("sense, sign, best", [("off", 1, min), ("on", -1, max)])
def test_the_cost_of_moves(grasp, sense, sign, best):
    rows = [[*row, cost] for row, cost in zip(TODAY_ROWS, ("Move cost", 500, "", 0.5, ""))]
    rows.append(["Total", "", 500.5])
    costs = {"Saw": 500, "Mill": 40, "Paint": 0.5, "Pack": 40}
    result = solve(grasp, "--move-cost", 40, "--maximize", sense, today=rows)
    assert result["cost"] == optimum(best=best, extra=lambda layout: sign * sum(
        costs[name] for name in NAMES if layout[name] != TODAY[name]))
    assert result["start_cost"] == layout_cost(TODAY)


@pytest.mark.parametrize("most", range(5))
def test_at_most_so_many_moves(grasp, most):
    result = solve(grasp, "--most-moves", most, today=TODAY_ROWS)
    assert result["cost"] == optimum(allows=lambda layout: moves(layout) <= most)
    listed = [table["rows"] for table in result["description"] if table["title"] == "Moves"]
    assert sum(map(len, listed)) == moves(placements(result)) <= most


@pytest.mark.parametrize("seed", range(12))
def test_few_moves_with_everything_else(grasp, seed):
    draw = random.Random(seed)
    names = list("abcde")
    points = {f"R{i}": (draw.randrange(30), draw.randrange(30)) for i in range(4)}
    held = {place: draw.choice((2, 2, 3)) for place in points}
    flows = {pair: draw.randrange(-3, 20) for pair in itertools.permutations(names, 2)}
    today = dict(zip(names, draw.sample([place for place in held for _ in range(2)], 5)))
    most, maximize = draw.choice((2, 3)), seed % 3 == 0
    result = solve(grasp, "--most-moves", most, "--move-cost", 9, "--maximize",
                   "on" if maximize else "off", today=today.items(), forbidden=[["a", today["a"]]],
                   flows=[FLOW_ROWS[0], *([*pair, flow] for pair, flow in flows.items())],
                   coordinates=[["room", "x", "y", "capacity"],
                                *([place, *points[place], held[place]] for place in points)])
    assert result["cost"] == optimum(
        flows, points, lambda layout: moves(layout, today) <= most and layout["a"] != today["a"],
        lambda layout: (-9 if maximize else 9) * moves(layout, today), held,
        max if maximize else min)


def test_the_limited_phases_keep_their_contracts(grasp):
    draw = random.Random(1)
    (grasp.folder / "a.dat").write_text("7\n" + csv(
        ([draw.randrange(-9, 30) for _ in range(7)] for _ in range(21)), " "))
    (grasp.folder / "a.sln").write_text("7 0\n3 1 2 7 5 4 6\n")
    grasp("check", "qap", "a.dat", "--today", "a.sln", "--most-moves", 4)


def test_eval_counts_the_moves_past_the_limit(grasp):
    solve(grasp, today=TODAY_ROWS)
    (grasp.folder / "plan.csv").write_text("Saw,A1\nMill,A2\nPaint,B1\nPack,B2\n")
    result = grasp.json("eval", "qap", "plan.csv", "--flows", "flows.csv", "--coordinates",
                        "coordinates.csv", "--today", "today.csv", "--most-moves", 1, status=1)
    assert result["violation"] == 3


@pytest.mark.parametrize("options, tables, message", [
    ([], {"closeness": chart(RATINGS | {("Mill", "Saw"): "E"})}, "one rating one way and another"),
    ([], {"closeness": chart(RATINGS | {("Mill", "Pack"): "B"})}, ":3: 'B' is no rating"),
    (["--closeness-scale", "4 3 2"], {}, "is no scale"),
    ([], {"unit_costs": "from,to,cost\nSaw,Mil,2\n"}, "did you mean 'Mill'"),
    (["--unit-costs", "flows.csv"], {}, "unit cost"),
    ([], {"capacities": "room,capacity\nA1,1.5\n"}, "capacities.csv:2: a capacity is a number"),
    ([], {"capacities": "room,capacity\nA1,0\nA2,0\n"}, "4 facilities but only 3 seats"),
    ([], {"capacities": "room,capacity\nA1,2\n", "today": "Saw,A1\nMill,A1\nPack,A1\n"},
     "today.csv:3: 'Pack' is one too many at 'A1'"),
    ([], {"rules": "facility,location\nSaw,A1\n"}, "whether this is fixed or forbidden"),
    (["--most-moves", 2], {}, "most-moves needs today's layout"),
    (["--move-cost", 2], {}, "move-cost needs today's layout"),
    (["--most-moves", 1], {"today": TODAY_ROWS, "fixed": "Saw,B1\nMill,C1\n"}, "rules alone move")])
def test_refusal(grasp, options, tables, message):
    assert message in solve(grasp, *options, status=2, **tables)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_check_passes_with_fixed_and_forbidden_places(grasp, root, seed):
    """Its random solutions and guides break the rules, as those of a run never do."""
    done = grasp("check", "qap", root / "examples/layout/workshop.ini", "--seed", seed)
    assert "relink" in done.stdout and "FAILED" not in done.stdout
