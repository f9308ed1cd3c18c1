# Publishes dist/site/. In the repository's settings, set the source of Pages to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # the API is compared with a released commit
          persist-credentials: false
      - uses: actions/setup-go@v7
        with:
          go-version: 1.26.x # go.mod names only the oldest that will do
          check-latest: true
      - run: sh .ci/api.sh
      - run: ./build.sh
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist/site
      - id: deploy
        uses: actions/deploy-pages@v5
