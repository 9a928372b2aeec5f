import path from "node:path";
import satisfies from "semver/functions/satisfies.js";
import { isTable } from "../table.ts";
import type { TomlDocument } from "../toml.ts";
import { valuesAt } from "./requirements.ts";

export interface Dependency {
  /** The crate's own name, whatever the key renames it to. */
  readonly name: string;
  /** The manifest that its `path` leads to. */
  readonly manifest: string | undefined;
  /** Whether it stands under [patch], and so redirects the dependencies of that name that have no `path`. */
  readonly isPatch: boolean;
  readonly requirement: string | undefined;
  /** The keys that lead to the requirement. */
  readonly keys: readonly string[];
}

const KINDS = ["dependencies", "dev-dependencies", "build-dependencies", "dev_dependencies", "build_dependencies"];
const TABLES = [...KINDS, ...KINDS.map((kind) => `target.*.${kind}`), "workspace.dependencies", "patch.*"];

export function dependenciesOf({ file, root }: TomlDocument): Dependency[] {
  return TABLES.flatMap((table) => valuesAt(root.values, [...table.split("."), "*"])).map(({ keys, value }) => {
    const details = isTable(value) ? value : { version: value };
    const text = (key: string): string | undefined => (typeof details[key] === "string" ? details[key] : undefined);
    const folder = text("path");
    return {
      name: text("package") ?? keys.at(-1) ?? "",
      manifest: folder === undefined ? undefined : path.resolve(path.dirname(file.path), folder, "Cargo.toml"),
      isPatch: keys[0] === "patch",
      requirement: text("version"),
      keys: isTable(value) ? [...keys, "version"] : keys,
    };
  });
}

/**
 * The requirement on a crate whose version changes. One that names the old version follows it, and so does any that
 * the new version does not meet, because Cargo would refuse to build.
 */
export function movedRequirement(requirement: string, from: string, to: string): string {
  const [old, next = ""] = [from, to].map((version) => version.replace(/\+.*/, ""));
  const [, operator = "", named] = /^(\s*(?:[=^~]|>=)?\s*)(\d[^\s,+]*)\S*\s*$/.exec(requirement) ?? [];
  return named === old || !isMet(requirement, next) ? operator + next : requirement;
}

/** Cargo's requirements are npm's with commas, except that a bare version means `^`. */
function isMet(requirement: string, version: string): boolean {
  const comparators = requirement.split(",").map((each) => each.trim().replace(/^\d[^*xX]*$/, "^$&"));
  return satisfies(version, comparators.join(" "));
}
