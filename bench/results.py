#!/usr/bin/env python3
"""Runs LotCut on the published sets, writes the pages in docs/results/, and prints the table of docs/results.md.

usage: results.py [TITLE...]

With titles it runs only those sets. All of them take about 80 minutes. It resumes from artifacts/results/, so
delete that folder to measure a new build. BIN names a folder filled by bench/build.sh (artifacts/bench-bin), and
LOTCUT_PUBLIC the folder of the public sets, which are left out without it.
"""
import csv
import os
import shlex
import statistics
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RUNS = ROOT / "artifacts/results"
LOTCUT = Path(os.environ.get("BIN", ROOT / "artifacts/bench-bin")).resolve() / "lotcut/lotcut"
PUBLIC = os.environ.get("LOTCUT_PUBLIC")
PAGES = {
    "paper36": "The paper's 36 sizes",
    "plants": "The invented plants",
    "shops": "The invented shops",
    "public": "The public sets",
}
Run = dict[str, str]


@dataclass(frozen=True)
class Set:
    page: str
    title: str
    folder: str
    options: str = ""
    seconds: int = 30
    drawn_by: str | None = None

    @property
    def anchor(self) -> str:
        return self.title.lower().replace(",", "").replace(" ", "-")

    @property
    def arguments(self) -> str:
        return " ".join(f"bench {self.folder} {self.options} --time-limit {self.seconds} --threads 2".split())


def paper(seed: int) -> Set:
    folder = f"artifacts/paper-{seed}"
    command = f"lotcut generate --all --seed {seed} --out {folder}"
    return Set("paper36", f"Sizes of the paper, seed {seed}", folder, seconds=60, drawn_by=command)


def bpplib(title: str, folder: str) -> Set:
    return Set("public", title, f"bpplib/{folder}", "--format bpplib")


SETS = [
    paper(7305),
    paper(7306),
    paper(7307),
    Set("plants", "Small plants", "instances/plants", "--only '*-s.json'", seconds=20),
    Set("plants", "Medium plants", "instances/plants", "--only '*-m.json'", seconds=60),
    Set("plants", "Large plants", "instances/plants", "--only '*-l.json'"),
    Set("plants", "Large instances like those of the paper", "instances/large", seconds=60),
    Set("plants", "Other trades", "artifacts/trades", seconds=10,
        drawn_by="python3 bench/make_trades.py 7304 artifacts/trades"),
    Set("shops", "Tiny shops", "instances/shop"),
    Set("shops", "Small shops", "instances/shops", "--only '*-s.json'", seconds=60),
    Set("shops", "Medium shops", "instances/shops", "--only '*-m.json'", seconds=60),
    Set("shops", "Medium shops with suppliers and work centres", "artifacts/works",
        drawn_by="python3 bench/make_works.py suppliers artifacts/works"),
    Set("shops", "Shops over a year", "instances/shops", "--only '*-year.json'", seconds=60),
    Set("shops", "The steel fabricator", "instances/shops", "--only 'steel-*.json'", seconds=60),
    Set("shops", "Shops that cut offcuts again", "artifacts/offcuts", seconds=60,
        drawn_by="python3 bench/make_works.py offcuts artifacts/offcuts"),
    Set("shops", "The same shops without reuse", "artifacts/no-offcuts", seconds=60,
        drawn_by="python3 bench/make_works.py no-offcuts artifacts/no-offcuts"),
    Set("shops", "Grown plants", "instances/scale"),
    Set("shops", "Grown plants in five seconds", "instances/scale", seconds=5),
    Set("shops", "Tight plants", "instances/tight", seconds=10),
    Set("public", "Goulimis", "patterns", seconds=15),
    Set("public", "Classics", "classics", seconds=60),
    bpplib("Falkenauer", "falkenauer"),
    bpplib("Scholl", "scholl"),
    bpplib("Schwerin", "schwerin"),
    bpplib("Wäscher", "waescher"),
    bpplib("Hard28", "hard28"),
    bpplib("GI", "gi"),
    bpplib("Small AI and ANI", "ai_ani"),
    bpplib("Large AI and ANI", "ai_ani_large"),
    Set("public", "Trigeiro", "trigeiro", "--format trigeiro", seconds=60),
]


def solve(chosen: Set) -> None:
    home = PUBLIC if chosen.page == "public" else ROOT
    if home is None:
        return
    if chosen.drawn_by and not (ROOT / chosen.folder).exists():
        program, *arguments = shlex.split(chosen.drawn_by)
        subprocess.run([LOTCUT if program == "lotcut" else program, *arguments], cwd=ROOT, check=True)
    command = [LOTCUT, *shlex.split(chosen.arguments), "--out", RUNS / chosen.anchor]
    subprocess.run(command, cwd=home, check=True, stdout=subprocess.DEVNULL)


def read(chosen: Set) -> list[Run]:
    table = RUNS / chosen.anchor / "results.csv"
    return list(csv.DictReader(table.read_text(encoding="utf-8-sig").splitlines())) if table.exists() else []


def shown(run: Run, column: str, decimals: int, factor: int = 1) -> str:
    return f"{factor * float(run[column]):,.{decimals}f}" if run[column] else ""


def row(*cells: str) -> str:
    return "| " + " | ".join(cells) + " |"


def section(chosen: Set, runs: list[Run]) -> list[str]:
    commands = [chosen.drawn_by] if chosen.drawn_by else []
    lines = [f"## {chosen.title}", "", "```sh", *commands, f"lotcut {chosen.arguments}", "```", ""]
    lines.append("| Instance | Status | Cost | Lower bound | Gap (%) | Seconds | First plan (s) | Nodes | Peak MB |")
    lines.append("|---|---|--:|--:|--:|--:|--:|--:|--:|")
    for run in runs:
        result = shown(run, "cost", 2), shown(run, "bound", 2), shown(run, "gap", 3, 100)
        times = shown(run, "seconds", 2), shown(run, "firstPlanSeconds", 2)
        sizes = shown(run, "nodes", 0), shown(run, "peakMegabytes", 0)
        lines.append(row(Path(run["instance"]).stem, run["status"], *result, *times, *sizes))
    return [*lines, ""]


def summary(chosen: Set, runs: list[Run]) -> str:
    gaps = [100 * float(run["gap"]) for run in runs if run["cost"]]
    proven = sum(run["status"] in ("optimal", "infeasible") for run in runs)
    without_plan = sum(run["status"] == "unknown" for run in runs)
    return row(
        f"[{chosen.title}](results/{chosen.page}.md#{chosen.anchor})",
        str(chosen.seconds),
        f"{proven} of {len(runs)}",
        str(without_plan or ""),
        f"{statistics.mean(gaps):.3f}",
        f"{max(gaps):.3f}",
        f"{statistics.median(float(run['seconds']) for run in runs):.2f}",
        f"{max(float(run['peakMegabytes']) for run in runs):,.0f}",
    )


def main(titles: list[str]) -> None:
    by_title = {each.title: each for each in SETS}
    if unknown := [title for title in titles if title not in by_title]:
        sys.exit(f"No set is called {unknown[0]!r}. The titles are: {'; '.join(by_title)}")
    for title in titles or by_title:
        solve(by_title[title])

    measured = [(each, runs) for each in SETS if (runs := read(each))]
    for page, heading in PAGES.items():
        sections = [line for each, runs in measured if each.page == page for line in section(each, runs)]
        head = [f"# {heading}, by instance", "", "[The results](../results.md) give the method and the hardware.", ""]
        if sections:
            (ROOT / f"docs/results/{page}.md").write_text("\n".join(head + sections), encoding="utf-8")
    print("| Set | Limit (s) | Proven | No plan | Mean gap (%) | Worst gap (%) | Median s | Peak MB |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    for each, runs in measured:
        print(summary(each, runs))


if __name__ == "__main__":
    main(sys.argv[1:])
