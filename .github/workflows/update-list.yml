name: Update the Public Suffix List

on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

jobs:
  update:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: npm run --silent update-list > "$RUNNER_TEMP/changes.txt"
      # A pull request that a workflow opens starts no CI of its own.
      - run: npm test && npm run bench -- --only sizes
      - uses: peter-evans/create-pull-request@v8
        with:
          branch: update-suffix-list
          title: Update the Public Suffix List
          commit-message: Update the Public Suffix List
          body-path: ${{ runner.temp }}/changes.txt
