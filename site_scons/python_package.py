"""The Python package, and the module by which programs load problems written in Python."""
from __future__ import annotations

import json
import shutil
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

from SCons.Node import Node
from SCons.Script import Environment

import toolchain
import tree

LOADER = Path("plugins/python")
PACKAGE = "lib/python3/dist-packages/grasp"

# A virtual environment gives the same answers as its base, so the two share one build.
QUESTION = """import json, os, sys, sysconfig
names = "INCLUDEPY LIBDIR LDVERSION".split()
print(json.dumps({**dict(zip(names, sysconfig.get_config_vars(*names))),
                  "program": os.path.realpath(sys._base_executable),
                  "recent": sys.version_info >= (3, 10)}))"""


@dataclass
class Python:
    package: list[Node] = field(default_factory=list)
    loader: list[Node] = field(default_factory=list)


def ask_python(env: Environment) -> dict[str, str] | None:
    """None without Python's headers. A sanitised library cannot be loaded into Python."""
    if env["SANITIZE"] != "none" or not shutil.which(env["PYTHON"]):
        return None
    answer = subprocess.run([env["PYTHON"], "-I", "-c", QUESTION], capture_output=True, text=True)
    facts = json.loads(answer.stdout) if answer.returncode == 0 else {}
    return facts if facts.get("recent") and Path(facts["INCLUDEPY"], "Python.h").exists() else None


def declare(client: Environment, cli: Environment, cli_archive: list[Node]) -> Python:
    facts = ask_python(client)
    if not facts:
        return Python()
    package = declare_native(cli.Clone(), cli_archive, facts)
    for file in tree.find("python/grasp", "*.py") + tree.find("python/grasp", "py.typed"):
        package += client.Install(f"$BUILD/{PACKAGE}", f"#{file}")
    client.NoCache(package[1:])
    return Python(package, declare_loader(client.Clone(), facts))


def declare_native(env: Environment, cli_archive: list[Node], facts: dict[str, str]) -> list[Node]:
    """It takes Python's symbols from whatever loads it, and the fields of --json from cli/."""
    target = f"{PACKAGE}/_native"
    toolchain.use_flags(env, ["-I" + facts["INCLUDEPY"]])
    env.Prepend(LIBS=cli_archive)
    in_wheel = ["-Wl,-rpath,'$$ORIGIN/prefix/lib'"] * env["MOVABLE"]
    env.Append(LINKFLAGS=in_wheel + tree.library_path(env, target))
    return tree.module(env, target, tree.compile_all(env, tree.find("python/native")))


def declare_loader(env: Environment, facts: dict[str, str]) -> list[Node]:
    library = Path(facts["LIBDIR"], f"libpython{facts['LDVERSION']}.so")
    if not library.exists():
        return []
    toolchain.use_flags(env, ["-I" + facts["INCLUDEPY"], f"-L{library.parent}",
                              f"-lpython{facts['LDVERSION']}", "-ldl"])
    if not library.is_relative_to("/usr/lib"):
        env.Append(LINKFLAGS=[f"-Wl,-rpath,{library.parent}"])
    env.Append(CPPDEFINES={"PYTHON_PROGRAM": f"'\"{facts['program']}\"'"})
    return tree.module(env, "lib/grasp/languages/python", tree.compile_all(env, tree.find(LOADER)))
