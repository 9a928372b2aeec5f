import {
  pyprojectField
} from "./project-manifests-pyproject.js";
import {
  notWritable
} from "./project-manifests-field.js";
import "./project-text.js";
import "./errors.js";

// src/sources/static.ts
var staticVersion = {
  read({ project }) {
    const metadata = project.pyproject.table("project");
    const table = metadata.has("version") ? metadata : project.pyproject.table("tool", "poetry");
    const origin = table.origin("version");
    const from = `${origin.setting} in ${origin.file ?? "the given configuration"}`;
    return { version: table.requiredString("version"), origin, from };
  },
  write({ project, now }, version) {
    const field = project.document && pyprojectField(project.document);
    if (field) return [field.edit(version, now)];
    throw notWritable("it comes from a configuration that no file holds", {});
  }
};
export {
  staticVersion
};
