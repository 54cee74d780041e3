"""Finds the problem in a .py file."""
import hashlib
import linecache
import re
import sys
import types
from pathlib import Path

from . import _imports
from ._definition import Definition
from ._errors import Error, PluginError, explain
from ._library import definition_set_summary, encode_message

# By path, contents and imports: a file that has not changed keeps what Numba compiled.
classes: dict[tuple[Path, bytes, str], type] = {}
# A program's registry needs its plugins for good.
definitions: dict[type, Definition] = {}


def execute(path: Path, source: bytes, beside: dict[str, str]) -> types.ModuleType:
    """From the source itself, since a cached .pyc can miss an edit within the same second."""
    name = f"grasp_problem_{hashlib.sha256(bytes(path) + source).hexdigest()[:16]}"
    module = sys.modules[name] = types.ModuleType(name)
    module.__file__ = str(path)
    linecache.checkcache(str(path))
    _imports.make_importable(path.parent, beside)
    try:
        exec(compile(source, str(path), "exec"), vars(module))
    except (Exception, SystemExit) as exception:
        raise PluginError(explain("it cannot be imported", exception)) from exception
    finally:
        _imports.remember(path.parent, beside)
    return module


def only_problem(module: types.ModuleType) -> type:
    """The class of this file that can load, and is not the base of another."""
    found = {kind for kind in vars(module).values() if isinstance(kind, type)
             and kind.__module__ == module.__name__ and hasattr(kind, "load")}
    found = {kind for kind in found if hasattr(kind, "cost") or hasattr(kind, "list_cost")} or found
    found -= {base for kind in found for base in kind.__mro__[1:]}
    if not found:
        raise PluginError("this is no plugin: it defines no class with load() and cost(); "
                          "'grasp new NAME --language python' writes one to start from")
    if len(found) > 1:
        names = " and ".join(sorted(kind.__name__ for kind in found))
        raise PluginError(f"it defines several problems, {names}; give each a file of its own")
    return found.pop()


def read_class(path: Path) -> tuple[type, str]:
    """The class, and a list of the modules that it takes from its folder, with their hashes."""
    try:
        source = path.read_bytes()
        beside = _imports.modules_beside(path.parent, source)
    except OSError as cause:
        raise PluginError(f"it cannot be read ({cause.strerror}); check the path") from None
    imports = ", ".join(f"{name} ({digest})" for name, digest in beside.items())
    if (path, source, imports) not in classes:
        kind = only_problem(execute(path, source, beside))
        if not isinstance(vars(kind).get("name"), str):
            setattr(kind, "name", re.sub(r"[^A-Za-z0-9_]+", "-", path.stem).strip("-") or "problem")
        classes[path, source, imports] = kind
    return classes[path, source, imports], imports


def class_in_file(path: str) -> type:
    try:
        return read_class(Path(path).absolute())[0]
    except Error as error:
        raise PluginError(f"{path}: {error}") from error.__cause__


def open_for_program(path: str) -> int | bytes:
    """For plugins/python: the address of a GraspPlugin, or why there is none."""
    try:
        kind, imports = read_class(Path(path))
        if kind not in definitions:
            definitions[kind] = Definition(kind)
            summary = f"in Python, with {imports}" if imports else "in Python"
            definition_set_summary(definitions[kind].address, encode_message(summary))
        return definitions[kind].address
    except Exception as error:
        return encode_message(str(error) if isinstance(error, Error) else explain("class", error))
