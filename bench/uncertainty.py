#!/usr/bin/env python3
"""Simulates the seven small plants with a spread of 30%, and prints the table of docs/results.md.

usage: uncertainty.py OUT_FOLDER [PLANT ...]

Each plant gets the shortage costs of make_works.py: about one and a half times what its material costs. A run takes
about a minute a plant. It uses the tool that bench/build.sh installs, or the one that LOTCUT names.
"""
import csv
import json
import os
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path

from make_works import add_shortages

ROOT = Path(__file__).parent.parent
PLANTS = ["doors-s", "paper-s", "racking-s", "rebar-s", "springs-s", "trusses-s", "windows-s"]
SEED = 2027  # Nothing was tuned on its draws.


def with_shortages(name: str, folder: Path) -> Path:
    plant = json.loads((ROOT / "instances/plants" / f"{name}.json").read_text(encoding="utf-8"))
    plant.setdefault("products", [])
    add_shortages(plant)
    file = folder / f"{name}.json"
    file.write_text(json.dumps(plant), encoding="utf-8")
    return file


def row(name: str, folder: Path) -> list[str]:
    tool = os.environ.get("LOTCUT", ROOT / "artifacts/bench-bin/lotcut/lotcut")
    options = ["--spread", "0.3", "--draws", "30", "--seed", str(SEED), "--out", folder / name, "--fresh"]
    command = [tool, "simulate", with_shortages(name, folder), *options]
    began = time.monotonic()
    table = subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
    seconds = time.monotonic() - began

    with (folder / name / "draws.csv").open(encoding="utf-8-sig") as file:
        draws = list(csv.DictReader(file))

    def mean(column: str, policy: str) -> float:
        return statistics.mean(float(draw[column]) for draw in draws if draw["policy"].startswith(policy))

    def saving(policy: str) -> str:
        cells = re.split(r"  +", next(line for line in table.splitlines() if line.startswith(policy)))
        return " ± ".join(f"{100 * float(part.replace(',', '')) / forecast:.1f}" for part in cells[2].split(" ± "))

    forecast = mean("cost", "forecast")
    foresight = [100 * (1 - mean(column, "forecast") / forecast) for column in ["foresight_cost", "foresight_bound"]]
    fills = " / ".join(f"{100 * mean('fill_rate', policy):.0f}" for policy in ["forecast", "safety", "hedged"])
    return [name, f"{forecast:,.0f}", saving("safety"), saving("hedged"), "{:.1f} to {:.1f}".format(*foresight), fills,
            f"{seconds:.0f}"]


def main(folder: str, *plants: str) -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    print("| Plant | Cost on the forecast | Safety stocks save (%) | Hedging saves (%) | Foresight saves (%) "
          "| Fill rates (%) | Seconds |\n|---|--:|--:|--:|--:|--:|--:|")
    for name in plants or PLANTS:
        print(f"| {' | '.join(row(name, Path(folder)))} |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(*sys.argv[1:])
