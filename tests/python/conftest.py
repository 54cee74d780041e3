"""The tests here import the package of the build under test. Their `grasp` is that package, and the
program is `command`."""
import os
import sys
from pathlib import Path

import pytest

BUILD = Path(__file__).resolve().parents[2] / os.environ.get("GRASP_BUILD", "build")
PACKAGES = BUILD / "lib/python3/dist-packages"

sys.path.insert(0, str(PACKAGES))
# A sanitised build has no package. test_packing.py sees that every other build has.
if not (PACKAGES / "grasp/_native.so").exists():
    collect_ignore = [file.name for file in Path(__file__).parent.glob("test_*.py")
                      if file.name != "test_packing.py"]


@pytest.fixture
def command(grasp):
    return grasp
