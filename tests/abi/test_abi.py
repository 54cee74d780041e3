"""What was built against a release keeps working: the present headers may only add to it."""
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

RELEASES = {path.name: path.read_text() for path in sorted(Path(__file__).parent.glob("frozen*.h"))}

# These stand in arrays or inside other structures, so they cannot even grow.
FIXED_SIZE = ["GraspShape", "GraspSetting", "GraspCounter", "GraspRandom", "GraspCell",
              "GraspImprovement", "GraspBounds", "GraspList", "GraspOwnMove", "GraspArray",
              "GraspEdge", "GraspMark", "GraspProspect", "GraspSpecialist", "GraspExtent",
              "GraspColumn", "GraspSide", "GraspPairs"]
FIXED_VALUE = ["GRASP_ABI_VERSION", "GRASP_UNSET", "GRASP_NUMBER_SIZE", "GRASP_GATE_BINS",
               "GRASP_END", "GRASP_NOWHERE"]


def structure_claims(name, body):
    yield f"struct Old{name} {{{body}}};"
    for declaration in body.split(";"):
        for field in (re.findall(r"\(\*(\w+)\)", declaration)
                      or re.findall(r"(\w+)(?:\[\w+\])?(?:,|$)", declaration)):
            old, new = f"((struct Old{name} *)0)->{field}", f"(({name} *)0)->{field}"
            yield (f"_Static_assert(offsetof(struct Old{name}, {field}) =="
                   f" offsetof({name}, {field})"
                   f" && __builtin_types_compatible_p(__typeof__({old}), __typeof__({new})),"
                   f' "{name}.{field}");')
    if name in FIXED_SIZE:
        yield f'_Static_assert(sizeof(struct Old{name}) == sizeof({name}), "{name}");'


def claims(frozen):
    """C that compiles after the present headers only if they agree with the frozen ones."""
    for tag, body, name in re.findall(r"struct (\w*) ?{(.*?)\n} ?(\w*);", frozen, re.DOTALL):
        yield from structure_claims(tag or name, body)
    for body in re.findall(r"typedef enum {(.*?)}", frozen, re.DOTALL):
        yield f"enum {{{body.replace('GRASP_', 'OLD_')}}};"
        for name in re.findall(r"GRASP_(\w+)", body):
            yield f'_Static_assert((int)OLD_{name} == (int)GRASP_{name}, "GRASP_{name}");'
    for name, value in re.findall(r"^#define (GRASP_\w+)(.*)", frozen, re.MULTILINE):
        yield f"#ifndef {name}\n#error {name}\n#endif"
        if name in FIXED_VALUE:
            yield f'_Static_assert({name} == {value}, "{name}");'
    for name, declaration in re.findall(r"^static inline (?=[^(]*?(\w+)\()([^{]*)", frozen,
                                        re.MULTILINE):
        yield f"void *use_{name} = {name};\nstatic inline {declaration};"
    yield from re.findall(r"^(?:GRASP_API |typedef \w+ \(\*)[^;]*;", frozen, re.MULTILINE)


def complaints(compiler, headers, source):
    glib = subprocess.check_output(["pkg-config", "--cflags", "glib-2.0"], text=True).split()
    return subprocess.run([*compiler, "-fsyntax-only", f"-I{headers}", *glib, "-"], text=True,
                          input="#include <grasp/grasp.h>\n" + source,
                          stderr=subprocess.PIPE).stderr


def breaches(headers, release):
    return complaints([os.environ.get("CC", "cc"), "-x", "c"], headers,
                      "\n".join(claims(RELEASES[release])))


@pytest.mark.unsanitized
@pytest.mark.parametrize("release", RELEASES)
def test_fields_values_and_signatures_stay(root, release):
    assert breaches(root / "framework/include", release) == ""


@pytest.mark.unsanitized
def test_breaches_would_be_seen(root, tmp_path):
    headers = shutil.copytree(root / "framework/include", tmp_path / "include")
    header = headers / "grasp/problem.h"
    header.write_text(header.read_text()
                      .replace("int32_t first, second;", "int32_t second, first;")
                      .replace("numbers[8]", "numbers[9]")
                      .replace("double (*ideal)", "float (*ideal)")
                      .replace("void grasp_load_lists", "void grasp_load_shelves")
                      .replace("double (*price)", "float (*price)")
                      .replace("GRASP_MINIMIZE, GRASP_MAXIMIZE", "GRASP_MAXIMIZE, GRASP_MINIMIZE")
                      .replace("GraspText *grasp_load_open", "void *grasp_load_open"))
    broken = ["GraspMove.first", "GraspProblem.price", "GRASP_MINIMIZE", "grasp_load_open"]
    later = ["GraspOwnMove", "GraspProblem.ideal", "grasp_load_lists"]
    for release, names in ("frozen.h", broken), ("frozen-1.1.h", broken + later):
        found = breaches(headers, release)
        assert [name for name in broken + later if name in found] == names


@pytest.mark.unsanitized
def test_the_headers_are_standard_cpp(root):
    compiler = [os.environ.get("CXX", "c++"), "-x", "c++", "-std=c++11", "-Wall", "-Wextra",
                "-pedantic"]
    assert complaints(compiler, root / "framework/include", "") == ""


def test_every_function_is_still_exported(build):
    exported = subprocess.check_output(["nm", "-D", "--defined-only", "--format=just-symbols",
                                        build / "lib/libgrasp.so"], text=True).split()
    promised = re.findall(r"^GRASP_API [^(]*?(\w+)\(", "".join(RELEASES.values()), re.MULTILINE)
    assert set(promised) - set(exported) == {"grasp_plugin"}


def test_a_plugin_of_version_1_still_works(grasp, build, tmp_path):
    (tmp_path / "jobs.txt").write_text("4\n5 2 9 1\n")
    answer = grasp.json("solve", build / "tests/abi/modules/version_1.so", "jobs.txt",
                        "--opening", 10, "--algorithm", "classic", "--iterations", 3)
    # Shortest first: the jobs end at 11, 13, 18 and 27.
    assert (answer["cost"], answer["solution"]) == (69, [4, 2, 1, 3])
    assert (answer["lower_bound"], answer["upper_bound"]) == (40, 108)
    assert answer["counters"]["built"] == 3 and answer["counters"]["asked"] >= 3 * 6
    assert answer["description"][0]["rows"] == [["job 4", 1]]
