"""The QAP that the library is given: the nodes that are free, in units that it can round."""
import math
from typing import Any

import numpy

from ._matrices import Matrix

EXACT_LIMIT = 2.0**53
SMALLEST_UNSCALED = 1e-3


def unit_of(matrix: Matrix, is_too_large: bool) -> float:
    """A power of ten, so that decimals stay exact."""
    if matrix.largest == 0 or (matrix.largest >= SMALLEST_UNSCALED and not is_too_large):
        return 1.0
    return float(10.0 ** max(math.floor(math.log10(matrix.largest)), -300))


class Reduction:
    """A cost there, times `unit`, plus `offset`, is the caller's."""

    def __init__(self, first: Matrix, second: Matrix, fixed: Any) -> None:
        self.first, self.second, self.fixed = first, second, fixed
        self.size = max(len(first), len(second))
        self.rows, self.columns = (numpy.delete(numpy.arange(self.size), side) for side in fixed.T)
        is_too_large = max(first.largest, 1) * max(second.largest, 1) * self.size**2 >= EXACT_LIMIT
        self.units = unit_of(first, is_too_large), unit_of(second, is_too_large)
        self.unit = math.prod(self.units)
        self.offset = 0.0

    def arrays(self) -> dict[str, Any]:
        flows, distances = (values if unit == 1 else values / unit for values, unit in zip(
            (self.first.padded(self.size), self.second.padded(self.size)), self.units))
        if len(self.fixed) == 0:
            return {"flows": flows, "distances": distances}
        block, (nodes, places) = numpy.ix_, self.fixed.T
        inner = (flows[block(nodes, nodes)] * distances[block(places, places)]).sum()
        self.offset = float(inner) * self.unit
        # What a free node exchanges with the fixed ones depends on its own place alone.
        linear = (flows[block(self.rows, nodes)] @ distances[block(self.columns, places)].T
                  + flows[block(nodes, self.rows)].T @ distances[block(places, self.columns)])
        return {"flows": flows[block(self.rows, self.rows)], "placement_costs": linear,
                "distances": distances[block(self.columns, self.columns)]}

    def inward(self, cost: float) -> float:
        return (cost - self.offset) / self.unit

    def outward(self, cost: float) -> float:
        return cost * self.unit + self.offset

    def start_of(self, guess: Any, draws: Any) -> Any:
        """Keeps the guessed pairs that no fixed one contradicts, and draws the others."""
        guess = guess[numpy.isin(guess[:, 0], self.rows) & numpy.isin(guess[:, 1], self.columns)]
        start = numpy.full(len(self.rows), -1)
        places = numpy.searchsorted(self.columns, guess[:, 1])
        start[numpy.searchsorted(self.rows, guess[:, 0])] = places
        start[start < 0] = draws.permutation(numpy.delete(numpy.arange(len(start)), places))
        return start

    def pairing_of(self, solution: Any) -> Any:
        pairing = numpy.empty(self.size, int)
        pairing[self.fixed[:, 0]] = self.fixed[:, 1]
        pairing[self.rows] = self.columns[numpy.asarray(solution, int)]
        return pairing[:len(self.first)]
