"""What a problem written in Python is made of. The constants are those of <grasp/problem.h>."""
import os
import sys
from dataclasses import dataclass
from typing import Any, Final, Sequence

SWAP: Final = 1 << 0
INSERT: Final = 1 << 1
REVERSE: Final = 1 << 2
FLIP: Final = 1 << 3
RELABEL: Final = 1 << 4
EXCHANGE: Final = 1 << 5
SEGMENT: Final = 1 << 6
TAILS: Final = 1 << 7
OWN: Final = 1 << 8

CYCLE: Final = 1 << 0
ALIKE: Final = 1 << 1
LONGEST_LIST: Final = 1 << 2
FEWEST_LABELS: Final = 1 << 3

UNSET: Final = -1
END: Final = -2

# GraspSettingType
CHOICE, INTEGER, NUMBER, TEXT, FILE = 0, 1, 2, 5, 6
LARGEST_INTEGER = 2.0**53


class Problem:
    """The base of a problem written in Python. Two methods make a working solver:

        class Tour(grasp.Problem):
            encoding = "permutation"

            def load(self, text):
                self.length = text.integer("the number of cities", 1)
                self.miles = text.numbers("the distances", self.length, self.length)

            def cost(self, order):
                return self.miles[order, numpy.roll(order, 1)].sum()

    `load` reads a `Text` and sets `length`; also `labels` or `lists` for those encodings, and
    `members` for a subset of fixed size. `cost` gets a read-only NumPy view, which it must not
    keep. Further methods, such as `violation` and `delta`, are optional, and each may be compiled
    with `@numba.njit`. docs/python.md lists them.
    """

    __module__ = "grasp"

    #: "permutation", "subset", "labels" or "lists"
    encoding: str = "permutation"
    #: Whether a higher cost is better. `load` may change it.
    maximize: bool = False
    #: The kinds of move to search with, joined by |. 0 allows all of the encoding's.
    moves: int = 0
    #: What holds for the solutions, such as CYCLE, joined by |. `load` may change it.
    traits: int = 0


@dataclass(frozen=True)
class Setting:
    """A class attribute that users can set, as a flag, a keyword or a key of an experiment.

    `load` finds its value under the attribute's name. The type is that of `default`: bool, int,
    float or str. A str may be limited to `choices`. With file=True it is a path, or None.
    """

    default: Any = None
    help: str = ""
    minimum: float = -sys.float_info.max
    maximum: float = sys.float_info.max
    choices: Sequence[str] = ()
    file: bool = False

    def _row(self) -> tuple[int, float, float, str | None]:
        """The type, the range and the words of its GraspSetting."""
        if self.file:
            return FILE, 0, 0, None
        if isinstance(self.default, bool) or self.choices:
            return CHOICE, 0, 0, "|".join(self.choices or ("off", "on"))
        if isinstance(self.default, int):
            return (INTEGER, max(self.minimum, -LARGEST_INTEGER),
                    min(self.maximum, LARGEST_INTEGER), None)
        return NUMBER if isinstance(self.default, float) else TEXT, self.minimum, self.maximum, None

    def _preset(self) -> str | None:
        if isinstance(self.default, bool):
            return "on" if self.default else "off"
        if isinstance(self.default, os.PathLike):
            return os.fsdecode(self.default)
        return None if self.default is None else str(self.default)

    def _value(self, text: str | None) -> object:
        if isinstance(self.default, bool):
            return text == "on"
        if text is not None and isinstance(self.default, (int, float)):
            return type(self.default)(float(text))
        return text
