"""A small plant, and its best layout by enumeration."""
import itertools
import json

NAMES = ["Saw", "Mill", "Paint", "Pack"]
FLOWS = {("Saw", "Mill"): 12, ("Mill", "Paint"): 7, ("Paint", "Pack"): 9, ("Saw", "Pack"): 2,
         ("Mill", "Saw"): 3}
POINTS = {"A1": (0, 0), "A2": (3, 0), "B1": (1, 6), "B2": (9, 4), "C1": (20, 11)}
FLOW_ROWS = [["from", "to", "amount"], *([*pair, flow] for pair, flow in FLOWS.items())]
POINT_ROWS = [["name", "x", "y"], *([name, *point] for name, point in POINTS.items())]


def csv(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def both_ways(weights):
    return {**weights, **{pair[::-1]: weight for pair, weight in weights.items()}}


def layout_cost(layout, flows=FLOWS, points=POINTS):
    return sum(flow * sum(abs(a - b) for a, b in zip(points[layout[one]], points[layout[other]]))
               for (one, other), flow in flows.items())


def optimum(flows=FLOWS, points=POINTS, allows=lambda layout: True, extra=lambda layout: 0,
            capacities=None, best=min):
    names = sorted({name for pair in flows for name in pair})
    layouts = (dict(zip(names, places)) for places in itertools.product(points, repeat=len(names))
               if all(places.count(place) <= (capacities or {}).get(place, 1) for place in places))
    return best(layout_cost(layout, flows, points) + extra(layout)
                for layout in layouts if allows(layout))


def solve(grasp, *options, status=0, **tables):
    """Each table is a text or rows, and None leaves one out. Returns the result, with its standard
    error under `said`, or only that after a refusal."""
    arguments = ["solve", "qap", *options, "--iterations", 60]
    defaults = {"flows": FLOW_ROWS} | ({} if "distances" in tables else {"coordinates": POINT_ROWS})
    for name, rows in (defaults | tables).items():
        if rows is not None:
            text = rows if isinstance(rows, str) else csv(rows)
            (grasp.folder / f"{name}.csv").write_text(text, encoding="utf-8")
            arguments += ["--" + name.replace("_", "-"), f"{name}.csv"]
    return outcome(grasp, *arguments, "--metric", "manhattan", status=status)


def outcome(grasp, *arguments, status=0):
    done = grasp(*arguments, "--json", status=status)
    return done.stderr if status else {**json.loads(done.stdout), "said": done.stderr}


def placements(result):
    return {row[0]: row[1] for row in result["description"][0]["rows"] if row[0] != "(empty)"}
