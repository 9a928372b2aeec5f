import { hatchConfig } from "../../../project/hatch-config.ts";
import type { Table } from "../../../project/table.ts";
import type { SourceContext } from "../../source.ts";

/** What `python -m build` and `uv build` make, in their order. */
const TARGETS = ["sdist", "wheel"];

/**
 * The settings with which a build runs the named hook, in the order that it does. A target's own table replaces the
 * global one whole.
 */
export function enabledBuildHooks({ project, env }: Pick<SourceContext, "project" | "env">, name: string): Table[] {
  const isOn = (variable: string): boolean => ["1", "true"].includes(env[variable] ?? "");
  if (project.buildSystem.backend !== "hatchling" || isOn("HATCH_BUILD_NO_HOOKS")) return [];
  const isForced = isOn("HATCH_BUILD_HOOKS_ENABLE") || isOn(`HATCH_BUILD_HOOK_ENABLE_${name.toUpperCase()}`);
  const build = hatchConfig(project).table("build");
  const shared = build.table("hooks", name);
  const tables = TARGETS.map((target) => build.table("targets", target, "hooks", name));
  return [...new Set(tables.map((own) => (own.exists ? own : shared)))].filter(
    (hook) => hook.exists && (isForced || (hook.boolean("enable-by-default") ?? true)),
  );
}
