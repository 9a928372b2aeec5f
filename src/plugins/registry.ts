import type { Check } from "../checks/check.ts";
import { CHECKS } from "../checks/index.ts";
import { ConfigurationError, type Origin, quote, settingError } from "../errors.ts";
import type { Project } from "../project/project.ts";
import { suggest } from "../project/suggest.ts";
import type { Values } from "../project/table.ts";
import type { SchemeContext } from "../release/increments/context.ts";
import type { Scheme } from "../release/scheme.ts";
import type { Source } from "../sources/source.ts";
import { isReserved, type Kind } from "./reserved.ts";

export type RegisteredScheme = (context: SchemeContext) => ReturnType<Scheme>;
export type Method = (input: unknown, parameters: Values, project: Project) => Promise<unknown>;

/** What a plugin adds, in the core's own terms. Methods are keyed `step/name`. */
export interface Extension {
  readonly name: string;
  readonly sources: Readonly<Record<string, () => Promise<Source>>>;
  readonly schemes: Readonly<Record<string, RegisteredScheme>>;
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
    standard: async (input) => (await import("../release/increments/standard.ts")).standard(input),
    auto: async (input) => (await import("../release/increments/auto.ts")).auto(input),
    calver: async (input) => (await import("../release/increments/calver.ts")).calver(input),
  },
  checks: CHECKS,
  methods: {},
};

/** Everything that can be chosen by name, built in or from a plugin. */
export class Registry {
  readonly sources: ReadonlyMap<string, () => Promise<Source>>;
  readonly schemes: ReadonlyMap<string, RegisteredScheme>;
  readonly checks: ReadonlyMap<string, Check>;
  readonly methods: ReadonlyMap<string, Method>;

  constructor(extensions: readonly Extension[]) {
    this.sources = collect(extensions, "source", ({ sources }) => sources);
    this.schemes = collect(extensions, "scheme", ({ schemes }) => schemes);
    this.checks = collect(extensions, "check", ({ checks }) => checks);
    this.methods = collect(extensions, "method", ({ methods }) => methods);
  }
}

export function isBuiltInScheme(scheme: RegisteredScheme | undefined): boolean {
  return Object.values(BUILT_IN.schemes).some((each) => each === scheme);
}

function collect<T>(
  extensions: readonly Extension[],
  kind: Kind,
  partOf: (extension: Extension) => Readonly<Record<string, T>>,
): Map<string, T> {
  const added = new Map<string, T>();
  for (const extension of extensions) {
    for (const [name, value] of Object.entries(partOf(extension))) {
      if (added.has(name) || isReserved(kind, name)) {
        throw new ConfigurationError(
          `The plugin ${quote(extension.name)} adds the ${kind} ${quote(name)}, which exists already.`,
          "Give it another name.",
          { setting: "plugins" },
        );
      }
      added.set(name, value);
    }
  }
  return new Map([...Object.entries(partOf(BUILT_IN)), ...added]);
}

export function unknownName(kind: string, name: string, known: readonly string[], origin: Origin): ConfigurationError {
  const choices = known.length > 0 ? `${suggest(name, known)} ` : "";
  return settingError(
    `${quote(name)} is not a known ${kind}.`,
    `${choices}A plugin that adds one must be listed in \`plugins\`.`,
    origin,
  );
}
