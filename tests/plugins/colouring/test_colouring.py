"""Graph colouring, with a given number of colours and with the fewest, beside enumeration."""
import itertools
import random

import numpy
import pytest
from support.models import Model, example


@pytest.fixture
def colouring(grasp):
    return Model(grasp, "colouring")


def dimacs(vertices, edges):
    return f"p edge {vertices} {len(edges)}\n" + "".join(f"e {a + 1} {b + 1}\n" for a, b in edges)


def random_edges(vertices, count):
    return random.Random(count).sample(list(itertools.combinations(range(vertices), 2)), count)


def fewest_conflicts(vertices, edges, colours):
    colour = numpy.indices((colours,) * vertices, sparse=True)
    return int(numpy.min(sum(colour[a] == colour[b] for a, b in edges)))


def test_conflicts_count_each_pair_once(colouring):
    text = "from,to\na,b\nb,a\na,b\nb,c\nc,c\n"
    answer = colouring.evaluate(text, [2, 2, 1], "--colours", 2)
    assert answer["cost"] == 1 and any("itself" in note for note in answer["notes"])
    assert answer["description"][0]["rows"] == [["a", 2, 1], ["b", 2, 1], ["c", 1, 0]]
    assert colouring.evaluate(text, [2, 2, 1], status=1)["violation"] == 1
    assert colouring.evaluate(text, [1, 2, 1])["cost"] == 2


@pytest.mark.parametrize("colours", [1, 2, 3])
def test_the_fewest_conflicts(colouring, colours):
    edges = random_edges(9, 27)
    colouring.solve(dimacs(9, edges), fewest_conflicts(9, edges, colours), "--colours", colours)


@pytest.mark.parametrize("vertices, count", [(1, 0), (4, 0), (8, 9), (8, 18), (5, 10)])
def test_the_fewest_colours_and_their_bound(colouring, vertices, count):
    edges = random_edges(vertices, count)
    needed = next(k for k in itertools.count(1) if fewest_conflicts(vertices, edges, k) == 0)
    answer = colouring.solve(dimacs(vertices, edges), needed)
    assert all(answer["solution"][a] != answer["solution"][b] for a, b in edges)
    assert answer["lower_bound"] <= needed


@pytest.mark.parametrize("options, cost", [([], 4), (["--colours", 4], 0)])
def test_a_run_stops_at_the_ideal(colouring, grasp, options, cost):
    text = dimacs(6, [*itertools.combinations(range(4), 2), (3, 4), (4, 5)])
    answer = grasp.json("solve", *colouring.write(text), "--iterations", 1000, *options)
    assert (answer["cost"], answer["stop"]) == (cost, "optimal")


@pytest.mark.parametrize("options", [[], ["--colours", 3]])
def test_check(colouring, options):
    colouring.check(dimacs(20, random_edges(20, 70)), *options)


def test_the_example(colouring, root):
    text, stated = example(root, "colouring", "exams11.csv")
    pairs = [line.split(",") for line in text.splitlines()[2:]]
    names = sorted(set(itertools.chain(*pairs)))
    edges = [(names.index(a), names.index(b)) for a, b in pairs]
    assert fewest_conflicts(len(names), edges, stated - 1) > 0
    colouring.solve(text, stated)


@pytest.mark.parametrize("algorithm", ["classic", "restricted"])
def test_a_descent_alone_can_remove_every_conflict(colouring, grasp, algorithm):
    edges = random_edges(60, 900)
    answer = grasp.json("solve", *colouring.write(dimacs(60, edges)), "--iterations", 5,
                        "--algorithm", algorithm)
    assert all(answer["solution"][a] != answer["solution"][b] for a, b in edges)
