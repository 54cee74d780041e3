"""The build's options, and the compiler flags that follow from them."""
import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path
from typing import Mapping

from SCons.Errors import UserError
from SCons.Script import DefaultEnvironment, Environment, Help, Variables
from SCons.Variables import BoolVariable, EnumVariable

TARGETS = """
Targets:
  product      the library, the plugins and the programs (the default)
  install      those, with headers, manuals and examples, under DESTDIR/PREFIX
  tests        those, the test programs and all that they load
  examples     the example plugins and programs
  bench        the C programs in bench/
  fuzzers      the libFuzzer targets (needs CC=clang SANITIZE=fuzzer)
  compiledb    BUILD/compile_commands.json

Options:"""

# ASan finds bad accesses by itself, and UBSan's own checks of each one are slow to compile.
ADDRESS = ["-fsanitize=address,undefined", "-fno-sanitize=null,object-size,pointer-overflow",
           "-fno-sanitize-recover=all"]
SANITIZERS: dict[str, list[str]] = {
    "none": [],
    "address": ADDRESS,
    "thread": ["-fsanitize=thread"],
    "fuzzer": ["-fsanitize=fuzzer-no-link", *ADDRESS],
}


def options(arguments: Mapping[str, str]) -> Variables:
    inherited = os.environ.get
    known = Variables(args=arguments)
    known.AddVariables(
        ("BUILD", "the folder to build in", "build"),
        ("PREFIX", "where to install", "/usr/local"),
        ("DESTDIR", "a staging folder to put before PREFIX", inherited("DESTDIR", "")),
        ("LIBDIR", "the folder for libraries, within PREFIX", "lib"),
        BoolVariable("MOVABLE", "find libraries and headers by relative paths", True),
        ("CC", "the C compiler", inherited("CC", "cc")),
        ("CXX", "the C++ compiler, for tests only", inherited("CXX", "c++")),
        ("PKG_CONFIG", "the program that finds libraries", inherited("PKG_CONFIG", "pkg-config")),
        ("MPICC", "MPI's compiler wrapper, or none", inherited("MPICC", "mpicc")),
        ("PYTHON", "the interpreter to build the package for, or none",
         inherited("PYTHON", "/usr/bin/python3")),
        ("OPTIMIZE", "optimisation and debugging flags", "-O2 -g"),
        BoolVariable("WERROR", "make warnings errors", False),
        EnumVariable("SANITIZE", "address brings undefined too", "none", tuple(SANITIZERS)),
        BoolVariable("COVERAGE", "count the lines that run, for gcov", False),
        BoolVariable("VERBOSE", "print whole commands", False))
    return known


def environment(arguments: Mapping[str, str]) -> Environment:
    """What every part is built with."""
    DefaultEnvironment(tools=[])  # Probing for every compiler that SCons knows takes a second.
    known = options(arguments)
    env = Environment(tools=["cc", "cxx", "gnulink", "ar", "install", "textfile"], ENV=os.environ)
    known.Update(env)
    Help(TARGETS + known.GenerateHelpText(env))
    for name in known.UnknownVariables():
        raise UserError(f"there is no option {name}; `scons --help` lists them")

    env["BUILD"] = env.Dir(env["BUILD"])
    env["VERSION"] = version(env)
    os.makedirs(env["BUILD"].abspath, exist_ok=True)  # SCons would announce it, even under -s
    env.SConsignFile(env.File("$BUILD/.sconsign").abspath)
    env.CacheDir(os.environ.get("GRASP_BUILD_CACHE") or None)
    add_flags(env)
    use_packages(env, "glib-2.0 >= 2.72")
    if not env["VERBOSE"]:
        env.Replace(SHCCCOMSTR="compile $SOURCE", SHCXXCOMSTR="compile $SOURCE",
                    LINKCOMSTR="link $TARGET", SHLINKCOMSTR="link $TARGET",
                    ARCOMSTR="archive $TARGET")
    return env


def version(env: Environment) -> str:
    header = Path(env.File("#framework/include/grasp/api.h").abspath).read_text()
    return re.findall(r'#define GRASP_VERSION "(.*)"', header)[0]


def add_flags(env: Environment) -> None:
    instruments = [*SANITIZERS[env["SANITIZE"]], *["--coverage"] * env["COVERAGE"]]
    env.Replace(SHCCFLAGS=["$CCFLAGS", "-fPIC"], ARFLAGS="rcs", RANLIBCOM="", LINK="$CC")
    env.Append(
        CFLAGS=["-std=gnu11", "-D_GNU_SOURCE=", "-Wstrict-prototypes", *inherited_flags("CFLAGS")],
        # A fused multiply-add rounds once, so contraction would make results depend on the machine.
        CCFLAGS=[*shlex.split(env["OPTIMIZE"]), "-pipe", "-pthread", "-fvisibility=hidden",
                 "-ffp-contract=off", "-Wall", "-Wextra", "-Wconversion",
                 *["-Werror"] * env["WERROR"], *instruments, *inherited_flags("CPPFLAGS")],
        CPPPATH=["#framework/include"],
        LINKFLAGS=["-pthread", "-Wl,--as-needed", *instruments, *inherited_flags("LDFLAGS")],
        LIBS=["m"])
    if env["SANITIZE"] != "none":
        env.Append(CCFLAGS=["-fno-omit-frame-pointer"])


def inherited_flags(name: str) -> list[str]:
    return shlex.split(os.environ.get(name, ""))


def use_flags(env: Environment, flags: list[str]) -> None:
    """Adds another library's flags. Its headers are neither scanned nor warned about."""
    for flag in flags:
        if flag.startswith("-I"):
            env.AppendUnique(CCFLAGS=["-isystem" + flag[2:]])
        elif flag.startswith("-l"):
            env.AppendUnique(LIBS=[flag[2:]])
        elif flag.startswith(("-L", "-Wl,")):
            env.Append(LINKFLAGS=[flag])
        elif flag.startswith("-D"):
            env.AppendUnique(CCFLAGS=[flag])


def use_packages(env: Environment, *packages: str) -> None:
    if not shutil.which(env["PKG_CONFIG"]):
        raise UserError(f"{env['PKG_CONFIG']} is missing; scripts/setup installs what is needed")
    answer = subprocess.run([env["PKG_CONFIG"], "--cflags", "--libs", *packages],
                            stdout=subprocess.PIPE, text=True)
    if answer.returncode != 0:
        raise UserError(f"cannot find {', '.join(packages)}; scripts/setup installs what is needed")
    use_flags(env, shlex.split(answer.stdout))


def use_mpi(env: Environment) -> bool:
    """Adds MPI's flags if it is there. Open MPI's wrapper and MPICH's both answer to -show."""
    if not shutil.which(env["MPICC"]):
        return False
    answer = subprocess.run([env["MPICC"], "-show"], capture_output=True, text=True)
    flags = shlex.split(answer.stdout)
    # Debian's openmpi-bin brings the wrapper without the header.
    if not any(Path(flag[2:], "mpi.h").exists() for flag in flags if flag.startswith("-I")):
        return False
    use_flags(env, flags)
    return True
