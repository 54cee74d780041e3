"""scripts/get-qaplib, with stand-ins for apt-get and dpkg-deb that hand out small files."""
import os
import subprocess

import pytest

pytestmark = pytest.mark.unsanitized

CONTENTS = "1\n0\n0\n"


class Fetcher:
    def __init__(self, root, place):
        self.script, self.place, self.folder = root / "scripts/get-qaplib", place, place / "qaplib"
        lines = (root / "scripts/qaplib-best-known.txt").read_text().splitlines()
        names = {line.split()[0] for line in lines if not line.startswith("#")} - {"esc32f"}
        self.files = sorted(f"{name}.dat" for name in names) + ["nug12.sln"]
        self.table = self.folder / "best-known.csv"
        self.fill(place / "package", self.files)
        self.tool("dpkg-deb", f'cp -r "{place}/package" "$3"')

    def fill(self, folder, files):
        folder.mkdir()
        for file in files:
            (folder / file).write_text(CONTENTS)

    def tool(self, name, command):
        (self.place / name).write_text(f"#!/bin/sh\n{command}\n")
        (self.place / name).chmod(0o755)

    def run(self, is_online):
        self.tool("apt-get", "touch r-cran-qap_1.deb" if is_online else "exit 100")
        return subprocess.run([self.script, self.folder], capture_output=True, text=True,
                              env={**os.environ, "PATH": f"{self.place}:{os.environ['PATH']}"})


@pytest.fixture
def fetcher(root, tmp_path):
    return Fetcher(root, tmp_path)


@pytest.mark.parametrize("has_table", [False, True])
def test_a_half_full_folder_is_completed(fetcher, has_table):
    fetcher.fill(fetcher.folder, fetcher.files[:5] + ["best-known.csv"] * has_table)
    cut, own = (fetcher.folder / file for file in fetcher.files[:2])
    cut.write_text(CONTENTS[:3])
    own.write_text("mine")
    assert fetcher.run(is_online=True).returncode == 0
    assert (cut.read_text(), own.read_text()) == (CONTENTS, "mine")
    assert {file.name for file in fetcher.folder.iterdir()} == {*fetcher.files, "best-known.csv"}
    assert "nug30,6124,yes" in fetcher.table.read_text().splitlines()


def test_a_half_full_folder_is_refused_without_the_package(fetcher):
    fetcher.fill(fetcher.folder, fetcher.files[:5])
    done = fetcher.run(is_online=False)
    assert done.returncode == 1 and f"{fetcher.files[5]} is missing" in done.stderr
    assert not fetcher.table.exists()


def test_a_folder_filled_by_hand_gets_its_table_and_then_needs_no_package(fetcher):
    fetcher.fill(fetcher.folder, fetcher.files)
    assert fetcher.run(is_online=False).returncode == 0 and fetcher.table.exists()
    again = fetcher.run(is_online=False)
    assert (again.returncode, again.stderr) == (0, "")
