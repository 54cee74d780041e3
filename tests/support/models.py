"""What the tests of the problems without phases of their own share."""
import csv


class Model:
    """One problem, run on instances that are given as text."""

    def __init__(self, grasp, problem):
        self.grasp, self.problem = grasp, problem

    def write(self, text, solution=None):
        (self.grasp.folder / "f").write_text(text)
        if solution is None:
            return self.problem, "f"
        words = solution if isinstance(solution, str) else " ".join(map(str, solution))
        (self.grasp.folder / "s").write_text(words + "\n")
        return self.problem, "f", "s"

    def evaluate(self, text, solution, *options, status=0):
        return self.grasp.json("eval", *self.write(text, solution), *options, status=status)

    def refusal(self, text, *options, solution="1"):
        return self.grasp("eval", *self.write(text, solution), *options, status=2).stderr

    def solve(self, text, optimum, *options):
        """Searches until it has the optimum, which it must neither miss nor beat."""
        answer = self.grasp.json("solve", *self.write(text), "--target", optimum,
                                 "--iterations", 2000, *options)
        assert answer["cost"] == optimum
        return answer

    def check(self, text, *options):
        self.grasp("check", *self.write(text), *options)


def example(root, problem, name):
    """The text of a shipped instance, and the optimum that its folder states."""
    path = root / "examples" / problem / name
    with open(path.with_name("best-known.csv")) as table:
        stated = {row["instance"]: int(row["best_known"]) for row in csv.DictReader(table)}
    return path.read_text(), stated[path.stem]


def shortest_rounds(distance):
    """Held and Karp: for each set of the nodes from 1 on, as bits, the shortest round from 0."""
    nodes = range(len(distance) - 1)
    paths, rounds = [{}], [0]
    for visited in range(1, 1 << len(nodes)):
        paths.append({
            last: min((length + distance[before + 1][last + 1]
                       for before, length in paths[visited ^ 1 << last].items()),
                      default=distance[0][last + 1])
            for last in nodes if visited >> last & 1})
        rounds.append(min(length + distance[last + 1][0] for last, length in paths[-1].items()))
    return rounds


def rounded_distances(points):
    return [[int(abs(complex(*one) - complex(*other)) + 0.5) for other in points]
            for one in points]


def section(text, name):
    """The rows of a section of a TSPLIB file, without their first number."""
    rows = []
    for line in text.split(name + "\n")[1].splitlines():
        if not line[0].isdigit():
            break
        rows.append([int(word) for word in line.split()[1:]])
    return rows
