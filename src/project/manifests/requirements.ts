import type { Origin } from "../../errors.ts";
import { normalizeName } from "../build-system.ts";
import { isTable } from "../table.ts";
import type { Span } from "../text.ts";
import type { TomlDocument } from "../toml.ts";

/** A requirement in pyproject.toml that limits the version. */
export interface Pin {
  /** Normalised. */
  readonly name: string;
  /** As it is written, such as `>=1.2, <2`. */
  readonly specifier: string;
  /** Whether it goes into the built files, unlike one that is only for development. */
  readonly isPublished: boolean;
  origin(): Origin;
  /** Of the specifier. Undefined when escapes hide it. */
  span(): Span | undefined;
}

/** `*` stands for every key of a table. */
const PUBLISHED_LISTS = ["project.dependencies", "project.optional-dependencies.*", "build-system.requires"];
const DEVELOPMENT_LISTS = [
  "dependency-groups.*",
  "tool.uv.dev-dependencies",
  "tool.uv.constraint-dependencies",
  "tool.uv.override-dependencies",
  "tool.uv.build-constraint-dependencies",
];

const REQUIREMENT = /^(\s*([\w.-]+)\s*(?:\[[^\]]*\]\s*)?(?:\(\s*)?)([<>=!~][^;)]*)/;

export function pinsIn(document: TomlDocument | undefined): Pin[] {
  if (!document) return [];
  return [...PUBLISHED_LISTS, ...DEVELOPMENT_LISTS].flatMap((list) =>
    valuesAt(document.root.values, [...list.split("."), "*"]).flatMap(({ keys, value }) => {
      const [, lead, name = "", rest = ""] = (typeof value === "string" && REQUIREMENT.exec(value)) || [];
      if (lead === undefined) return [];
      const specifier = rest.trimEnd();
      const span = (): Span | undefined => {
        const start = document.stringSpan(...keys)?.start;
        if (start === undefined || !document.file.text.startsWith(lead + specifier, start)) return undefined;
        return { start: start + lead.length, end: start + lead.length + specifier.length };
      };
      const origin = (): Origin => ({ ...document.root.origin(...keys), setting: keys.slice(0, -1).join(".") });
      return { name: normalizeName(name), specifier, isPublished: PUBLISHED_LISTS.includes(list), origin, span };
    }),
  );
}

/** What a path of keys leads to, where `*` is any key or index. A value of another shape is passed over. */
export function valuesAt(
  value: unknown,
  [step, ...rest]: readonly string[],
  keys: readonly string[] = [],
): { keys: readonly string[]; value: unknown }[] {
  if (step === undefined) return [{ keys, value }];
  if (!isTable(value) && !Array.isArray(value)) return [];
  return Object.entries(value)
    .filter(([key]) => step === "*" || key === step)
    .flatMap(([key, inner]) => valuesAt(inner, rest, [...keys, key]));
}
