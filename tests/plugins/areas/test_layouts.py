"""The layouts of `areas`, checked from their rectangles alone."""
import itertools
import random

import pytest
from support.floors import Plant, benchmark, overlap, rectangles, tables


def dissect(dice, box, count):
    """Cuts a box into `count` rooms that are not too slender."""
    if count == 1:
        return [box]
    axis, first = int(box[3] > box[2]), dice.randint(count // 3 or 1, count // 2)
    low, high = list(box), list(box)
    low[axis + 2] = round(box[axis + 2] * (first / count + dice.uniform(-0.08, 0.08)), 1)
    high[axis] += low[axis + 2]
    high[axis + 2] -= low[axis + 2]
    return dissect(dice, tuple(low), first) + dissect(dice, tuple(high), count - first)


def planted(seed, count, empty=0, fixed=0, blocked=0, metric="manhattan"):
    """A plant that has a layout, and that layout."""
    dice = random.Random(seed)
    rooms = dissect(dice, (0, 0, 30, 20), count + empty + blocked)
    dice.shuffle(rooms)
    boxes = {f"D{i}": box for i, box in enumerate(rooms[:count])}
    departments = {
        name: (w * h, max(w / h, h / w) + 0.7, "") if dice.random() < 0.5
        else (w * h, "", 0.75 * min(w, h)) for name, (_, _, w, h) in boxes.items()}
    flows = [(*pair, dice.randint(1, 30)) for pair in itertools.permutations(boxes, 2)
             if dice.random() < 0.3]
    return Plant((30, 20), departments, flows, dict(list(boxes.items())[:fixed]),
                 blocked=rooms[count:count + blocked], metric=metric), boxes


def slicings(plant, names, box):
    """Every way to cut a box in two, again and again, among departments that fill it."""
    if len(names) == 1:
        yield {names[0]: box}
    for size, axis in itertools.product(range(1, len(names)), (0, 1)):
        for part in itertools.combinations(names, size):
            low, high = list(box), list(box)
            low[axis + 2] = sum(plant.departments[name][0] for name in part) / box[3 - axis]
            high[axis] += low[axis + 2]
            high[axis + 2] -= low[axis + 2]
            rest = [name for name in names if name not in part]
            for one, other in itertools.product(slicings(plant, part, low),
                                                slicings(plant, rest, high)):
                yield one | other


def test_the_best_slicing_is_found(grasp, root):
    path = root / "examples/areas/shop5.txt"
    plant = benchmark(path.read_text())
    best = min(plant.cost(boxes) for boxes in slicings(plant, list("12345"), (0, 0, *plant.floor))
               if not plant.misfits(boxes))
    answer = grasp.json("solve", "areas", path, "--iterations", 60)
    plant.check(answer)
    assert answer["cost"] == pytest.approx(best)


KINDS = [dict(), dict(metric="euclidean"), dict(empty=3), dict(fixed=1), dict(blocked=2),
         dict(empty=2, fixed=2, blocked=2)]


@pytest.mark.parametrize("seed, kind", enumerate(KINDS))
def test_a_layout_is_sound_and_no_worse_than_a_planted_one(grasp, seed, kind):
    plant, boxes = planted(seed, 7, **kind)
    goal = plant.cost(boxes) * (1 + 1e-9)
    answer = grasp.json("solve", *plant.write(grasp.folder), "--iterations", 3000, "--target", goal)
    plant.check(answer)
    assert answer["cost"] <= goal


def with_columns():
    plant, _ = planted(7, 6, empty=5, fixed=1)
    columns = [(x, y, 0.5, 0.5) for x in (10, 20) for y in (5, 15)]
    aisles = [(-1, 9.5, 40, 1), (14.5, 0, 1, 20)]
    plant.blocked = [block for block in columns + aisles if not overlap(block, plant.fixed["D0"])]
    return plant


def test_crossing_aisles_and_columns_stay_clear(grasp):
    plant, _ = planted(7, 6, empty=5)
    plant.blocked = [(-1, 9.5, 40, 1), (14.5, 0, 1, 20), (7, 4, 0.5, 0.5)]
    plant.check(grasp.json("solve", *plant.write(grasp.folder), "--iterations", 25))


@pytest.mark.parametrize("plant", [planted(8, 6, empty=2)[0], with_columns()])
def test_any_labels_are_a_layout_without_overlap(grasp, plant):
    arguments, dice = plant.write(grasp.folder), random.Random(1)
    found = grasp.json("solve", *arguments, "--iterations", 15)["solution"]
    for changes in 0, 1, 1, 2, 3, 5, 50, 50, 50, 50:
        labels = list(found)
        for _ in range(changes):
            labels[dice.randrange(len(labels))] = dice.randint(1, max(found))
        (grasp.folder / "s").write_text(" ".join(map(str, labels)))
        answer = grasp.json("eval", *arguments, "s", status=None)
        boxes = rectangles(answer)
        plant.check_apart(boxes)
        assert answer["feasible"] == (plant.misfits(boxes) == [])
        assert answer["cost"] == pytest.approx(plant.cost(boxes))


@pytest.mark.parametrize("count, fixed", [(1, 0), (2, 1), (2, 2)])
def test_little_or_nothing_to_place(grasp, count, fixed):
    plant, _ = planted(3, count, empty=1, fixed=fixed)
    plant.flows = [("D0", f"D{count - 1}", 1)]
    plant.check(grasp.json("solve", *plant.write(grasp.folder), "--iterations", 10))


def test_the_moves_keep_their_contracts(grasp):
    grasp("check", *planted(9, 4, empty=1, fixed=1)[0].write(grasp.folder))


def test_the_moves_from_today_are_listed_with_their_saving(grasp):
    plant, today = planted(10, 7, empty=2, fixed=1)
    plant.today = today
    answer = grasp.json("solve", *plant.write(grasp.folder), "--iterations", 30)
    plant.check(answer)
    found, boxes = tables(answer), rectangles(answer)
    moved = [name for name in boxes if boxes[name] != pytest.approx(today[name], abs=1e-3)]
    assert [row[0] for row in found["Moves"]] == moved
    assert found["Moves"][0][1] == "{2:g} × {3:g} at ({0:g}, {1:g})".format(*today[moved[0]])
    before, saving = plant.cost(today), plant.cost(today) - answer["cost"]
    assert found["Today and the proposal"] == [pytest.approx(
        [before, answer["cost"], saving, round(100 * saving / before, 1), len(moved)])]


def test_the_best_few_moves_are_the_best_trades_of_equal_rooms(grasp):
    dice = random.Random(4)
    today = {f"D{i}": (4 * (i % 3), 3 * (i // 3), 4, 3) for i in range(9)}
    flows = [(*pair, dice.uniform(0, 9)) for pair in itertools.combinations(today, 2)]
    plant = Plant((12, 9), dict.fromkeys(today, (12, 1.5, "")), flows, today=today)
    answer = grasp.json("solve", *plant.write(grasp.folder), "--iterations", 30)
    plant.check(answer)
    step, moves, saving, *_ = tables(answer)["The best few moves alone"][0]
    cost, one, other = min((plant.cost(today | {one: today[other], other: today[one]}), one, other)
                           for one, other in itertools.combinations(today, 2))
    assert moves == 2 and one in step and other in step
    assert saving == pytest.approx(plant.cost(today) - cost)


def test_the_template_is_an_instance(grasp):
    grasp("template", "areas", "plant.xlsx")
    found = tables(grasp.json("solve", "areas", "plant.xlsx", "--iterations", 20))
    assert found["Rectangles"][0] == ["Receiving", 0, 0, 8, 10]
    assert found["Today and the proposal"][0][2] > 0
