import { pyproject } from "../../../differential/generator.ts";

export function uvProject(settings = {}) {
  const tool = { hatch: { version: { source: "uv-dynamic-versioning" } }, "uv-dynamic-versioning": settings };
  const requires = ["hatchling", "uv-dynamic-versioning"];
  return { "pyproject.toml": pyproject({ requires, backend: "hatchling.build", tool }), "demo/__init__.py": "" };
}

export function poetryProject(settings = {}, { project = {}, poetry = { version: "0.0.0" } } = {}) {
  const tool = { poetry, "poetry-dynamic-versioning": { enable: true, ...settings } };
  const requires = ["poetry-core", "poetry-dynamic-versioning"];
  const backend = "poetry_dynamic_versioning.backend";
  return { "pyproject.toml": pyproject({ requires, backend, project, tool }), "demo/__init__.py": "" };
}
