"""Max-cut as users meet it: files, messages, bounds with known values, and the examples."""
import itertools
import random
from fractions import Fraction

import numpy
import pytest
from support.examples import run_example

EDGES = [(1, 2, 3), (1, 3, -1), (2, 3, 20), (3, 4, 500)]
BODY = "".join(f"{first} {second} {weight}\n" for first, second, weight in EDGES)


def write(grasp, vertices, edges):
    lines = [(vertices, len(edges)), *edges]
    (grasp.folder / "graph").write_text("".join(" ".join(map(str, line)) + "\n" for line in lines))
    return "graph"


def weigh(edges, side):
    return float(sum(Fraction(str(weight)) for first, second, weight in edges
                     if (first in side) != (second in side)))


def random_graph(vertices, count, weight):
    draw = random.Random(vertices)
    pairs = draw.sample(list(itertools.combinations(range(1, vertices + 1), 2)), count)
    return [(first, second, weight(draw)) for first, second in pairs]


def best_cut(vertices, edges):
    """Dynamic programming, with an axis for each vertex that still has an edge to come."""
    table, live = numpy.zeros(()), []
    for vertex in range(1, vertices + 1):
        table, live = numpy.stack([table, table], axis=-1), [*live, vertex]
        sides = dict(zip(live, numpy.indices(table.shape, sparse=True)))
        for first, second, weight in edges:
            if max(first, second) == vertex:
                table = table + weight * (sides[first] != sides[second])
        needed = {min(edge[:2]) for edge in edges if max(edge[:2]) > vertex}
        table = table.max(axis=tuple(axis for axis, old in enumerate(live) if old not in needed))
        live = [old for old in live if old in needed]
    return float(table)


@pytest.fixture
def evaluate(grasp):
    """Costs the cut between vertices 1 and 3 and the rest."""
    def run(text, status=0):
        (grasp.folder / "graph").write_text(text)
        (grasp.folder / "cut").write_text("1 3\n")
        arguments = ("eval", "maxcut", "graph", "cut")
        return grasp(*arguments, status=2).stderr if status else grasp.json(*arguments)
    return run


@pytest.mark.parametrize("text, cost, note", [
    ("4 4\n" + BODY, 523, None),
    ("A title\n# a comment\n4 4\n\n" + BODY.replace("\n", " \r\n"), 523, None),
    ("4,4\n" + BODY.replace(" ", ","), 523, None),
    ("4 4 " + BODY.replace("\n", " "), 523, None),
    ("4\n4\n" + BODY, 523, None),
    ("4 2\n1 2 0.1\n3 4 0.2\n", 0.3, None),
    ("4;2\n1;2;0,1\n3;4;0,2\n", 0.3, None),
    ("4 0\n", 0, None),
    (BODY, 523, "a list of 4 edges"),
    ("4 2\n0 1 3\n2 3 4\n", 7, "from 0"),
    ("p edge 4 2\ne 1 2 3\ne 3 4 4\n", 7, None),
    ("4 2 1\n2 3\n1 3\n4 4\n3 4\n", 7, None),
    ("4 3\n1 2\n1 3\n3 4\n", 2, "each counts 1"),
    ("4 2\n1 1 7\n1 2 3\n", 3, "never cut"),
    ("4 2\n1 2 7\n2 1 3\n", 10, "repeated edges add up"),
])
def test_forms_of_a_file(evaluate, text, cost, note):
    answer = evaluate(text)
    assert answer["cost"] == cost
    assert [note in said for said in answer["notes"]] == ([True] if note else [])


@pytest.mark.parametrize("header, row, cost", [
    ("source,target,year", "{0},{1},19{2}", 2), ("a,b,id", "{0},{1},{2}", 2),
    ("id,u,v", "{2},{0},{1}", 2), ("edge,Exam 1,Exam 2", "{2},e{0},e{1}", 2),
    ("Person A,Person B", "p{0},p{1}", 2), ("user,film,stars", "{0},{1},{2}", 23),
    ("id,friend,strength", "{0},{1},{2}", 23), ("p7,p8", "p{0},p{1}", 3),
    ("p1,p2", "p{0}0,p{1}0", 3)])
def test_no_column_is_taken_against_its_heading(grasp, header, row, cost):
    triangle = [(1, 2, 10), (2, 3, 11), (1, 3, 12)]
    (grasp.folder / "graph").write_text("\n".join([header, *(row.format(*e) for e in triangle)]))
    assert grasp.json("solve", "maxcut", "graph", "--iterations", 5)["cost"] == cost


@pytest.mark.parametrize("text, place, cause", [
    ("", "graph:", "holds no graph"),
    ("0 0\n", "graph:1:", "1 or more"),
    ("4.5 4\n" + BODY, "graph:1:", "whole number"),
    ("4 -1\n", "graph:1:", "0 or more"),
    ("2000001 0\n", "graph:1:", "the limit is 2000000"),
    ("4 100000000\n" + BODY, "graph:5:", "ends after 4"),
    ("4 3\n" + BODY, "graph:5:", "check the sizes"),
    ("3 4\n" + BODY, "graph:5:", "no vertex 4"),
    ("4 2\n1 4 1\n0 1 1\n", "graph:3:", "numbered from 1"),
    ("4 1\n1 2.5 1\n", "graph:2:", "no vertex 2.5"),
    ("4 3\n1 2 1\n2 3\n3 4 1\n", "graph:3:", "two vertices and a weight"),
    ("4 3\n1 2 1\n2 3 1 1\n3 4 1\n", "graph:3:", "two vertices and a weight"),
    ("4 3\n1 2\n2 3 1\n3 4\n", "graph:3:", "two vertices"),
    ("4 3\n1 2\n2 3 -7\n3 4 9\n", "graph:3:", "as the first edge is"),
    ("4 3\n1 2 1\n2\n3 4 9\n", "graph:3:", "as the first edge is"),
    ("4 3\n1 2 1\n2 3 1 -7\n3 4 9\n", "graph:3:", "as the first edge is"),
    ("4 2\n1 2 1\n2 3 nan\n", "graph:3:", "nan"),
    ("4 2\n1 2 1\n2 3", "graph:3:", "weight"),
    ("4 2\n1 2 6e14\n2 3 -6e14\n", "graph:", "larger unit"),
])
def test_a_bad_file_is_refused_with_its_place_and_cause(evaluate, text, place, cause):
    message = evaluate(text, status=2)
    assert place in message and cause in message


@pytest.mark.parametrize("vertices, steps", [(13, [1, 3, 4]), (61, [1, 2, 7]), (200, [1, 2, 50])])
@pytest.mark.parametrize("sign", [1, -1])
def test_the_relaxation_of_a_circulant_graph_is_its_eigenvalue_bound(grasp, vertices, steps, sign):
    edges = [(vertex + 1, (vertex + step) % vertices + 1, sign * 10**6)
             for vertex in range(vertices) for step in steps]
    angles = 2 * numpy.pi * numpy.outer(range(vertices), steps) / vertices
    exact = 10**6 * vertices / 4 * (2 - 2 * numpy.cos(angles)).sum(axis=1).max()
    bounds = grasp.json("bounds", "maxcut", write(grasp, vertices, edges),
                        "--bounds", "semidefinite")
    assert bounds["proven"]
    assert exact - 1 <= sign * bounds["upper_bound" if sign > 0 else "lower_bound"] <= exact * 1.001
    assert bounds["lower_bound" if sign > 0 else "upper_bound"] == 0


def test_a_graph_too_large_for_the_relaxation_is_told_what_to_use(grasp):
    edges = [(vertex + 1, (vertex + step) % 5001 + 1) for vertex in range(5001) for step in (1, 2)]
    arguments = ("bounds", "maxcut", write(grasp, 5001, edges), "--bounds")
    assert "'signs'" in grasp(*arguments, "semidefinite", status=2).stderr
    assert grasp.json(*arguments, "best")["upper_bound"] == len(edges)


def test_a_tree_is_solved_and_proved_at_once(grasp):
    draw = random.Random(1)
    edges = [(draw.randint(1, vertex - 1), vertex, draw.randint(-9, 9)) for vertex in range(2, 999)]
    answer = grasp.json("solve", "maxcut", write(grasp, 998, edges), "--iterations", 100)
    assert answer["cost"] == sum(max(weight, 0) for _, _, weight in edges)
    assert answer["stop"] == "optimal"


@pytest.mark.parametrize("vertices, count, weight", [
    (1, 0, None),
    (2, 1, lambda draw: -1),
    (90, 150, lambda draw: 1),
    (300, 900, lambda draw: draw.choice([-1, 1])),
    (30, 90, lambda draw: draw.gauss(0, 1e-200)),
    (40, 300, lambda draw: draw.gauss(0, 1)),
])
def test_check_passes_and_threads_change_nothing(grasp, vertices, count, weight):
    edges = random_graph(vertices, count, weight)
    graph = write(grasp, vertices, edges)
    grasp("check", "maxcut", graph)
    one, three = (grasp.json("solve", "maxcut", graph, "--iterations", 30, "--threads", threads)
                  for threads in (1, 3))
    assert (one["solution"], one["moves"]) == (three["solution"], three["moves"])
    assert one["cost"] == pytest.approx(weigh(edges, one["solution"]), rel=1e-12)


@pytest.mark.parametrize("weight", [lambda draw: draw.choice([-1, 1]),
                                    lambda draw: round(draw.gauss(0, 100))])
def test_a_few_iterations_solve_a_relabelled_spin_glass(grasp, weight):
    draw, around, vertices = random.Random(1), 8, 640
    edges = [(vertex, vertex + step, weight(draw)) for step in (1, around)
             for vertex in range(1, vertices + 1 - step)]
    names = [0, *draw.sample(range(1, vertices + 1), vertices)]
    graph = write(grasp, vertices, [(names[first], names[second], weight)
                                    for first, second, weight in edges])
    answer = grasp.json("solve", "maxcut", graph, "--iterations", 6)
    assert answer["cost"] == best_cut(vertices, edges)


def test_annealing_solves_a_graph_too_dense_for_levels(grasp):
    edges = random_graph(17, 136, lambda draw: draw.randint(-99, 99))
    answer = grasp.json("solve", "maxcut", write(grasp, 17, edges), "--iterations", 3,
                        "--search", "anneal")
    assert answer["cost"] == best_cut(17, edges)
    assert answer["counters"]["sweeps"] == 3 * 256


def test_the_tables_account_for_every_edge(evaluate):
    edges, vertices = (table["rows"] for table in evaluate("4 4\n" + BODY)["description"])
    assert [row[1:] for row in edges] == [[1, -1], [3, 523], [0, 0]]
    assert vertices == [[1, "A", 3, -1], [2, "B", 23, 0], [3, "A", 520, -1], [4, "B", 500, 0]]


@pytest.mark.parametrize("text, warns", [("3 2\n1 1 5\n1 3 -4\n", True), ("3 1\n1 3 -4\n", False),
                                         ("a a 5\na b 1\nb c 1\n", False)])
def test_a_diagonal_suggests_a_qubo(grasp, text, warns):
    (grasp.folder / "graph").write_text(text)
    said = grasp("solve", "maxcut", "graph", "--iterations", 1).stderr
    assert ("grasp: warning" in said and "QUBO" in said) == warns


def test_the_tables_give_the_files_own_names(evaluate):
    vertices = evaluate("from,to\nOslo,Bergen\nBergen,=1+1\n")["description"][1]["rows"]
    assert vertices == [["Oslo", "A", 1, 0], ["Bergen", "B", 2, 0], ["=1+1", "A", 1, 0]]


def test_the_example_experiment_reaches_the_true_optima(grasp, root):
    for path, stated, solutions in run_example(grasp, root / "examples" / "maxcut"):
        vertices = int(numpy.loadtxt(path, skiprows=1, max_rows=1)[0])
        edges = numpy.loadtxt(path, skiprows=2).tolist()
        assert best_cut(vertices, edges) == pytest.approx(stated)
        assert {weigh(edges, solution) for solution in solutions} == {stated}
