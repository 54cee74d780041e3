"""Makes `import grasp` find the package of the build, and keeps NumPy on one core."""
import os
import sys

from harness import BUILD

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
sys.path.insert(0, str(BUILD / "lib/python3/dist-packages"))
