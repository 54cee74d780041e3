"""The manual's Python runs, and its table of methods is the package's."""
import re

import pytest

import grasp
from grasp._rungs import RUNGS

pytestmark = pytest.mark.unsanitized


def blocks(page):
    return re.findall("```python\n(.*?)```", page.read_text(), re.DOTALL)


def test_the_examples(root, tmp_path, monkeypatch):
    *calls, plain, fast = blocks(root / "docs/python.md")
    monkeypatch.chdir(root)
    for block in calls + blocks(root / "docs/migrating.md"):
        exec(block, {})
    (tmp_path / "jobs.txt").write_text("3\n4 4\n2 3\n3 9\n")
    for name, source in ("late.py", plain), ("fast.py", fast):
        (tmp_path / name).write_text(source)
        result = grasp.solve(tmp_path / name, tmp_path / "jobs.txt", iterations=3)
        assert (result.solution, result.cost) == ([1, 0, 2], 2)


def test_every_method_is_shown_with_its_parameters(root):
    page = (root / "docs/python.md").read_text()
    assert [rung.name for rung in RUNGS if f"`{rung.name}(…)" not in page
            and f"`{rung.name}({f'self, {rung.parameters}'.rstrip(', ')})" not in page] == []


def test_the_constants_are_those_of_the_headers(root):
    header = (root / "framework/include/grasp/problem.h").read_text()
    bits = dict(re.findall(r"GRASP_(?:MOVE|TRAIT)_(\w+) = 1 << (\d+)", header))
    assert len(bits) > 10
    assert all(getattr(grasp, name) == 1 << int(bit) for name, bit in bits.items())
