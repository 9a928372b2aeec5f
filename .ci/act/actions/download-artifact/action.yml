name: download-artifact
description: Stands in for actions/download-artifact. It copies files from the run's store into a folder.
inputs:
  name:
    description: The artifact's name.
  path:
    description: The folder.
runs:
  using: composite
  steps:
    - shell: bash
      env:
        NAME: ${{ inputs.name }}
        FOLDER: ${{ inputs.path }}
      run: mkdir -p "$FOLDER" && cp "$STAND_IN_ARTIFACTS/$NAME"/* "$FOLDER"
