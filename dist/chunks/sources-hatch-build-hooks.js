import {
  hatchConfig
} from "./project-hatch-config.js";

// src/sources/hatch/build-hooks.ts
var TARGETS = ["sdist", "wheel"];
function enabledBuildHooks({ project, env }, name) {
  const isOn = (variable) => ["1", "true"].includes(env[variable] ?? "");
  if (project.buildSystem.backend !== "hatchling" || isOn("HATCH_BUILD_NO_HOOKS")) return [];
  const isForced = isOn("HATCH_BUILD_HOOKS_ENABLE") || isOn(`HATCH_BUILD_HOOK_ENABLE_${name.toUpperCase()}`);
  const build = hatchConfig(project).table("build");
  const shared = build.table("hooks", name);
  const tables = TARGETS.map((target) => build.table("targets", target, "hooks", name));
  return [...new Set(tables.map((own) => own.exists ? own : shared))].filter(
    (hook) => hook.exists && (isForced || (hook.boolean("enable-by-default") ?? true))
  );
}

export {
  enabledBuildHooks
};
