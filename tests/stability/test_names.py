"""Every name that users' scripts and files may rely on is in names.txt, and is still there."""
import re
from pathlib import Path

import pytest
from support.batches import write_instance

pytestmark = pytest.mark.unsanitized

RECORD = {line for line in Path(__file__).with_name("names.txt").read_text().splitlines()
          if line and not line.startswith("#")}

# The settings and options that a plugin had to avoid in 1.0. This never grows.
RESERVED = """algorithm alpha candidates descent limit search-limit search search-length relink
    elites restart start bounds bounds-work lower-bound upper-bound iterations time target stall
    seed threads kernel json output save best-known help""".split()
# Later ones, each of which is tested to yield.
YIELDING = ["plan"]


def section(text, heading):
    found = re.search(rf"^{heading}.*:\n((?:  .*\n)+)", text, re.MULTILINE)
    return re.findall(r"^  (?:-\w, )?(\S+)", found[1] if found else "", re.MULTILINE)


def fields(value, path):
    if isinstance(value, list):
        for item in value:
            yield from fields(item, path)
    elif isinstance(value, dict):
        for name, member in value.items():
            yield f"{path}{name}"
            if name != "settings":
                yield from fields(member, f"{path}{name}.")


def names_in_help(grasp):
    for command in section(grasp("--help").stdout, "Commands"):
        yield f"command {command}"
        for option in section(grasp(command, "--help").stdout, "Options"):
            yield f"option {command} {option}"
    for setting in section(grasp("solve", "--help").stdout, "Settings"):
        yield f"setting {setting[2:]}"
    for problem in section(grasp("plugins").stdout, "Problems"):
        text = grasp("plugins", problem).stdout
        for kind in "Settings", "Counters", "Bound methods":
            for name in section(text, kind):
                yield f"{problem} {kind.lower()[:-1]} {name.lstrip('-')}"


def names_in_output(grasp, folder):
    instance = folder / "gavett-plyter.dat"
    yield from fields(grasp.json("solve", "qap", instance, "--iterations", 1), "field solve ")
    yield from fields(grasp.json("eval", "qap", instance, instance.with_suffix(".sln")),
                      "field eval ")
    yield from fields(grasp.json("bounds", "qap", instance), "field bounds ")
    (grasp.folder / "one.ini").write_text(
        f"[experiment]\nproblem = qap\ninstances = {instance}\niterations = 1\n")
    grasp("run", "one.ini", "--csv", "one.csv")
    # The costs must differ: of equal ones, found in no time, a report names no factors.
    write_instance(grasp.folder / "a.dat", 20)
    (grasp.folder / "two.csv").write_text("instance,other\na,1000000\n")
    (grasp.folder / "two.ini").write_text(
        "[experiment]\nproblem = qap\ninstances = a.dat\niterations = 1\n"
        "algorithm = classic\nalpha = 0, 1\n")
    grasp("run", "two.ini")
    yield from fields(grasp.json("report", "two.db", "--with", "two.csv"), "field report ")
    header = (grasp.folder / "one.csv").read_text(encoding="utf-8-sig").splitlines()[0]
    yield from (f"column {name}" for name in header.split(","))


@pytest.fixture(scope="module")
def names(module_grasp, root):
    return {*names_in_help(module_grasp), *names_in_output(module_grasp, root / "examples/qap")}


def test_no_name_is_gone(names):
    assert sorted(RECORD - names) == []


def test_every_name_is_recorded(names):
    assert sorted(names - RECORD) == [], "add these to names.txt; they are then kept for good"


def test_no_later_name_hides_a_setting_of_a_plugin(names):
    shared = re.findall(r"^(?:setting |option (?:solve|eval|bounds|check) --)(.*)",
                        "\n".join(names), re.MULTILINE)
    assert set(shared) == {*RESERVED, *YIELDING}, (
        "a later name must yield to a plugin's setting (docs/stability.md): make it, and test it")
