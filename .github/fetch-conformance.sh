#!/usr/bin/env bash
# Copies the published test suites into a folder, as they stood on the dates that the code follows.
set -euo pipefail
root=$1

copy_from() {
  local repository=$1 date=$2 folder=$root/$3 commit
  shift 3
  mkdir -p "$folder"
  commit=$(curl -fsS --retry 3 "https://api.github.com/repos/$repository/commits?until=${date}T23:59:59Z&per_page=1" |
    node -p 'JSON.parse(fs.readFileSync(0))[0].sha')
  for path in "$@"; do
    curl -fsS --retry 3 -o "$folder/${path##*/}" "https://raw.githubusercontent.com/$repository/$commit/$path"
  done
}

copy_from web-platform-tests/wpt 2026-07-31 . \
  url/resources/{urltestdata,urltestdata-javascript-only,toascii,setters_tests,percent-encoding}.json \
  url/resources/{IdnaTestV2,IdnaTestV2-removed}.json
copy_from publicsuffix/list 2026-08-19 . public_suffix_list.dat tests/tests.txt
copy_from unicode-org/unicodetools 2026-08-19 links \
  unicodetools/data/linkification/17.0.0/Link{DetectionTest,Term,Bracket,Email}.txt
copy_from larseggert/iana-assignments 2025-10-09 addresses \
  iana-ipv4-special-registry/iana-ipv4-special-registry.xml \
  iana-ipv6-special-registry/iana-ipv6-special-registry.xml
curl -fsSL --retry 3 --create-dirs -o "$root/display/IdentifierStatus.txt" \
  https://www.unicode.org/Public/17.0.0/security/IdentifierStatus.txt
