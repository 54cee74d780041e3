"""`python -m grasp` is the command `grasp`."""
import os
import sys

from ._batches import program, program_variables

if __name__ == "__main__":
    os.execve(program(), ["grasp", *sys.argv[1:]], program_variables())
