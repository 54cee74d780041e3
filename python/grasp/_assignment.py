"""`quadratic_assignment`, with SciPy's arguments and fields."""
import importlib.util
import numbers
import operator
import sys
import warnings
from typing import Any, Mapping

import numpy
from numpy.typing import ArrayLike

from ._errors import InputError
from ._matrices import cost_of, read_matrix, read_pairs
from ._reduction import Reduction
from ._results import Result
from ._solving import search
from ._subject import Subject

METHODS = ("faq", "2opt", "grasp")
SCIPY_DEFAULTS = {"maximize": False, "partial_match": None, "partial_guess": None, "rng": None,
                  "P0": "barycenter", "shuffle_input": False, "maxiter": None, "tol": 0.03}
STOP_RULES = {"time", "iterations", "stall", "target"}
OWN_WAYS = {"algorithm", "construction"}
COSTS = ("target", "lower_bound", "upper_bound")
FURTHER_FIELDS = ("stop", "seconds", "seed", "notes", "warnings")


def default_iterations(size: int) -> int:
    """A count and not a time, so that a seed repeats. An iteration takes about size^3 steps."""
    return max(2, min(100, round(2e7 / size**3)))


def check_options(given: Result) -> None:
    if isinstance(given.P0, str) and given.P0 not in ("barycenter", "randomized"):
        raise InputError("Invalid 'P0' parameter string; give barycenter, randomized or a matrix")
    if given.maxiter is not None and operator.index(given.maxiter) <= 0:
        raise InputError("'maxiter' must be a positive integer")
    if not given.tol > 0:
        raise InputError("'tol' must be a positive float")


def seed_of(given: Result, method: str) -> int | None:
    """Without `rng` it draws from NumPy's global state only where SciPy's function does."""
    rng = given.rng
    if rng is None:
        is_random = isinstance(given.P0, str) and given.P0 == "randomized"
        if not (is_random or given.shuffle_input or method == "2opt"):
            return None
        rng = numpy.random
    if isinstance(rng, numbers.Integral):
        return int(rng)
    source = rng if hasattr(rng, "bytes") else numpy.random.default_rng(rng)
    return int.from_bytes(source.bytes(8), "little")


def rounded(weights: Any, size: int) -> Any:
    """A permutation near a doubly stochastic matrix: the surest rows choose first."""
    weights = numpy.atleast_2d(numpy.array(weights, float))
    if weights.shape != (size, size):
        raise InputError("`P0` matrix must have shape m' x m', where m'=n-m")
    if (weights < 0).any() or not all(numpy.allclose(weights.sum(axis), 1) for axis in (0, 1)):
        raise InputError("`P0` matrix must be doubly stochastic")
    places, taken = numpy.empty(size, int), numpy.zeros(size, bool)
    for row in numpy.argsort(-weights.max(axis=1, initial=0), kind="stable"):
        places[row] = numpy.where(taken, -1, weights[row]).argmax()
        taken[places[row]] = True
    return places


def start_of(given: Result, reduction: Reduction, seed: int | None) -> Any:
    guess = read_pairs("partial_guess", given.partial_guess, len(reduction.first),
                       len(reduction.second))
    start = None if isinstance(given.P0, str) else rounded(given.P0, len(reduction.rows))
    if len(guess) == 0:
        return start
    return reduction.start_of(guess, numpy.random.default_rng(abs(seed or 0)))


def drop_unknown(subject: Subject, settings: dict[str, Any]) -> None:
    unknown = [name for name in settings if not subject.knows(name)]
    if unknown:
        category: Any = UserWarning
        if importlib.util.find_spec("scipy"):
            category = importlib.import_module("scipy.optimize").OptimizeWarning
        warnings.warn(f"Unknown solver options: {', '.join(unknown)}", category, stacklevel=4)
    for name in unknown:
        del settings[name]


def search_after_relaxing(subject: Subject, iterations: int, progress: Any) -> Result:
    """Starts from the result of SciPy's own method, which so short a search would not get to."""
    subject.set("construction", "frank-wolfe")
    subject.set("iterations", 1)
    relaxed = search(subject, None, None, None, progress)
    if relaxed.stop != "iterations":
        return relaxed
    subject.set("construction", "auto")
    subject.set("iterations", iterations)
    result = search(subject, relaxed, None, None, progress)
    return Result(result, seconds=relaxed.seconds + result.seconds)


def search_reduced(reduction: Reduction, given: Result, settings: dict[str, Any],
                   start: Any) -> Result:
    arrays = reduction.arrays()
    for name in COSTS:
        if settings.get(name) is not None:
            settings[name] = reduction.inward(float(settings[name]))
    progress = settings.pop("progress", None)

    def report(fields: Result) -> object:
        return progress(Result(fields, cost=reduction.outward(fields.cost)))

    named = {name for name, value in settings.items() if value is not None}
    iterations = min(default_iterations(len(reduction.rows)), given.maxiter or sys.maxsize)
    if not named & STOP_RULES:
        settings["iterations"] = iterations
    with Subject() as subject:
        subject.find("qap")
        drop_unknown(subject, settings)
        subject.load(None, {**settings, **arrays, "maximize": bool(given.maximize)})
        del arrays
        if start is None and not named & (STOP_RULES | OWN_WAYS):
            result = search_after_relaxing(subject, iterations, progress and report)
        else:
            result = search(subject, start, None, None, progress and report)
    return result


def answer_of(reduction: Reduction, found: Mapping[str, Any]) -> Result:
    pairing = reduction.pairing_of(found["solution"])
    fields = {"col_ind": pairing, "fun": cost_of(reduction.first, reduction.second, pairing),
              "nit": found["iterations"], **{name: found.get(name) for name in FURTHER_FIELDS}}
    # Importing SciPy takes longer than most searches, and only those who have can tell.
    kind: Any = getattr(sys.modules.get("scipy.optimize"), "OptimizeResult", Result)
    result: Result = kind(fields)
    return result


def quadratic_assignment(A: ArrayLike, B: ArrayLike, method: str = "faq",
                         options: Mapping[str, Any] | None = None, **keywords: Any) -> Result:
    """Seeks the permutation p with the least sum of A[i, j] * B[p[i], p[j]], as SciPy's does.

    `A` and `B` are square arrays of any real type, or scipy.sparse matrices. If their sizes
    differ, the smaller gets isolated nodes. Every `method` runs the same search.

    `options`, which may also be given as keywords, are SciPy's: `maximize`, `partial_match`,
    `partial_guess`, `P0`, `rng`, `maxiter`, `shuffle_input` and `tol`. They may also be
    `progress` and the settings of `solve`, such as `time`, `iterations` and `threads`.

    Returns `col_ind`, which is p; `fun`, its cost on the numbers given; and `nit`, the iterations.
    An entry of `col_ind` that is len(B) or more marks a node without a partner.

    Raises ValueError for a wrong shape, NaN or infinity.
    """
    if method.lower() not in METHODS:
        raise InputError(f"method {method} must be in {METHODS}")
    settings = {str(name).replace("-", "_"): value
                for name, value in {**(options or {}), **keywords}.items()}
    given = Result({name: settings.pop(name, value) for name, value in SCIPY_DEFAULTS.items()})
    check_options(given)
    first, second = read_matrix("A", A), read_matrix("B", B)
    reduction = Reduction(first, second, read_pairs("partial_match", given.partial_match,
                                                    len(first), len(second)))
    seed = settings.setdefault("seed", seed_of(given, method.lower()))
    start = start_of(given, reduction, None if seed is None else int(seed))
    if "start" in settings:
        raise InputError("give the start as `partial_guess` or `P0`")
    if len(reduction.rows) == 0 or len(reduction.fixed) == len(first):
        return answer_of(reduction, {"solution": range(len(reduction.rows)), "iterations": 0})
    try:
        return answer_of(reduction, search_reduced(reduction, given, settings, start))
    except KeyboardInterrupt as interrupt:
        if found := getattr(interrupt, "result", None):
            setattr(interrupt, "result", answer_of(reduction, found))
        raise
