# Fails a pull request whose files disagree about the version. Blockers such as `untagged` do not fail it.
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
      - uses: org/pyver-action@v1
        with:
          match-files: |
            CITATION.cff
            CHANGELOG.md
