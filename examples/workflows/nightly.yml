# Publishes a dev version such as 1.2.4.dev20260722153000 each night that has new commits.
# It is for a project whose version comes from tags. If yours stands in a file, replace `export-env` with `write`.
name: Nightly

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    outputs:
      publishable: ${{ steps.built.outputs.publishable }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: pyver
        uses: org/pyver-action@v1
        with:
          # The next patch or the next candidate, and then the time of the commit.
          options: |
            format-jinja = '''
            {%- if stage and stage != "post" %}{{ base }}{{ stage }}{{ (revision or 0) + 1 }}
            {%- else %}{{ bump_version(base) }}
            {%- endif %}.dev{{ timestamp }}'''
          export-env: true # makes the project's own tool build this version
          ignore: untagged
      # On a release's own commit there is nothing new to build.
      - if: steps.pyver.outputs.distance != '0'
        uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - if: steps.pyver.outputs.distance != '0'
        run: uv build
      - id: built
        if: steps.pyver.outputs.distance != '0'
        uses: org/pyver-action@v1
        with:
          dist: dist
          index-url: ${{ vars.INDEX_URL }}
          block: pypi-will-refuse, incomplete-checkout
          ignore: untagged
      - if: steps.built.outputs.publishable == 'true'
        uses: actions/upload-artifact@v7
        with:
          name: dist
          path: dist

  publish:
    needs: build
    if: needs.build.outputs.publishable == 'true'
    runs-on: ubuntu-latest
    environment: nightly
    permissions:
      id-token: write # for trusted publishing
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: dist
          path: dist
      - uses: astral-sh/setup-uv@v7
        with:
          enable-cache: false
      - name: Upload to PyPI, or to the index that both variables name
        env:
          UV_PUBLISH_CHECK_URL: ${{ vars.INDEX_URL }}
          UV_PUBLISH_URL: ${{ vars.UPLOAD_URL }}
        run: |
          [ -n "$UV_PUBLISH_CHECK_URL$UV_PUBLISH_URL" ] || unset UV_PUBLISH_CHECK_URL UV_PUBLISH_URL
          uv publish
