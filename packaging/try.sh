#!/usr/bin/env bash
# Packs the tool and the library, then uses each from a folder outside the checkout, as a new user would.
# Arguments go to `dotnet pack`.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for project in src/Cli packaging; do
  dotnet pack "$root/$project" --output "$work/feed" --verbosity quiet --nologo "$@"
done
cd "$work"

for package in feed/*.nupkg; do
  for file in runtimes/{linux-{x64,arm64}/native/libhighs.so.1,osx-{x64,arm64}/native/libhighs.1.dylib,win-x64/native/highs.dll} THIRD-PARTY-NOTICES.md; do
    # A zip file holds the names of its entries as plain text.
    grep -qaF "$file" "$package" || { echo "$package lacks $file" >&2; exit 1; }
  done
done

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

echo "The tool:"
dotnet tool install LotCut.Tool --tool-path tool
cp "$root/instances/tiny/t01.json" .
tool/lotcut solve t01.json --gap 0 --out plan.json --report plan.html
tool/lotcut check t01.json plan.json | grep -Fx "valid, cost $(awk '$1 == "t01.json" { print $3 }' "$root/instances/tiny/reference.tsv")"

echo "The library:"
dotnet new console --output app --no-restore > /dev/null
dotnet add app package LotCut > /dev/null
cp "$root/examples/Library/Program.cs" app/
dotnet run --project app | tee printed.txt
grep -q '^Optimal' printed.txt
