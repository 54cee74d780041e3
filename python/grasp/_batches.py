"""`grasp run`. A batch forks workers and handles signals, so it gets a process of its own."""
import csv
import importlib.util
import os
import signal
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path
from typing import Any, Mapping

from . import _library
from ._errors import Error, InputError
from ._results import Result

DONE, FAILED, BAD_INPUT = range(3)
ERROR_MARK = "grasp: error: "
# Columns that hold names, however much one looks like a number.
NAMES = ("instance", "config", "problem", "failure", "warnings")


def program() -> Path:
    library = Path(os.fsdecode(_library.library_path())).resolve()
    for folder in library.parents:
        if (folder / "bin" / "grasp").is_file():
            return folder / "bin" / "grasp"
    raise Error(f"there is no program bin/grasp above {library}; install it")


def program_variables() -> dict[str, str]:
    """A problem written in Python then sees the packages that its caller does."""
    return {"GRASP_PYTHON": sys.executable, **os.environ}


def flags_of(options: Mapping[str, object]) -> list[str]:
    return [f"--{name.replace('_', '-')}" + ("" if value is True else f"={value}")
            for name, value in options.items() if value is not None and value is not False]


def run_program(words: list[str], quiet: bool) -> None:
    """On Ctrl-C the batch gets the time to store what it has. Failed runs raise nothing."""
    errors = ""
    with subprocess.Popen([str(program()), *words], env=program_variables(), encoding="utf-8",
                          errors="replace", stdin=subprocess.DEVNULL, stderr=subprocess.PIPE,
                          stdout=subprocess.DEVNULL if quiet else None) as process:
        try:
            for line in process.stderr or ():
                errors += line.removeprefix(ERROR_MARK) if line.startswith(ERROR_MARK) else ""
                sys.stderr.write("" if quiet else line)
        except BaseException:
            process.send_signal(signal.SIGINT)
            process.communicate()
            raise
    if errors or process.returncode not in (DONE, FAILED):
        kind = InputError if process.returncode == BAD_INPUT else Error
        raise kind(errors.rstrip() or f"the batch ended early, with status {process.returncode}")


def solution_of(text: str) -> Any:
    lists = [[int(entry) - 1 for entry in part.split()] for part in text.split("|")]
    return [entry for items in lists for entry in (*items, -1)][:-1]


def value_of(column: str, text: str) -> object:
    if not text:
        return None
    if text[0] == "'" and text[1:].lstrip().startswith(tuple("=+-@")):
        return text[1:]
    for kind in () if column in NAMES else (int, float):
        try:
            return kind(text)
        except ValueError:
            pass
    return text


def read_runs(path: Path) -> list[Result]:
    csv.field_size_limit(sys.maxsize)
    runs = []
    with path.open(newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            solution = solution_of(row["solution"]) if row["status"] == "done" else None
            runs.append(Result({column: value_of(column, text) for column, text in row.items()},
                               solution=solution))
    return runs


def as_frame(runs: list[Result]) -> Any:
    import pandas

    return pandas.DataFrame([{column: float("nan") if value is None else value
                              for column, value in run.items()} for run in runs])


def run(experiment: str | os.PathLike[str], /, *, output: str | os.PathLike[str] | None = None,
        csv: str | os.PathLike[str] | None = None, jobs: int | None = None, fresh: bool = False,
        shard: str | None = None, quiet: bool = True) -> Any:
    """Makes the runs of an experiment file that its store lacks, and writes its workbook.

    The options are those of `grasp run`. With quiet=False its messages and summary are shown.

    Returns a row for each run, with the columns of `--csv` and `solution` as a list from 0: a
    pandas DataFrame, or without pandas a list of `Result`. A run that fails has the `status`
    "failed" and gives a warning. After Ctrl-C, the same call resumes the batch.
    """
    with tempfile.TemporaryDirectory() as folder:
        table = Path(csv or Path(folder, "runs.csv"))
        options = {"output": output and os.fspath(output), "csv": table, "jobs": jobs,
                   "fresh": fresh, "shard": shard}
        path = os.fspath(experiment)
        run_program(["run", "./" * path.startswith("-") + path, *flags_of(options)], quiet)
        runs = read_runs(table)
    if failures := [row["failure"] for row in runs if row["status"] == "failed"]:
        warnings.warn(f"{len(failures)} of {len(runs)} runs failed; the first: {failures[0]}",
                      RuntimeWarning, stacklevel=2)
    return as_frame(runs) if importlib.util.find_spec("pandas") else runs
