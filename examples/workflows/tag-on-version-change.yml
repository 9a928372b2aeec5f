# Raise the version in its file and push to main. That commit is built, tagged and published.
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
          create-tag: local
          block: dev-version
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
      contents: write # for the tag and the release page
      id-token: write # for trusted publishing
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          name: dist
          path: dist
      - uses: org/pyver-action@v1
        with:
          create-tag: true
          create-release: true
          dist: dist
          index-url: ${{ vars.INDEX_URL }}
          block: pypi-will-refuse, incomplete-checkout
          require-publishable: true
      - uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - name: Upload to PyPI, or to the index that both variables name
        env:
          UV_PUBLISH_CHECK_URL: ${{ vars.INDEX_URL }}
          UV_PUBLISH_URL: ${{ vars.UPLOAD_URL }}
        run: |
          [ -n "$UV_PUBLISH_CHECK_URL$UV_PUBLISH_URL" ] || unset UV_PUBLISH_CHECK_URL UV_PUBLISH_URL
          uv publish
