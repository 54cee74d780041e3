#!python
"""Starts the program of this name that is inside the package, without waiting for its import."""
import importlib.util
import os
import sys

if __name__ == "__main__":
    name = "@PROGRAM@"
    spec = importlib.util.find_spec("grasp")
    if not spec or not spec.origin:
        sys.exit(f"{name}: error: the package grasp is missing; install it again")
    os.environ.setdefault("GRASP_PYTHON", sys.executable)
    program = os.path.join(os.path.dirname(spec.origin), "prefix", "bin", name)
    os.execv(program, [name, *sys.argv[1:]])
