# Keeps a pull request open with the next version and its changelog. Merge it to publish the release.
# It works for one project and for a uv workspace. Members that have the same version are released together.
# To release them separately, add `tag-format: "{name}-v{version}"` to all three pyver steps before the first run.
# Turn on "Allow GitHub Actions to create and approve pull requests" in the repository's settings.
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
  propose:
    runs-on: ubuntu-latest
    permissions:
      contents: write # for the pull request's branch
      pull-requests: write
    outputs:
      publishable-projects: ${{ steps.pyver.outputs.publishable-projects }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pyver
        uses: org/pyver-action@v1
        with:
          projects: workspace
          changelog: CHANGELOG.md
          increment: auto
          create-pull-request: true
          create-tag: local # to learn whether a merged release is waiting
          index-url: ${{ vars.INDEX_URL }}
          block: pypi-will-refuse # This leaves out private members.
          ignore: already-published # Only the publish job can tell half an upload from a whole one.

  build:
    needs: propose
    if: needs.propose.outputs.publishable-projects != '[]'
    runs-on: ubuntu-latest
    outputs:
      publishable-projects: ${{ steps.pyver.outputs.publishable-projects }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pyver
        uses: org/pyver-action@v1
        with:
          projects: workspace
          changelog: CHANGELOG.md
          create-tag: local
          block: dev-version, pypi-will-refuse
      - if: steps.pyver.outputs.publishable-projects != '[]'
        uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - if: steps.pyver.outputs.publishable-projects != '[]'
        name: Build the projects that have a release
        env:
          PROJECTS: ${{ steps.pyver.outputs.publishable-projects }}
        run: jq -r '.[].path' <<<"$PROJECTS" | xargs -I{} uv build {} --out-dir dist
      - if: steps.pyver.outputs.publishable-projects != '[]'
        uses: actions/upload-artifact@v7
        with:
          name: dist
          path: dist

  publish:
    needs: build
    if: needs.build.outputs.publishable-projects != '[]'
    runs-on: ubuntu-latest
    environment: release
    permissions:
      contents: write # for the tags and the release pages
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
          projects: workspace
          changelog: CHANGELOG.md
          create-tag: true
          create-release: true
          dist: dist
          index-url: ${{ vars.INDEX_URL }}
          block: dev-version, pypi-will-refuse, incomplete-checkout
      - if: steps.pyver.outputs.publishable-files == ''
        name: Fail if a blocker held the release back
        run: exit 1
      - uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - name: Upload to PyPI, or to the index that both variables name
        env:
          UV_PUBLISH_CHECK_URL: ${{ vars.INDEX_URL }}
          UV_PUBLISH_URL: ${{ vars.UPLOAD_URL }}
          FILES: ${{ steps.pyver.outputs.publishable-files }}
        run: |
          [ -n "$UV_PUBLISH_CHECK_URL$UV_PUBLISH_URL" ] || unset UV_PUBLISH_CHECK_URL UV_PUBLISH_URL
          xargs uv publish <<<"$FILES"
