"""Plants for `areas`, and a check of its rectangles that shares nothing with the plugin."""
import itertools
import math
from dataclasses import dataclass, field

SLACK = 1e-7


def tables(answer):
    return {table["title"]: table["rows"] for table in answer["description"]}


def rectangles(answer):
    return {name: tuple(box) for name, *box in tables(answer)["Rectangles"]}


def overlap(one, other):
    return all(min(one[i] + one[i + 2], other[i] + other[i + 2]) - max(one[i], other[i]) > SLACK
               for i in (0, 1))


def rows(header, table):
    return "".join(",".join(map(str, row)) + "\n" for row in [header.split(","), *table])


@dataclass
class Plant:
    floor: tuple
    departments: dict  # name: (area, greatest ratio or "", least side or "")
    flows: list  # from, to, amount
    fixed: dict = field(default_factory=dict)  # name: (x, y, width, height)
    today: dict = field(default_factory=dict)
    blocked: list = field(default_factory=list)
    metric: str = "manhattan"

    def write(self, folder):
        """Writes the tables, and returns the arguments that name them."""
        texts = {
            "departments": rows("department,area,max ratio,min side",
                                ([name, *rest] for name, rest in self.departments.items())),
            "flows": rows("from,to,amount", self.flows),
            "blocked": self.blocked and rows("x,y,width,height", self.blocked)}
        for part in "fixed", "today":
            places = [[name, *box] for name, box in getattr(self, part).items()]
            texts[part] = places and rows("department,x,y,width,height", places)
        arguments = ["areas", "--floor", "{}x{}".format(*self.floor), "--metric", self.metric]
        for part, text in texts.items():
            if text:
                (folder / f"{part}.csv").write_text(text)
                arguments += [f"--{part}", f"{part}.csv"]
        return arguments

    def cost(self, boxes):
        total = 0
        for start, end, amount in self.flows:
            gaps = [abs(boxes[start][i] + boxes[start][i + 2] / 2
                        - boxes[end][i] - boxes[end][i + 2] / 2) for i in (0, 1)]
            total += amount * (sum(gaps) if self.metric == "manhattan" else math.hypot(*gaps))
        return total

    def misfits(self, boxes):
        return [name for name, (area, ratio, side) in self.departments.items()
                for short, long in [sorted(boxes[name][2:])]
                if name not in self.fixed
                and (abs(short * long - area) > SLACK * area or short < (side or 0) - SLACK
                     or ratio and long > ratio * short * (1 + SLACK))]

    def check_apart(self, boxes):
        assert list(boxes) == list(self.departments)
        for name, box in boxes.items():
            assert all(-SLACK <= box[i] <= self.floor[i] - box[i + 2] + SLACK for i in (0, 1)), name
            assert not any(overlap(box, block) for block in self.blocked), name
            assert math.dist(box, self.fixed.get(name, box)) < SLACK, name
        for one, other in itertools.combinations(boxes, 2):
            assert not overlap(boxes[one], boxes[other]), (one, other)

    def check(self, answer):
        boxes = rectangles(answer)
        self.check_apart(boxes)
        assert self.misfits(boxes) == []
        assert math.isclose(self.cost(boxes), answer["cost"], rel_tol=SLACK, abs_tol=SLACK)


def benchmark(text):
    """The plant of a file in the literature's format, without its pieces of empty floor."""
    (count,), (kind,), (metric,), _, floor, (form,), *body = filter(None, map(str.split,
                                                                              text.splitlines()))
    own, listed = body[:int(count)], body[int(count):]
    flows = [(start, end, float(amount)) for start, end, amount in listed]
    flows += [(row[0], str(end), float(amount)) for row in own
              for end, amount in enumerate(row[1:-2], 1) if float(amount)]
    departments = {row[0]: (float(row[-2]), *(float(row[-1]) if kind == word else ""
                                              for word in ("ratio", "side")))
                   for row in own if float(row[-1])}
    return Plant(tuple(map(float, floor)), departments, flows,
                 metric="manhattan" if metric == "Rectilinear" else "euclidean")
