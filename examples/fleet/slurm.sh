#!/usr/bin/env bash
# Screens a register in eight parts: sbatch slurm.sh stations.csv screening --register anatel
# A part that is requeued resumes from its journal.
#SBATCH --job-name=fieldbound
#SBATCH --array=1-8
#SBATCH --cpus-per-task=2
#SBATCH --mem=2G
#SBATCH --time=30
#SBATCH --requeue
set -euo pipefail

fieldbound fleet "$1" --out "$2" --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" "${@:3}" > /dev/null
