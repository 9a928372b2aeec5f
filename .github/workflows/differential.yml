# Notices when a new release of a versioning tool changes an answer.
name: Newest tools

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  differential:
    name: Differential suite
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: .ci/install-system-packages
      - run: npm ci
      - name: Compare on projects that no earlier run has made
        run: npm run differential -- --latest --count 200 --seed "$((GITHUB_RUN_NUMBER * 200))"
