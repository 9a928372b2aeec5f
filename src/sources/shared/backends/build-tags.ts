import type { SourceContext } from "../../source.ts";

/** setuptools appends egg_info's `tag_build` and `tag_date` to any version. Few projects set them, so look first. */
export async function withBuildTags(context: SourceContext, version: string): Promise<string> {
  const { buildSystem, pyproject, files, resolve } = context.project;
  if (buildSystem.backend !== "setuptools") return version;
  const mentionsTags = (name: string): boolean => /tag[-_]/i.test(files.tryRead(resolve(name))?.text ?? "");
  const maySetTags = ["setup.cfg", "setup.py"].some(mentionsTags) || context.setupCall?.mentions(/tag_/);
  if (!maySetTags && !pyproject.table("tool").has("distutils")) return version;
  return (await import("../../tools/setuptools/egg-info.ts")).appendBuildTags(context, version);
}
