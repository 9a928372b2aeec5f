# Each push to main with a feat, fix, perf or breaking commit is released at once.
# A version that stands in a file is raised by a commit to main, so the workflow must be allowed to push there.
name: Release

on:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: release
  queue: max # Each push waits for its turn, and none is dropped.

jobs:
  build:
    runs-on: ubuntu-latest
    outputs:
      publishable: ${{ steps.pyver.outputs.publishable }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pyver
        uses: org/pyver-action@v1
        with:
          increment: auto
          create-commit: local
          create-tag: local
      - if: steps.pyver.outputs.publishable == 'true'
        uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - if: steps.pyver.outputs.publishable == 'true'
        run: uv build
      - if: steps.pyver.outputs.publishable == 'true'
        uses: actions/upload-artifact@v7
        with:
          name: dist
          path: dist

  publish:
    needs: build
    if: needs.build.outputs.publishable == 'true'
    runs-on: ubuntu-latest
    environment: release
    permissions:
      contents: write # for the commit, the tag and the release page
      id-token: write # for trusted publishing
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          name: dist
          path: dist
      - id: pyver
        uses: org/pyver-action@v1
        with:
          increment: auto
          create-commit: true
          create-tag: true
          create-release: true
          dist: dist
          index-url: ${{ vars.INDEX_URL }}
          block: pypi-will-refuse, incomplete-checkout
      # A run that a later push has superseded leaves the release to that push.
      - if: steps.pyver.outputs.publishable != 'true' && !contains(steps.pyver.outputs.blockers, 'superseded')
        name: Fail if a blocker held the release back
        run: exit 1
      - uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - if: steps.pyver.outputs.publishable == 'true'
        name: Upload to PyPI, or to the index that both variables name
        env:
          UV_PUBLISH_CHECK_URL: ${{ vars.INDEX_URL }}
          UV_PUBLISH_URL: ${{ vars.UPLOAD_URL }}
        run: |
          [ -n "$UV_PUBLISH_CHECK_URL$UV_PUBLISH_URL" ] || unset UV_PUBLISH_CHECK_URL UV_PUBLISH_URL
          uv publish
