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
  async read(context) {
    const { project } = context;
    const metadata = project.pyproject.table("project");
    const table = metadata.has("version") ? metadata : project.pyproject.table("tool", "poetry");
    const origin = table.origin("version");
    const from = `${origin.setting} in ${origin.file ?? "the given configuration"}`;
    const version = table.requiredString("version");
    if (!mayHaveBuildTags(project)) return { version, origin, from };
    const { withBuildTags } = await import("./sources-setuptools-egg-info.js");
    const tagged = await withBuildTags(context, version);
    return { version: tagged, origin, from: tagged === version ? from : `${from} and the tags of egg_info` };
  },
  write({ project, now }, version) {
    const field = project.document && pyprojectField(project.document);
    if (field) return [field.edit(version, now)];
    throw notWritable("it comes from a configuration that no file holds", {});
  }
};
function mayHaveBuildTags({ buildSystem, pyproject, files, resolve }) {
  if (buildSystem.backend !== "setuptools") return false;
  const mentionsTags = (name) => /tag[-_]/i.test(files.tryRead(resolve(name))?.text ?? "");
  return pyproject.table("tool").has("distutils") || ["setup.cfg", "setup.py"].some(mentionsTags);
}
export {
  staticVersion
};
