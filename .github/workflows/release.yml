name: Release

on:
  push:
    tags: ["v[0-9]*"]
  # Started by hand on a branch, it builds and checks the files, and publishes nothing.
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: release-${{ github.ref }}

defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # The scripts install Debian's packages as root.
    container:
      image: rust:1.95-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - if: github.ref_type == 'tag'
        run: tools/check-tag "$GITHUB_REF_NAME"
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: tools/dist
      - run: tools/check-dist
      - run: tools/site target/site
      - uses: actions/upload-artifact@v7
        with:
          name: dist
          path: target/dist
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v5
        with:
          path: target/site
          # This leaves time to mend the repository's settings, and run the last job again.
          retention-days: 30

  release:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          name: dist
          path: target/dist
      - run: tools/publish "$GITHUB_REF_NAME"
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}

  pages:
    needs: release
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    concurrency:
      group: pages
    # This environment refuses tags until the owner allows them, as CONTRIBUTING.md describes.
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
