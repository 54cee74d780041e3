"""The travelling salesman, with reversals and insertions that are priced without a full cost."""
from typing import Any

import numpy

import grasp


class Tour(grasp.Problem):
    """the shortest round trip"""

    encoding = "permutation"
    moves = grasp.REVERSE | grasp.INSERT

    def load(self, text: grasp.Text) -> None:
        self.length = text.integer("the number of cities", 3)
        places = text.numbers("the cities' x and y", self.length, 2)
        self.miles = numpy.linalg.norm(places[:, None] - places, axis=2).round().astype("int32")

    def cost(self, order: Any) -> Any:
        total = 0
        for i in range(self.length):
            total += self.miles[order[i - 1], order[i]]
        return total

    def price(self, order: Any, position: int, city: int) -> Any:
        return self.miles[order[position - 1], city] if position else 0

    def delta(self, order: Any, kind: int, i: int, j: int) -> Any:
        miles, n = self.miles, self.length
        if abs(i - j) == n - 1:
            return 0  # the same cycle, turned or mirrored
        before, city = order[i - 1], order[i]
        if kind == grasp.REVERSE:
            last, after = order[j], order[j + 1 - n]
            return (miles[before, last] + miles[city, after]
                    - miles[before, city] - miles[last, after])
        gap = j if j > i else j - 1
        after, left, right = order[i + 1 - n], order[gap], order[gap + 1 - n]
        return (miles[before, after] - miles[before, city] - miles[city, after]
                + miles[left, city] + miles[city, right] - miles[left, right])
