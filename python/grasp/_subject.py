"""A problem with its settings and one instance, for the length of one call."""
import ctypes
import datetime
import json
import os
import pathlib
import tempfile
from contextlib import ExitStack
from typing import Any, Literal, Mapping

import numpy

from . import _library
from ._arrays import as_matrix, has_computed_distances, is_array, with_lists
from ._definition import Definition
from ._errors import Error, InputError, PluginError
from ._files import class_in_file
from ._library import checked, encode
from ._solutions import ENCODINGS, saved_form, vector_of

Path = str | os.PathLike[str]


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def spelled(value: object) -> str:
    """As a user would type it."""
    if isinstance(value, (bool, numpy.bool_)):
        return "on" if value else "off"
    if isinstance(value, datetime.timedelta):
        value = value.total_seconds()
    if isinstance(value, float):
        # With an exponent, 1.234 cannot be taken for a thousand and more.
        return str(int(value)) if value.is_integer() and abs(value) < 2**64 else f"{value:.17e}"
    return os.fspath(value) if isinstance(value, os.PathLike) else str(value)


class Subject(ExitStack):
    """A context, which frees all at its end."""

    def __init__(self) -> None:
        super().__init__()
        self.definition: Definition | None = None
        self.address = self.settings = self.instance = 0
        self.path: bytes | None = None  # the library borrows it

    def __exit__(self, *details: Any) -> Literal[False]:
        """Adds the exception of a method, where that is what failed."""
        super().__exit__(*details)
        cause = self.definition.exception if self.definition else None
        if isinstance(details[1], Error) and cause:
            if isinstance(cause, KeyboardInterrupt):
                raise cause from None
            details[1].__cause__ = cause
        return False

    def find(self, problem: object) -> None:
        if is_path(problem) and spelled(problem).endswith(".py"):
            problem = class_in_file(spelled(problem))
        if not is_path(problem):
            self.definition = Definition(problem)
            self.callback(self.definition.free)
            problem = self.definition.name
        own = self.definition.address if self.definition else None
        self.address = checked(_library.subject_new, own, encode(spelled(problem)))
        self.callback(_library.subject_free, self.address)
        self.settings = _library.subject_settings(self.address)

    def knows(self, name: str) -> bool:
        return bool(_library.settings_find(self.settings, encode(name), None))

    def set(self, name: str, value: object) -> None:
        if value is None:
            checked(_library.settings_find, self.settings, encode(name))
        else:
            checked(_library.settings_set, self.settings, encode(name), encode(spelled(value)))

    def load(self, instance: Path | None, settings: Mapping[str, object]) -> None:
        if has_computed_distances(settings):
            folder = self.enter_context(tempfile.TemporaryDirectory())
            settings = with_lists(settings, pathlib.Path(folder))
        matrices = {name.replace("_", "-"): as_matrix(name, value)
                    for name, value in settings.items() if is_array(value)}
        for name, value in settings.items():
            self.set(name, None if is_array(value) else value)
        in_memory = bool(matrices) or bool(self.definition and self.definition.is_loaded)
        if instance is not None and (in_memory or not is_path(instance)):
            raise InputError("give the instance in one way: as a path, as arrays in settings such "
                             "as flows=, or in an object of your problem's class")
        if self.definition and not in_memory and not hasattr(self.definition.kind, "load"):
            raise PluginError(f"{self.definition.name}: the class has no load(); add one, or give "
                              "an object of it that holds the instance")
        arrays = (_library.Array * (len(matrices) + 1))(*(
            _library.Array(encode(name), *matrix.shape, matrix.ctypes.data)
            for name, matrix in matrices.items()))
        self.path = None if instance is None else os.fsencode(instance)
        self.instance = checked(_library.subject_load, self.address, self.path,
                                ctypes.addressof(arrays) if in_memory else None)

    def file_of(self, solution: Any) -> str:
        """The path of a solution, which is saved first if it is in memory."""
        if is_path(solution):
            return spelled(solution)
        if isinstance(solution, Mapping) and "solution" in solution:
            solution = solution["solution"]
        encoding = ENCODINGS[_library.subject_encoding(self.address)]
        vector = vector_of(solution, encoding, _library.instance_shape(self.instance).contents)
        file = self.enter_context(tempfile.NamedTemporaryFile("w", suffix=".json"))
        json.dump(saved_form(vector, encoding), file)
        file.flush()
        return file.name
