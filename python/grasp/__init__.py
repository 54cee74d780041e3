"""GRASP for combinatorial problems: a thin package over libgrasp.

    grasp.quadratic_assignment(A, B)                # in place of SciPy's
    grasp.solve("qap", "nug30.dat", time=1, seed=7)
    grasp.run("study.ini")

A problem of your own is a subclass of `Problem`. Solutions count from 0. See docs/python.md.
"""
from ._assignment import quadratic_assignment
from ._batches import run
from ._errors import Error, InfeasibleError, InputError, PluginError
from ._library import grasp_version as _version
from ._problem import (ALIKE, CYCLE, END, EXCHANGE, FEWEST_LABELS, FLIP, INSERT, LONGEST_LIST, OWN,
                       RELABEL, REVERSE, SEGMENT, SWAP, TAILS, UNSET, Problem, Setting)
from ._results import Result
from ._solutions import split
from ._solving import bounds, evaluate, solve
from ._text import Graph, Text

__version__: str = _version().decode()

__all__ = [
    "quadratic_assignment", "solve", "evaluate", "bounds", "run", "Result",
    "Error", "InputError", "PluginError", "InfeasibleError",
    "Problem", "Setting", "Text", "Graph", "split", "END", "UNSET",
    "SWAP", "INSERT", "REVERSE", "FLIP", "RELABEL", "EXCHANGE", "SEGMENT", "TAILS", "OWN",
    "CYCLE", "ALIKE", "LONGEST_LIST", "FEWEST_LABELS",
]
