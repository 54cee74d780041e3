"""A build backend (PEP 517) that packs what `scons install` leaves. It needs no other package.

The wheel holds the package, with the rest of the installation inside it as grasp/prefix/.
GRASP_BUILD_OPTIONS gives further options to SCons.
"""
import base64
import hashlib
import io
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path
from typing import Iterator

PACKAGE = Path("lib/python3/dist-packages/grasp")
SOURCES = ("README.md", "SConstruct", "pyproject.toml", "cli", "docs", "examples", "framework",
           "plugins", "python", "site_scons")

# A path in the wheel, the contents, and whether it is a program.
Entry = tuple[str, bytes, bool]


def version() -> str:
    header = Path("framework/include/grasp/api.h").read_text()
    return str(re.findall(r'#define GRASP_VERSION "(.*)"', header)[0])


def metadata() -> bytes:
    project = tomllib.loads(Path("pyproject.toml").read_text())["project"]
    lines = ["Metadata-Version: 2.1", f"Name: {project['name']}", f"Version: {version()}",
             f"Summary: {project['description']}", f"Requires-Python: {project['requires-python']}",
             *(f"Requires-Dist: {needed}" for needed in project["dependencies"])]
    for extra, all_needed in project["optional-dependencies"].items():
        lines += [f"Provides-Extra: {extra}",
                  *(f'Requires-Dist: {needed}; extra == "{extra}"' for needed in all_needed)]
    lines += ["Description-Content-Type: text/markdown", "", ""]
    return "\n".join(lines).encode() + Path(project["readme"]).read_bytes()


def install(prefix: Path) -> None:
    if not shutil.which("scons"):
        sys.exit("grasp is built by SCons, which is missing; scripts/setup installs what is needed")
    jobs = os.environ.get("JOBS") or str(len(os.sched_getaffinity(0)))
    options = shlex.split(os.environ.get("GRASP_BUILD_OPTIONS", ""))
    # pip's isolation hides SCons's own modules from it where SCons is the system's.
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    is_pips = Path(shutil.which("scons") or "").parents[1].name in ("overlay", "normal")
    done = subprocess.run(["scons", "-s", "-j", jobs, *options, f"PYTHON={sys.executable}",
                           f"PREFIX={prefix}", "DESTDIR=", "install"],
                          env=os.environ if is_pips else variables)
    if done.returncode != 0:
        sys.exit("grasp could not be built; docs/building.md lists the libraries that it needs")
    if not (prefix / PACKAGE).exists():
        sys.exit(f"the headers of {sys.executable} are missing; install them, as python3-dev")


def installed_entries(prefix: Path) -> Iterator[Entry]:
    for file in sorted(path for path in prefix.rglob("*") if path.is_file()):
        inner = file.relative_to(prefix)
        name = inner.relative_to(PACKAGE) if PACKAGE in inner.parents else "prefix" / inner
        # A wheel has no links, and for the linker a script does as well.
        contents = (f"INPUT({file.readlink()})\n".encode() if file.is_symlink()
                    else file.read_bytes())
        yield f"grasp/{name}", contents, os.access(file, os.X_OK)
    launcher = Path(__file__).with_name("launcher.py").read_text()
    for program in sorted((prefix / "bin").iterdir()):
        yield (f"grasp-{version()}.data/scripts/{program.name}",
               launcher.replace("@PROGRAM@", program.name).encode(), True)


def write_wheel(path: Path, entries: list[Entry], record_name: str) -> None:
    record = ""
    for name, contents, _ in entries:
        digest = base64.urlsafe_b64encode(hashlib.sha256(contents).digest()).rstrip(b"=").decode()
        record += f"{name},sha256={digest},{len(contents)}\n"
    entries = [*entries, (record_name, f"{record}{record_name},,\n".encode(), False)]
    with zipfile.ZipFile(path, "w") as wheel:
        for name, contents, is_program in entries:
            member = zipfile.ZipInfo(name)
            member.external_attr = (0o100755 if is_program else 0o100644) << 16
            wheel.writestr(member, contents, zipfile.ZIP_DEFLATED, compresslevel=1)


def get_requires_for_build_wheel(config_settings: object = None) -> list[str]:
    return [] if shutil.which("scons") else ["scons"]


def prepare_metadata_for_build_wheel(metadata_directory: str,
                                     config_settings: object = None) -> str:
    folder = Path(metadata_directory, f"grasp-{version()}.dist-info")
    folder.mkdir(exist_ok=True)
    (folder / "METADATA").write_bytes(metadata())
    return folder.name


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: str | None = None) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}-{re.sub(r'[-.]', '_', sysconfig.get_platform())}"
    about = f"grasp-{version()}.dist-info"
    with tempfile.TemporaryDirectory() as prefix:
        install(Path(prefix))
        entries = list(installed_entries(Path(prefix)))
    facts = f"Wheel-Version: 1.0\nGenerator: grasp\nRoot-Is-Purelib: false\nTag: {tag}\n"
    entries += [(f"{about}/METADATA", metadata(), False), (f"{about}/WHEEL", facts.encode(), False)]
    name = f"grasp-{version()}-{tag}.whl"
    write_wheel(Path(wheel_directory, name), entries, f"{about}/RECORD")
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"grasp-{version()}"
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for source in SOURCES:
            archive.add(source, f"{stem}/{source}",
                        filter=lambda member: None if "__pycache__" in member.name else member)
        about = tarfile.TarInfo(f"{stem}/PKG-INFO")
        about.size = len(metadata())
        archive.addfile(about, io.BytesIO(metadata()))
    return f"{stem}.tar.gz"
