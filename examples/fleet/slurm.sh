#!/usr/bin/env bash
# Screens a register in eight parts, and then joins them:
#   job=$(sbatch --parsable slurm.sh stations.csv screening --register anatel)
#   sbatch --dependency=afterok:"$job" --wrap 'fieldbound join screening'
# A part that is requeued resumes from its journal. To run one again alone, put --array=3 before the script's name.
# For another number of parts, give both --array=1-20 and --export=ALL,FIELDBOUND_PARTS=20.
#SBATCH --job-name=fieldbound
#SBATCH --array=1-8
#SBATCH --cpus-per-task=2
#SBATCH --mem=2G
#SBATCH --time=30
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail

# The count cannot come from Slurm, which knows only how many parts were submitted this time.
fieldbound fleet "$1" --out "$2" --shard "$SLURM_ARRAY_TASK_ID/${FIELDBOUND_PARTS:-8}" "${@:3}" > /dev/null
