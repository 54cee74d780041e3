"""Reads what `grasp check` prints."""
import re


def first_failure(output):
    """Its subject, its message and the lines of its case."""
    found = re.search(r"^FAILED +(.{22}) (.*)\n((?: +.*\n)*)", output, re.MULTILINE)
    return found[1].strip(), found[2], [line.strip() for line in found[3].splitlines()]
