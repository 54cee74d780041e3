"""Whole runs: stop rules, repeatability, and each part of the search by itself."""
import numpy
import pytest

PARTS = [[], ["--alpha", "reactive"], ["--relink", "starts"], ["--relink", "elites"],
         ["--search", "tabu"], ["--search", "anneal"], ["--search", "auto", "--restart", "on"],
         ["--descent", "first", "--limit", "30%"], ["--search", "tabu", "--search-limit", "mean"]]


def path_of(result):
    """All that must not depend on the clock."""
    trace = [(step["iteration"], step["cost"]) for step in result["trace"]]
    return [result[name] for name in ("cost", "solution", "iterations", "discarded", "moves",
                                      "stop", "initial_gate", "search_gate")] + [trace]


@pytest.fixture(scope="module")
def matrices():
    return numpy.random.default_rng(7).integers(0, 100, (2, 18, 18))


@pytest.fixture(scope="module")
def solve(module_grasp, matrices):
    file = module_grasp.folder / "random.dat"
    numpy.savetxt(file, matrices.reshape(-1, 18), fmt="%d", header="18", comments="")
    return lambda *options, **keys: module_grasp.json("solve", "qap", file, *options, **keys)


@pytest.mark.parametrize("part", PARTS, ids=" ".join)
def test_each_part_takes_one_path_on_any_threads_and_kernel(solve, matrices, part):
    options = ["--algorithm", "classic", "--iterations", 60, *part]
    alone = solve(*options)
    assert path_of(solve(*options, "--threads", 3, "--kernel", "scalar")) == path_of(alone)
    place = numpy.array(alone["solution"]) - 1
    assert alone["cost"] == (matrices[0] * matrices[1][numpy.ix_(place, place)]).sum()
    assert not part or path_of(alone) != path_of(solve(*options[:4]))


@pytest.mark.parametrize("rule", [["--iterations", 200], ["--stall", 90]], ids=str)
def test_hybrid_takes_one_path_on_any_threads(solve, rule):
    assert path_of(solve(*rule, "--threads", 4)) == path_of(solve(*rule))


def test_wide_rounds_take_one_path_on_any_threads(grasp, qaplib):
    """tai30b has a block structure. A tabu search alone would make 8n moves an iteration."""
    command = ["solve", "qap", qaplib / "tai30b.dat", "--iterations", 500]
    alone = grasp.json(*command)
    assert alone["moves"] < 500 * 2 * 30
    assert path_of(grasp.json(*command, "--threads", 3)) == path_of(alone)


@pytest.mark.parametrize("iterations, used", [(2, 2), (9, 3)])
def test_a_run_counts_its_threads(solve, iterations, used):
    result = solve("--algorithm", "classic", "--iterations", iterations, "--threads", 3)
    assert (result["threads_used"], result["warnings"]) == (used, [])


def test_seeds_share_no_starts(solve):
    costs = [step["cost"] for seed in (1, 2, 3) for step in solve(
        "--algorithm", "classic", "--iterations", 1, "--seed", seed)["trace"]]
    assert len(set(costs)) == 3


def test_the_first_rule_met_stops_a_run(solve):
    classic = ["--algorithm", "classic", "--iterations", 300]
    whole = solve(*classic)
    assert (whole["stop"], whole["iterations"]) == ("iterations", 300)
    gains = [step["iteration"] for step in whole["trace"]]

    middle = whole["trace"][len(gains) // 2]
    reached = solve(*classic, "--target", middle["cost"])
    assert (reached["stop"], reached["iterations"]) == ("target", middle["iteration"])

    last = next(gain for gain, later in zip(gains, gains[1:] + [300]) if later - gain > 10)
    stalled = solve(*classic, "--stall", 10)
    assert (stalled["stop"], stalled["iterations"]) == ("stall", last + 10)


def test_a_timed_run_retraces_the_path(solve):
    timed = solve("--algorithm", "classic", "--time", "20ms")
    assert timed["stop"] == "time" and timed["seconds"] >= 0.02
    # The last iteration may have been cut short.
    count = max(timed["iterations"] - 1, 1)
    counted = path_of(solve("--algorithm", "classic", "--iterations", count))[-1]
    assert timed["iterations"] == 1 or path_of(timed)[-1][:len(counted)] == counted


def test_no_time_at_all_still_gives_a_solution(solve):
    assert sorted(solve("--time", "1us", "--threads", 2)["solution"]) == list(range(1, 19))


def test_search_length_counts_tabu_moves(solve):
    classic = ["--algorithm", "classic", "--iterations", 1]
    searched = solve(*classic, "--search", "tabu", "--search-length", 123)
    assert searched["moves"] - solve(*classic)["moves"] == 123


@pytest.mark.parametrize("maximize, bound", [("off", "lower"), ("on", "upper")])
def test_a_result_beyond_a_given_bound_is_pointed_out(solve, maximize, bound):
    options = ["--iterations", 3, "--maximize", maximize]
    cost = solve(*options)["cost"]
    beaten = solve(*options, f"--{bound}-bound", cost + (1 if bound == "lower" else -1))
    assert [f"{bound}-bound" in warning for warning in beaten["warnings"]] == [True]
    assert solve(*options, f"--{bound}-bound", cost)["warnings"] == []


@pytest.mark.parametrize("name, optimum", [("nug20", 2570), ("chr15a", 9896), ("bur26a", 5426670),
                                           ("tai20b", 122455319), ("esc32a", 130)])
def test_hybrid_reaches_published_optima(grasp, qaplib, name, optimum):
    result = grasp.json("solve", "qap", qaplib / f"{name}.dat", "--iterations", 3000,
                        "--target", optimum)
    assert result["cost"] == optimum
