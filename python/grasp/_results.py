"""What the functions return."""
import json
from typing import Any

from ._library import take_text

LONGEST_SHOWN = 76


class Result(dict[str, Any]):
    """A dictionary whose keys are also attributes: `result.cost` is `result["cost"]`."""

    __module__ = "grasp"

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(f"there is no field {name!r}, only {', '.join(self)}") from None

    def __setattr__(self, name: str, value: object) -> None:
        self[name] = value

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def __repr__(self) -> str:
        width = max(map(len, self), default=0)
        return "\n".join(f"{name:>{width}}: {abridge(value)}" for name, value in self.items())


def abridge(value: object) -> str:
    text = (json.dumps(value, default=str, ensure_ascii=False) if isinstance(value, (dict, list))
            else str(value))
    return text if len(text) <= LONGEST_SHOWN else text[:LONGEST_SHOWN - 3] + "..."


def take_result(address: int) -> Result:
    """From the JSON of a command, which counts solutions from 1."""
    result: Result = json.loads(take_text(address), object_hook=Result)
    if "solution" in result:
        result["solution"] = [entry - 1 for entry in result["solution"]]
    if "lists" in result:
        result["lists"] = [[item - 1 for item in items] for items in result["lists"]]
    return result
