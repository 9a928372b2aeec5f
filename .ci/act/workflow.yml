# Run by releases.test.ts, in a project whose version is 1.0.0.
name: Failed step

on: push

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - name: Build a wheel of another version
        run: uv version --frozen 0.9.0 && uv build --wheel && git checkout pyproject.toml
      - id: stale
        continue-on-error: true
        uses: org/pyver-action@v1
        with:
          dist: dist
      - env:
          RESULT: ${{ steps.stale.outcome }} ${{ steps.stale.outputs.blockers }}
        run: 'echo "Result: $RESULT"'
