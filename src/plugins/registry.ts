import type { Check } from "../checks/check.ts";
import { CHECKS } from "../checks/index.ts";
import { ConfigurationError, type Origin, quote, settingError } from "../errors.ts";
import type { Project } from "../project/project.ts";
import { suggest } from "../project/suggest.ts";
import type { Values } from "../project/table.ts";
import type { Scheme } from "../release/scheme.ts";
import type { Source } from "../sources/source.ts";
import { TOOLS } from "../sources/tools.ts";

export type Method = (input: unknown, parameters: Values, project: Project) => Promise<unknown>;

/** What a plugin adds, in the core's own terms. Methods are keyed `step/name`. */
export interface Extension {
  readonly name: string;
  readonly sources: Readonly<Record<string, () => Promise<Source>>>;
  readonly schemes: Readonly<Record<string, Scheme>>;
  readonly checks: Readonly<Record<string, Check>>;
  readonly methods: Readonly<Record<string, Method>>;
}

const BUILT_IN: Extension = {
  name: "pyver",
  sources: {
    tags: async () => (await import("../sources/tools/dunamai/index.ts")).tags,
    file: async () => (await import("../sources/tools/version-file.ts")).versionFile,
  },
  schemes: {
    standard: async (input) => (await import("../release/schemes.ts")).standard(input),
    auto: async (input) => (await import("../release/schemes.ts")).auto(input),
  },
  checks: CHECKS,
  methods: {},
};

/** Everything that can be chosen by name, built in or from a plugin. */
export class Registry {
  readonly sources = new Map<string, () => Promise<Source>>();
  readonly schemes = new Map<string, Scheme>();
  readonly checks = new Map<string, Check>();
  readonly methods = new Map<string, Method>();

  constructor(extensions: readonly Extension[]) {
    for (const extension of [BUILT_IN, ...extensions]) {
      register(this.sources, extension.sources, "source", extension);
      register(this.schemes, extension.schemes, "scheme", extension);
      register(this.checks, extension.checks, "check", extension);
      register(this.methods, extension.methods, "method", extension);
    }
  }
}

function register<T>(known: Map<string, T>, added: Readonly<Record<string, T>>, kind: string, by: Extension): void {
  for (const [name, value] of Object.entries(added)) {
    const isReserved = kind === "source" && (name === "auto" || TOOLS.some((tool) => tool.name === name));
    if (known.has(name) || isReserved) {
      throw new ConfigurationError(
        `The plugin ${quote(by.name)} adds the ${kind} ${quote(name)}, which exists already.`,
        "Give it another name.",
        { setting: "plugins" },
      );
    }
    known.set(name, value);
  }
}

export function unknownName(kind: string, name: string, known: readonly string[], origin: Origin): ConfigurationError {
  const choices = known.length > 0 ? `${suggest(name, known)} ` : "";
  return settingError(
    `${quote(name)} is not a known ${kind}.`,
    `${choices}A plugin that adds one must be listed in \`plugins\`.`,
    origin,
  );
}
