"""The flow shop: its files, both ways to price an insertion, and optima by enumeration."""
import itertools

import numpy
import pytest
from support.models import Model, example


@pytest.fixture
def flowshop(grasp):
    return Model(grasp, "flowshop")


def rows(table):
    return "".join(" ".join(map(str, row)) + "\n" for row in table)


def taillard(times):
    return ("number of jobs, number of machines, initial seed, upper bound and lower bound :\n"
            f" {len(times)} {len(times[0])} 12345 0 0\nprocessing times :\n" + rows(zip(*times)))


def pairs(times, first=0):
    return f"{len(times)} {len(times[0])}\n" + rows(
        itertools.chain(*enumerate(row, first)) for row in times)


def library(name, times):
    return f" +++++\n\n instance {name}\n\n +++++\n Made up 3x2 instance\n" + pairs(times)


def optimum(times):
    orders = numpy.array(list(itertools.permutations(range(len(times)))))
    done = numpy.zeros((len(times[0]) + 1, len(orders)))
    for jobs in orders.T:
        for machine, needed in enumerate(numpy.array(times)[jobs].T, 1):
            done[machine] = numpy.maximum(done[machine], done[machine - 1]) + needed
    return done[-1].min()


TIMES, OTHER = [[3, 2], [1, 4], [5, 1]], [[1, 1], [1, 1], [1, 1]]
LIBRARY = ("Two instances, from\n 1978 on.\n" + library("car1", OTHER) + library("reC05", TIMES)
           + " +++ END OF DATA +++\n")


@pytest.mark.parametrize("text, options", [
    (taillard(TIMES), []), (pairs(TIMES), []), (pairs(TIMES, 1) + "EOF\n", []),
    ("3 2\n" + rows(zip(*TIMES)), []), ("3,2\n3,1,5\n2,4,1\n", []), ("3 2\n" + rows(TIMES), []),
    (taillard(OTHER) + taillard(TIMES) + taillard(OTHER), ["--pick", 2]),
    (LIBRARY, ["--pick", 2]), (LIBRARY, ["--pick", "rec05"]),
])
def test_forms_of_one_instance(flowshop, text, options):
    answer = flowshop.evaluate(text, [1, 2, 3], *options)
    assert answer["cost"] == 10
    assert answer["description"][0]["rows"] == [[1, 1, 0, 5], [2, 2, 3, 9], [3, 3, 4, 10]]


def test_the_first_of_several_is_taken_with_a_note(flowshop):
    answer = flowshop.evaluate(LIBRARY, [1, 2, 3])
    assert answer["cost"] == 4 and "holds 2 problems" in answer["notes"][0]
    assert "no problem '3'; give --pick from 1 to 2" in flowshop.refusal(LIBRARY, "--pick", 3)


def test_decimal_times_add_up_exactly(flowshop):
    assert flowshop.evaluate("1 2\n0.1\n0.2\n", [1])["cost"] == 0.3


@pytest.mark.parametrize("text, words", [
    ("", "f: it has no line with the numbers of jobs"),
    ("3 2\n3 1 5\n2 4\n", "f:3: the file ends where a processing time should be"),
    ("3 2\n3 1 5\n2 4 1 7\n", "f:3: there are more times than 3 jobs on 2 machines need"),
    ("3 2\n3 1 5\n2 4x 1\n", "f:3: expected a processing time: '4x'"),
    ("3 2\n3 1 5\n2 -4 1\n", "f:3: a processing time must be 0 or more"),
    ("3 2\n0 3 1 2\n1 1 0 4\n0 5 1 1\n", "f:3: expected machine 0"),
    ("100000 1000\n1\n", "f:1: the file is too short"),
    ("3 1001\n", "f:1: the number of machines is 1001, but the limit"),
    ("1 2\n2e9\n1\n", "use a larger unit"),
])
def test_a_bad_file_is_refused(flowshop, text, words):
    assert words in flowshop.refusal(text)


@pytest.mark.parametrize("jobs, machines, longest", [
    (1, 1, 99), (2, 3, 99), (6, 4, 99), (6, 9, 99), (5, 22, 99), (6, 5, 10**6), (6, 5, 10**8)])
def test_prices_and_optima(flowshop, jobs, machines, longest):
    times = numpy.random.default_rng(machines).integers(0, longest, (jobs, machines)).tolist()
    flowshop.check(taillard(times))
    flowshop.solve(taillard(times), optimum(times))


def test_prices_of_decimal_times(flowshop):
    flowshop.check(taillard((numpy.random.default_rng(1).integers(0, 999, (12, 6)) / 100).tolist()))


def test_the_example(flowshop, root):
    text, stated = example(root, "flowshop", "orders8.txt")
    assert optimum(numpy.loadtxt(text.splitlines()[2:]).T) == stated
    flowshop.solve(text, stated)


@pytest.mark.parametrize("text", [
    "Job,Cut,Sew\n1,3,2\n2,1,4\n3,5,1\n",
    "Week 12\n\nOrder no.;Customer;Cut;Sew;Due date\n;;min;min;\n1;A;3;2;9\n2;B;1;4;9\n3;C;5;1;7\n",
    "line\tjob\tCut\tSew\tTotal\n7\t1\t3\t2\t5\n8\t2\t1\t4\t5\n9\t3\t5\t1\t6\n"])
def test_a_table_with_headings(flowshop, text):
    answer = flowshop.evaluate(text, [1, 2, 3])
    assert answer["description"][0]["rows"] == [[1, "1", 0, 5], [2, "2", 3, 9], [3, "3", 4, 10]]


@pytest.mark.parametrize("text, words", [
    ("job,Cut\nA,1\nB,\n", "f:3:"), ("job,Cut\nA,1\nB,-1\n", "f:3: a processing time must be"),
    ("job,Cut\nA,1\nA,2\n", "f:3:"), ("job,due\nA,1\n", "the times on each of"),
    ("M1,M2,M3\n2,3,4\n1,1,1\n1,1,1\n", "expected a column 'job'")])
def test_a_bad_table_is_refused(flowshop, text, words):
    assert words in flowshop.refusal(text)
