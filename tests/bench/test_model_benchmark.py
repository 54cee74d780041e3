"""The contenders of bench/models.py solve the problems that they claim to, and its table counts
rightly. Optima come from brute force. Nothing here judges a time."""
import itertools
import json
import math
import os
import random
import subprocess
import sys

import pytest


def cities(draw, count, kind, heading=""):
    points = [(draw(100), draw(100)) for _ in range(count)]
    text = (f"NAME : small\nTYPE : {kind}\nDIMENSION : {count}\nEDGE_WEIGHT_TYPE : EUC_2D\n"
            f"{heading}NODE_COORD_SECTION\n"
            + "".join(f"{i + 1} {x} {y}\n" for i, (x, y) in enumerate(points)))
    return text, lambda stops: sum(round(math.dist(points[a], points[b]))
                                   for a, b in zip((0, *stops), (*stops, 0)))


def lines(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def tsp(draw):
    text, length = cities(draw, 8, "TSP")
    return text + "EOF\n", min(map(length, itertools.permutations(range(1, 8))))


def cvrp(draw):
    text, length = cities(draw, 7, "CVRP", "CAPACITY : 10\n")
    demands = [0, 3, 4, 5, 2, 6, 4]

    def best_split(order):
        return min((length(order[:count]) + best_split(order[count:])
                    for count in range(1, len(order) + 1)
                    if sum(demands[stop] for stop in order[:count]) <= 10), default=0)

    return (f"{text}DEMAND_SECTION\n{lines(enumerate(demands, 1))}DEPOT_SECTION\n1\n-1\nEOF\n",
            min(map(best_split, itertools.permutations(range(1, 7)))))


def flowshop(draw):
    times = [[1 + draw(99) for _ in range(7)] for _ in range(4)]

    def makespan(order):
        done = [0] * 5
        for job, machine in itertools.product(order, range(4)):
            done[machine + 1] = max(done[machine:machine + 2]) + times[machine][job]
        return done[4]

    return ("number of jobs, number of machines, initial seed, upper bound and lower bound :\n"
            f"7 4 1 999 1\nprocessing times :\n{lines(times)}",
            min(map(makespan, itertools.permutations(range(7)))))


def colouring(draw):
    edges = [pair for pair in itertools.combinations(range(8), 2) if draw(5)]
    return (f"c a graph, and an e 1 2 in a comment\np edge 8 {len(edges)}\n"
            + lines(("e", a + 1, b + 1) for a, b in edges),
            min(sum(colour[a] == colour[b] for a, b in edges)
                for colour in itertools.product(range(3), repeat=8)))


def knapsack(draw):
    profits, *weights = [[1 + draw(99) for _ in range(11)] for _ in range(4)]
    return (lines([(11, 3, 0), profits, *weights, [250] * 3]),
            max(sum(itertools.compress(profits, packed))
                for packed in itertools.product((0, 1), repeat=11)
                if all(sum(itertools.compress(row, packed)) <= 250 for row in weights)))


MAKERS = {"tsp": (tsp, "tsp"), "flowshop": (flowshop, "fsp"), "cvrp": (cvrp, "vrp"),
          "colouring": (colouring, "col"), "knapsack": (knapsack, "txt")}


@pytest.fixture(scope="module")
def instances(tmp_path_factory):
    """Each problem's file and optimum. The listed values are twice as good as can be reached."""
    folder, made = tmp_path_factory.mktemp("instances"), {}
    for problem, (make, suffix) in MAKERS.items():
        text, optimum = make(random.Random(5).randrange)
        path = folder / problem / f"small.{suffix}"
        path.parent.mkdir()
        path.write_text(text)
        listed = {"colouring": 3, "knapsack": 2 * optimum}.get(problem, optimum / 2)
        path.with_name("best-known.csv").write_text(f"instance,best_known\nsmall,{listed}\n")
        made[problem] = path, optimum
    return made


@pytest.fixture
def models(root, build):
    def run(*words):
        done = subprocess.run([sys.executable, root / "bench/models.py", *words], text=True,
                              capture_output=True, env={**os.environ, "GRASP_BUILD": str(build)})
        rows = [line.strip("| ").split(" | ") for line in done.stdout.splitlines()[4:]]
        return done, rows
    return run


@pytest.mark.parametrize("plugin, problem", [
    ("tour", "tsp"), ("bare_tour", "tsp"), ("shop", "flowshop"), ("routes", "cvrp"),
    ("colours", "colouring"), ("sack", "knapsack")])
def test_plain_plugin_is_sound_and_finds_the_optimum(build, instances, plugin, problem):
    path, optimum = instances[problem]
    words = [build / f"bench/plain/{plugin}.so", path, *["--colours", "3"] * (plugin == "colours")]
    subprocess.run([build / "bin/grasp", "check", *words], check=True)
    output = subprocess.check_output([build / "bin/grasp", "solve", *words, "--json",
                                      "--iterations", "200", "--target", str(optimum)])
    assert json.loads(output)["cost"] == optimum


@pytest.mark.parametrize("problem", MAKERS)
def test_textbook_loop_finds_the_optimum(build, instances, problem):
    path, optimum = instances[problem]
    for seconds in ("0.05", "0.5", "5"):  # the longer ones are for a busy machine
        output = subprocess.check_output([build / "bench/rivals" / problem, path, "1", seconds,
                                          *["3"] * (problem == "colouring")], text=True)
        if output.startswith(f"cost={optimum} "):
            return
    pytest.fail(f"the optimum is {optimum}, but the loop gave {output}")


@pytest.mark.unsanitized
def test_table_has_each_gap_in_its_own_sense(models, instances):
    done, rows = models(instances["tsp"][0].parent.parent, "--seeds", "1", "--seconds", "0.15",
                        "--jobs", "2", "--contenders", "shipped", "plain", "textbook", "bare")
    assert done.returncode == 0, done.stderr
    assert [row[0] for row in rows] == list(MAKERS)
    for problem, _, _, *cells in rows:
        assert (cells[-1] == "-") == (problem != "tsp")
        least = {"colouring": instances[problem][1], "knapsack": 50}.get(problem, 100)
        for cell in cells[:3]:
            assert 0 < least <= float(cell.rstrip("% conflicts")) < 2 * least


@pytest.mark.unsanitized
def test_large_tour_is_measured_against_the_long_run(models):
    done, rows = models("--large", "100", "--seeds", "1", "--seconds", "0.05",
                        "--long-seconds", "0.2", "--contenders", "textbook", "shipped")
    assert done.returncode == 0, done.stderr
    lengths = [float(row[2].replace(",", "")) for row in rows]
    assert [row[3] for row in rows] == [f"{100 * (length / lengths[0] - 1):.2f}%"
                                        for length in lengths]
    assert len(rows) == 3 and all(int(row[5]) > 0 for row in rows)


@pytest.mark.unsanitized
def test_failed_run_is_shown_and_spoils_the_status(models, tmp_path):
    (tmp_path / "knapsack").mkdir()
    (tmp_path / "knapsack/best-known.csv").write_text("instance,best_known\nshort,9\n")
    (tmp_path / "knapsack/short.txt").write_text("3 1 0\n1 2\n")
    done, rows = models(tmp_path, "--problems", "knapsack", "--seeds", "1")
    assert done.returncode == 1 and "short.txt" in done.stderr
    assert rows == [["knapsack", "short", "1", "failed", "failed", "failed"]]
