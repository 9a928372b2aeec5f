# Fails a pull request whose files disagree about the version, such as a raised version with an old uv.lock.
# To check other files too, list them under `match-files` in [tool.pyver].
name: Version

on: pull_request

permissions:
  contents: read

jobs:
  version:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pyver
        uses: org/pyver-action@v1
        with:
          projects: workspace
          block: stale-version, stale-pin
      # Other blockers, such as `untagged`, are normal in a pull request.
      - if: contains(steps.pyver.outputs.blockers, 'stale-')
        name: Fail on a stale version or pin
        run: exit 1
