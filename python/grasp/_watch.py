"""What can end a search from outside: Ctrl-C, and the caller's progress callback."""
import signal
import threading
from typing import Any, Callable

from . import _library
from ._results import Result

ProgressCallback = Callable[[Result], object]


class Watch:
    """A context in which the first Ctrl-C only asks the search to stop, so that its best solution
    is kept. No exception can pass through the library, so each waits here until the end."""

    def __init__(self, progress: ProgressCallback | None) -> None:
        if progress is not None and not callable(progress):
            raise TypeError("progress must be a function of one argument")
        self.progress = progress
        self.exception: BaseException | None = None
        self.result: Result | None = None
        self.callback = _library.ProgressFunc(self.report)
        self.has_handler = (threading.current_thread() is threading.main_thread()
                            and signal.getsignal(signal.SIGINT) is signal.default_int_handler)

    def __enter__(self) -> "Watch":
        if self.has_handler:
            signal.signal(signal.SIGINT, self.interrupt)
        return self

    def __exit__(self, *details: object) -> None:
        if self.has_handler:
            signal.signal(signal.SIGINT, signal.default_int_handler)
        if isinstance(self.exception, KeyboardInterrupt):
            setattr(self.exception, "result", self.result)
        if self.exception:
            raise self.exception from self.exception.__cause__

    def interrupt(self, *details: object) -> None:
        if self.exception:
            raise KeyboardInterrupt
        self.exception = KeyboardInterrupt()

    def report(self, progress: Any, unused: object) -> bool:
        try:
            if self.exception or not self.progress:
                return not self.exception
            now = progress.contents
            answer = self.progress(Result({name: getattr(now, name) for name, _ in now._fields_}))
            return answer is None or bool(answer)
        except StopIteration:
            return False
        except BaseException as exception:
            self.exception = exception
            return False
