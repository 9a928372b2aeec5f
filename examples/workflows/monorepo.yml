# Tags each member of a uv workspace whose version changed, and publishes each in a job of its own.
name: Release

on:
  push:
    branches: [main]

permissions: {}

concurrency: release

jobs:
  tag:
    runs-on: ubuntu-latest
    permissions:
      contents: write # for the tags
    outputs:
      projects: ${{ steps.pyver.outputs.publishable-projects }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pyver
        uses: org/pyver-action@v1
        with:
          projects: workspace
          tag-format: "{name}-v{version}"
          create-tag: true
          index-url: https://index.example/simple/

  publish:
    needs: tag
    if: needs.tag.outputs.projects != '[]'
    runs-on: ubuntu-latest
    environment: release
    permissions:
      contents: read
      id-token: write # for trusted publishing
    strategy:
      fail-fast: false
      matrix:
        project: ${{ fromJSON(needs.tag.outputs.projects) }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # This checkout is new, so check it too; a version from tags has its history fetched here.
      - uses: org/pyver-action@v1
        with:
          path: ${{ matrix.project.path }}
          tag-format: "{name}-v{version}"
          require-publishable: true
      - uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - run: uv build --package "$NAME" && uv publish --trusted-publishing always
        env:
          NAME: ${{ matrix.project.name }}
