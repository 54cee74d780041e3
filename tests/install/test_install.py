"""`scons install`, as one who is not root finds it after the installed tree has been moved."""
import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path

import openpyxl
import pytest

pytestmark = pytest.mark.unsanitized

NOBODY = 65534


class User:
    """Has the installed programs on PATH, an empty home folder, and no privileges."""

    def __init__(self, prefix, home):
        self.prefix = prefix
        self.home = home
        self.identity = {}
        if os.geteuid() == 0:
            os.chown(home, NOBODY, NOBODY)
            self.identity = {"user": NOBODY, "group": NOBODY, "extra_groups": []}

    def run(self, script):
        variables = {"PATH": f"{self.prefix}/bin:/usr/local/bin:/usr/bin:/bin", "HOME": self.home,
                     "PREFIX": self.prefix, "PKG_CONFIG_PATH": self.prefix / "lib" / "pkgconfig"}
        done = subprocess.run(["bash", "-ec", script], cwd=self.home, env=variables, timeout=120,
                              capture_output=True, encoding="utf-8", **self.identity)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout


@pytest.fixture(scope="module")
def user(root, build):
    # pytest's own temporary folders are closed to other users.
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name).resolve()
        folder.chmod(0o755)
        options = shlex.split(os.environ.get("GRASP_BUILD_OPTIONS", ""))
        subprocess.run(["scons", "-s", f"BUILD={build}", *options, "install", "PREFIX=/opt/grasp",
                        f"DESTDIR={folder}/stage"], cwd=root, check=True, umask=0o022)
        shutil.move(folder / "stage" / "opt" / "grasp", folder / "moved")
        (folder / "home").mkdir()
        yield User(folder / "moved", folder / "home")


def test_the_program_loads_only_installed_files(user):
    files = re.findall(r"/\S+(?:libgrasp|/grasp/\w+)\.so\S*",
                       user.run("grasp plugins; ldd $PREFIX/bin/grasp"))
    assert {"libgrasp.so.1", "qap.so", "bounds.so"} <= {Path(file).name for file in files}
    assert all(Path(file).resolve().is_relative_to(user.prefix) for file in files)


def test_the_example_experiment_runs_to_a_workbook(user):
    user.run("grasp run $PREFIX/share/grasp/examples/qap/small.ini -o small.xlsx")
    workbook = openpyxl.load_workbook(user.home / "small.xlsx", read_only=True)
    assert workbook.sheetnames[0] == "Summary"
    assert workbook["Runs"].max_row > 4 * 3 * 10  # instances, configurations, repetitions


def test_a_new_plugin_builds_and_loads(user):
    user.run("grasp new tour --encoding permutation; scons -C tour")
    answer = json.loads(user.run("grasp solve tour/tour.so tour/sample.txt --iterations 3 --json"))
    assert sorted(answer["solution"]) == list(range(1, len(answer["solution"]) + 1))
    assert answer["iterations"] == 3


def test_a_program_builds_with_pkg_config(user):
    (user.home / "version.c").write_text(
        "#include <grasp/grasp.h>\n#include <grasp/views/qap_matrices.h>\n#include <stdio.h>\n"
        "int main(void) { return puts(grasp_version()) < 0; }\n")
    printed = user.run("cc version.c $(pkg-config --cflags --libs grasp) -o version;"
                       "LD_LIBRARY_PATH=$PREFIX/lib ./version")
    assert printed == user.run("pkg-config --modversion grasp")


def exported(user, file):
    return set(user.run(f"nm -D --defined-only --format=just-symbols '{file}'").split())


def test_the_library_exports_what_its_headers_declare(user):
    headers = "".join(file.read_text() for file in user.prefix.glob("include/grasp/*.h"))
    declared = set(re.findall(r"^GRASP_API [^(;]*?(\w+)[(;\[]", headers, re.MULTILINE))
    assert exported(user, user.prefix / "lib" / "libgrasp.so") == declared - {"grasp_plugin"}


def test_each_plugin_exports_one_symbol(user):
    symbols = {file.stem: exported(user, file) for file in user.prefix.glob("lib/grasp/*.so")}
    assert symbols == dict.fromkeys(["qap", "bounds", *symbols], {"grasp_plugin"})


def complete(user, line):
    words = line.split(" ")
    return user.run("source $PREFIX/share/bash-completion/completions/grasp;"
                    f"COMP_WORDS=({shlex.join(words)}) COMP_CWORD={len(words) - 1};"
                    '_grasp; echo "${COMPREPLY[@]}"').split()


@pytest.mark.parametrize("line, expected", [
    ("grasp r", ["run", "report"]),
    ("grasp solve q", ["qap"]),
    ("grasp solve qap --flo", ["--flows"]),
    ("grasp solve ./mine.so --iter", ["--iterations"]),
    ("grasp new vans --encoding l", ["labels", "lists"]),
    ("grasp run --dry", ["--dry-run"]),
    ("grasp report --out", ["--output"]),
    ("grasp solve qap nug", []),
])
def test_completion(user, line, expected):
    assert complete(user, line) == expected


def test_each_command_has_a_manual_page_with_its_options(user):
    commands = [word for word in complete(user, "grasp ") if not word.startswith("-")]
    assert "solve" in commands
    for command in commands:
        page = (user.prefix / "share" / "man" / "man1" / f"grasp-{command}.1").read_text()
        options = complete(user, f"grasp {command} --")
        assert ".SH EXAMPLE" in page and options
        assert [option for option in options if option.replace("-", r"\-") not in page] == []
