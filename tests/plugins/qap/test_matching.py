"""Graphs as the QAP's input: two that are matched, and one that is mapped."""
import itertools

import numpy
import pytest

# No two of its vertices can trade places.
EDGES = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (2, 6), (1, 6), (5, 7)]
FORMATS = {
    "list.txt": "".join(f"{u + 1} {v + 1}\n" for u, v in EDGES),
    "list.csv": "source,target\n" + "".join(f"{v + 1},{u + 1}\n" for u, v in EDGES),
    "graph.col": "p edge 8 8\n" + "".join(f"e {u + 1} {v + 1}\n" for u, v in EDGES),
    "graph.mtx": "%%MatrixMarket matrix coordinate pattern symmetric\n8 8 8\n"
                 + "".join(f"{v + 1} {u + 1}\n" for u, v in EDGES),
    "metis.graph": "8 8\n" + "".join(
        " ".join(str(sum(edge) - v + 1) for edge in EDGES if v in edge) + "\n" for v in range(8)),
}


def write(grasp, name, text):
    (grasp.folder / name).write_text(text)
    return name


def pairs_of(result):
    return {row[0]: row[1] for row in result["description"][0]["rows"]}


@pytest.mark.parametrize("name", FORMATS)
def test_pairs_come_by_name(grasp, name):
    """Letter case tells the names of a graph apart."""
    names = ["Cat", "cat", "CAT", "dog", "eel", "fox", "gnu", "hen"]
    write(grasp, "named.txt", "".join(f"{names[v]} {names[u]}\n" for u, v in EDGES[::-1]))
    instance = ["qap", write(grasp, name, FORMATS[name]), "--match", "named.txt"]
    result = grasp.json("solve", *instance, "--iterations", 20)
    assert result["cost"] == 2 * len(EDGES)
    assert pairs_of(result) == {str(number): name for number, name in enumerate(names, 1)}
    write(grasp, "pairs.csv", "".join(f"{u},{v}\n" for u, v in pairs_of(result).items()))
    assert grasp.json("eval", *instance, "pairs.csv")["cost"] == 2 * len(EDGES)


@pytest.mark.parametrize("sizes", [(7, 5), (5, 7)])
@pytest.mark.parametrize("directed", ["on", "off"])
def test_weights_directions_and_sizes_against_enumeration(grasp, sizes, directed):
    draws = numpy.random.default_rng(sizes)
    matrices = numpy.zeros((2, 7, 7))
    for matrix, size, letter in zip(matrices, sizes, "ab"):
        matrix[:size, :size] = draws.integers(1, 9, (size, size)) * (1 - numpy.eye(size))
        write(grasp, letter, "".join(f"{letter}{u},{letter}{v},{matrix[u, v]}\n"
                                     for u, v in numpy.argwhere(matrix)))
    first, second = matrices + (directed == "off") * matrices.transpose(0, 2, 1)
    orders = numpy.array(list(itertools.permutations(range(7))))
    values = (first * second[orders[:, :, None], orders[:, None, :]]).sum((1, 2))
    options = ["solve", "qap", "--graph", "a", "--match", "b", "--directed", directed]
    result = grasp.json(*options, "--iterations", 30)
    assert result["cost"] == values.max()
    assert sum(row[:2].count("(unmatched)") for row in result["description"][0]["rows"]) == 2
    seeded = grasp.json(*options, "--iterations", 30,
                        "--fixed", write(grasp, "seeds.csv", "first graph,second graph\na0,b3\n"))
    assert (seeded["cost"], pairs_of(seeded)["a0"]) == (values[orders[:, 0] == 3].max(), "b3")


@pytest.mark.parametrize("name", FORMATS)
def test_a_graph_is_mapped(grasp, name):
    """Of its eight edges, one of the triangle's cannot have the length 1."""
    result = grasp.json("solve", "qap", write(grasp, name, FORMATS[name]), "--mesh", "3x4",
                        "--iterations", 20)
    assert result["cost"] == 2 * 9


@pytest.mark.parametrize("name", ["graph.col", "graph.mtx", "metis.graph"])
def test_a_marked_graph_serves_as_flows(grasp, name):
    result = grasp.json("solve", "qap", "--flows", write(grasp, name, FORMATS[name]),
                        "--mesh", "3x4", "--iterations", 20)
    assert result["cost"] == 2 * 9


def test_graphs_past_the_limit_are_refused(grasp):
    for size, option in (10001, ["--match", "big.col"]), (2000001, ["--mesh", "4x4"]):
        write(grasp, "big.col", f"p edge {size} 1\ne 1 2\n")
        assert f"limit of {size - 1}" in grasp("solve", "qap", "big.col", *option, status=2).stderr
