# For a project whose version comes from tags: each push with a feat, fix, perf or breaking commit is released.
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
          increment: auto
          create-tag: true
          index-url: https://index.example/simple/
      - if: steps.pyver.outputs.publishable == 'true'
        uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - if: steps.pyver.outputs.publishable == 'true'
        run: uv build && uv publish --trusted-publishing always
