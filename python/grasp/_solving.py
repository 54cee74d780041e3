"""`grasp solve`, `eval` and `bounds`, as functions."""
from typing import Any

from . import _library
from ._library import checked, encode
from ._problem import Problem
from ._results import Result, take_result
from ._subject import Path, Subject, is_path, spelled
from ._watch import ProgressCallback, Watch

AnyProblem = Path | type | Problem


def search(subject: Subject, start: Any, target: object, best_known: Path | None,
           progress: ProgressCallback | None) -> Result:
    if start is not None:
        subject.set("start", subject.file_of(start))
    # Plain methods share the lock as all Python code does. To take it anew for each call would
    # mean a wait of milliseconds each time, while another thread is busy.
    is_plain = (subject.definition is not None and subject.definition.is_plain
                and _library.settings_text(subject.settings, b"threads") == b"1")
    called = _library.solve_holding_lock if is_plain else _library.solve
    texts = [None if value is None else encode(spelled(value)) for value in (target, best_known)]
    with Watch(progress) as watch:
        result = take_result(checked(called, subject.address, *texts, watch.callback))
        watch.result = result
        if not is_path(start):
            result["settings"]["start"] = None
    return result


def solve(problem: AnyProblem, instance: Path | None = None, /, *, start: Any = None,
          target: float | str | None = None, best_known: Path | None = None,
          progress: ProgressCallback | None = None, **settings: object) -> Result:
    """Searches for a good solution, for one second unless a setting gives another stop rule.

    `problem` is a name such as "qap", the path of a .so or .py file, a subclass of `Problem`, or
    an object of one that holds its instance already. `instance` is the path of a file.

    `settings` are those of `grasp solve`, with _ for -: time=0.5, search_length=100. The QAP's
    `flows`, `distances` and `placement_costs` may be arrays. `start` is a solution, a result, or
    the path of a solution file. `best_known` is the path of a table of best-known values.

    `progress` is called about 20 times a second with `seconds`, `iterations`, `cost` and `done`.
    If it returns False, the search ends. Ctrl-C raises KeyboardInterrupt, whose `result` holds
    the best solution so far.

    Returns the fields of `grasp solve --json`, with `solution` and `lists` counting from 0.
    """
    with Subject() as subject:
        subject.find(problem)
        subject.load(instance, settings)
        result = search(subject, start, target, best_known, progress)
    return result


def evaluate(problem: AnyProblem, instance: Any = None, solution: Any = None, /,
             **settings: object) -> Result:
    """Returns the fields of `grasp eval --json`, such as `cost`, `feasible` and `violation`.

    `solution` is in the form of a result's, from 0; or a result; or the path of a solution file.
    `instance` may be left out where settings give it. The rest is as for `solve`.
    """
    solution = settings.pop("solution", solution)
    if solution is None:
        instance, solution = None, instance
    with Subject() as subject:
        subject.find(problem)
        subject.load(instance, settings)
        answer = checked(_library.evaluate, subject.address, encode(subject.file_of(solution)))
    return take_result(answer)


def bounds(problem: AnyProblem, instance: Path | None = None, /, **settings: object) -> Result:
    """Returns the fields of `grasp bounds --json`, such as `lower_bound` and `proven`.

    The setting `bounds` chooses the method. The rest is as for `solve`.
    """
    with Subject() as subject:
        subject.find(problem)
        subject.load(instance, settings)
        answer = checked(_library.bounds, subject.address)
    return take_result(answer)
