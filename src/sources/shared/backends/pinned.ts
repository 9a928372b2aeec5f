import { DeclarationError, type Problem } from "../../../errors.ts";
import { type Backend, readBuildSystem } from "../../../project/build-system.ts";
import type { Project } from "../../../project/project.ts";
import { Table, type Values } from "../../../project/table.ts";
import type { Reading, Source, SourceContext } from "../../source.ts";
import { checkPins, pinAgainstProjectTable } from "./releases.ts";
import { changedByConfigSettings, uvBuildSettings } from "./uv-settings.ts";

/** Where a backend that predates `[project]` looks instead, if that is in pyproject.toml too. */
const OLD_HOMES: Partial<Record<Backend, { table: string; key: string }>> = {
  poetry: { table: "poetry", key: "version" },
  flit: { table: "flit", key: "metadata" },
};

/** setuptools began to read these when it began to read `[project]`. */
const CAME_WITH_PROJECT = ["setuptools", "distutils"];

export interface PinnedProject {
  /** With uv's constraints among its pins, and without the tables that its backend is too old to read. */
  readonly project: Project;
  readonly uv: Table;
  /** Set when `[project]` was taken out. */
  readonly ignored?: Problem;
}

export function asPinned(given: Project): PinnedProject {
  const uv = uvBuildSettings(given);
  const project = uv.exists
    ? { ...given, buildSystem: readBuildSystem(given.buildSystem.table, uv, given.name) }
    : given;
  const { pyproject } = project;
  const old = pyproject.has("project") ? pinAgainstProjectTable(project) : undefined;
  if (!old) return { project, uv };
  const { name, specifier, origin } = old.pin;
  const message = `The build gets ${name}${specifier}, which ignores [project], and no version is declared where it looks.`;
  const ignored = { message, remedy: `Allow ${name} ${old.since} or later.`, ...origin };
  const home = OLD_HOMES[project.buildSystem.backend];
  if (home && !pyproject.table("tool", home.table).has(home.key)) {
    throw new DeclarationError(message, ignored.remedy, origin);
  }
  const tool = omit(pyproject.table("tool").values, CAME_WITH_PROJECT);
  const visible = new Table({ ...omit(pyproject.values, ["project"]), tool }, (keys) => pyproject.origin(...keys));
  return { project: { ...project, pyproject: visible, isDynamic: false }, uv, ignored };
}

function omit(values: Values, keys: readonly string[]): Values {
  return Object.fromEntries(Object.entries(values).filter(([key]) => !keys.includes(key)));
}

/** A source that sees each project as the releases that its build installs would. */
export function underPins(source: Source, name: string): Source {
  const { tagRules, write, generatedPaths, generate, pin } = source;
  const seen = (context: SourceContext): SourceContext => ({ ...context, project: asPinned(context.project).project });
  return {
    ...source,
    read: (context) => read(source, name, context),
    ...(tagRules && { tagRules: (context) => tagRules(seen(context)) }),
    ...(write && { write: (context, version) => write(seen(context), version) }),
    ...(generatedPaths && { generatedPaths: (context) => generatedPaths(seen(context)) }),
    ...(generate && { generate: (context, reading) => generate(seen(context), reading) }),
    ...(pin && { pin: (context, version) => pin(seen(context), version) }),
  };
}

async function read(source: Source, name: string, context: SourceContext): Promise<Reading> {
  const { project, uv, ignored } = asPinned(context.project);
  for (const assumption of checkPins(project, name)) context.assume(assumption);
  if (ignored) context.explain("The build is pinned to a release of its backend that ignores [project].");
  const reading = await source.read({ ...context, project });
  const changedByBuild = reading.changedByBuild ?? changedByConfigSettings(project, uv);
  const isPlaceholder = ignored && reading.fallback && name === "setuptools";
  return { ...reading, ...(changedByBuild && { changedByBuild }), ...(isPlaceholder && { fallback: ignored }) };
}
