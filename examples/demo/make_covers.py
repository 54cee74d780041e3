"""Writes random set covering instances, of the kind that OR-Library has.

Usage: make_covers.py FOLDER [COUNT]
"""
import random
import sys
from pathlib import Path

ROWS, COLUMNS, COLUMNS_OF_ROW, HIGHEST_COST = 200, 1000, 40, 100


def instance(seed: int) -> str:
    """In the scp format. Only random() gives the same numbers in every version of Python."""
    draw = random.Random(seed).random

    def numbers(count: int, highest: int) -> list[int]:
        return [1 + int(draw() * highest) for _ in range(count)]

    lines = [[ROWS, COLUMNS], numbers(COLUMNS, HIGHEST_COST)]
    for _ in range(ROWS):
        columns = sorted(set(numbers(COLUMNS_OF_ROW, COLUMNS)))
        lines.append([len(columns), *columns])
    return "".join(" ".join(map(str, line)) + "\n" for line in lines)


def main(folder: str, count: str = "12") -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    for seed in range(1, int(count) + 1):
        (Path(folder) / f"cover{seed}.txt").write_text(instance(seed))


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(*sys.argv[1:])
