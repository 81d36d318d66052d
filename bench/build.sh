#!/bin/bash
# Builds lotcut and the OR-Tools runner into one folder (default artifacts/bench-bin), for the other scripts here.
# lotcut is compiled ahead, with the runtime, for this platform. That takes a few minutes, and half a second off each run.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
bin=${1:-$root/artifacts/bench-bin}

dotnet publish "$root/src/Cli" -c Release --use-current-runtime --self-contained -p:PublishReadyToRun=true -p:PublishReadyToRunComposite=true \
  -o "$bin/lotcut" --nologo -v quiet
dotnet publish "$root/bench/OrToolsRunner" -c Release -o "$bin/ortools" --nologo -v quiet
