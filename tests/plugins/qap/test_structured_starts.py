"""Instances with a hidden solution, which swaps from a greedy start do not find."""
import numpy
import pytest

CONSTRUCTIONS = ["spectral", "frank-wolfe", "graduated", "multilevel"]
ONE_START = ["--algorithm", "classic", "--iterations", 1]


def manhattan(*sides):
    return sum(abs(axis.reshape(-1, 1) - axis.reshape(1, -1)) for axis in numpy.indices(sides))


def shuffled(matrix, seed):
    """And the new number of each item."""
    order = numpy.random.default_rng(seed).permutation(len(matrix))
    return matrix[order][:, order], numpy.argsort(order)


def tables(grasp, **parts):
    options = []
    for name, rows in parts.items():
        numpy.savetxt(grasp.folder / f"{name}.csv", rows, fmt="%d", delimiter=",")
        options += ["--" + name.replace("_", "-"), f"{name}.csv"]
    return options


def hidden(grasp, flow, distance):
    return tables(grasp, flows=shuffled(flow, 1)[0], distances=shuffled(distance, 2)[0])


def graph_pair(n, directed=False):
    draws = numpy.random.default_rng(n)
    graph = draws.random((n, n)) < 10 / n
    copies = [numpy.triu(graph & (draws.random((n, n)) < 0.98), 1) * 1 for _ in range(2)]
    lower = numpy.tril(graph, -1)
    return [copy + (lower if directed else copy.T) for copy in copies]


@pytest.mark.parametrize("sides", [(14, 14), (13, 15), (4, 50), (6, 6, 6)])
def test_grid_onto_itself(grasp, sides):
    distance = manhattan(*sides)
    options = hidden(grasp, distance == 1, distance)
    assert grasp.json("solve", "qap", *options, "--iterations", 3)["cost"] == (distance == 1).sum()


def test_grid_whose_far_distances_say_nothing(grasp):
    draws = numpy.random.default_rng(5)
    adjacent = manhattan(9, 12) == 1
    flow, noise = (numpy.triu(draws.integers(low, 11, adjacent.shape), 1) for low in (1, 2))
    flow = (flow + flow.T) * adjacent
    distance = numpy.where(adjacent, 1, noise + noise.T)
    options = hidden(grasp, flow, distance)
    assert grasp.json("solve", "qap", *options, "--iterations", 8)["cost"] == flow.sum()


@pytest.mark.parametrize("directed", [False, True])
def test_planted_pairing(grasp, directed):
    first, second = graph_pair(150, directed)
    options = [*hidden(grasp, first, second), "--maximize", "on", "--iterations", 3]
    planted = (first * second).sum()
    assert grasp.json("solve", "qap", *options)["cost"] >= planted
    for plain in ["--construction", "greedy"], ["--alpha", 0.1], ["--algorithm", "classic"]:
        assert grasp.json("solve", "qap", *options, *plain)["cost"] < 0.7 * planted


def test_planted_pairing_of_complete_graphs(grasp):
    draws = numpy.random.default_rng(6)
    weights = draws.integers(1, 100, (160, 160))
    first, second = numpy.triu(weights + draws.integers(0, 20, (2, 160, 160)), 1)
    first, second = first + first.T, second + second.T
    options = [*hidden(grasp, first, second), "--maximize", "on", "--iterations", 5]
    assert grasp.json("solve", "qap", *options)["cost"] >= (first * second).sum()


def test_a_poor_start_does_not_hold_it_back(grasp):
    first, second = graph_pair(150)
    options = [*hidden(grasp, first, second), "--maximize", "on"]
    grasp("solve", "qap", *options, *ONE_START, "--save", "poor.sln")
    result = grasp.json("solve", "qap", *options, "--start", "poor.sln", "--iterations", 4)
    assert result["start_cost"] < (first * second).sum() <= result["cost"]


@pytest.mark.parametrize("construction", ["frank-wolfe", "graduated"])
@pytest.mark.parametrize("hint", ["fixed", "placement_costs"])
def test_hints_reveal_a_pairing_that_degrees_do_not(grasp, construction, hint):
    """Each vertex has the same degree, and the second graph has ten vertices more."""
    n, known = 120, 30
    draws = numpy.random.default_rng(3)
    graph = sum(numpy.eye(n, dtype=int)[draws.permutation(n)] for _ in range(4))
    graph = graph + graph.T
    numpy.fill_diagonal(graph, 0)
    distance, truth = shuffled(numpy.pad(graph, (0, 10)), 4)
    rewards = numpy.zeros((n, n + 10))
    rewards[range(known), truth[:known]] = 4
    hints = {"fixed": [(i + 1, truth[i] + 1) for i in range(known)], "placement_costs": rewards}
    options = tables(grasp, flows=graph, distances=distance, **{hint: hints[hint]})
    result = grasp.json("solve", "qap", *options, "--maximize", "on", *ONE_START,
                        "--construction", construction)
    assert result["solution"][:n] == list(truth[:n] + 1)


def test_a_fixed_corner_and_forbidden_places_choose_the_pose(grasp):
    distance = manhattan(9, 13)
    flow, number = shuffled(distance == 1, 1)
    options = tables(grasp, flows=flow, distances=distance, fixed=[(number[0] + 1, 13)],
                     forbidden=[(number[i] + 1, i + 1) for i in range(1, 6)])
    assert grasp.json("solve", "qap", *options, "--iterations", 6)["cost"] == flow.sum()


def test_small_grid_on_a_larger_floor(grasp):
    flow = manhattan(10, 10) == 1
    options = [*hidden(grasp, flow, manhattan(13, 15)), *ONE_START]
    spectral, greedy = (grasp.json("solve", "qap", *options, "--construction", name)["cost"]
                        for name in ("spectral", "greedy"))
    assert spectral < 1.4 * flow.sum() < greedy


def nested(draws, branches, ranges):
    """Entries that depend only on the blocks at the level where two items part."""
    matrix = numpy.zeros((1, 1), dtype=int)
    for count, (low, high) in zip(branches, ranges):
        matrix = numpy.kron(matrix, numpy.ones((count, count), dtype=int))
        for first in range(0, len(matrix), count):
            block = numpy.triu(draws.integers(low, high, (count, count)), 1)
            matrix[first:first + count, first:first + count] = block + block.T
    return matrix


@pytest.mark.parametrize("way", ["plain", "maximize", "fixed"])
def test_nested_blocks(grasp, way):
    """Flows fall as distances rise, so by the rearrangement inequality the identity is optimal."""
    draws = numpy.random.default_rng(8)
    distance = nested(draws, [6, 6, 4], [(40, 70), (12, 30), (1, 5)])
    flow = distance if way == "maximize" else (70 - distance) * (distance > 0)
    options = hidden(grasp, flow, distance) + ["--maximize", "on" if way == "maximize" else "off"]
    if way == "fixed":
        options += tables(grasp, fixed=[[shuffled(flow, seed)[1][7] + 1 for seed in (1, 2)]])
    gap, greedy_gap = gaps(grasp, options, (flow * distance).sum())
    assert abs(gap) < 1e-6 and abs(greedy_gap) > 1e-4


def gaps(grasp, options, planted):
    return [grasp.json("solve", "qap", *options, "--iterations", 5, "--construction", name)["cost"]
            / planted - 1 for name in ("auto", "greedy")]


def test_sparse_flows_on_nested_distances(grasp):
    draws = numpy.random.default_rng(9)
    distance = nested(draws, [16, 8], [(20, 70), (1, 5)])
    chance = numpy.where(distance < 5, 0.7, 0.1 * (distance < 30))
    flow = numpy.triu(draws.random(distance.shape) < chance, 1) * numpy.where(distance < 5, 9, 1)
    gap, greedy_gap = gaps(grasp, hidden(grasp, flow, distance), (flow * distance).sum())
    assert gap <= 0 < greedy_gap


@pytest.mark.parametrize("construction", ["auto", *CONSTRUCTIONS])
def test_one_result_on_any_threads_and_kernel(grasp, construction):
    options = [*hidden(grasp, graph_pair(70)[0], graph_pair(71, True)[0]), "--maximize", "on",
               "--construction", construction, "--iterations", 60 if construction == "auto" else 6]
    first, second = (grasp.json("solve", "qap", *options, *way)
                     for way in (["--kernel", "scalar"], ["--threads", 3]))
    assert (first["solution"], first["moves"]) == (second["solution"], second["moves"])


def test_check_passes(grasp):
    grasp("check", "qap", *hidden(grasp, *graph_pair(48)), "--maximize", "on")


def grown_by_attachment(draws, n):
    """Each newcomer joins an end of an earlier edge, so that a few vertices become hubs."""
    graph, ends = numpy.zeros((n, n), dtype=int), [0, 1]
    for vertex in range(2, n):
        chosen = ends[draws.integers(len(ends))]
        graph[chosen, vertex] = 1
        ends += [chosen, vertex]
    return graph


def test_planted_pairing_of_graphs_with_hubs(grasp):
    draws = numpy.random.default_rng(2)
    copies = grown_by_attachment(draws, 300) * (draws.random((2, 300, 300)) < 0.95)
    first, second = copies + copies.transpose(0, 2, 1)
    options = [*hidden(grasp, first, second), "--maximize", "on", *ONE_START,
               "--construction", "graduated"]
    results = [grasp.json("solve", "qap", *options, *way)
               for way in ([], ["--kernel", "scalar"], ["--seed", 2], ["--seed", 3])]
    assert min(result["cost"] for result in results) > 0.95 * (first * second).sum()
    assert results[0]["solution"] == results[1]["solution"]


@pytest.mark.parametrize("construction", CONSTRUCTIONS)
@pytest.mark.parametrize("maximize", ["off", "on"])
def test_every_rule_at_once(grasp, construction, maximize):
    draws = numpy.random.default_rng(4)
    flow, distance = manhattan(6, 7) == 1, nested(draws, [8, 6], [(20, 70), (1, 5)])
    costs = draws.integers(0, 30, (42, 48))
    forbidden = [(i, k) for i in range(3, 43) for k in range(1, 49) if (i + k) % 3 == 0]
    options = tables(grasp, flows=flow, distances=distance, placement_costs=costs,
                     fixed=[(1, 48), (2, 5)], forbidden=forbidden)
    options += ["--maximize", maximize]
    start = grasp.json("solve", "qap", *options, *ONE_START, "--save", "start.sln")["cost"]
    for way in ONE_START, ["--start", "start.sln", "--iterations", 3]:
        result = grasp.json("solve", "qap", *options, "--construction", construction, *way)
        place = numpy.array(result["solution"][:42]) - 1
        assert list(place[:2]) == [47, 4]
        assert not set(enumerate(place + 1, 1)) & set(forbidden)
        assert result["cost"] == ((flow * distance[place][:, place]).sum()
                                  + costs[range(42), place].sum())
    assert result["cost"] >= start if maximize == "on" else result["cost"] <= start
