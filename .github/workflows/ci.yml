name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    env:
      GURL_CONFORMANCE_DIR: /tmp/conformance
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory '*'
      - name: Fetch the published test suites
        run: bash .github/fetch-conformance.sh "$GURL_CONFORMANCE_DIR"
      - run: bash .ci/run
