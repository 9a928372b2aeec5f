# Push a tag such as v1.2.3 to publish it, with trusted publishing.
name: Publish

on:
  push:
    tags: ["v*"]

permissions: {}

jobs:
  publish:
    runs-on: ubuntu-latest
    environment: release
    permissions:
      contents: read
      id-token: write # for trusted publishing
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
      - name: Check what was built
        uses: org/pyver-action@v1
        with:
          dist: dist
          require-publishable: true
      - run: uv publish --trusted-publishing always
