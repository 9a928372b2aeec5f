import type { Plugin } from "rolldown";

/**
 * For functions that the action never calls, @actions/core imports an HTTP client and a process runner, which would
 * double the time of a run. These modules of it are left out; the names are what each exports.
 */
const LEFT_OUT: Record<string, readonly string[]> = {
  "./oidc-utils.js": ["OidcClient"],
  "./platform.js": ["platform", "arch", "isWindows", "isMacOS", "isLinux", "getDetails"],
  "./summary.js": ["summary", "markdownSummary"],
};

/** Each left-out name becomes a marker, which tree shaking removes unless the source uses that name. */
export const leanToolkit: Plugin = {
  name: "lean-toolkit",
  resolveId: (name, importer = "") =>
    /[\\/]@actions[\\/]core[\\/]/.test(importer) && name in LEFT_OUT ? `\0toolkit:${name}` : undefined,
  load: (id) =>
    LEFT_OUT[/^\0toolkit:(.*)/.exec(id)?.[1] ?? ""]
      ?.map((name) => `export const ${name} = ["LEFT_OUT_${name}"];`)
      .join("\n"),
  renderChunk(code) {
    const [, used] = /LEFT_OUT_(\w+)/.exec(code) ?? [];
    if (used) this.error(`The source uses ${used} of @actions/core, which scripts/bundle/toolkit.ts leaves out.`);
  },
};
