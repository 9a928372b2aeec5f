name: upload-artifact
description: Stands in for actions/upload-artifact. It copies a folder's files into the run's store.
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
      run: mkdir "$STAND_IN_ARTIFACTS/$NAME" && cp "$FOLDER"/* "$STAND_IN_ARTIFACTS/$NAME"
