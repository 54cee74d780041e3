"""The QAP benchmarks count rightly. Nothing here judges a time."""
import json
import subprocess
import sys

import pytest

pytestmark = pytest.mark.unsanitized


@pytest.fixture
def instances(root, monkeypatch):
    monkeypatch.syspath_prepend(root / "bench")
    return __import__("qap_instances")


def run(root, folder, *words):
    done = subprocess.run([sys.executable, root / "bench/qap.py", *map(str, words)], cwd=folder,
                          capture_output=True, text=True, timeout=120, check=True)
    rows = [line.strip("| ").split(" | ") for line in done.stdout.splitlines() if line[:1] == "|"]
    return [dict(zip(rows[0], row)) for row in rows[2:]], done


def test_a_relabelled_copy_is_the_same_instance(grasp, instances):
    original, copy = grasp.folder / "original.dat", grasp.folder / "copy.dat"
    instances.generate(original, 11, symmetric=False)
    labels = instances.relabel(original, copy, seed=3)
    assert instances.read_matrices(copy) != instances.read_matrices(original)
    result = grasp.json("solve", "qap", copy, "--iterations", 1)
    (grasp.folder / "back.json").write_text(
        json.dumps({"solution": labels.restore(result["solution"])}))
    assert grasp.json("eval", "qap", original, "back.json")["cost"] == result["cost"]


def test_mapping_costs_are_counted_rightly(root, monkeypatch):
    monkeypatch.syspath_prepend(root / "bench")
    mapping = __import__("qap_mapping")
    edges, places = mapping.make_edges("triangles:4,3", 1), mapping.numpy.arange(12)
    assert mapping.Target([4, 3], False).cost(edges, places) == 2 * (9 + 8 + 2 * 6)
    assert mapping.Target([3, 4], True).cost(edges, places) == 2 * (9 + 10 * (8 + 6))


def test_generated_matrices_are_symmetric(instances, tmp_path):
    instances.generate(tmp_path / "made.dat", 7, symmetric=True)
    for matrix in instances.read_matrices(tmp_path / "made.dat"):
        assert matrix == [list(column) for column in zip(*matrix)]


def test_hits_misses_and_records(root, tmp_path):
    example = (root / "examples/qap/gavett-plyter.dat").read_text()
    for name in ("hit", "miss", "record"):
        (tmp_path / f"{name}.dat").write_text(example)
    (tmp_path / "best-known.csv").write_text("instance,best_known\nhit,806\nmiss,800\nrecord,807\n")
    options = [tmp_path, "--seeds", 2, "--jobs", 2, "--set", "iterations=20"]
    rows, done = run(root, tmp_path, "quality", *options, "--relabel")
    assert [row["hits"] for row in rows] == ["2 of 2", "0 of 2", "2 of 2"]
    assert rows[1]["mean gap %"] == "0.7500" and "reached: 2 of 3" in done.stdout
    assert "NEW RECORD for record" in done.stderr
    assert (tmp_path / "record-806.sln").read_text() == "4 806\n2 4 3 1\n"

    rows, _ = run(root, tmp_path, "match", *options, "--gaps", "0,0.5,1")
    assert [row["reached"] for row in rows] == ["2 of 2", "0 of 2", "2 of 2"]
    assert rows[1]["mean time"] == "inf"
