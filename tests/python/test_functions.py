"""grasp.solve, evaluate, bounds and run, against what the program prints."""
import functools
import os
import signal
import sys
import threading
import time

import numpy
import pytest
import scipy.sparse

import grasp

pytestmark = pytest.mark.unsanitized

INSTANCES = {"qap": "qap/workshop9.dat", "maxcut": "maxcut/rivals16.txt",
             "setcover": "setcover/stations.txt", "cvrp": None}
ROUTES = """DIMENSION: 6\nEDGE_WEIGHT_TYPE: EUC_2D\nCAPACITY: 10\nNODE_COORD_SECTION
1 0 0\n2 0 9\n3 8 1\n4 -7 2\n5 3 -6\n6 5 5\nDEMAND_SECTION\n1 0\n2 4\n3 5\n4 6\n5 3\n6 4
DEPOT_SECTION\n1\n-1\nEOF\n"""


def timeless(value):
    if isinstance(value, dict):
        return {name: "seconds" in name or timeless(member) for name, member in value.items()}
    return list(map(timeless, value)) if isinstance(value, list) else value


def from_one(result):
    fields = {**result, "solution": [entry + 1 for entry in result.solution]}
    if "lists" in result:
        fields["lists"] = [[item + 1 for item in items] for items in result.lists]
    return timeless(fields)


@pytest.fixture(params=INSTANCES)
def subject(request, root, tmp_path):
    (tmp_path / "six.vrp").write_text(ROUTES)
    file = INSTANCES[request.param]
    return request.param, root / "examples" / file if file else tmp_path / "six.vrp"


@pytest.fixture
def planted(root):
    return root / "examples/qap/planted30.dat"


def test_results_are_the_programs(subject, command):
    result = grasp.solve(*subject, iterations=3, seed=7, search_length=20, restart=False,
                         alpha=0.125)
    assert from_one(result) == timeless(command.json(
        "solve", *subject, "--iterations=3", "--seed=7", "--search-length=20", "--restart=off",
        "--alpha=0.125", "--save=saved.sln"))
    saved = command.folder / "saved.sln"
    judged = timeless(command.json("eval", *subject, saved))
    for solution in saved, result, numpy.array(result.solution), result.get("lists", result):
        assert from_one(grasp.evaluate(*subject, solution)) == judged
    assert grasp.solve(*subject, iterations=1, start=result.solution).start_cost == result.cost
    assert timeless(grasp.bounds(*subject)) == timeless(command.json("bounds", *subject))


@pytest.mark.parametrize("subject", ["maxcut", "cvrp"], indirect=True)
def test_a_batch_gives_the_runs_of_solve(subject, tmp_path, monkeypatch):
    study = tmp_path / "study.ini"
    study.write_text(f"[experiment]\nproblem = {subject[0]}\ninstances = {subject[1]}\n"
                     "repetitions = 2\niterations = 2\n[config 007]\n")
    runs = grasp.run(study, jobs=1)
    assert type(runs).__name__ == "DataFrame" and list(runs.config) == ["007", "007"]
    for run in runs.itertuples():
        alone = grasp.solve(*subject, iterations=2, seed=run.seed)
        assert (run.cost, run.solution) == (alone.cost, alone.solution)
    monkeypatch.setitem(sys.modules, "pandas", None)
    assert [run.seconds for run in grasp.run(study)] == list(runs.seconds)


def test_arrays_stand_for_tables():
    A, B, C = numpy.random.default_rng(1).integers(0, 50, (3, 5, 5))
    order = [3, 0, 4, 1, 2]
    judged = grasp.evaluate("qap", order, flows=A.tolist(), distances=B, placement_costs=C / 4)
    assert judged.cost == (A * B[order][:, order]).sum() + C[range(5), order].sum() / 4
    sums = {grasp.solve("qap", flows=A, distances=other, iterations=1).checksum
            for other in (B, B.astype("float32"), B.T, B + (numpy.arange(25) == 24).reshape(5, 5))}
    assert len(sums) == 3


@pytest.mark.parametrize("size, form", [(6, numpy.array), (6, None), (12_000, None)])
def test_flows_go_with_computed_distances_and_stay_sparse(size, form):
    draws = numpy.random.default_rng(size)
    # Some pairs come twice, some one way only, and the last facility has no flow.
    rows, columns = draws.integers(size - 1, size=(2, 2 * size))
    weights = draws.integers(1, 80, 2 * size) / 8
    flows = scipy.sparse.coo_array((weights, (rows, columns)), (size, size))
    flows = form(flows.toarray()) if form else flows
    order, points = draws.permutation(size), draws.integers(800, size=(size, 2)) / 8
    mesh = numpy.transpose([numpy.arange(size) % 3, numpy.arange(size) // 3])
    for places, settings in (points, {"coordinates": points}), (mesh, {"mesh": f"3x{size // 3}"}):
        cost = weights @ abs(places[order[rows]] - places[order[columns]]).sum(axis=1)
        judged = grasp.evaluate("qap", order, flows=flows, metric="manhattan", **settings)
        assert judged.cost == pytest.approx(cost, rel=1e-9)


@pytest.mark.parametrize("call, kind, message", [
    (lambda file: grasp.solve("qap", "absent.dat"), grasp.InputError, "absent.dat"),
    (lambda file: grasp.solve("qpa", file), grasp.PluginError, "did you mean 'qap'"),
    (lambda file: grasp.solve("qap", file, tiem=1), ValueError, "did you mean 'time'"),
    (lambda file: grasp.solve("qap", file, alpha=2), ValueError, "alpha"),
    (lambda file: grasp.solve("qap", file, start=range(1, 31)), ValueError, "each of 0 to 29 once"),
    (lambda file: grasp.evaluate("qap", file, [0, 1]), ValueError, "each of 0 to 29 once"),
    (lambda file: grasp.bounds("qap", file, bounds="none"), ValueError, "none"),
    (lambda file: grasp.solve("qap", flows=[[1]]), ValueError, "both flows and"),
    (lambda file: grasp.solve("qap", flows=[[1]], distances=[[1, 2]]), ValueError, "square"),
    (lambda file: grasp.solve("qap", flows=[[1]], distances=[[numpy.nan]]), ValueError, "NaN"),
    (lambda file: grasp.solve("qap", flows=[[numpy.inf]], mesh="1x1"), ValueError, "infinity"),
    (lambda file: grasp.solve("qap", flows=scipy.sparse.eye(20_000)), ValueError, "coordinates"),
    (lambda file: grasp.solve("qap", alpha=[0, 1]), ValueError, "alpha: .* takes no array"),
    (lambda file: grasp.run("absent.ini"), grasp.InputError, "absent.ini"),
])
def test_errors_have_the_librarys_message(planted, call, kind, message):
    with pytest.raises(kind, match=message):
        call(planted)


def test_a_best_known_value_can_be_the_target(root):
    result = grasp.solve("qap", root / "examples/qap/workshop9.dat", target="best-known")
    assert (result.stop, result.gap) == ("target", 0)


@pytest.fixture
def endless():
    """A search that no bound ends."""
    flows, distances = numpy.random.default_rng(1).integers(0, 99, (2, 30, 30))
    return functools.partial(grasp.solve, "qap", flows=flows, distances=distances, time=20)


def test_progress_can_stop_and_raise(endless):
    seen = []
    result = endless(progress=lambda now: False if len(seen) == 2 else seen.append(now))
    assert result.stop == "interrupted" and result.cost <= seen[1].cost <= seen[0].cost
    assert 0 < seen[0].done < seen[1].done
    with pytest.raises(ZeroDivisionError):
        endless(progress=lambda now: 1 / 0)


def test_ctrl_c_keeps_the_best_solution(endless):
    with pytest.raises(KeyboardInterrupt) as caught:
        endless(progress=lambda now: os.kill(os.getpid(), signal.SIGINT))
    assert caught.value.result.stop == "interrupted"
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_the_lock_is_released(endless):
    """With so long an interval, the searcher gives up the lock only of its own accord."""
    reports = []
    searcher = threading.Thread(target=endless, kwargs={
        "progress": lambda now: reports.append(now) or len(reports) < 6})
    interval = sys.getswitchinterval()
    sys.setswitchinterval(100)
    try:
        searcher.start()
        counts = set()
        while searcher.is_alive():
            counts.add(len(reports))
            time.sleep(0.001)
    finally:
        sys.setswitchinterval(interval)
    assert counts & {1, 2, 3, 4, 5}
