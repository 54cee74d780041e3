"""A last line of EOF or END changes nothing, whichever plugin reads the file."""
import pytest


@pytest.mark.parametrize("path", [
    "qap/gavett-plyter.dat", "maxcut/wheel6.txt", "setcover/stations.txt", "tsp/towns14.tsp",
    "cvrp/shops10.vrp", "flowshop/orders8.txt", "knapsack/projects16.txt",
    "colouring/exams11.csv", "areas/shop5.txt", "gap/sample.txt", "lop/sample.txt"])
def test_a_mark_changes_nothing(grasp, root, build, path):
    name = path.split("/")[0]
    problem = build / f"examples/{name}/{name}.so" if path.endswith("sample.txt") else name
    text = (root / "examples" / path).read_text().removesuffix("EOF\n")
    answers = []
    for mark in "", "EOF\n", "\nEnd\n\n":
        (grasp.folder / "marked").write_text(text + mark)
        answer = grasp.json("solve", problem, "marked", "--iterations", 3, "--search", "none")
        answers.append([answer[field] for field in ("cost", "solution", "notes")])
    assert answers == answers[:1] * 3
