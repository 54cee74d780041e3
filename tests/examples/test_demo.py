"""The demo's experiments come to the findings that it promises. Counts stand in for its times."""
import csv
import re
import shutil
import subprocess
import sys
from statistics import geometric_mean

import pytest

pytestmark = pytest.mark.unsanitized


@pytest.fixture
def run(grasp, root):
    """Runs a file in a copy of its surroundings, and gives the rows of each configuration."""
    for name in "demo", "qap":
        shutil.copytree(root / "examples" / name, grasp.folder / "examples" / name)
    subprocess.run([sys.executable, root / "examples/demo/make_covers.py",
                    grasp.folder / "build/demo/covers", "3"], check=True)

    def rows_of(name, iterations):
        file = grasp.folder / "examples/demo" / name
        budget = f"repetitions = 1\niterations = {iterations}"
        file.write_text(re.sub(r"repetitions = .*\ntime = .*", budget, file.read_text()))
        grasp("run", file, "--csv", "runs.csv")
        configs = {}
        with open(grasp.folder / "runs.csv", encoding="utf-8-sig") as table:
            for row in csv.DictReader(table):
                configs.setdefault(row["config"], []).append(row)
        return configs

    return rows_of


def assert_hybrid_leads(configs):
    assert list(configs) == ["classic", "restricted", "hybrid"]
    assert {row["problem"] for row in configs["hybrid"]} == {"qap", "setcover"}
    means = {name: geometric_mean(float(row["cost"]) for row in rows)
             for name, rows in configs.items()}
    assert means["hybrid"] < min(means["classic"], means["restricted"])


def test_with_qaplib(run, grasp, qaplib):
    (grasp.folder / "qaplib").symlink_to(qaplib)
    assert_hybrid_leads(run("qaplib.ini", 10))


def test_without_qaplib(run):
    assert_hybrid_leads(run("offline.ini", 10))


def test_the_limit_saves_most_of_the_work(run):
    configs = run("limit.ini", 200)
    for plain, gated in zip(configs["classic"], configs["restricted"], strict=True):
        assert int(gated["moves"]) < int(plain["moves"]) / 2
