"""One loaded instance of a problem written in Python."""
import copy
import ctypes
import numbers
import types
from typing import Any, Callable

import numpy

from . import _library
from ._library import encode_message, function
from ._rungs import Rung, is_compiled
from ._solutions import ENCODINGS, vector_of
from ._text import Text, copy_of

add_table = function("grasp_description_add_table", "ps")
add_text = function("grasp_description_add_text", "pss")
add_number = function("grasp_description_add_number", "pd")
add_point = function("grasp_description_add_point", "psdd")


def make_view(memory: memoryview, holds_doubles: int) -> Any:
    return numpy.frombuffer(memory, numpy.float64 if holds_doubles else numpy.int32)


def describe_table(description: int, title: str, rows: Any) -> None:
    headings, *body = (list(row) for row in rows)
    if not headings or any(len(row) != len(headings) for row in body):
        raise ValueError(f"each row of the table {title!r} needs one cell for each heading")
    add_table(description, encode_message(title),
              *(encode_message(str(heading)) for heading in headings), None)
    for row in body:
        for cell in row:
            if isinstance(cell, numbers.Real):
                add_number(description, float(cell))
            else:
                add_text(description, b"%s", encode_message("" if cell is None else str(cell)))


class Model:
    """It keeps alive all that the C side points to."""

    def __init__(self, problem: Any, encoding: str, length: int, kinds: int,
                 explain: Callable[[str, BaseException], bytes]) -> None:
        self.problem, self.encoding, self.length, self.kinds = problem, encoding, length, kinds
        lists = kinds * (encoding == "lists")
        self.shape = _library.Shape(length + lists, kinds * (encoding == "labels"),
                                    kinds * (encoding == "subset"), 0, lists)
        self.address = 0
        self.on_exception = lambda method, exception: _library.model_fail(
            self.address, explain(method, exception))

    def start(self, load: int, maximize: object, traits: int) -> None:
        self.address = _library.model_new(
            load, ENCODINGS.index(self.encoding), self.length, self.kinds, bool(maximize), traits,
            make_view, self.on_exception)

    def bind(self, rungs: dict[Rung, Any], make_workspace: Any) -> None:
        self.make_workspace = make_workspace
        self.step_rungs = {rung: method for rung, method in rungs.items() if rung.takes_workspace}
        self.kept = bind_methods(self.address, self.problem, {
            rung: method for rung, method in rungs.items() if not rung.takes_workspace})
        # Compiled now, it is inherited by every worker of a batch, and timed in no run.
        if any(map(is_compiled, self.step_rungs.values())):
            self.bind_workspace(0)

    def bind_workspace(self, address: int) -> object:
        own = self.problem
        if self.make_workspace:
            own = copy.copy(own)
            self.make_workspace(own)
        return bind_methods(address, own, self.step_rungs)

    def describe(self, method: Any, solution: int, description: int) -> None:
        tables = dict(method(self.problem, copy_of(solution, self.shape.length, numpy.int32)))
        for label, x, y in tables.pop("points", ()):
            add_point(description, encode_message(str(label)), x, y)
        for title, rows in tables.items():
            describe_table(description, str(title), rows)

    def read_solution(self, method: Any, text: Text, target: int) -> bool:
        solution = method(self.problem, text)
        if solution is None:
            text._is_read_otherwise = False
            return False
        vector = vector_of(solution, self.encoding, self.shape)
        ctypes.memmove(target, vector.ctypes.data, vector.nbytes)
        return True


def bind_methods(receiver: int, problem: Any, rungs: dict[Rung, Any]) -> object:
    """Returns what must stay alive. Without a receiver it only compiles."""
    fields = None
    if any(map(is_compiled, rungs.values())):
        from ._compiled import Fields
        fields = Fields(problem)
    kept: list[object] = [fields]
    for rung, method in rungs.items():
        compiled = fields.compile(rung, method) if fields and is_compiled(method) else None
        kept.append(types.MethodType(method.py_func if compiled else method, problem))
        if receiver:
            _library.bind(receiver, rung.number, kept[-1], compiled, fields and fields.address)
    return kept
