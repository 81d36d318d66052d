#!/bin/bash
# The paper36 campaign: 60 s a run on one thread, in shards side by side. Its tables and charts go to docs/campaign/.
#
#   bench/paper36.sh [SOLVERS]        default lotcut,highs,scip,cpsat
#
# It resumes when run again, and solvers can be added one call at a time. Settings, from the environment:
#   BIN      a folder filled by bench/build.sh; built afresh when not given
#   RESULTS  the campaign's folder (artifacts/paper36)
#   SHARDS   runs at once; keep it at or below the number of cores (2)
#   GRAPH    reduced or paper (reduced)
#   DOCS     where the tables and charts go (docs/campaign)
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
results=${RESULTS:-$root/artifacts/paper36}
shards=${SHARDS:-2}
docs=${DOCS:-$root/docs/campaign}
bin=${BIN:-$root/artifacts/bench-bin}
[[ -n ${BIN:-} ]] || "$root/bench/build.sh" "$bin"

job='{model} {solution} {seconds} {threads} {gap} {seed}'
pids=()
trap 'kill "${pids[@]}" 2>/dev/null; wait; exit 130' INT TERM
for ((shard = 1; shard <= shards; shard++)); do
  "$bin/lotcut/lotcut" bench "$root/instances/paper36" --solver "${1:-lotcut,highs,scip,cpsat}" \
    --peer "scip=\"$bin/ortools/ortools-runner\" scip $job" --peer "cpsat=\"$bin/ortools/ortools-runner\" cpsat $job" \
    --graph "${GRAPH:-reduced}" --time-limit 60 --threads 1 --shard "$shard/$shards" --out "$results" >/dev/null &
  pids+=($!)
done

# Exit code 1 is an alarm, which the tables should show. Anything else leaves the docs as they are.
status=0
for pid in "${pids[@]}"; do wait "$pid" || { code=$?; ((code == 1)) || status=$code; }; done
((status == 0)) || exit $status

"$bin/lotcut/lotcut" merge "$results" --out "$results" || status=$?
mkdir -p "$docs"
cp "$results"/{results.md,results.csv,profile.svg,gap.svg} "$docs"
exit $status
