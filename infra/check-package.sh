#!/usr/bin/env bash
# Packs the product, installs the tool outside the checkout and runs its demo: first from this working tree, and then from
# a clone of the last commit. It also checks the licence notices, and compiles a program against the two library packages.
set -euo pipefail
export MASSTRANSIT_USAGE_TELEMETRY=false DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() { echo "FAILED: $*" >&2; exit 1; }
version=$(dotnet msbuild "$root/services/Cli" -getProperty:Version)

# check_notices FOLDER: every package that the program there depends on has its entry, and the copyleft licence its text.
check_notices() {
  local notices=$1/THIRD-PARTY-NOTICES.txt package packages
  [[ -s $notices ]] || fail "$1 has no licence notices."
  packages=$(grep -B1 '"type": "package"' "$1"/*.deps.json | grep -oE '"[^"/]+/[^"]+": \{' | cut -d'"' -f2 | tr / ' ')
  [[ -n $packages ]] || fail "$1 lists no dependencies."
  while read -r package; do
    grep -qxF "$package" "$notices" || fail "$notices lacks $package."
  done <<<"$packages"
  grep -q 'GNU LESSER GENERAL PUBLIC LICENSE' "$notices" || fail "$notices lacks the text of Hangfire's licence."
}

# check NAME SOURCES
check() {
  local packages=$work/$1/packages
  (cd "$2" && dotnet pack FleetCorrosion.sln -o "$packages" -v:q -tl:off)
  [[ $(cd "$packages" && LC_ALL=C ls | xargs) == \
    "FleetCorrosion.Contracts.$version.nupkg FleetCorrosion.Engineering.$version.nupkg fleetcorrosion.$version.nupkg" ]] \
    || fail "expected three packages, but there are: $(ls "$packages")"

  dotnet tool install fleetcorrosion --version "$version" --source "$packages" --tool-path "$work/$1/tool"
  check_notices "$(dirname "$(find "$work/$1/tool" -name FleetCorrosion.Cli.dll)")"
  rm -rf "$work/clone" # The tool must need nothing from its sources.
  "$work/$1/tool/fleetcorrosion" demo --exit | tee "$work/$1/demo.txt"
  grep -qi ground "$work/$1/demo.txt" || fail "the demo printed no due list."
}

check built-here "$root"

# As the image's build does it.
dotnet publish "$root/services/Planner" -c Release -o "$work/image" -v:q -tl:off
check_notices "$work/image"

git clone --quiet "file://$root" "$work/clone"
check cloned "$work/clone"

"$root/infra/check-advisory.sh"

mkdir consumer
cat >consumer/Consumer.csproj <<EOF
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <RestoreAdditionalProjectSources>$work/cloned/packages</RestoreAdditionalProjectSources>
    <RestorePackagesPath>$work/restored</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="FleetCorrosion.Contracts" Version="[$version]" />
    <PackageReference Include="FleetCorrosion.Engineering" Version="[$version]" />
  </ItemGroup>
</Project>
EOF
cat >consumer/Program.cs <<'EOF'
System.Console.WriteLine(System.Text.Json.JsonSerializer.Serialize(
    FleetCorrosion.Contracts.Verdict.LifeLimited, FleetCorrosion.Contracts.ContractJson.Options));
return System.Reflection.Assembly.Load("FleetCorrosion.Engineering").GetExportedTypes().Length > 0 ? 0 : 1;
EOF
dotnet run --project consumer | grep -qx '"lifeLimited"' || fail "a program could not use the library packages."

echo "The tool runs its demo from both packages, and a program can use the libraries."
