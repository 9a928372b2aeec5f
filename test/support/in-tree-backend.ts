/** The files of a project with a tiny backend of its own, whose metadata hook runs `code` to set `version`. */
export function inTreeBackend(code, { requires = [], hooks = "" } = {}) {
  return {
    "pyproject.toml": `[build-system]
requires = ${JSON.stringify(requires)}
build-backend = "backend"
backend-path = ["support"]

[project]
name = "demo"
dynamic = ["version"]
`,
    "support/backend.py": `import pathlib

def prepare_metadata_for_build_wheel(out, config_settings=None):
    ${code.replaceAll("\n", "\n    ")}
    folder = pathlib.Path(out, "demo.dist-info")
    folder.mkdir()
    (folder / "METADATA").write_text(f"Metadata-Version: 2.1\\nName: demo\\nVersion: {version}\\n")
    return folder.name

${hooks}
`,
  };
}
