"""Problems written in Python, from grasp.solve."""
import itertools
import os
import signal

import ladders
import numba
import numpy
import pytest

import grasp

pytestmark = pytest.mark.unsanitized

JOBS = [(3, 5), (7, 2), (4, 9), (6, 4), (2, 1)]
ORDERS = list(itertools.permutations(JOBS))
CHOICES = [chosen for count in range(6) for chosen in itertools.combinations(JOBS, count)]
BEST_QUEUE = min(sum(weight * sum(time for time, _ in order[:at + 1])
                     for at, (_, weight) in enumerate(order)) for order in ORDERS)


def best_sack(room):
    return max(sum(value for _, value in chosen) for chosen in CHOICES
               if sum(weight for weight, _ in chosen) <= room)


OPTIMA = {"Queue": BEST_QUEUE, "PricedQueue": BEST_QUEUE, "PhasedQueue": BEST_QUEUE,
          "Sack": best_sack(12), "Colours": 1, "Ring": 2 * (7 - 2),
          "Machines": min(max(22 - slow, 2 * slow) for slow in (
              sum(time for time, _ in chosen) for chosen in CHOICES if len(chosen) <= 2))}


@pytest.fixture
def jobs(tmp_path):
    (tmp_path / "jobs.txt").write_text("5\n" + "".join(f"{a} {b}\n" for a, b in JOBS))
    (tmp_path / "ring.col").write_text("p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n")
    return tmp_path / "jobs.txt"


@pytest.mark.parametrize("name", OPTIMA)
def test_each_rung_is_called_and_the_optimum_found(name, jobs):
    called = set()

    def spy(method):
        return lambda *arguments: called.add(method.__name__) or method(*arguments)

    kind = getattr(ladders, name)
    methods = {name: spy(method) for name, method in vars(kind).items()
               if callable(method) and name != "judge_move" and name != "insertion"}
    spied = type(name, (kind,), methods)
    file = jobs.with_name("ring.col") if name == "Colours" else jobs
    result = grasp.solve(spied, file, iterations=6, search_length=10)
    assert result.cost == OPTIMA[name] == grasp.evaluate(kind, file, result).cost
    assert called == set(methods)


def test_threads_and_settings(jobs):
    one, two = (grasp.solve(ladders.Sack, jobs, room=9, iterations=8, threads=n) for n in (1, 2))
    assert (one.cost, one.moves, one.solution) == (best_sack(9), two.moves, two.solution)
    with pytest.raises(ValueError, match="room"):
        grasp.solve(ladders.Sack, jobs, room=-1)


def test_a_file_that_a_setting_names_counts_in_the_checksum(jobs):
    class Heavier(ladders.Queue):
        more = grasp.Setting(file=True)

        def load(self, text):
            super().load(text)
            self.weights += numpy.loadtxt(self.more)

    results = []
    for weight in "1", "2":
        jobs.with_name("more.txt").write_text(weight)
        results.append(grasp.solve(Heavier, jobs, more=jobs.with_name("more.txt"), iterations=1))
    assert results[0].cost < results[1].cost and results[0].checksum != results[1].checksum


def test_an_object_holds_its_own_instance():
    class Near:
        encoding = "subset"

        def __init__(self, places):
            self.cost_of, self.length, self.members = numpy.array(places), len(places), 2

        def cost(self, chosen):
            assert not chosen.flags.writeable and not chosen.flags.owndata
            return numpy.ptp(self.cost_of[chosen == 1])

    assert grasp.solve(Near([1, 50, 20, 53, 90]), iterations=5).solution == [1, 3]


def failing(kind, name, after):
    method, calls = getattr(kind, name), itertools.count()

    def fail(*arguments):
        return method(*arguments) if next(calls) < after else {}["the missing key"]

    return type(kind.__name__, (kind,), {name: fail})


@pytest.mark.parametrize("after", [0, 3])
@pytest.mark.parametrize("kind, name", [
    (kind, name) for kind in (ladders.Queue, ladders.PricedQueue, ladders.PhasedQueue, ladders.Sack,
                              ladders.Machines, ladders.Ring)
    for name, method in vars(kind).items() if callable(method)
    and name not in ("change", "load", "workspace", "judge_move", "insertion")])
def test_an_exception_fails_the_run_with_its_traceback(kind, name, after, jobs):
    with pytest.raises(grasp.PluginError, match=r"(?s)KeyError.*Traceback.*in fail\n") as caught:
        grasp.solve(failing(kind, name, after), jobs, time=5, threads=1 + (after > 0))
    assert isinstance(caught.value.__cause__, KeyError)


@pytest.mark.parametrize("members, message", [
    ({"cost": lambda self, order: None}, r"cost\(\) of slip: .* one number, but returned None"),
    ({"cost": lambda self, order: order.sort()}, "read-only"),
    ({"cost": lambda self: 0}, r"called as cost\(self, solution\)"),
    ({"load": lambda self, text: None}, "must set self.length"),
    ({"load": lambda self, text: text.numbers("the jobs", 99)}, "jobs.txt.*the jobs"),
    ({"load": lambda self, text: text.integer("the count", 1, 4)}, "jobs.txt:1.*the count"),
    ({"load": lambda self, text: text.fail("100% wrong")}, "jobs.txt.*100% wrong"),
    ({"load": lambda self, text: 1 / 0}, "ZeroDivisionError"),
    ({"workspace": lambda self: 1 / 0}, "ZeroDivisionError"),
    ({"descend": lambda self, order: order.fill(0)}, "no valid solution"),
    ({"describe": lambda self, order: {"Jobs": [["a"], [1, 2]]}}, "one cell for each heading"),
    ({"encoding": "order"}, "give one of 'permutation'"),
    ({"encoding": "labels"}, "must set self.labels"),
    ({"traits": grasp.ALIKE}, "does not suit"),
])
def test_slips_are_explained(members, message, jobs):
    with pytest.raises(grasp.Error, match=message):
        grasp.solve(type("Slip", (ladders.Queue,), members), jobs, iterations=2)


def test_a_misspelt_name_gets_a_note(jobs):
    members = {"maximise": True, "violations": lambda self, order: 1, "move": lambda self: 0}
    assert grasp.evaluate(type("Slip", (ladders.Queue,), members), jobs, range(5)).notes == [
        "grasp does not use Slip.maximise; did you mean 'maximize'?",
        "grasp does not use Slip.violations; did you mean 'violation'?"]


def test_each_file_gets_the_modules_beside_it_as_they_are_now(jobs):
    for folder, factor in ("old", 2), ("new", 3), ("new", 40):
        home = jobs.with_name(folder)
        home.mkdir(exist_ok=True)
        (home / "factor.py").write_text(f"FACTOR = {factor}\n")
        (home / "middle.py").write_text("from factor import FACTOR\n")
        (home / "mine.py").write_text("import ladders, middle\nclass Mine(ladders.Queue):\n"
                                      "    def cost(self, order): return middle.FACTOR\n")
        assert grasp.evaluate(home / "mine.py", jobs, range(5)).cost == factor


def test_reading_and_describing_in_the_users_words(jobs):
    class Named(ladders.Queue):
        def load(self, text):
            self.times, self.weights = numpy.loadtxt(text, skiprows=1).T
            self.length = len(self.times)
            text.note("read by NumPy")

        def describe(self, order):
            return {"Jobs": [("Job", "Time"), *(("abcde"[job], self.times[job]) for job in order)]}

        def read_solution(self, text):
            word = text.word("the jobs")
            return ["abcde".index(letter) for letter in word] if word.isalpha() else None

    for written in "edcba", "5 4 3 2 1":
        jobs.with_name("answer.txt").write_text(written)
        judged = grasp.evaluate(Named, jobs, jobs.with_name("answer.txt"))
        assert (judged.solution, judged.notes) == ([4, 3, 2, 1, 0], ["read by NumPy"])
        assert judged.description[0].rows[:2] == [["e", 2], ["d", 6]]


def test_ctrl_c_inside_a_method_is_no_failure(jobs):
    with pytest.raises(KeyboardInterrupt) as caught:
        grasp.solve(ladders.Queue, jobs, time=100,
                    progress=lambda now: os.kill(os.getpid(), signal.SIGINT))
    assert caught.value.result.stop == "interrupted"


class CompiledSack(ladders.Sack):
    trap = grasp.Setting(False)
    update = numba.njit(ladders.Sack.update)
    violation_delta = numba.njit(ladders.Sack.violation_delta)

    @numba.njit
    def delta(self, chosen, kind, item, joins):
        if self.trap:
            raise ValueError("the trap")
        return self.values[item] * (2 * joins - 1)


def test_compiled_methods_search_alike_without_the_interpreter(jobs, monkeypatch):
    settings = {"iterations": 8, "threads": 2, "room": 9}
    plain = grasp.solve(ladders.Sack, jobs, **settings)
    with pytest.raises(grasp.PluginError, match=r'(?s)in delta\n.*raise ValueError\("the trap"\)'):
        grasp.solve(CompiledSack, jobs, trap=True, **settings)
    for name in "update", "violation_delta", "delta":
        monkeypatch.setattr(getattr(CompiledSack, name), "py_func", lambda *arguments: 1 / 0)
    compiled = grasp.solve(CompiledSack, jobs, **settings)
    assert (compiled.solution, compiled.moves) == (plain.solution, plain.moves)
