name: checkout
description: Stands in for actions/checkout. It fetches one commit of a branch and keeps no credentials.
inputs:
  persist-credentials:
    description: Taken as false.
runs:
  using: composite
  steps:
    - shell: bash
      env:
        TOKEN: ${{ github.token }}
      run: |
        git init -q
        git remote add origin "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        HEADER="Authorization: Basic $(printf %s "x-access-token:$TOKEN" | base64)" \
          git --config-env=http.extraheader=HEADER fetch -q --no-tags --depth=1 origin "+$GITHUB_SHA:refs/remotes/origin/$GITHUB_REF_NAME"
        git checkout -q -B "$GITHUB_REF_NAME" "origin/$GITHUB_REF_NAME"
