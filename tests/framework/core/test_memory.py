"""Under a cap on memory, small files that need much of it are solved or refused: never an abort."""
import json
import random
import resource

import pytest
from support.batches import csv_rows

pytestmark = pytest.mark.unsanitized  # the sanitisers map terabytes

# Megabytes of addresses for each thread: glibc's heap, and the usual stack.
HEAP, STACK = 64, 8


@pytest.fixture(scope="module")
def capped(module_grasp):
    draw = random.Random(1).randrange
    for size in (64, 900):
        (module_grasp.folder / f"points{size}.csv").write_text("name,x,y\n" + "".join(
            f"r{i},{i % 30},{i // 30}\n" for i in range(size)))
        (module_grasp.folder / f"flows{size}.csv").write_text("from,to,flow\n" + "".join(
            f"f{i},f{(i + 1) % size},{1 + draw(9)}\n" for i in range(size)))
    (module_grasp.folder / "lonely.txt").write_text("300000 1\n1 2 1\n")
    (module_grasp.folder / "ring.txt").write_text("3000 6000\n" + "".join(
        f"{i + 1} {(i + step) % 3000 + 1} 1\n" for i in range(3000) for step in (1, 2)))
    (module_grasp.folder / "tall.txt").write_text("10000000 1\n1 1 1\n")
    (module_grasp.folder / "wide.txt").write_text(
        "1 20000\n" + "1 " * 20000 + "\n20000\n" + " ".join(map(str, range(1, 20001))) + "\n")

    def run(megabytes, command, stack=STACK, kind=resource.RLIMIT_AS):
        def set_caps():
            resource.setrlimit(resource.RLIMIT_STACK, (stack << 20, stack << 20))
            resource.setrlimit(kind, (megabytes << 20, megabytes << 20))
        return module_grasp(*command.split(), status=None, preexec_fn=set_caps)
    return run


def layout(size):
    return f"qap --flows flows{size}.csv --coordinates points{size}.csv --metric manhattan"


SHORT = "--iterations 64 --time 10ms --json"


@pytest.mark.parametrize("command", [
    f"solve {layout(900)} {SHORT} --threads 64",
    f"solve {layout(900)} {SHORT} --threads 64 --form dense",
    f"solve maxcut lonely.txt {SHORT} --threads 64",
    f"solve setcover wide.txt {SHORT} --threads 64",
])
def test_a_search_ends_cleanly_under_every_cap(capped, command):
    ends = [capped(megabytes, command) for megabytes in (40, 55, 70, 90, 160, 450)]
    assert ends[0].returncode != 0
    assert 1 < json.loads(ends[-1].stdout)["threads_used"] < 64
    for end in ends:
        assert end.returncode == 0 or (end.returncode > 0 and "memory" in end.stderr), end.stderr


@pytest.mark.parametrize("command", [f"solve {layout(64)} --bounds dual",
                                     "solve maxcut ring.txt --bounds semidefinite"])
def test_a_bound_that_does_not_fit_is_refused(capped, command):
    end = capped(48, command)
    assert end.returncode > 0 and "not enough memory for" in end.stderr, end.stderr
    assert command.split()[-1] in end.stderr


@pytest.mark.parametrize("arguments", ["maxcut lonely.txt", "setcover tall.txt"])
def test_sizes_that_do_not_fit_are_refused_with_their_file(capped, arguments):
    end = capped(40, f"bounds {arguments}")
    assert end.returncode == 2 and f"{arguments.split()[1]}:1: not enough memory" in end.stderr


def test_a_description_that_does_not_fit_says_so(capped, module_grasp):
    (module_grasp.folder / "side.txt").write_text("1\n")
    ends = [capped(cap, "eval maxcut lonely.txt side.txt") for cap in (64, 72, 80, 88, 400)]
    assert all(end.returncode in (0, 2) for end in ends)
    assert any("cut short" in end.stdout for end in ends)
    assert ends[-1].returncode == 0 and "cut short" not in ends[-1].stdout


def test_elites_that_do_not_fit_are_refused(capped):
    end = capped(160, f"solve maxcut lonely.txt {SHORT} --elites 500")
    assert end.returncode > 0 and "not enough memory for the run's elites" in end.stderr


CROWD = f"solve {layout(64)} --algorithm classic --iterations 200 --json --threads "


@pytest.mark.parametrize("cap, stack, least", [
    (150, STACK, 1), (300, STACK, 2), (500, STACK, 4), (300, 200, 1)])
def test_a_thread_starts_only_with_room_for_its_heap_and_stack(capped, cap, stack, least):
    """One that lacks a heap would map 64 MB at each malloc, for a moment, and starve the others.
    Making a heap takes twice its size."""
    alone, crowd = (capped(cap, CROWD + threads, stack) for threads in ("1", "200"))
    assert alone.returncode == crowd.returncode == 0
    one, many = json.loads(alone.stdout), json.loads(crowd.stdout)
    assert least <= many["threads_used"] <= 1 + (cap - HEAP) // (HEAP + stack)
    assert (one["solution"], one["moves"]) == (many["solution"], many["moves"])
    assert (one["threads_used"], one["warnings"]) == (1, [])
    warning, = many["warnings"]
    assert f"only {many['threads_used']} of 200 threads" in warning and warning in crowd.stderr


def test_stacks_do_not_use_up_a_cap_on_data(capped):
    end = capped(300, CROWD + "200", kind=resource.RLIMIT_DATA)
    assert end.returncode == 0
    assert 1 < json.loads(end.stdout)["threads_used"] <= (300 - HEAP) // STACK


def test_a_batch_records_its_threads_and_later_runs_reuse_their_heaps(capped, module_grasp):
    (module_grasp.folder / "study.ini").write_text(
        "[experiment]\nproblem = maxcut\ninstances = ring.txt\nalgorithm = classic\n"
        "iterations = 8\nrepetitions = 3\nthreads = 8\n")
    assert capped(450, "run study.ini --csv study.csv").returncode == 0
    runs = csv_rows(module_grasp.folder / "study.csv")
    used, = {run["threads_used"] for run in runs}
    assert 1 < int(used) < 8 and all(f"only {used} of 8" in run["warnings"] for run in runs)
