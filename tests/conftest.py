"""Fixtures and hooks for every test. GRASP_BUILD names the build to test (default: build)."""
import json
import os
import signal
import subprocess
from pathlib import Path

import pytest
from support.glib_tests import ProgramFile

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / os.environ.get("GRASP_BUILD", "build")

# Ranks talk over shared memory, and to mpirun over the loopback device.
MPI_ON_THIS_MACHINE = {
    "OMPI_MCA_pml": "ob1", "OMPI_MCA_btl": "self,vader", "OMPI_MCA_oob_tcp_if_include": "lo",
    "OMPI_MCA_plm": "isolated", "OMPI_MCA_odls_base_sigkill_timeout": "0",
    "OMPI_ALLOW_RUN_AS_ROOT": "1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
}


def pytest_configure():
    # A shell's background job, such as a step of CI, ignores Ctrl-C, and so would all it starts.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    os.environ.update(MPI_ON_THIS_MACHINE)
    # GLib's own allocator hides leaks from one sanitiser and shows false races to the other.
    os.environ["G_SLICE"] = "always-malloc"
    # By default a finding gives status 1, which a test of a failing command would accept.
    options = "exitcode=66:halt_on_error=1:allocator_may_return_null=1"
    os.environ.setdefault("UBSAN_OPTIONS", options)
    os.environ.setdefault("TSAN_OPTIONS", options)
    # Touching fresh pages is most of what a short sanitised run costs.
    os.environ.setdefault("ASAN_OPTIONS", f"{options}:quarantine_size_mb=4")
    os.environ.setdefault("LSAN_OPTIONS",
                          f"suppressions={ROOT / 'tests/leaks.txt'}:print_suppressions=0")
    os.environ.pop("GRASP_PLUGIN_PATH", None)


def pytest_collect_file(file_path, parent):
    built = BUILD / file_path.relative_to(ROOT)
    if file_path.match("test_*.c"):
        programs = [built.with_suffix("")]
    elif file_path.match("tests/fuzz/replay.c"):
        programs = [built.with_name(f"replay_{corpus.name}")
                    for corpus in sorted(ROOT.glob("fuzz/corpus/*"))]
    else:
        return None
    return ProgramFile.from_parent(parent, path=file_path, programs=programs)


def pytest_collection_modifyitems(config, items):
    if is_sanitized():
        config.hook.pytest_deselected(items=[item for item in items if is_unsanitized(item)])
        items[:] = [item for item in items if not is_unsanitized(item)]


def is_sanitized():
    library = BUILD / "lib" / "libgrasp.so"
    code = library.read_bytes() if library.exists() else b""
    return b"__asan_init" in code or b"__tsan_init" in code


def is_unsanitized(item):
    return item.get_closest_marker("unsanitized") is not None


class Grasp:
    """The program under test, run in a folder of the test's own."""

    def __init__(self, folder):
        self.path = BUILD / "bin" / "grasp"
        self.folder = folder

    def __call__(self, *arguments, status=0, env=None, **options):
        """Runs it and checks its exit status, unless that is None. `env` adds variables."""
        options = {"cwd": self.folder, "timeout": 120, "stdout": subprocess.PIPE,
                   "stderr": subprocess.PIPE, "encoding": "utf-8", "errors": "replace", **options}
        done = subprocess.run([self.path, *map(str, arguments)],
                              env={**os.environ, **(env or {})}, **options)
        assert status in (None, done.returncode), f"status {done.returncode}:\n{done.stderr}"
        return done

    def json(self, *arguments, **options):
        return json.loads(self(*arguments, "--json", **options).stdout)


@pytest.fixture
def grasp(tmp_path):
    return Grasp(tmp_path)


@pytest.fixture(scope="module")
def module_grasp(tmp_path_factory):
    """The same, for work that the tests of one file share."""
    return Grasp(tmp_path_factory.mktemp("shared"))


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def build():
    return BUILD


@pytest.fixture(scope="session")
def qaplib():
    if not (ROOT / "qaplib" / "best-known.csv").exists():
        pytest.skip("QAPLIB is missing; scripts/get-qaplib fetches it")
    return ROOT / "qaplib"
