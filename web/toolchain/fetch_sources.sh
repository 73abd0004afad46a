#!/usr/bin/env bash
# Unpacks one Debian source package: fetch_sources.sh PACKAGE SUITE FOLDER.
# It keeps a private apt state, so it needs no root and leaves the system's lists untouched.
set -euo pipefail

package=$1 suite=$2 folder=$3
keyring=/usr/share/keyrings/debian-archive-keyring.gpg
[[ -f $keyring ]] || exit 1

# The machine's own mirror: the first source that is not a security archive.
# shellcheck disable=SC2016
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -i debian | grep -v -m1 security || true)
[[ -n $mirror ]] || exit 1

mkdir -p "$(dirname "$folder")"
work=$(mktemp -d "$folder.XXXXXX")
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/lists/partial" "$work/cache/archives/partial" "$work/unpacked"
echo "deb-src [signed-by=$keyring] $mirror $suite main" >"$work/sources.list"
apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=/dev/null
  -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o "APT::Sandbox::User=$(id -un)")

cd "$work"
"${apt[@]}" update
"${apt[@]}" source --download-only --tar-only "$package"
tar -xf "$package"_*.orig.tar.?z -C unpacked --strip-components=1
mv unpacked "$folder"
