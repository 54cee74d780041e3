"""The scripts of examples/cluster/ under a real Slurm. scripts/try-slurm runs this file."""
import re

import pytest
from slurm import NODES, Cluster, await_that
from support.batches import STUDY, column, csv_rows, rows, write_study

RUNS = 120
HOSTS = "SELECT DISTINCT host FROM result JOIN machine ON machine.id = machine ORDER BY host"


@pytest.fixture(scope="module")
def cluster(tmp_path_factory, build):
    started = Cluster(tmp_path_factory.mktemp("slurm"), build / "bin")
    yield started
    started.stop()


class Study:
    """An experiment, and what one local job made of it."""

    def __init__(self, grasp, cluster, scripts):
        self.grasp, self.cluster, self.scripts = grasp, cluster, scripts
        self.folder = grasp.folder
        self.store = self.folder / "study.db"
        grasp("run", "study.ini", "--jobs", 1, "-o", "local.xlsx", "--csv", "local.csv")

    def sbatch(self, *arguments, **variables):
        return self.cluster("sbatch", "--parsable", *arguments, cwd=self.folder, **variables)

    def submit_ranks(self, *options, **variables):
        return self.sbatch("--ntasks=4", *options, self.scripts / "mpi.sbatch", "study.ini",
                           **variables)

    def submit_array(self, *options, **variables):
        return self.sbatch("--array=1-2", "--cpus-per-task=2", *options,
                           self.scripts / "array.sbatch", "study.ini", SHARDS="2", **variables)

    def log(self, job):
        return "".join(path.read_text() for path in self.folder.glob(f"slurm-{job}[._]*out"))

    def done(self, pattern="study*.db"):
        """How many runs the stores hold."""
        return sum(column(store, "SELECT count(*) FROM result WHERE failure IS NULL")[0]
                   for store in self.folder.glob(pattern))

    def await_runs(self, job, starts=1):
        await_that(lambda: self.log(job).count(" to make, ") == starts and self.done() >= 8)

    def merge_after(self, job):
        report = self.sbatch(f"--dependency=afterany:{job}", "--wrap",
                             "grasp report study.*.db -o study.xlsx --csv study.csv")
        assert self.cluster.await_end(report) == ["COMPLETED"], self.log(report)
        return self.log(report)

    def assert_shards_match(self, job):
        self.merge_after(job)
        assert set(self.cluster.states(job)) == {"COMPLETED"}, self.log(job)
        assert csv_rows(self.folder / "study.csv") == csv_rows(self.folder / "local.csv")

    def assert_ranks_match(self, job):
        assert self.cluster.await_end(job) == ["COMPLETED"], self.log(job)
        assert rows(self.store) == rows(self.folder / "local.db")
        assert column(self.store, HOSTS) == NODES and (self.folder / "study.xlsx").exists()

    def resumed(self, job):
        return sum(map(int, re.findall(r"has (\d+) runs? already", self.log(job))))


@pytest.fixture
def quick(grasp, cluster, root):
    def make(settings=""):
        write_study(grasp.folder, STUDY.replace("repetitions = 3\n",
                                                f"repetitions = {RUNS // 6}\n{settings}\n"))
        return Study(grasp, cluster, root / "examples/cluster")
    return make


@pytest.fixture
def slow(grasp, cluster, root, build):
    (grasp.folder / "twelve").write_text("12\n")
    (grasp.folder / "study.ini").write_text(
        f"[experiment]\nproblem = {build}/tests/cluster/modules/slow.so\ninstances = twelve\n"
        f"algorithm = classic\niterations = 2\nrepetitions = {RUNS}\n")
    return Study(grasp, cluster, root / "examples/cluster")


def test_an_array_gives_the_local_rows(quick):
    study = quick()
    job = study.submit_array()
    study.assert_shards_match(job)
    assert study.log(job).count(f"{RUNS // 2} runs to make, 2 at a time") == 2
    assert sorted(host for store in study.folder.glob("study.*.db")
                  for host in column(store, HOSTS)) == NODES


def test_an_array_task_shares_its_cores_among_threads(quick):
    study = quick("threads = 2")
    job = study.submit_array()
    study.assert_shards_match(job)
    assert study.log(job).count("to make, 1 at a time") == 2 and "warning" not in study.log(job)


def test_ranks_on_two_nodes_give_the_local_rows(quick):
    study = quick()
    job = study.submit_ranks()
    study.assert_ranks_match(job)
    assert f"{RUNS} runs to make, 4 at a time" in study.log(job)


def test_mpirun_can_stand_for_srun(quick):
    study = quick()
    study.assert_ranks_match(
        study.sbatch("--ntasks=4", "--wrap", "mpirun --allow-run-as-root grasp-mpi study.ini"))


def test_ranks_that_cannot_find_each_other_say_so(quick):
    study = quick()
    job = study.sbatch("--ntasks=2", "--wrap", "srun --mpi=none grasp-mpi study.ini")
    assert study.cluster.await_end(job) == ["FAILED"]
    assert "--mpi=pmix" in study.log(job) and not study.store.exists(), study.log(job)


@pytest.mark.parametrize("cores", [1, 2])
def test_threaded_ranks_get_their_cores_or_a_warning(quick, cores):
    study = quick("threads = 2")
    job = study.submit_ranks(f"--ntasks={4 // cores}", f"--cpus-per-task={cores}",
                             SLURM_CPU_BIND="cores")  # the default of many sites
    study.assert_ranks_match(job)
    assert ("need 2 cores" in study.log(job)) == (cores == 1), study.log(job)


# Each time limit is a minute more than the script's notice. Slurm may give it a minute early.
def test_ranks_resume_after_the_time_limit(slow):
    job = slow.submit_ranks("--time=3", SLOW_SECONDS="4")
    assert slow.cluster.await_end(job) == ["FAILED"], slow.log(job)
    assert "interrupted, so the results are partial" in slow.log(job)
    kept = slow.done()
    assert 0 < kept < RUNS and (slow.folder / "study.xlsx").exists()
    again = slow.submit_ranks()
    slow.assert_ranks_match(again)
    assert slow.resumed(again) == kept


def test_an_array_resumes_after_the_time_limit(slow):
    job = slow.submit_array("--time=2", SLOW_SECONDS="4")
    assert "missing" in slow.merge_after(job)
    assert slow.log(job).count("interrupted, so the results are partial") == 2
    kept = slow.done()
    assert 0 < kept < RUNS
    again = slow.submit_array()
    slow.assert_shards_match(again)
    assert slow.resumed(again) == kept


@pytest.mark.parametrize("node", NODES, ids=["with rank 0", "without rank 0"])
def test_ranks_resume_after_a_node_is_killed(slow, node):
    job = slow.submit_ranks("--no-requeue", SLOW_SECONDS="2")
    slow.await_runs(job)
    before = slow.done()
    slow.cluster.kill_node(node)
    await_that(lambda: slow.cluster.states(job) != ["RUNNING"])
    slow.cluster.restart_node(node)
    assert slow.cluster.await_end(job) == ["NODE_FAIL"], slow.log(job)
    again = slow.submit_ranks()
    slow.assert_ranks_match(again)
    assert before <= slow.resumed(again) < RUNS


def test_slurm_itself_resumes_the_shard_of_a_killed_node(slow):
    job = slow.submit_array(SLOW_SECONDS="0.5")
    slow.await_runs(job, starts=2)
    slow.cluster.kill_node(NODES[1])
    slow.assert_shards_match(job)
    slow.cluster.restart_node(NODES[1])
    assert 0 < slow.resumed(job) < RUNS // 2
