name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    name: Every check on Linux
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - run: .ci/run

  other-systems:
    name: Tests on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: npm ci
      - run: npm test
        env:
          CI: "false" # These runners lack the other VCSs, whose tests then skip; Linux runs them.

  action:
    name: The action on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pyver
        uses: ./
        with:
          path: examples/demo
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Build a wheel, whose name must hold that version
        env:
          VERSION: ${{ steps.pyver.outputs.version }}
        run: |
          python -m pip wheel --no-deps --wheel-dir wheels ./examples/demo
          ls wheels/*-"$VERSION"-*.whl
      - uses: ./
        with:
          path: examples/demo
          dist: wheels
          run-backend: verify
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - name: The command gives the same version on Node 20
        env:
          VERSION: ${{ steps.pyver.outputs.version }}
        run: test "$(node dist/cli.js examples/demo)" = "$VERSION"
