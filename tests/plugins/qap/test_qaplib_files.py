"""QAPLIB's format and its dialects, against a cost that is computed here with exact fractions."""
import resource
from fractions import Fraction

import pytest

FLOW = [[1, 5, 2, 0], [4, 0, 3, 7], [9, 8, 0, 1], [6, 2, 11, 3]]
DISTANCE = [[2, 1, 12, 3], [7, 0, 4, 5], [6, 9, 1, 8], [13, 2, 10, 0]]
LINEAR = [[1, 20, 3, 4], [50, 6, 7, 80], [900, 1, 2, 3], [4, 5, 6000, 7]]
PLACE = [1, 3, 0, 2]


def cost(flow=FLOW, distance=DISTANCE, linear=None):
    return float(sum(Fraction(str(flow[i][j])) * Fraction(str(distance[p][q]))
                     for i, p in enumerate(PLACE) for j, q in enumerate(PLACE))
                 + sum(Fraction(str(linear[i][p])) for i, p in enumerate(PLACE) if linear))


def rows(*matrices, separator=" "):
    return "".join(separator.join(map(str, row)) + "\n" for matrix in matrices for row in matrix)


def scaled(matrix, pattern):
    return [[pattern.format(entry) for entry in row] for row in matrix]


BODY = rows(FLOW, DISTANCE)
WORDS = BODY.split()


@pytest.fixture
def evaluate(grasp):
    def run(text, *options, status=0):
        (grasp.folder / "a.dat").write_text(text)
        (grasp.folder / "a.sln").write_text(" ".join(str(place + 1) for place in PLACE))
        arguments = ("eval", "qap", "a.dat", "a.sln", *options)
        return grasp(*arguments, status=2).stderr if status else grasp.json(*arguments)
    return run


@pytest.mark.parametrize("text", [
    "4\n\n" + BODY,
    "4 321\n" + BODY,
    "4 -300 321\n" + BODY,
    "0 4\n" + BODY,
    "1 4\n" + BODY,
    "4\n" + BODY + "\n321\n",
    "4 " + " ".join(WORDS),
    "4\n" + "\n".join(WORDS),
    "4 321\n" + rows([WORDS[i:i + 5] for i in range(0, 32, 5)]),
    "4\n" + rows([part for row in FLOW + DISTANCE for part in (row[:3], row[3:])]) + "321",
    "A title\n4,,,\n,,,\n" + rows(FLOW, DISTANCE, separator=","),
], ids=["plain", "optimum", "bound", "flag-0", "flag-1", "optimum-last", "one-line", "one-column",
        "wrapped", "wrapped-rows", "csv"])
def test_dialect(evaluate, text):
    assert evaluate(text)["cost"] == cost()


@pytest.mark.parametrize("header", ["4", "4 321", "4 -300 321", "0 4"])
def test_a_missing_or_extra_number_never_shifts_a_matrix(evaluate, header):
    for body, count in [(BODY[2:], 31), ("7 " + BODY, 33), (BODY + "7 7", 34)]:
        message = evaluate(f"{header}\n{body}", status=2)
        assert "need 32" in message and f"there are {count}" in message


@pytest.mark.parametrize("text, message", [
    ("4\n1 " + BODY[:-3], "a.dat:2: this row has 5 numbers, but n is 4"),
    ("4\n" + BODY[:-3] + "\n321\n", "a.dat:9: this row has 3 numbers, but n is 4"),
    ("4\n7 " + rows([part for row in FLOW + DISTANCE for part in (row[:3], row[3:])]),
     "there are 33"),
    ("4\n" + "\n".join(["7", *WORDS]), "there are 33"),
    ("4\n" + BODY.replace("11", "l1"), "a.dat:5: expected a number for the first matrix"),
    ("4\n" + BODY.replace("13", "NaN"), "a.dat:9: expected a number for the second matrix"),
    ("", "holds no numbers"),
    ("-4\n" + BODY, "1 or more"),
    ("4\n" + rows(scaled(FLOW, "{}e8"), scaled(DISTANCE, "{}e8")), "2^53"),
    ("4\n" + rows(scaled(FLOW, "0"), scaled(DISTANCE, "{}e300")), "2^53"),
], ids=["ragged", "optimum-fills-row", "wrapped", "one-column", "letter", "nan", "empty",
        "negative", "inexact", "huge"])
def test_refusal(evaluate, text, message):
    assert message in evaluate(text, status=2)


def test_third_matrix_is_facility_by_location(evaluate):
    linear = scaled(LINEAR, "{}.125")
    result = evaluate("4\n" + rows(FLOW, DISTANCE, linear))
    assert result["cost"] == cost(linear=linear)
    assert "third matrix" in result["notes"][0]


@pytest.mark.parametrize("flow, distance", [("{}.1", "-{}.000007"), ("{}e-9", "{}e7"),
                                            ("{}000001", "{}000003")])
def test_costs_are_exact(evaluate, flow, distance):
    flow, distance = scaled(FLOW, flow), scaled(DISTANCE, distance)
    result = evaluate("4\n" + rows(flow, distance))
    assert (result["cost"], result["notes"]) == (cost(flow, distance), [])


def test_rounding_is_stated_and_can_be_chosen(evaluate):
    flow, distance = scaled(FLOW, "{}.3333333333333333"), scaled(DISTANCE, "{}.14159265358979")
    text = "4\n" + rows(flow, distance)
    result = evaluate(text)
    assert result["cost"] == pytest.approx(cost(flow, distance), rel=1e-6)
    assert "flows are rounded to" in result["notes"][0]
    result = evaluate(text, "--decimals", 1)
    assert result["cost"] == cost(scaled(FLOW, "{}.3"), scaled(DISTANCE, "{}.1"))
    assert "distances are rounded to 1 decimal" in result["notes"][1]


def test_published_solution(grasp, qaplib):
    """The optimum of nug12 and its permutation, as QAPLIB gives them."""
    (grasp.folder / "s").write_text("12 578\n12 7 9 3 4 8 11 1 5 6 10 2\n")
    result = grasp.json("eval", "qap", qaplib / "nug12.dat", "s")
    assert (result["cost"], result["notes"]) == (578, [])


def cap_memory_and_time():
    resource.setrlimit(resource.RLIMIT_AS, (200 << 20, 200 << 20))
    resource.setrlimit(resource.RLIMIT_CPU, (1, 1))


@pytest.mark.unsanitized
def test_limits_are_refused_in_little_memory_and_time(grasp):
    files = {"lie.dat": "1000000000\n1 2 3\n", "short.dat": "10000\n1 2 3\n",
             "long.ini": "#" * (5 << 20), "pair.csv": "from,to,amount\na,b,1\n",
             "many.csv": "x,y\n" + "1,2\n" * 2000001, "most.csv": "x,y\n" + "1,2\n" * 10000,
             "wide.csv": "1," * 2000000,
             "chain.csv": "from,to,amount\n" + "".join(f"a{i},b{i},1\n" for i in range(4000))}
    for name, text in files.items():
        (grasp.folder / name).write_text(text)
    for name, size in [("vast.dat", 2 << 30), ("large.dat", 500 << 20)]:
        with open(grasp.folder / name, "wb") as sparse:
            sparse.truncate(size)
    for arguments, message in [
            ("lie.dat", "n = 1000000000 is past the limit of 10000"),
            ("short.dat", "need 200000000 after the header, but there are 3"),
            ("vast.dat", "limit of 1024 MiB"),
            ("large.dat", "too large for the memory"),
            ("long.ini", "limit of 4 MiB"),
            ("--flows pair.csv --coordinates many.csv", "limit of 2000000"),
            ("--flows pair.csv --distances wide.csv", "limit of 10000"),
            ("--flows pair.csv --coordinates most.csv --form dense", "too large for the memory"),
            ("--flows pair.csv --distances chain.csv", "8000 locations need 31996000 distances")]:
        done = grasp("solve", "qap", *arguments.split(), status=2, preexec_fn=cap_memory_and_time)
        assert message in done.stderr
