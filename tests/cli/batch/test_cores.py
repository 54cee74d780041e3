"""How many runs go at once, and the warning when they have too few cores."""
import os

import pytest
from support.batches import STUDY, write_study


def on_one_core():
    os.sched_setaffinity(0, [max(os.sched_getaffinity(0))])


@pytest.mark.parametrize("settings, options, warning", [
    ("threads = 3\ntime = 9", ["--jobs", 1], "3 threads need 3 cores, and there is 1, so runs"),
    ("threads = 3", [], "3 threads need 3 cores, and there is 1, so some threads"),
    ("threads = 3\ntime = 9", ["--jobs", 2], "2 jobs of 3 threads need 6 cores"),
    ("time = 9", ["--jobs", 2], "2 jobs need 2 cores"),
    ("time = 9", [], None),
    ("", ["--jobs", 2], None),
])
def test_a_batch_warns_of_too_few_cores(grasp, settings, options, warning):
    write_study(grasp.folder, f"{STUDY}{settings}\n")
    log = grasp("run", "study.ini", "--shard", "1/6", *options, preexec_fn=on_one_core).stderr
    assert warning in log if warning else "core" not in log


@pytest.mark.parametrize("threads", [1, 2])
def test_one_run_warns_likewise(grasp, threads):
    write_study(grasp.folder)
    log = grasp("solve", "qap", "data/a9.dat", "--iterations", 4, "--threads", threads,
                preexec_fn=on_one_core).stderr
    assert ("2 threads shared 1 core" in log) == (threads == 2)


def test_a_slurm_job_keeps_to_its_cores_unconfined(grasp):
    write_study(grasp.folder)
    log = grasp("run", "study.ini", "--shard", "1/2", env={"SLURM_CPUS_ON_NODE": "1"}).stderr
    assert "to make, 1 at a time" in log
