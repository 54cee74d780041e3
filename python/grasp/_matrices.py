"""The caller's matrices and pairs for `quadratic_assignment`. Where SciPy refuses the same input,
the message has its words, so that code which looks for them keeps working."""
import math
from dataclasses import dataclass
from typing import Any

import numpy

from ._errors import InputError

MOST_NODES = 10_000
ENTRIES_AT_ONCE = 1 << 15


@dataclass
class Matrix:
    given: Any  # with the caller's own numbers
    largest: float  # of the absolute values

    def __len__(self) -> int:
        return len(self.given)

    def padded(self, size: int) -> Any:
        """As floats, with isolated nodes added."""
        if len(self) == size:
            return numpy.ascontiguousarray(self.given, float)
        values = numpy.zeros((size, size))
        values[:len(self), :len(self)] = self.given
        return values


def read_matrix(name: str, matrix: Any) -> Matrix:
    if max(getattr(matrix, "shape", ()), default=0) > MOST_NODES:
        raise InputError(f"`{name}` has the shape {matrix.shape}, past the limit of {MOST_NODES}")
    values = numpy.atleast_2d(numpy.asarray(matrix.toarray() if hasattr(matrix, "toarray")
                                            else matrix))
    if values.shape[0] != values.shape[1]:
        raise InputError(f"`{name}` must be square, but has the shape {values.shape}")
    if values.ndim != 2:
        raise InputError("`A` and `B` must have exactly two dimensions")
    if values.dtype.kind == "c" and not values.imag.any():
        values = values.real
    try:
        numbers = values.astype(float) if values.dtype == object else values
        if numbers.dtype.kind not in "biuf":
            raise TypeError
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"`{name}` must hold real numbers") from None
    least, most = float(numbers.min(initial=0)), float(numbers.max(initial=0))
    if not math.isfinite(least) or not math.isfinite(most):
        raise InputError(f"`{name}` must hold only finite numbers, but has NaN or infinity")
    return Matrix(values, max(most, -least))


def read_pairs(name: str, pairs: Any, rows: int, columns: int) -> Any:
    """Rows of a node of A and its node of B."""
    if pairs is None or numpy.size(pairs) == 0:
        return numpy.empty((0, 2), int)
    values = numpy.atleast_2d(pairs)
    noun = "seeds" if name == "partial_match" else "entries"
    if len(values) > min(rows, columns):
        fault = f"can have only as many {noun} as there are nodes"
    elif values.shape[1] != 2:
        fault = "must have two columns"
    elif values.ndim != 2:
        fault = "must have exactly two dimensions"
    elif values.dtype.kind not in "iuf" or (values != numpy.floor(values)).any():
        fault = "must contain only whole numbers"
    elif (values < 0).any():
        fault = "must contain only positive indices"
    elif (values >= (rows, columns)).any():
        fault = "entries must be less than number of nodes"
    elif any(len(set(column)) < len(column) for column in values.T):
        fault = "column entries must be unique"
    else:
        return values.astype(int)
    raise InputError(f"`{name}` {fault}")


def exact_type(first: Matrix, second: Matrix) -> Any:
    """One in which no product or sum overflows."""
    common = numpy.result_type(first.given, second.given)
    if {first.given.dtype.kind, second.given.dtype.kind} <= set("biu"):
        is_small = max(first.largest, 1) * max(second.largest, 1) * len(first) ** 2 < 2.0**62
        return numpy.int64 if is_small else object
    return numpy.result_type(common, float)


def cost_of(first: Matrix, second: Matrix, pairing: Any) -> Any:
    """On the caller's own numbers. A few rows at a time stay in the cache."""
    kind = exact_type(first, second)
    flows, distances = first.given, second.given
    if flows.flags.f_contiguous and distances.flags.f_contiguous:
        flows, distances = flows.T, distances.T
    if len(flows) > len(distances):
        matched = numpy.flatnonzero(pairing < len(distances))
        flows, pairing = flows[numpy.ix_(matched, matched)], pairing[matched]
    step = max(ENTRIES_AT_ONCE // max(len(distances), 1), 1)
    return numpy.array([
        (flows[row:row + step].astype(kind, copy=False)
         * distances[pairing[row:row + step]].take(pairing, axis=1).astype(kind, copy=False)).sum()
        for row in range(0, len(flows), step)], kind).sum()
