"""What the benchmarks share: running grasp, measuring a command, and printing what was found."""
import json
import os
import platform
import random
import re
import shlex
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Iterable, Sequence

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / os.environ.get("GRASP_BUILD", "build")
GRASP = BUILD / "bin" / "grasp"

# A reference second is the time that the baseline's tabu search takes for these swaps on tai100a.
REFERENCE_SWAPS = 12_500
RESAMPLES = 2000


@dataclass(frozen=True)
class Measurement:
    seconds: float
    cpu_seconds: float
    peak_megabytes: float  # of the largest process; never below that of this script, about 15
    output: str


def measure(command: Sequence[object], folder: Path | None = None) -> Measurement:
    """Runs a command to its end. A failure stops the benchmark with the command's own message."""
    words = [str(word) for word in command]
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
        start = time.perf_counter()
        process = subprocess.Popen(words, cwd=folder, stdout=output, stderr=messages)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        messages.seek(0)
        if process.returncode != 0:
            raise SystemExit(f"{shlex.join(words)} failed:\n{messages.read()}")
        return Measurement(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024,
                           output.read())


def flags(**settings: object) -> list[str]:
    """flags(search_length=5) is ["--search-length", "5"]."""
    return [word for name, value in settings.items()
            for word in ("--" + name.replace("_", "-"), str(value))]


def solve(problem: str | Path, instance: str | Path, **settings: object) -> dict[str, Any]:
    """The fields of `grasp solve --json`."""
    command = [GRASP, "solve", problem, instance, *flags(**settings), "--json"]
    return dict(json.loads(measure(command).output))


def baseline(command: str, method: str, instance: str | Path, seed: int, seconds: float,
             target: float | None = None) -> dict[str, float]:
    """Runs `COMMAND grasp|tabu INSTANCE SEED SECONDS [TARGET]`, an outside textbook program, and
    returns what it prints: `cost=… seconds=… iterations=…`."""
    words = [*shlex.split(command), method, instance, seed, seconds]
    output = measure(words if target is None else [*words, target]).output
    return {name: float(value)
            for name, value in re.findall(r"(\w+)=(\S+)", output)}


def reference_second(command: str | None, tai100a: str | Path) -> float:
    """How many of this machine's seconds make a reference second; 1 without a baseline."""
    if command is None:
        return 1.0
    # The quickest counts: a slow moment would lengthen every run that follows, and flatter it.
    samples = [baseline(command, "tabu", tai100a, seed=1, seconds=0.4) for _ in range(5)]
    return min(REFERENCE_SWAPS * fields["seconds"] / fields["iterations"] for fields in samples)


def interval(figure: Callable[..., float], *samples: Sequence[Any]) -> tuple[float, float]:
    """The 95% interval of figure(*samples), by a bootstrap that draws each sample anew."""
    draw = random.Random(1)
    figures = sorted(figure(*(draw.choices(sample, k=len(sample)) for sample in samples))
                     for _ in range(RESAMPLES))
    return figures[RESAMPLES // 40], figures[-1 - RESAMPLES // 40]


def hardware() -> str:
    """One line to stand beside a figure. The load says whether the machine was quiet."""
    facts = Path("/proc/cpuinfo").read_text()
    model = re.search(r"^model name\s*: (.*)$", facts, re.MULTILINE)
    vectors = "AVX-512" if "avx512bw" in facts else "AVX2" if "avx2" in facts else "no AVX2"
    return (f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {vectors}, "
            f"load {os.getloadavg()[0]:.1f}")


def cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
    return f"{value:,}" if type(value) is int else str(value)


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints Markdown, each row as soon as it is there."""
    print("| " + " | ".join(header) + " |\n|" + " --- |" * len(header), flush=True)
    for row in rows:
        print("| " + " | ".join(map(cell, row)) + " |", flush=True)
