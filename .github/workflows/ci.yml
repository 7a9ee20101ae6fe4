name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

env:
  # Nothing is built twice, and the runner's disk is small.
  CARGO_INCREMENTAL: 0

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    # .ci/run installs Debian's packages as root. The runner itself is Ubuntu, with other browsers.
    container:
      image: rust:1.95-bookworm
      # Ended processes must be reaped, and browsers need shared memory. Docker's filter of system
      # calls would stop the judge from fixing the addresses of a program that it checks.
      options: --init --shm-size=2g --security-opt seccomp=unconfined
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      # Debian 12's Node.js is too old for Playwright.
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      # Without micromamba, .ci/run builds actionlint with Go.
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - run: .ci/run
        env:
          # Firefox does not start as root in a home folder that belongs to another user.
          HOME: /root
          LANG: C.UTF-8

  readme:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: rustup toolchain install 1.95 --profile minimal --no-self-update && rustup default 1.95
      # With CI set, a test whose toolchain is missing would fail instead of being skipped.
      - run: unset CI && cargo test --workspace --locked --no-fail-fast
