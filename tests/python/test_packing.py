"""pip makes a wheel of the built tree, and installs it into an environment outside the checkout."""
import json
import os
import shlex
import shutil
import subprocess
import sys

import pytest

pytestmark = pytest.mark.unsanitized


def run(*words, **options):
    done = subprocess.run(words, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def home(root, build, tmp_path_factory):
    home = tmp_path_factory.mktemp("pip")
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", home)
    options = f"BUILD={shlex.quote(str(build))} {os.environ.get('GRASP_BUILD_OPTIONS', '')}"
    run(home / "bin/python", "-m", "pip", "install", "--isolated", "--no-build-isolation",
        "--no-index", "--no-cache-dir", "--disable-pip-version-check", root,
        env={**os.environ, "GRASP_BUILD_OPTIONS": options, "PYTHONPATH": ""})
    return home


def test_the_package_and_the_command_use_only_installed_files(home, build):
    def inside(*words):
        return run(*words, cwd=home, env={"PATH": f"{home}/bin:/usr/bin:/bin"})

    modules = {word for word in inside("grasp", "plugins").split() if word.endswith(".so")}
    assert all(module.startswith(str(home)) for module in modules)
    assert {os.path.basename(module) for module in modules} == {
        file.name for file in build.glob("lib/grasp/*.so")}

    inside("grasp", "new", "mine", "--encoding", "subset", "--language", "python")
    plugin = home / "mine/mine.py"
    next(home.glob("lib/*/site-packages")).joinpath("only_here.py").touch()
    plugin.write_text("import only_here\n" + plugin.read_text())
    answer = inside("grasp", "solve", plugin, "mine/sample.txt", "--target=150", "--json")
    assert json.loads(answer)["cost"] == 150
    assert inside("python", "-c", """if True:
        import grasp, sys
        print(grasp.solve("mine/mine.py", "mine/sample.txt", target=150).cost)
        print(all(line.split()[-1].startswith(sys.prefix)
                  for line in open("/proc/self/maps") if "libgrasp" in line))
        """).split() == ["150", "True"]

    inside("grasp", "new", "tour", "--encoding", "permutation")
    inside("scons", "-C", "tour")
    assert "296" in inside("grasp", "solve", "tour/tour.so", "tour/sample.txt", "--target=296")


def test_the_program_does_without_python(build, root, tmp_path):
    for folder in "bin", "lib":
        shutil.copytree(build / folder, tmp_path / folder, symlinks=True,
                        ignore=shutil.ignore_patterns("python3", "languages"))
    program = tmp_path / "bin/grasp"
    assert "libpython" not in run("ldd", program, *tmp_path.glob("lib/grasp/*.so"))
    done = subprocess.run([program, "solve", root / "examples/python/tour.py", "any.txt"],
                          capture_output=True, text=True)
    assert done.returncode == 2 and "install python3-grasp" in done.stderr
