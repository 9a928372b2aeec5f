# Push a tag such as v1.2.3 to publish that version.
name: Publish

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/pyver-action@v1
        with:
          require-publishable: true
      - uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - run: uv build
      - uses: org/pyver-action@v1
        with:
          dist: dist
          index-url: ${{ vars.INDEX_URL }}
          block: pypi-will-refuse, incomplete-checkout
          require-publishable: true
      - uses: actions/upload-artifact@v7
        with:
          name: dist
          path: dist

  publish:
    needs: build
    runs-on: ubuntu-latest
    environment: release
    permissions:
      id-token: write # for trusted publishing
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: dist
          path: dist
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
