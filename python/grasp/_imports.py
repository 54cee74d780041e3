"""The modules that a problem's file imports from its own folder. They are part of its build."""
import ast
import hashlib
import importlib
import sys
from pathlib import Path
from typing import Iterator

# The folders that were put on sys.path for problems, and the modules that those took from them.
folders: set[str] = set()
taken: dict[str, tuple[Path, str]] = {}


def imported_names(source: bytes) -> Iterator[str]:
    """From the source, so that an import within a method counts before it has run."""
    try:
        tree = ast.parse(source)
    except (SyntaxError, ValueError):
        return  # importing it will say so
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and node.level == 0:
            yield node.module.partition(".")[0]


def modules_beside(folder: Path, source: bytes) -> dict[str, str]:
    """The hash of each module or package that `source` imports, directly or not, by its name."""
    found: dict[str, str] = {}
    waiting = [source]
    while waiting:
        for name in set(imported_names(waiting.pop())) - set(found):
            is_package = (folder / name / "__init__.py").is_file()
            files = sorted((folder / name).rglob("*.py")) if is_package else [folder / f"{name}.py"]
            if sources := [file.read_bytes() for file in files if file.is_file()]:
                found[name] = hashlib.sha256(b"\0".join(sources)).hexdigest()[:16]
                waiting += sources
    return dict(sorted(found.items()))


def forget(name: str) -> None:
    for loaded in [each for each in sys.modules if each.partition(".")[0] == name]:
        del sys.modules[loaded]


def make_importable(folder: Path, modules: dict[str, str]) -> None:
    """Two problems may each have a model.py, and one may have been edited since its import.
    The folder stands behind all but those of other problems, so that it hides no package."""
    if str(folder) in folders and str(folder) in sys.path:
        sys.path.remove(str(folder))
    if str(folder) not in sys.path:
        others = [place for place, entry in enumerate(sys.path) if entry in folders]
        sys.path.insert(min(others, default=len(sys.path)), str(folder))
        folders.add(str(folder))
    importlib.invalidate_caches()
    known = set(modules) & set(taken)
    if any(taken[name] != (folder, modules[name]) for name in known):
        for name in known:
            forget(name)


def remember(folder: Path, modules: dict[str, str]) -> None:
    """After the import. Where an installed package has the same name, that was taken."""
    for name, digest in modules.items():
        file = Path(getattr(sys.modules.get(name), "__file__", None) or "")
        if file in (folder / f"{name}.py", folder / name / "__init__.py"):
            taken[name] = folder, digest
