# Builds a dev version such as 1.2.4.dev5 every night, unless the index has it already.
name: Nightly

on:
  schedule:
    - cron: "17 3 * * *"

permissions: {}

jobs:
  nightly:
    runs-on: ubuntu-latest
    environment: nightly
    permissions:
      contents: read
      id-token: write # for trusted publishing
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pyver
        uses: org/pyver-action@v1
        with:
          bump: true
          format: "{base}.dev{distance}"
          export-env: true # makes the project's own tool build this version
          ignore: untagged
          index-url: https://index.example/simple/
      # On a release's own commit there is nothing new to build.
      - if: steps.pyver.outputs.publishable == 'true' && steps.pyver.outputs.distance != '0'
        uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - if: steps.pyver.outputs.publishable == 'true' && steps.pyver.outputs.distance != '0'
        run: uv build && uv publish --trusted-publishing always
