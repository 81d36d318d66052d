#!/usr/bin/env bash
# Uses each package, and this platform's archive, from a folder outside the checkout, as a new user would.
#
#   packaging/try.sh           packs them first
#   packaging/try.sh FOLDER    takes the packages that are in that folder
#
# If LOTCUT_TOOL_DIR is the full path of an empty folder, the tool is installed there and left, with a file `ready` beside it.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "Failed at line $LINENO: $BASH_COMMAND" >&2' ERR

if (($#)); then
  mkdir "$work/feed"
  cp "$1"/*.nupkg "$work/feed"
else
  for project in packaging src/Documents src/Cli; do
    dotnet pack "$root/$project" --output "$work/feed" --verbosity quiet --nologo -p:RunAnalyzers=false
  done
fi
cd "$work"
cp "$root"/{instances/tiny/t01.json,examples/spreadsheets/template.xlsx,examples/spreadsheets/cutlist.csv,packaging/uncomputed-formulas.xlsx} .
cp "$root/packaging/cutlist.xls" .
cp "$root/instances/plants/door-shop.json" plant.json

# Packages come from the new feed and from what the build has restored, and go to a cache of their own, so none is stale.
restored=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
cat > nuget.config <<XML
<configuration>
  <packageSources><clear /><add key="new" value="$work/feed" /><add key="restored" value="$restored" /></packageSources>
  <packageSourceMapping>
    <clear />
    <packageSource key="new"><package pattern="LotCut*" /></packageSource>
    <packageSource key="restored"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
XML
export NUGET_PACKAGES=$work/cache

# Runs a command, and shows its output only if it fails or lacks the text expected.
expect() {
  local text=$1 printed
  shift
  printed=$("$@" 2>&1) && [[ $printed == *"$text"* ]] || { printf '%s\nExpected "%s" from: %s\n' "$printed" "$text" "$*" >&2; return 1; }
}

plans_a_plant() {
  rm -f planned.json
  expect "Lower bound" "$@" solve plant.json --gap 0.5 --out planned.json
  expect "valid, cost" "$@" check plant.json planned.json
}

# Starts the page's server on a free port, and has it read and solve an example.
serves_a_page() (
  rm -rf served address
  mkfifo address
  "$@" serve served --port 0 --no-browser > address 2> /dev/null &
  trap 'kill $! && wait $!' EXIT
  read -r -t 30 _ _ _ url < address
  ask() { curl --silent --noproxy '*' --max-time 30 --header 'X-LotCut: page' ${2:+--data "$2"} "$url$1"; }
  expect '<script' ask ''
  expect '"isReadable":true' ask api/jobs '{"example": "steel-shop", "name": "shop"}'
  expect '"hasRun":true' ask api/jobs/shop/solve '{"revision": 1}'
  while [[ $(ask api/jobs/shop/run) == *'"state":"running"'* ]]; do sleep 0.1; done
  expect '"status":"optimal"' ask api/jobs/shop/plan
  expect "valid, cost" "$@" check served/shop/instance.json served/shop/plan.json
)

new_project() {
  dotnet new console --output "$1" --no-restore > /dev/null
  dotnet add "$1" package "$2" > /dev/null
}

echo "What the packages hold"
unzip -q feed/LotCut.[0-9]*.nupkg -d core
unzip -q feed/LotCut.Documents.*.nupkg -d documents
unzip -q feed/LotCut.Tool.any.*.nupkg -d portable
portable=portable/tools/net10.0/any
ls {core,$portable}/runtimes/{linux-{x64,arm64}/native/libhighs.so.1,osx-{x64,arm64}/native/libhighs.1.dylib,win-x64/native/highs.dll} > /dev/null
ls {core,documents,portable}/{THIRD-PARTY-NOTICES.md,schemas/{instance,plan}.schema.json} > /dev/null
for assembly in {core,documents}/lib/net10.0/*.dll "$portable"/LotCut.*.dll; do
  # These four letters begin the symbols that are embedded in an assembly.
  grep -qa MPDB "$assembly"
done
if grep -q AspNetCore {core,documents}/*.nuspec; then
  echo "A library depends on ASP.NET Core" >&2
  exit 1
fi

echo "The installed tool"
tool=${LOTCUT_TOOL_DIR:-$work/installed}
dotnet tool install LotCut.Tool --tool-path "$tool" > /dev/null
ln -s "$tool" tool
touch "$tool/ready"
plans_a_plant tool/lotcut
serves_a_page tool/lotcut
# The unit tests run on the runtime. Native code lacks whatever a library finds only by reflection, so each library is used once here.
optimum=$(awk '$1 == "t01.json" { print $3 }' "$root/instances/tiny/reference.tsv")
expect optimal tool/lotcut solve t01.json --gap 0 --out plan.json --report plan.html
expect "valid, cost $optimum" tool/lotcut check t01.json plan.json
expect optimal tool/lotcut solve template.xlsx --out plan.xlsx
expect "2 parts, 10 pieces" tool/lotcut solve uncomputed-formulas.xlsx --stock 6000
expect "6 parts, 42 pieces" tool/lotcut solve cutlist.xls --stock 6000
expect "the formula gives #" bash -c '! tool/lotcut solve "$0"' "$root/tests/LotCut.Tests/Spreadsheets/Files/error-plant.xls"
tool/lotcut solve t01.json --gap 0 --out unheard.json >&- 2>&-
expect "valid, cost $optimum" tool/lotcut check t01.json unheard.json
# The first two releases were both 1.0.0.
[[ $(tool/lotcut --version) =~ ^1\.[1-9] ]]
for form in t01.xlsx tables/; do
  expect "" tool/lotcut convert t01.json --out "$form"
  expect "valid, cost $optimum" tool/lotcut check "$form" plan.json
done
expect Wrote tool/lotcut generate --class 1 --out drawn.json
expect "Time to a 1% gap" tool/lotcut bench t01.json --solver lotcut,highs --threads 1 --out campaign
expect "Time to a 1% gap" tool/lotcut merge campaign --out merged
expect "Time ratio" tool/lotcut bench t01.json --without covers --seeds 1-2 --stats --threads 1 --out ablation
expect Patterns tool/lotcut study patterns t01.json --time-limit 0.2
expect optimal env LOTCUT_HIGHS="$(find "$tool" -path '*/native/*highs*' | head -n 1)" tool/lotcut solve t01.json
# Two threads race to make the first call into HiGHS, and a fault there shows in about one start in twenty.
for _ in {1..80}; do
  expect optimal tool/lotcut solve cutlist.csv --stock 6000 --stock 4000 --kerf 3 --threads 2
done

echo "The portable tool"
grep -q '"rollForward": "Major"' "$portable/lotcut.runtimeconfig.json"
expect optimal dotnet "$portable/lotcut.dll" solve t01.json
serves_a_page dotnet "$portable/lotcut.dll"

echo "The archive, with no .NET on the path"
tar -xzf "$("$root/packaging/archives.sh" feed | grep -F -- "-$(dotnet msbuild "$root/src/Cli" -getProperty:ThisPlatform).")"
ls lotcut-*/{DOTNET,ASPNET}-NOTICES.txt > /dev/null
plans_a_plant env -i DOTNET_ROOT=/nowhere "$PWD"/lotcut-*/lotcut
serves_a_page env -i DOTNET_ROOT=/nowhere "$PWD"/lotcut-*/lotcut

echo "The library alone, under the first release's program"
new_project solver LotCut
cp "$root/tests/released/14fa133/Program.cs.txt" solver/Program.cs
expect "Optimal: cost" dotnet run --project solver
[[ -z $(find solver/bin -iname '*xml*.dll' -o -iname '*csv*.dll') ]]

echo "The library with its documents, under each release's program and today's example"
new_project workbook LotCut.Documents
for program in "$root"/tests/released/*/Program.cs.txt "$root/examples/Workbook/Program.cs"; do
  rm -f report.html tables.xlsx
  cp "$program" workbook/Program.cs
  expect "Optimal: cost" dotnet run --project workbook -- template.xlsx report.html tables.xlsx
done
grep -q '<svg' report.html
unzip -tq tables.xlsx > /dev/null
# The two packages, with what they depend on, bring every assembly that the tool has for the same work.
for assembly in "$portable"/*.dll; do
  [[ ${assembly##*/} =~ ^(lotcut\.dll|LotCut\.Experiments|LotCut\.Page|Spectre|System\.CommandLine) ]] || ls workbook/bin/*/*/"${assembly##*/}" > /dev/null
done
