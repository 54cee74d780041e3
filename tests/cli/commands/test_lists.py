"""Lists through the commands: what each prints or keeps, `eval` and `--start` read back."""
import openpyxl
import pytest
from support.batches import column, csv_rows, query

ITEMS, LISTS = 3, 5
ALIKE = 2


@pytest.fixture(params=[0, ALIKE], ids=["distinct", "alike"])
def traits(request):
    return request.param


@pytest.fixture
def routes(build, tmp_path, traits):
    """The problem and an instance, which has more lists than items."""
    (tmp_path / "few.txt").write_text(f"{ITEMS} {LISTS} {traits}\n")
    return build / "tests/framework/check/modules/routes.so", "few.txt"


def lists_in(text):
    return [[int(item) for item in part.split()] for part in text.split("|")]


def test_the_fields_of_a_given_solution(grasp, routes, traits, tmp_path):
    (tmp_path / "given.txt").write_text("| 3 1 | | 2\n")
    answer = grasp.json("eval", *routes, "given.txt", status=1)
    assert (answer["lists"], answer["solution"]) == (
        ([[3, 1], [2]], [3, 1, 0, 2]) if traits else
        ([[], [3, 1], [], [2], []], [0, 3, 1, 0, 0, 2, 0]))


def test_all_that_solve_gives_is_read_back(grasp, routes, tmp_path):
    solve = "solve", *routes, "--iterations", 5
    answer = grasp.json(*solve, "--save", "saved.sln")
    assert sorted(sum(answer["lists"], [])) == [1, 2, 3]
    assert (tmp_path / "saved.sln").read_text().startswith(f"{ITEMS} {answer['cost']}\n")
    (tmp_path / "saved.json").write_text(grasp(*solve, "--json").stdout)
    (tmp_path / "saved.txt").write_text(grasp(*solve).stdout)
    for file in "saved.sln", "saved.json", "saved.txt":
        read = grasp.json("eval", *routes, file)
        assert (read["cost"], read["lists"], read["notes"]) == (answer["cost"], answer["lists"], [])
    assert grasp.json(*solve, "--start", "saved.sln")["start_cost"] == answer["cost"]


def test_a_batch_keeps_the_lists_through_shards(grasp, routes, traits, tmp_path):
    (tmp_path / "study.ini").write_text(
        f"[experiment]\nproblem = {routes[0]}\ninstances = few.txt\nrepetitions = 2\n"
        "iterations = 2 * n\n")
    for shard in "1/2", "2/2":
        grasp("run", "study.ini", "--shard", shard)
    grasp("report", "study.1.db", "study.2.db", "-o", "all.xlsx", "--csv", "all.csv")
    store = tmp_path / "study.1.db"
    assert query(store, "SELECT encoding, size FROM instance") == [
        {"encoding": "lists", "size": ITEMS}]
    runs = csv_rows(tmp_path / "all.csv")
    assert [run["iterations"] for run in runs] == [str(2 * ITEMS)] * 2
    assert [len(lists_in(run["solution"])) for run in runs] == [ITEMS if traits else LISTS] * 2

    best, = column(store, "SELECT solution FROM best_run")
    assert column(store, "SELECT value FROM description_cell WHERE row_index > 0"
                  " ORDER BY row_index, column_index") == [
        number for index, items in enumerate(lists_in(best), 1)
        for position, item in enumerate(items, 1) for number in (index, position, item)]

    sheet = openpyxl.load_workbook(tmp_path / "all.xlsx", read_only=True)["Solutions"]
    texts = [next(filter(None, row), None) for row in sheet.values]
    header = next(i for i, text in enumerate(texts) if str(text).startswith("Copy these")) + 1
    (tmp_path / "copied.sln").write_text("\n".join(texts[header:header + 2]))
    read = grasp.json("eval", *routes, "copied.sln")
    assert (read["cost"], read["notes"]) == (min(float(run["cost"]) for run in runs), [])
