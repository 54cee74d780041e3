"""The sparse form, against NumPy's costs, enumeration and the dense form."""
import itertools

import numpy
import pytest

METRICS = {"manhattan": lambda gaps: gaps.sum(-1), "chebyshev": lambda gaps: gaps.max(-1),
           "euclidean": lambda gaps: numpy.sqrt((gaps ** 2).sum(-1)),
           "squared-euclidean": lambda gaps: (gaps ** 2).sum(-1)}
BRIEFLY = ["--iterations", 1, "--search-length", 1]


def table(grasp, name, header, rows):
    lines = (",".join(map(str, row)) for row in [[header], *rows])
    (grasp.folder / f"{name}.csv").write_text("\n".join(lines) + "\n")
    return ["--" + name, f"{name}.csv"]


def flows_table(grasp, edges, amounts=None):
    amounts = [1] * len(edges) if amounts is None else amounts.tolist()
    rows = [[*pair, amount] for pair, amount in zip((edges + 1).tolist(), amounts)]
    return table(grasp, "flows", "from,to,amount", rows)


def grid(*sides):
    """Its edges, relabelled."""
    cells = numpy.random.default_rng(1).permutation(numpy.prod(sides)).reshape(sides)
    return numpy.vstack([numpy.c_[cells.take(range(side - 1), axis).ravel(),
                                  cells.take(range(1, side), axis).ravel()]
                         for axis, side in enumerate(sides)])


def cost_of(places, edges, amounts, distance):
    return (amounts * distance[places[..., edges[:, 0]], places[..., edges[:, 1]]]).sum(-1)


@pytest.mark.parametrize("metric", METRICS)
@pytest.mark.parametrize("capacities", [[1] * 7, [2, 0, 1, 3, 1]])
def test_small_instances_against_enumeration(grasp, metric, capacities):
    """With loops, repeats, decimals, flows below 0 and an empty seat."""
    draws = numpy.random.default_rng(len(metric) + len(capacities))
    edges = numpy.vstack([[[5, 0]], draws.integers(0, 6, (14, 2))])
    amounts = draws.integers(-4, 40, len(edges)) / 4
    points = draws.integers(-500, 500, (len(capacities), 3)) / 10
    distance = METRICS[metric](abs(points[:, None] - points))
    seats = numpy.repeat(range(len(capacities)), capacities)
    costs = cost_of(numpy.array(list(itertools.permutations(seats))), edges, amounts, distance)
    result = grasp.json("solve", "qap", *flows_table(grasp, edges, amounts),
                        *table(grasp, "coordinates", "x,y,z", points.tolist()),
                        *table(grasp, "capacities", "location,capacity", enumerate(capacities, 1)),
                        "--metric", metric, "--form", "sparse", "--iterations", 40)
    found = cost_of(seats[numpy.array(result["solution"]) - 1], edges, amounts, distance)
    assert result["cost"] == pytest.approx(found, rel=1e-6)
    assert found == pytest.approx(costs.min())
    assert result["lower_bound"] <= costs.min() + 1e-3 and costs.max() <= result["upper_bound"]


@pytest.mark.parametrize("sides", [(24, 17), (6, 7, 8), (300,)])
def test_grid_onto_itself_is_proven_optimal(grasp, sides):
    edges = grid(*sides)
    result = grasp.json("solve", "qap", *flows_table(grasp, edges), "--mirror-flows", "on",
                        "--mesh", "x".join(map(str, sides)), "--form", "sparse",
                        "--iterations", 4, "--search-length", 5)
    assert (result["cost"], result["stop"]) == (2 * len(edges), "optimal")


def test_past_the_limit_of_matrices(grasp):
    edges = grid(120, 90)
    points = table(grasp, "coordinates", "x,y", numpy.ndindex(120, 90))
    result = grasp.json("solve", "qap", *flows_table(grasp, edges), *points, *BRIEFLY,
                        "--metric", "manhattan")
    assert result["lower_bound"] == len(edges) <= result["cost"] < 1.2 * len(edges)
    assert sum(row[-1] for row in result["description"][1]["rows"]) == result["cost"]


def test_blocks_of_a_grid_go_to_the_cores_of_a_mesh(grasp):
    result = grasp.json("solve", "qap", *flows_table(grasp, grid(32, 32)), "--mesh", "4x4",
                        *BRIEFLY)
    assert result["cost"] <= 1.1 * 6 * 32


AWKWARD = {"star": [[0, i] for i in range(1, 60)], "pairs": [[i, i + 1] for i in range(0, 60, 2)],
           "loop": [[59, 59]], "one edge": [[0, 59]],
           "clique": list(itertools.combinations(range(60), 2))}


@pytest.mark.parametrize("graph", AWKWARD)
@pytest.mark.parametrize("points", [[[7, 7]] * 64, [[i // 8, 0] for i in range(64)],
                                    [[3 ** (i // 3), i] for i in range(64)]])
def test_awkward_graphs_and_points(grasp, graph, points):
    edges, points = numpy.array(AWKWARD[graph]), numpy.array(points)
    result = grasp.json("solve", "qap", *flows_table(grasp, edges), "--metric", "manhattan",
                        *table(grasp, "coordinates", "x,y", points), "--form", "sparse", *BRIEFLY)
    distance = abs(points[:, None] - points).sum(-1)
    assert result["cost"] == cost_of(numpy.array(result["solution"]) - 1, edges, 1, distance)
    assert result["cost"] <= cost_of(numpy.arange(64), edges, 1, distance)


def test_groups_go_to_the_parts_of_a_machine(grasp):
    """Each level of the groups has stronger flows than the one above, so this is the optimum."""
    names = numpy.random.default_rng(2).permutation(3 * 2 * 5 * 8)
    rings = {8: 1000, 40: 30, 80: 1}
    edges = numpy.array([[i, i - i % size + (i + 1) % size] for size in rings for i in range(240)])
    amounts = numpy.repeat(list(rings.values()), 240)
    cores = numpy.arange(30)
    distance = numpy.select([cores[:, None] // span != cores // span for span in (10, 5, 1)],
                            [50, 7.5, 2])
    result = grasp.json("solve", "qap", *flows_table(grasp, names[edges], amounts), *BRIEFLY,
                        "--hierarchy", "3x2x5", "--level-distances", "50:7.5:2", "--form", "sparse")
    placed = (numpy.array(result["solution"]) - 1) // 8
    assert result["cost"] == cost_of(placed, names[edges], amounts, distance)
    assert result["cost"] == cost_of(numpy.arange(240) // 8, edges, amounts, distance)
    assert result["description"][0]["rows"][0] == ["1", "n%ds%dc%d" % (
        placed[0] // 10, placed[0] // 5 % 2, placed[0] % 5)]


@pytest.mark.parametrize("mirror", ["auto", "on"])
def test_a_long_list_is_read_as_a_short_one_is(grasp, mirror):
    draws = numpy.random.default_rng(3)
    edges = numpy.vstack([[[0, 2099]], draws.integers(0, 2100, (6000, 2))])
    edges = numpy.vstack([edges, edges[:50], edges[40:90, ::-1]])
    amounts = draws.integers(0, 30, len(edges)) / 10
    flow = numpy.zeros((2100, 2100))
    numpy.add.at(flow, tuple(edges.T), amounts)
    is_written = numpy.zeros(flow.shape, bool)
    is_written[tuple(edges.T)] = True
    flow = numpy.where(is_written | (mirror == "auto"), flow, flow.T)
    places = draws.permutation(2100)
    (grasp.folder / "given.sln").write_text(" ".join(map(str, places + 1)))
    done = grasp("eval", "qap", *flows_table(grasp, edges, amounts), "--mesh", 2100,
                 "--mirror-flows", mirror, "given.sln", "--json")
    assert f'"cost": {round((flow * abs(places[:, None] - places)).sum(), 1):.15g}' in done.stdout
    assert f"({len(edges) - is_written.sum()} repeated)" in done.stderr


@pytest.mark.parametrize("target", [["--mesh", "20x18"], ["--mesh", "3x3"], ["--hierarchy", "3x4"]])
def test_threads_change_nothing_and_a_start_is_kept(grasp, target):
    options = ["solve", "qap", *flows_table(grasp, grid(5, 6, 10)), *target, "--search-length", 1]
    first, second = (grasp.json(*options, "--iterations", 9, "--threads", count, "--save", "a.sln")
                     for count in (1, 3))
    assert first["solution"] == second["solution"]
    again = grasp.json(*options, "--start", "a.sln", "--iterations", 1)
    assert again["cost"] <= again["start_cost"] == first["cost"]


def test_phases_keep_their_contracts_on_a_machine(grasp):
    grasp("check", "qap", *flows_table(grasp, grid(3, 2, 2)), "--hierarchy", "2x3",
          "--form", "sparse")


def test_fixed_corners_turn_a_grid(grasp):
    cells = numpy.random.default_rng(1).permutation(20 * 15).reshape(20, 15) + 1
    fixed = [[cells[0, 0], "x19y14"], [cells[19, 0], "x0y14"]]
    result = grasp.json("solve", "qap", *flows_table(grasp, grid(20, 15)), "--mesh", "20x15",
                        *table(grasp, "fixed", "facility,location", fixed), "--form", "sparse",
                        *BRIEFLY)
    assert all([str(name), place] in result["description"][0]["rows"] for name, place in fixed)
    assert result["cost"] <= 1.05 * len(grid(20, 15))


@pytest.mark.parametrize("target", [["--mesh", "5x4"], ["--mesh", "2x2"]])
def test_rules_are_kept_by_every_phase(grasp, target):
    barred = [[name, place] for name in range(1, 13) for place in ("x0y0", "x1y1")[name % 2:]]
    options = ["qap", *flows_table(grasp, grid(6, 3)), *target, "--form", "sparse",
               *table(grasp, "forbidden", "facility,location", barred)]
    grasp("check", *options)
    rows = grasp.json("solve", *options, "--iterations", 20)["description"][0]["rows"]
    assert not any([str(facility), place] in rows for facility, place in barred)
    options[4] = "101x100"
    assert "the limit is n = 10000" in grasp("solve", *options, status=2).stderr


@pytest.mark.parametrize("setting, value", [
    ("placement-costs", "facility,location,cost\n1,x0y0,-900"), ("maximize", "on")])
def test_what_needs_matrices_gets_them_or_a_reason(grasp, setting, value):
    given = table(grasp, setting, value, []) if "," in value else ["--" + setting, value]
    options = ["solve", "qap", *flows_table(grasp, grid(15, 14)), *given, *BRIEFLY]
    result = grasp.json(*options, "--mesh", "15x14")
    assert result["cost"] > 4000 if setting == "maximize" else result["solution"][0] == 1
    refused = grasp(*options, "--mesh", "15x14", "--form", "sparse", status=2)
    assert "does not take" in refused.stderr
    assert "the limit is n = 10000" in grasp(*options, "--mesh", "101x100", status=2).stderr


@pytest.mark.parametrize("options, cause", [
    (["--mesh", "2000x1001"], "past the limit of 2000000"),
    (["--mesh", "4x0"], "such as 80x59"),
    (["--mesh", "2x2x2x2"], "up to 3 whole numbers"),
    (["--hierarchy", "2x2", "--level-distances", "1:10"], "never rising"),
    (["--hierarchy", "2x2", "--level-distances", "10"], "each of the hierarchy's 2 levels"),
    (["--mesh", "2x2", "--level-distances", "10"], "goes with hierarchy"),
    (["--mesh", "2x2", "--hierarchy", "4"], "do not go together"),
    (["--mesh", "2x2", "--form", "sparse", "--construction", "greedy"], "form = dense")])
def test_refusals(grasp, options, cause):
    refused = grasp("solve", "qap", *flows_table(grasp, grid(2, 2)), *options, status=2)
    assert cause in refused.stderr
