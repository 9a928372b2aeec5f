name: setup-uv
description: Stands in for astral-sh/setup-uv. It puts the tests' uv on PATH.
inputs:
  enable-cache:
    description: Taken as false.
runs:
  using: composite
  steps:
    - shell: bash
      run: echo "$STAND_IN_UV" >>"$GITHUB_PATH"
