name: pyver
description: The version a Python project will build, whether it is safe to publish, and its tag. No Python, no build.
inputs:
  path:
    description: The project's folder, or its pyproject.toml.
    default: .
runs:
  using: node24
  main: dist/action.js
