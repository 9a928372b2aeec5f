# Raise the version in its file and merge: this tags the commit and publishes it.
# A tag made with the default token starts no workflow, so both happen here.
name: Release

on:
  push:
    branches: [main]

permissions: {}

concurrency: release

jobs:
  release:
    runs-on: ubuntu-latest
    environment: release
    permissions:
      contents: write # for the tag
      id-token: write # for trusted publishing
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pyver
        uses: org/pyver-action@v1
        with:
          create-tag: true
          index-url: https://index.example/simple/
      - if: steps.pyver.outputs.publishable == 'true'
        uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - if: steps.pyver.outputs.publishable == 'true'
        run: uv build && uv publish --trusted-publishing always
