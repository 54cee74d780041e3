"""A QAP's proposal against today's layout, by plain enumeration."""
import itertools
import random

import pytest
from support.floors import rows, tables


@pytest.mark.parametrize("option, sign", [("--today", 1), ("--start", 1), ("--today", -1)])
def test_each_of_the_best_few_moves_is_the_best_exchange(grasp, option, sign):
    dice = random.Random(5)
    names, places = [f"F{i}" for i in range(7)], [f"L{i}" for i in range(9)]
    flow = {pair: dice.randint(0, 99) for pair in itertools.permutations(names, 2)}
    distance = {pair: dice.randint(1, 99) for pair in itertools.permutations(places, 2)}
    today = dict(zip(names, places))
    for name, header, table in [
            ("flows", "from,to,amount", [(*pair, value) for pair, value in flow.items()]),
            ("distances", "from,to,distance", [(*pair, value) for pair, value in distance.items()]),
            ("today", "facility,location", today.items()),
            ("fixed", "facility,location", [("F0", "L0")])]:
        (grasp.folder / name).write_text(rows(header, table))

    def cost(layout):
        return sum(amount * distance[layout[one], layout[other]]
                   for (one, other), amount in flow.items())

    def exchanges(layout):
        for one, other in itertools.combinations(places[1:], 2):
            yield {name: {one: other, other: one}.get(at, at) for name, at in layout.items()}

    answer = grasp.json("solve", "qap", "--flows", "flows", "--distances", "distances", "--fixed",
                        "fixed", option, "today", "--maximize", "on" if sign < 0 else "off",
                        "--iterations", 20)
    found = tables(answer)
    moves = [[name, today[name], at] for name, at, *_ in found["Who goes where"]
             if at != today.get(name, at)]
    assert found["Moves"] == moves
    saving = sign * (cost(today) - answer["cost"])
    assert found["Today and the proposal"] == [
        [cost(today), answer["cost"], saving, round(100 * saving / cost(today), 1), len(moves)]]
    layout = today
    for _, count, saving, *_ in found["The best few moves alone"]:
        layout = min(exchanges(layout), key=lambda layout: sign * cost(layout))
        assert saving == sign * (cost(today) - cost(layout))
        assert count == len(layout.items() - today.items())
