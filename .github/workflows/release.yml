# Run it on main once package.json has the new version. Running it again is safe.
name: Release

on:
  workflow_dispatch:

permissions: {}

concurrency: release

jobs:
  check:
    name: Every check
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - run: .ci/run

  release:
    name: Tag and release
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # The tags and the release.
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - id: pyver
        uses: ./
        with:
          version-file: package.json
          tag-format: v{version}
          tag-message: pyver-action {version}
          create-tag: true
          require-publishable: true
      - name: Publish the release
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ steps.pyver.outputs.tag }}
          PRERELEASE: ${{ steps.pyver.outputs.is-prerelease }}
        run: |
          gh release view "$TAG" >/dev/null 2>&1 ||
            gh release create "$TAG" --verify-tag --generate-notes --prerelease="$PRERELEASE"
      - name: Move the major tag
        if: steps.pyver.outputs.is-prerelease == 'false'
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: v${{ steps.pyver.outputs.major }}
        run: |
          refs="repos/$GITHUB_REPOSITORY/git/refs"
          if git show-ref --quiet --verify "refs/tags/$TAG"; then
            gh api --method PATCH "$refs/tags/$TAG" -f sha="$GITHUB_SHA" -F force=true
          else
            gh api --method POST "$refs" -f ref="refs/tags/$TAG" -f sha="$GITHUB_SHA"
          fi
