"""Turns a class into a plugin."""
import copy
import ctypes
import difflib
import inspect
import operator
from ctypes import CFUNCTYPE, c_int, c_void_p
from typing import Any, Iterator

from . import _errors, _library
from ._errors import PluginError, explain
from ._library import encode, encode_message
from ._model import Model
from ._problem import Problem, Setting
from ._rungs import RUNGS, is_compiled, method_of, rungs_of
from ._solutions import ENCODINGS
from ._text import Refusal, Text, fail_text

RARE_METHODS = {"load": "text", "workspace": "", "describe": "solution", "read_solution": "text"}


def declared(owner: object, name: str) -> Any:
    """A class need not derive from Problem."""
    return getattr(owner, name, getattr(Problem, name))


def misspellings(kind: type) -> Iterator[str]:
    """A class with `maximise` or `violations` would solve another problem without a word."""
    attributes = {name for name in vars(Problem) if name[0] != "_"}
    methods = {*RARE_METHODS, *(rung.name for rung in RUNGS)}
    given = {name for base in kind.__mro__ if base is not Problem
             for name, value in vars(base).items() if not isinstance(value, Setting)}
    for name in sorted(name for name in given - attributes - methods if name[0] != "_"):
        unused = (methods if callable(getattr(kind, name)) else attributes) - given
        for meant in difflib.get_close_matches(name, unused, n=1, cutoff=0.87):
            yield f"grasp does not use {kind.__name__}.{name}; did you mean '{meant}'?"


def optional_bytes(text: str | None) -> bytes | None:
    return None if text is None else encode(text)


def optional_text(text: bytes | None) -> str | None:
    return None if text is None else _library.decode(text)


class Definition:
    """The callbacks that run seldom are here. No exception may leave one."""

    def __init__(self, problem: Any) -> None:
        self.is_loaded = not isinstance(problem, type)
        self.problem = problem
        self.kind = kind = type(problem) if self.is_loaded else problem
        name = getattr(kind, "name", None)
        self.name: str = name if isinstance(name, str) else kind.__name__.lower()
        self.rungs = rungs_of(kind)
        self.methods = {name: method_of(kind, name, parameters)
                        for name, parameters in RARE_METHODS.items()}
        self.is_plain = not any(map(is_compiled, self.rungs.values()))
        self.encoding: str = declared(problem, "encoding")
        self.settings = dict(inspect.getmembers(kind, lambda value: isinstance(value, Setting)))
        self.models: dict[int, Model] = {}
        self.workspaces: dict[int, object] = {}
        self.exception: BaseException | None = None
        self.check()
        self.address: int = self.declare()

    def check(self) -> None:
        if not {"cost", "list_cost"} & {rung.name for rung in self.rungs}:
            raise PluginError(f"{self.kind.__name__} is no problem: it has no cost(); add one")
        if self.encoding not in ENCODINGS:
            raise PluginError(f"{self.kind.__name__}.encoding is {self.encoding!r}; give one of "
                              + ", ".join(map(repr, ENCODINGS)))
        for name in "moves", "traits":
            if not isinstance(declared(self.problem, name), int):
                raise PluginError(f"{self.kind.__name__}.{name} must be constants of grasp that "
                                  "are joined by |, such as grasp.SWAP or grasp.CYCLE")

    def declare(self) -> int:
        self.hooks = [
            CFUNCTYPE(c_void_p, c_void_p)(self.load),
            CFUNCTYPE(None, c_void_p)(self.unload),
            CFUNCTYPE(c_void_p, c_void_p, c_void_p, c_int, c_void_p)(self.workspace_new),
            CFUNCTYPE(None, c_void_p)(self.workspace_free),
            self.methods["describe"] and CFUNCTYPE(None, *[c_void_p] * 3)(self.describe),
            self.methods["read_solution"] and CFUNCTYPE(c_int, *[c_void_p] * 3)(self.read_solution)]
        hooks = (c_void_p * len(self.hooks))(*(ctypes.cast(hook, c_void_p) for hook in self.hooks))
        summary = (self.kind.__doc__ or "").strip().split("\n")[0]
        address: int = _library.definition_new(
            encode(self.name), encode(summary), ENCODINGS.index(self.encoding),
            bool(declared(self.problem, "maximize")), declared(self.problem, "moves"),
            declared(self.problem, "traits"), sum(1 << rung.number for rung in self.rungs), hooks)
        for name, setting in self.settings.items():
            kind, minimum, maximum, words = setting._row()
            _library.definition_add_setting(
                address, encode(name.replace("_", "-")), kind, minimum, maximum,
                optional_bytes(words), optional_bytes(setting._preset()), encode(setting.help))
        return address

    def free(self) -> None:
        _library.definition_free(self.address)

    def explain(self, method: str, exception: BaseException) -> bytes:
        """The frames are dropped: they hold views of memory that the search will free."""
        message = str(exception) if isinstance(exception, PluginError) else explain(
            f"{method}() of {self.name}", exception)
        link: BaseException | None = exception
        while link is not None:
            link.__traceback__ = None
            link = link.__context__
        self.exception = self.exception or exception
        return encode_message(message)

    def apply_settings(self, problem: object, settings: int, text: Text) -> None:
        for name, setting in self.settings.items():
            value = _library.settings_text(settings, encode(name))
            if (isinstance(getattr(problem, name), Setting)
                    or _library.settings_is_given(settings, encode(name))):
                setattr(problem, name, setting._value(optional_text(value)))
            # However `load` reads the file, a batch must know it by its contents.
            if setting.file and value:
                text.open(_library.decode(value))._is_read_otherwise = True

    def read(self, load: int) -> Any:
        problem = copy.copy(self.problem) if self.is_loaded else self.kind()
        text = Text(_library.load_text(load), load)
        try:
            for note in misspellings(self.kind):
                text.note(note)
            self.apply_settings(problem, _library.load_settings(load), text)
            if not self.is_loaded:
                self.methods["load"](problem, text)
        finally:
            text._close()
        return problem

    def size(self, problem: object, name: str, least: int) -> int:
        value: Any = getattr(problem, name, 0 if least == 0 else None)
        if not hasattr(value, "__index__") or not least <= operator.index(value) < 2**31:
            found = "" if value is None else f", not {value!r:.40}"
            raise PluginError(f"{self.name}: load() must set self.{name} to a whole number of "
                              f"{least} or more{found}")
        return operator.index(value)

    def load(self, load: int) -> int | None:
        model = None
        try:
            problem = self.read(load)
            kinds = (0 if self.encoding == "permutation" else
                     self.size(problem, "members", 0) if self.encoding == "subset" else
                     self.size(problem, self.encoding, 1))
            model = Model(problem, self.encoding, self.size(problem, "length", 1), kinds,
                          self.explain)
            model.start(load, declared(problem, "maximize"), declared(problem, "traits"))
            self.models[model.address] = model
            model.bind(self.rungs, self.methods["workspace"])
        except Refusal:
            pass
        except BaseException as exception:
            _library.refuse(_library.load_error(load), _errors.PLUGIN,
                            self.explain("load", exception))
        return model.address if model else None

    def unload(self, data: int) -> None:
        _library.model_free(data)
        del self.models[data]

    def workspace_new(self, data: int, settings: int, kernel: int, error: int) -> int | None:
        address: int | None = _library.workspace_new(data, error)
        try:
            if address:
                self.workspaces[address] = self.models[data].bind_workspace(address)
            return address
        except BaseException as exception:
            _library.workspace_free(address)
            _library.refuse(error, _errors.FAULT, self.explain("workspace", exception))
            return None

    def workspace_free(self, workspace: int) -> None:
        del self.workspaces[workspace]
        _library.workspace_free(workspace)

    def describe(self, data: int, solution: int, description: int) -> None:
        try:
            self.models[data].describe(self.methods["describe"], solution, description)
        except BaseException as exception:
            _library.model_fail(data, self.explain("describe", exception))

    def read_solution(self, data: int, address: int, solution: int) -> bool:
        text = Text(address)
        try:
            return self.models[data].read_solution(self.methods["read_solution"], text, solution)
        except Refusal:
            return True
        except BaseException as exception:
            fail_text(address, b"%s", self.explain("read_solution", exception))
            return True
        finally:
            text._close()
