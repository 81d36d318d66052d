#!/bin/bash
# What each component is worth on instances of paper36, plants and shops: about a quarter of an hour on two cores.
# A set leaves out the variants of components that never run on it. The tables go to artifacts/ablation/.
#
# It takes BIN and SHARDS from the environment, as bench/campaign.sh does.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
[[ -n ${BIN:-} ]] || "$root/bench/build.sh"
export BIN=${BIN:-$root/artifacts/bench-bin}

everywhere="greedy aggregate aggregate-setups relax-and-fix dive guided-dive materials annealing"
everywhere+=" covers stock-setup-cuts implied-bounds flow-covers capacity-cuts whole-bar-cuts"
without_pattern_setups="restarts partial-dive bar-dive bar-neighbourhoods packing"
on_larger_plants="material-bounds backlog-cuts"
on_shops="window-bounds windows polishing runs run-dive run-covers pattern-counts"

ablate() {
  local set=$1 seconds=$2 seeds=$3 files=$4 components=$5 options=()
  for file in $files; do options+=(--only "$file.json"); done
  for component in $components; do options+=(--without "$component"); done
  RESULTS=$root/artifacts/ablation/$set LIMIT=$seconds \
    "$root/bench/campaign.sh" "$root/instances/$set" lotcut --seeds "$seeds" "${options[@]}"
}

ablate paper36 3 1-2 "p03 p07 p12 p14 p16 p22" "$everywhere $without_pattern_setups"
ablate plants 3 1-2 "rebar-s springs-s doors-m paper-m trusses-m" "$everywhere $without_pattern_setups $on_larger_plants"
ablate shops 3 1-2 "rebar-s springs-s doors-m rebar-year steel-weeks" "$everywhere $on_larger_plants $on_shops"
