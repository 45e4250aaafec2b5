name: Release

# Opens a pull request that applies the pending changesets, or, once that has been merged, publishes
# the packages whose versions are new. npm trusts this file by its name: see docs/releasing.md.
on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  version:
    # Every other job needs this one, so nothing runs until the owner has set the variable.
    if: vars.RELEASES == 'on'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    outputs:
      hasChangesets: ${{ steps.changesets.outputs.hasChangesets }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: npm run build
      # v1 runs on Node 24 too. v2 needs Changesets 3, which does not run on Node 20.
      - id: changesets
        uses: changesets/action@v1
        with:
          version: npx changeset version
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  check:
    needs: version
    if: needs.version.outputs.hasChangesets == 'false'
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      # Changesets runs `pnpm publish`, which runs the npm on the PATH. Trusted publishing needs
      # npm 11.5.1 or later, which Node 24 has and Node 20 and 22 do not.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm run build
      - uses: changesets/action@v1
        with:
          publish: npx changeset publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          # Without this, npm would publish with no provenance where it cannot make one.
          NPM_CONFIG_PROVENANCE: 'true'
