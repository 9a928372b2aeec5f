import { notWritable } from "../../project/manifests/field.ts";
import { pyprojectField } from "../../project/manifests/pyproject.ts";
import { withBuildTags } from "../shared/backends/build-tags.ts";
import type { Source } from "../source.ts";

export const staticVersion: Source = {
  async read(context) {
    const { project } = context;
    const metadata = project.pyproject.table("project");
    const table = metadata.has("version") ? metadata : project.pyproject.table("tool", "poetry");
    const origin = table.origin("version");
    const from = `${origin.setting} in ${origin.file ?? "the given configuration"}`;
    const version = table.requiredString("version");
    const tagged = await withBuildTags(context, version);
    return { version: tagged, origin, from: tagged === version ? from : `${from} and the tags of egg_info` };
  },

  write({ project, now }, version) {
    const field = project.document && pyprojectField(project.document);
    if (field) return [field.edit(version, now)];
    throw notWritable("it comes from a configuration that no file holds", {});
  },
};
