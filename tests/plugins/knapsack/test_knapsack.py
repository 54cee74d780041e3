"""The knapsack: its files, its bound beside SciPy's, and optima by enumeration."""
import numpy
import pytest
from scipy.optimize import linprog
from support.models import Model, example


@pytest.fixture
def knapsack(grasp):
    return Model(grasp, "knapsack")


def instance(profits, weights, capacities):
    return "".join(" ".join(map(str, row)) + "\n" for row in
                   [(len(profits), len(capacities), 0), profits, *weights, capacities])


def generate(items, constraints):
    """As Chu and Beasley do, but with each constraint in a unit of its own."""
    draw = numpy.random.default_rng(items)
    weights = draw.integers(0, 1000, (constraints, items))
    profits = weights.sum(axis=0) // constraints + draw.integers(0, 500, items)
    weights *= 10 ** draw.integers(0, 4, (constraints, 1))
    return profits, weights, weights.sum(axis=1) // 3


def optimum(profits, weights, capacities):
    chosen = numpy.arange(1 << len(profits))[:, None] >> numpy.arange(len(profits)) & 1
    return (chosen @ profits)[(chosen @ weights.T <= capacities).all(axis=1)].max()


FIRST = "4 2 0\n10 20 30 40\n1 2 3 4\n5 0 1 9\n4 7\n"
SECOND = "2 4 // sizes\n10 20 30\n40\n4 7\n1 2 3 4\n5 0 1 9\n\n50\n"
OTHER = "4 1 0\n1 1 1 1\n1 1 1 1\n9\n"
NAMED = f"An example:\n1 1 // sizes\n3 4\n\nproblem A.DAT\n+++\n{OTHER}problem B.DAT\n+++\n{SECOND}"


@pytest.mark.parametrize("text, options", [
    (FIRST, []), ("1\n" + FIRST + "EOF\n", []), (FIRST.replace("\n", " "), []),
    (FIRST.replace(" ", ","), []), (SECOND, []), (OTHER + FIRST, ["--pick", 2]),
    ("3\n" + OTHER + OTHER + FIRST, ["--pick", 3]), (NAMED, ["--pick", "b"]),
])
def test_forms_of_one_instance(knapsack, text, options):
    answer = knapsack.evaluate(text, [1, 3], *options)
    assert answer["cost"] == 40
    assert [table["rows"] for table in answer["description"]] == [
        [[1, 4, 4], [2, 6, 7]], [[1, 10], [3, 30]]]


def test_the_plain_form_with_decimals_that_just_fit(knapsack):
    text = "4 0.3\n0.1 0.1\n5 0.3\n0.2 0.2\n1 1\n1 0 1 0\n"
    assert knapsack.evaluate(text, [1, 3])["cost"] == 0.3
    assert knapsack.evaluate(text, [1, 2], status=1)["violation"] > 0


@pytest.mark.parametrize("text, words", [
    ("", "f: it has no line 'ITEMS CONSTRAINTS OPTIMUM'"),
    (FIRST[:-3], "f:5: the file ends where a capacity should be"),
    (FIRST[:-1] + " 8\n", "f:5: there are more numbers than 4 items and 2 constraints need"),
    ("2\n" + FIRST, "states 2 problems, but holds 1"),
    (FIRST.replace("4 2 0", "4 2"), "where the optimum"),
    (FIRST.replace("5 0", "5 -1"), "f:4: a weight must be 0 or more"),
    (FIRST.replace("30", "3O"), "f:2: expected a profit: '3O'"),
    (FIRST.replace("30", "2e15"), "larger unit"),
    ("1000000 1000 0\n1\n", "f:1: the file is too short"),
    ("3 9\n1 1\n2\n3 3\n", "f:3: an item must be a line of its profit and its weight"),
])
def test_a_bad_file_is_refused(knapsack, text, words):
    assert words in knapsack.refusal(text)


@pytest.mark.parametrize("items, constraints", [(40, 1), (100, 5), (200, 30)])
def test_the_bound_is_the_linear_relaxation(knapsack, grasp, items, constraints):
    profits, weights, capacities = generate(items, constraints)
    relaxed = -linprog(-profits, weights, capacities, bounds=(0, 1)).fun
    bounds = grasp.json("bounds", *knapsack.write(instance(profits, weights, capacities)),
                        "--bounds", "linear")
    assert bounds["proven"] and relaxed - 1 < bounds["upper_bound"] < relaxed * 1.0005


@pytest.mark.parametrize("items, constraints", [(1, 1), (9, 1), (13, 6)])
def test_optima(knapsack, items, constraints):
    data = generate(items, constraints)
    knapsack.solve(instance(*data), optimum(*data))


@pytest.mark.parametrize("text", [instance(*generate(70, 5)), "3 2 0\n-1 0 5\n0 0 0\n1 0 2\n0 2\n"])
def test_check(knapsack, text):
    knapsack.check(text)


def test_the_example(knapsack, root):
    text, stated = example(root, "knapsack", "projects16.txt")
    profits, *weights, capacities = (list(map(int, line.split())) for line in text.splitlines()[2:])
    assert optimum(numpy.array(profits), numpy.array(weights), capacities) == stated
    knapsack.solve(text, stated)
