"""The library's errors, as exceptions with its messages."""
import traceback
from pathlib import Path

# GraspError, in its order.
INPUT, SETTING, PLUGIN, TOO_LARGE, NOT_APPLICABLE, INFEASIBLE, FAULT = range(7)


class Error(Exception):
    """Any error of grasp. The message gives the place, the cause and the remedy."""

    __module__ = "grasp"


class InputError(Error, ValueError):
    """A file, an array, a solution or a setting cannot be used."""

    __module__ = "grasp"


class PluginError(Error):
    """A problem is unknown or faulty. If its Python code raised, the message has the traceback."""

    __module__ = "grasp"


class InfeasibleError(Error):
    """A run ended without a feasible solution."""

    __module__ = "grasp"


def error_of(code: int, message: str) -> Error:
    if code in (INPUT, SETTING, TOO_LARGE, NOT_APPLICABLE):
        return InputError(message)
    if code in (PLUGIN, FAULT):
        return PluginError(message)
    return InfeasibleError(message) if code == INFEASIBLE else Error(message)


def explain(place: str, exception: BaseException) -> str:
    """The cause in one line, and then the traceback of the user's own code."""
    frames = exception.__traceback__
    while frames and Path(frames.tb_frame.f_code.co_filename).parent == Path(__file__).parent:
        frames = frames.tb_next
    cause = f"{place}: {type(exception).__name__}: {exception}"
    if frames is None and not isinstance(exception, SyntaxError):
        return cause
    lines = traceback.format_exception(type(exception), exception, frames)
    return cause.splitlines()[0] + "\n" + "".join(lines).rstrip()
