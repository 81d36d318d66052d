#!/bin/bash
# Shows what each component is worth: solves a folder with all of them, and then without each in turn.
#
#   bench/ablation.sh FOLDER [COMPONENT...]
#
# A component is the name of an activity or the class of a family of cuts; join several with commas to leave them out together.
# The solver has no switch for this, so a copy of the source is built with one. Runs have one thread, and go two at a time.
# Settings, from the environment:
#   RESULTS  the folder for the runs (artifacts/ablation)
#   LIMIT    seconds for each run (20)
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
folder=${1:?name a folder of instances}
shift
components=("$@")
((${#components[@]})) || components=(CoverCuts StockSetupCuts WholeBarCuts,CapacityCuts,FlowCoverCuts sketch,outline,realise,follow,redo excerpt,window dive,round,explore,polish)
results=${RESULTS:-$root/artifacts/ablation}
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT

# Puts a condition before the one statement of a file that matches.
guard() {
  local file=$copy/$1 statement=$2 name=$3
  grep -q -F "$statement" "$file" || { echo "$1 no longer has: $statement" >&2; exit 2; }
  local text omitted='(Environment.GetEnvironmentVariable("LOTCUT_WITHOUT") ?? "").Split(",")'
  text=$(< "$file")
  printf '%s\n' "${text/"$statement"/"${4:-}if (!$omitted.Contains($name)) ${statement#=> }${5:-}"}" > "$file"
}

git -C "$root" archive HEAD | tar -x -C "$copy"
guard src/BranchAndBound/Schedule/Schedule.cs '=> _accounts.Add(new Account(activity));' activity.Name '{ ' ' }'
guard src/Master/Cuts/Separator.cs 'family.Separate(point, found);' 'family.GetType().Name'
dotnet build "$copy/src/Cli" -c Release -o "$copy/bin" --nologo -v quiet -p:RunAnalyzers=false -p:EnforceCodeStyleInBuild=false > /dev/null

for without in nothing "${components[@]}"; do
  for shard in 1 2; do
    LOTCUT_WITHOUT=$without "$copy/bin/lotcut" bench "$folder" --time-limit "${LIMIT:-20}" --threads 1 --shard $shard/2 --fresh --out "$results/$without" > /dev/null &
  done
  wait
  "$copy/bin/lotcut" merge "$results/$without" --out "$results/$without" > /dev/null
  echo "Without $without: $results/$without/results.md"
done
