- id: pyver
  name: pyver
  description: Check that pyproject.toml, the tags and `match-files` agree on the version.
  # The committed bundle needs only Node on PATH, so there is nothing to install.
  entry: dist/cli.js
  language: script
  always_run: true
  pass_filenames: false
