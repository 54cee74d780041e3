#!/bin/bash
# One MPI job for a whole experiment:
#
#     sbatch mpi.sbatch study.ini [OPTION]...
#
# Two minutes before the time is up the ranks get SIGTERM, and the workbook of what is done is
# written. Submit the same line again to resume. For runs with several threads, add that number
# as --cpus-per-task. Where Slurm has no PMIx, put mpirun in the place of srun and its options.
#
#SBATCH --job-name=grasp
#SBATCH --ntasks=64
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=500M
#SBATCH --time=08:00:00
#SBATCH --signal=TERM@120
#SBATCH --open-mode=append
set -eu

# From Slurm 22.05, srun may not inherit the job's cores for each task.
exec srun --mpi=pmix --cpus-per-task="${SLURM_CPUS_PER_TASK:-1}" grasp-mpi "$@"
