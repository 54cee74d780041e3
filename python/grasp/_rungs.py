"""The methods that the search calls. python/native/rungs.c has the one table of them."""
import inspect
from typing import Any, NamedTuple

from . import _library
from ._errors import PluginError


class Rung(NamedTuple):
    number: int
    name: str
    parameters: str
    types: str
    returns: bool
    takes_workspace: bool


def read_rungs() -> list[Rung]:
    rungs: list[Rung] = []
    while pointer := _library.signature(len(rungs)):
        row = pointer.contents
        rungs.append(Rung(len(rungs), row.name.decode(), row.parameters.decode(),
                          row.types.decode(), row.returns, _library.takes_workspace(len(rungs))))
    return rungs


RUNGS = read_rungs()


def is_compiled(method: object) -> bool:
    return hasattr(method, "py_func") and hasattr(method, "targetoptions")


def method_of(kind: type, name: str, parameters: str) -> Any:
    """It is looked up in the class, so that `load` is free to set `self.cost` or `self.price`."""
    method = getattr(kind, name, None)
    if not callable(method):
        return None
    wanted = ", ".join(filter(None, ["self", parameters]))
    try:
        inspect.signature(method.py_func if is_compiled(method) else method).bind(*wanted.split())
    except (TypeError, ValueError):
        raise PluginError(f"{kind.__name__}.{name} is called as {name}({wanted}); give it these "
                          "parameters, or another name") from None
    return method


def rungs_of(kind: type) -> dict[Rung, Any]:
    return {rung: method for rung in RUNGS
            if (method := method_of(kind, rung.name, rung.parameters))}
