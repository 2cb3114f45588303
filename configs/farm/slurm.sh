#!/usr/bin/env bash
# A run in 100 parts on Slurm. From a folder that all nodes share, with alphorn on the PATH:
#   alphorn warm-up card.yaml --out grids
#   sbatch slurm.sh
#   alphorn merge parts/* --out sample      # when all have ended
#SBATCH --job-name=alphorn
#SBATCH --array=1-100
#SBATCH --cpus-per-task=4
#SBATCH --mem=4G
#SBATCH --time=12:00:00
#SBATCH --requeue

# Slurm's SIGTERM stops a part at a checkpoint. The same command then goes on from there, and does
# nothing once the part is finished, so the whole array can be submitted again.
exec alphorn run card.yaml --warm-up grids --job "$SLURM_ARRAY_TASK_ID/100" \
  --out "parts/$SLURM_ARRAY_TASK_ID" --threads "$SLURM_CPUS_PER_TASK" --max-time 11.5h --resume
