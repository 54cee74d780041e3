"""The product's modules form layers: none includes itself by way of others.

A module is NAME.c with NAME.h and NAME_private.h."""
import graphlib
import re
from pathlib import Path

PARTS = ["framework", "plugins", "cli", "python/native"]


def module_of(path):
    return str(path.with_suffix("")).removesuffix("_private")


def resolve(root, source, name):
    """As the compiler does: beside the source, then in the folders of its include path."""
    for folder in (*source.parents, Path("cli")):
        if (root / folder / name).is_file():
            return folder / name
    raise AssertionError(f"{source} includes {name}, which was not found")


def find_circle(root):
    needs = {}
    for file in (file for part in PARTS for file in (root / part).rglob("*.[ch]")):
        source = file.relative_to(root)
        names = re.findall(r'^#\s*include "(.*\.h)"', file.read_text(), re.MULTILINE)
        others = {module_of(resolve(root, source, name)) for name in names} - {module_of(source)}
        needs.setdefault(module_of(source), set()).update(others)
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        return error.args[1][::-1]
    return []


def test_no_includes_go_round_in_a_circle(root):
    circle = find_circle(root)
    assert not circle, " includes ".join(circle)


def test_a_circle_through_a_source_file_is_found(tmp_path):
    folder = tmp_path / "cli" / "store"
    folder.mkdir(parents=True)
    (folder / "log.h").write_text('#include "store/store.h"\n')
    (folder / "store.h").write_text("")
    assert find_circle(tmp_path) == []
    (folder / "store.c").write_text('#include "store/log.h"\n')
    assert set(find_circle(tmp_path)) == {"cli/store/log", "cli/store/store"}
