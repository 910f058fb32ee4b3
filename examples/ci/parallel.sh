#!/bin/sh
# Grades a class in four shards with GNU parallel, and joins them. The arguments go to every shard:
#   sh parallel.sh submissions --roster roster.csv --seed 2718
# A shard that dies is started again, and resumes.
parallel --retries 3 --line-buffer --tag --quote \
  respcheck grade "$@" --shard '{}/4' --out 'shards/{}' ::: 1 2 3 4

# This fails if a shard is still missing or unfinished.
respcheck merge shards/* --out grades
