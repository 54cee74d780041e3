"""`limit = auto` and `search-limit = auto` on real problems."""
import subprocess
import sys

import numpy as np
import pytest


@pytest.fixture(scope="module")
def cases(module_grasp, root):
    folder = module_grasp.folder
    subprocess.run([sys.executable, root / "examples/demo/make_covers.py", folder, "1"], check=True)
    # Flows on a grid: unlike random distances, those give a descent's cost something to say.
    places = np.array([divmod(place, 8) for place in range(48)])
    distance = abs(places[:, None] - places).sum(axis=2)
    flow = np.triu(np.random.default_rng(3).integers(0, 10, (48, 48)), 1)
    np.savetxt(folder / "grid.dat", np.vstack([flow + flow.T, distance]), fmt="%d", header="48",
               comments="")
    np.savetxt(folder / "shop.txt", np.random.default_rng(4).integers(1, 100, (15, 30)), fmt="%d",
               header="30 15", comments="")
    grid = ["qap", folder / "grid.dat"]
    return {"cover": ["setcover", folder / "cover1.txt", "--limit", "auto"],
            "built-in": ["flowshop", folder / "shop.txt", "--limit", "auto", "--search", "tabu",
                         "--search-limit", "auto"],
            "grid": [*grid, "--limit", "auto"],
            "tabu": [*grid, "--search", "tabu", "--search-length", 300, "--search-limit", "auto"]}


@pytest.fixture
def solve(grasp, cases):
    return lambda case, *settings: grasp.json(
        "solve", *cases[case], "--algorithm", "classic", "--iterations", 300, *settings)


@pytest.mark.parametrize("case, least, most", [("cover", 200, 290), ("grid", 0, 15),
                                               ("tabu", 100, 290)])
def test_it_closes_only_where_that_pays(solve, case, least, most):
    found = solve(case)
    assert least <= found["discarded"] <= most
    assert found["warnings"] == []


@pytest.mark.parametrize("case", ["cover", "tabu", "built-in"])
def test_one_path_on_any_threads_and_kernel(solve, case):
    runs = [solve(case), solve(case, "--threads", 3, "--kernel", "scalar")]
    assert runs[0]["discarded"] > 0
    for name in "solution", "moves", "initial_gate", "search_gate":
        assert runs[0][name] == runs[1][name]
