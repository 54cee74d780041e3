"""Solutions as results hold them, and as the library does."""
import ctypes
from typing import Any

import numpy
from numpy.typing import NDArray

from . import _library
from ._errors import InputError
from ._problem import END

ENCODINGS = ("permutation", "subset", "labels", "lists")


def split(solution: NDArray[numpy.int32]) -> list[NDArray[numpy.int32]]:
    """The lists of the `solution` that a method is given, as views, empty ones too."""
    ends = numpy.flatnonzero(solution == END).tolist()
    return [solution[start + 1:end] for start, end in zip([-1, *ends], ends)]


def as_lists(solution: Any) -> list[Any]:
    """A result's `lists` as they are, or its `solution`, which has -1 between them."""
    if all(numpy.ndim(entry) == 1 for entry in solution):
        return list(solution)
    flat = numpy.append(solution, -1)
    return split(numpy.where(flat == -1, END, flat))


def whole_numbers(values: Any, limit: int) -> NDArray[numpy.int32]:
    numbers = numpy.array(list(values), float)
    if numbers.ndim != 1 or not ((numbers >= 0) & (numbers < limit) & (numbers % 1 == 0)).all():
        raise ValueError
    return numbers.astype(numpy.int32)


def lay_out(solution: Any, encoding: str, shape: _library.Shape) -> NDArray[numpy.int32]:
    if encoding == "lists":
        lists = [whole_numbers(items, shape.length) for items in as_lists(solution)]
        lists += [[]] * (shape.lists - len(lists))
        return numpy.array([entry for items in lists for entry in (*items, END)], numpy.int32)
    if encoding != "subset" or numpy.asarray(solution).dtype == bool:
        return whole_numbers(solution, max(shape.length, shape.labels, 2))
    members = whole_numbers(solution, shape.length)
    return numpy.bincount(members, minlength=shape.length).astype(numpy.int32)


def wanted(encoding: str, shape: _library.Shape) -> str:
    last = shape.length - 1
    if encoding == "permutation":
        return f"each of 0 to {last} once"
    if encoding == "labels":
        return f"{shape.length} labels from 0 to {shape.labels - 1}"
    if encoding == "subset":
        return f"{shape.members or 'the'} members, each once, from 0 to {last}"
    return f"at most {shape.lists} lists that hold each of 0 to {last - shape.lists} once"


def vector_of(solution: Any, encoding: str, shape: _library.Shape) -> NDArray[numpy.int32]:
    """A valid solution for the library, from one in the form of a result."""
    try:
        vector = lay_out(solution, encoding, shape)
        if len(vector) == shape.length and _library.shape_admits(
                ctypes.byref(shape), ENCODINGS.index(encoding), vector.ctypes.data):
            return vector
    except (TypeError, ValueError):
        pass
    raise InputError(f"this is no solution of the instance; give {wanted(encoding, shape)}")


def saved_form(vector: NDArray[numpy.int32], encoding: str) -> dict[str, Any]:
    """As `--json` has it, which the library reads without guessing."""
    if encoding == "lists":
        return {"lists": [(items + 1).tolist() for items in split(vector)]}
    entries = numpy.flatnonzero(vector) if encoding == "subset" else vector
    return {"solution": (entries + 1).tolist()}
