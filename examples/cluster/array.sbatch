#!/bin/bash
# A job array, in which each task makes one shard of an experiment, with no need of MPI:
#
#     job=$(sbatch --parsable array.sbatch study.ini)
#     sbatch --dependency=afterany:"$job" --wrap 'grasp report study.*.db -o study.xlsx'
#
# The report names the runs that are missing. Submit the same lines again to make them, or add
# --array=3,7 for only those shards. SHARDS must stay the size of the whole array.
#
#SBATCH --job-name=grasp
#SBATCH --array=1-20
#SBATCH --cpus-per-task=4
#SBATCH --mem-per-cpu=500M
#SBATCH --time=04:00:00
#SBATCH --signal=B:TERM@60
#SBATCH --open-mode=append
set -eu

exec grasp run "$@" --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-20}"
