"""Makes a method under @numba.njit a C function, which the search calls without the interpreter.

Its `self` is a named tuple of the object's numbers and arrays. The function builds that from a
block of memory, so one compilation serves every instance and thread whose fields have these types.
"""
import collections
import functools
import keyword
from typing import Any

import numba
import numpy
from numba.core import types
from numba.extending import intrinsic

from ._errors import PluginError
from ._rungs import Rung

# The name, the type and the dimensions of each field. A number has none.
Layout = tuple[tuple[str, Any, int], ...]

WORDS = types.CPointer(types.int64)
KEPT_OPTIONS = ("fastmath", "boundscheck", "error_model")


@intrinsic
def pointer(context: Any, address: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.inttoptr(arguments[0], context.get_value_type(types.voidptr))
    return types.voidptr(types.int64), generate


@intrinsic
def read_only(context: Any, array: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return arguments[0]
    return array.copy(readonly=True)(array), generate


def field_of(value: Any) -> Any:
    """As an array, of no dimensions for a number; None for what Numba is not shown."""
    if isinstance(value, numpy.ndarray) and value.ndim > 0:
        usable = value.dtype.kind in "biufc" and value.dtype.char not in "egG"
        return numpy.require(value, value.dtype.newbyteorder("="), "CAE") if usable else None
    if isinstance(value, (bool, numpy.bool_)):
        return numpy.array(value)
    if isinstance(value, (int, numpy.integer)) and abs(int(value)) < 2**63:
        return numpy.array(value, numpy.int64)
    return numpy.array(value, float) if isinstance(value, (float, numpy.floating)) else None


class Fields:
    """A word for each number, and for each array its address and shape."""

    def __init__(self, problem: object) -> None:
        own = getattr(problem, "__dict__", {})
        shared = {name: value for kind in reversed(type(problem).__mro__)
                  for name, value in vars(kind).items()}
        self.arrays = {name: field for name, value in sorted({**shared, **own}.items())
                       if name.isidentifier() and name[0] != "_" and not keyword.iskeyword(name)
                       and (field := field_of(value)) is not None}
        words: list[int] = []
        for name, array in self.arrays.items():
            if array.ndim:
                own[name] = array  # if it is a copy, plain methods must see the same one
                words += [array.ctypes.data, *array.shape]
            else:
                words.append(int(array.view(numpy.int64) if array.dtype == float else array))
        self.words = numpy.array(words, numpy.int64)
        self.address: int = self.words.ctypes.data
        self.layout: Layout = tuple((name, array.dtype, array.ndim)
                                    for name, array in self.arrays.items())

    def compile(self, rung: Rung, method: Any) -> int:
        try:
            return int(compiled(rung, method, self.layout).address)
        except numba.core.errors.NumbaError as cause:
            raise PluginError(f"Numba cannot compile {rung.name}(), whose self holds only "
                              f"{', '.join(self.arrays)}:\n{gist(cause)}") from None


def gist(cause: Exception) -> str:
    """Numba goes on to name each caller, down to our own wrapper."""
    lines = str(cause).partition("\nDuring: ")[0].splitlines()
    return "\n".join(line for line in lines if line.strip() and "Failed in nopython" not in line)


def field_expressions(layout: Layout) -> list[str]:
    expressions, at = [], 0
    for _, kind, dimensions in layout:
        shape = "".join(f"fields[{at + 1 + axis}], " for axis in range(dimensions))
        name = "bool_" if kind == bool else kind.name
        number = {"b": "fields[{}] != 0", "i": "fields[{}]",
                  "f": "numpy.int64(fields[{}]).view(numpy.float64)"}
        expressions.append(f"numba.carray(pointer(fields[{at}]), ({shape}), numpy.{name})"
                           if dimensions else number[kind.kind].format(at))
        at += 1 + dimensions
    return expressions


def argument_expressions(letters: str) -> list[str]:
    array = "numba.carray(pointer(slots[{0}]), slots[{0} + 1], numpy.%s)"
    forms = {"i": "slots[{}]", "f": "numpy.int64(slots[{}]).view(numpy.float64)",
             "r": f"read_only({array % 'int32'})", "w": array % "int32", "d": array % "float64"}
    expressions, at = [], 1
    for letter in letters:
        expressions.append(forms[letter].format(at))
        at += 1 if letter in "if" else 2
    return expressions


@functools.cache
def self_type(names: tuple[str, ...]) -> Any:
    """One for all methods, so that a function that they share is compiled once."""
    make: Any = collections.namedtuple
    return make("Self", names)


@functools.cache
def compiled(rung: Rung, method: Any, layout: Layout) -> Any:
    options = {name: value for name, value in method.targetoptions.items() if name in KEPT_OPTIONS}
    arguments = [f"Self({', '.join(field_expressions(layout))})", *argument_expressions(rung.types)]
    listed = "".join(f"argument{number}, " for number in range(len(arguments)))
    names = {"numba": numba, "numpy": numpy, "pointer": pointer, "read_only": read_only,
             "Self": self_type(tuple(name for name, _, _ in layout)), "__name__": __name__,
             "method": numba.njit(method.py_func, forceinline=True, no_cpython_wrapper=True,
                                  no_cfunc_wrapper=True, **options)}
    # Whatever stands under `try` takes Numba many times as long to compile.
    exec(f"def {rung.name}(fields, slots):\n"
         f"    {listed} = {', '.join(arguments)},\n"
         f"    try:\n"
         f"        result = method({listed})\n"
         f"    except Exception:\n"
         f"        slots[0] = 1\n"
         f"        return 0.0\n"
         f"    return {'numpy.float64(result)' if rung.returns else '0.0'}\n", names)
    return numba.cfunc(types.float64(WORDS, WORDS), nopython=True)(names[rung.name])
