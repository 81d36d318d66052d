#!/bin/bash
# How the time to the first plan and the memory grow with ten times the periods, the items, the demand and the bar length.
#
#   BIN      a folder filled by bench/build.sh (artifacts/bench-bin)
#   LIMIT    seconds for each solve (15)
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
lotcut=${BIN:-$root/artifacts/bench-bin}/lotcut/lotcut
plants=$root/artifacts/scaling
mkdir -p "$plants"

draw() {
  "$lotcut" generate --seed 1 --stocks 6 --products 8 --machines 3 --periods "$2" --items "$3" --min-demand "$4" --max-demand $((50 * $4)) \
    --min-stock-length $((300 * $5)) --max-stock-length $((1000 * $5)) --out "$plants/$1.json"
}
draw base 12 40 1 1
draw periods 120 40 1 1
draw items 12 400 1 1
draw demand 12 40 10 1
draw length 12 40 1 10
"$lotcut" bench "$plants" --time-limit "${LIMIT:-15}" --threads 2 --out "$plants/results" --fresh
