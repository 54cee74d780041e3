"""grasp-mpi under the real mpirun, on this machine alone."""
import os
import shutil
import subprocess

import pytest
from support.batches import STUDY, STUDY_RUNS, rows, write_study

pytestmark = pytest.mark.unsanitized


@pytest.fixture
def mpirun(grasp, build):
    program = build / "bin" / "grasp-mpi"
    if not program.exists() or not shutil.which("mpirun"):
        pytest.skip("Open MPI is missing")

    def run(ranks, *arguments, status=0, options=()):
        done = subprocess.run(
            ["mpirun", "--oversubscribe", "-n", str(ranks), *options, program, "study.ini",
             *arguments],
            cwd=grasp.folder, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=120)
        assert done.returncode == status, done.stderr
        return done

    return run


def test_three_ranks_give_the_rows_of_one_job(grasp, mpirun):
    write_study(grasp.folder)
    grasp("run", "study.ini", "--jobs", 1, "-o", "one.xlsx")
    assert f"{STUDY_RUNS} runs to make, 3 at a time" in mpirun(3).stderr
    assert rows(grasp.folder / "study.db") == rows(grasp.folder / "one.db")
    assert (grasp.folder / "study.xlsx").exists()


def test_a_crash_on_any_rank_costs_one_run_and_no_fork_follows_mpi_init(grasp, mpirun, build):
    (grasp.folder / "six").write_text("6 nowhere\n")
    (grasp.folder / "study.ini").write_text(
        f"[experiment]\nproblem = {build}/tests/cli/batch/modules/faulty.so\ninstances = six\n"
        "iterations = 2\nalgorithm = classic\nrepetitions = 6\nfault = crash, none\n")
    guard = ["-x", f"LD_PRELOAD={build}/tests/cli/mpi/modules/no_fork.so"]
    assert mpirun(2, "--jobs", "2", status=1, options=guard).stderr.count("forks are forbid") == 2
    statuses = [row["status"] for row in rows(grasp.folder / "study.db")]
    assert statuses == ["failed"] * 6 + ["done"] * 6


def test_a_mistake_is_said_once_and_ends_every_rank(grasp, mpirun):
    write_study(grasp.folder, "[experiment]\nproblem = qap\ninstances = data\nalpha = 2\n")
    assert mpirun(2, status=2).stderr.count("alpha cannot be") == 1


@pytest.mark.parametrize("ranks, settings, warning", [
    (1, "threads = 2", "2 threads need 2 cores, and there is 1"),
    (2, "time = 9", "2 jobs need 2 cores, and there is 1"),
])
def test_ranks_that_share_too_few_cores_are_warned_of_once(grasp, mpirun, ranks, settings, warning):
    write_study(grasp.folder, f"{STUDY}{settings}\n")
    one_core = ["--bind-to", "none", "taskset", "-c", str(max(os.sched_getaffinity(0)))]
    log = mpirun(ranks, options=one_core).stderr
    assert log.count(warning) == 1
