# Run by .ci/act/run, in a hatch-vcs project whose HEAD is tagged v1.2.3.
name: Release gate

on: push

permissions: {}

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pyver
        uses: org/pyver-action@v1
        with:
          require-publishable: true
      - name: Build
        if: steps.pyver.outputs.publishable == 'true' && steps.pyver.outputs.version == '1.2.3'
        run: uv build
      - name: The wheel and the sdist are accepted
        uses: org/pyver-action@v1
        with:
          dist: dist
      - name: Add a wheel of another version
        run: SETUPTOOLS_SCM_PRETEND_VERSION=1.2.2 uv build --wheel
      - id: stale
        name: That wheel is refused
        continue-on-error: true
        uses: org/pyver-action@v1
        with:
          dist: dist
      - name: A failed step still has its outputs
        env:
          RESULT: ${{ steps.stale.outcome }} ${{ steps.stale.outputs.blockers }}
        run: test "$RESULT" = "failure dist-mismatch"
