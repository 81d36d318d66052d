#!/bin/bash
# The paper36 campaign, whose tables and charts go to docs/campaign/. A solver that is not run keeps its published runs.
#
#   bench/paper36.sh                   LotCut, HiGHS, SCIP and CP-SAT: about half an hour
#   bench/paper36.sh lotcut --fresh    LotCut again, beside the published peers
#
# It takes the settings of bench/campaign.sh from the environment, and GRAPH: reduced (the default) or paper.
# LIMIT is 30 here, as in the published runs.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
export LIMIT=${LIMIT:-30} BESIDE=${BESIDE-$root/docs/campaign/results.csv} DOCS=${DOCS-$root/docs/campaign}
exec "$root/bench/campaign.sh" "$root/instances/paper36" "${1:-lotcut,highs,scip,cpsat}" --graph "${GRAPH:-reduced}" "${@:2}"
