name: Playground

on:
  push:
    branches: [main]
  workflow_dispatch:

concurrency: pages

permissions:
  contents: read

jobs:
  build:
    # Deploying fails until Pages is set up, so this waits for the owner: see tools/playground.
    if: vars.PAGES == 'on'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: npm run playground
        env:
          GURL_DOCS_URL: ${{ github.server_url }}/${{ github.repository }}/blob/main/docs/api.md
      - uses: actions/upload-pages-artifact@v5
        with:
          path: tools/playground/dist

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
