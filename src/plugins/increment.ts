import type { Environment } from "../environment.ts";
import { blame, ConfigurationError, type Origin } from "../errors.ts";
import { hatchConfig } from "../project/hatch-config.ts";
import type { Project } from "../project/project.ts";
import { nearest } from "../project/suggest.ts";
import type { Table } from "../project/table.ts";
import type { Scheme, SchemeInput } from "../release/scheme.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import { type Registry, unknownName } from "./registry.ts";

/** A version that was released, and the commit after which the next one's changes begin. */
export interface Baseline {
  readonly version: string;
  readonly commit: string;
}

export interface IncrementRequest extends Pick<SchemeInput, "version" | "now"> {
  /** The `increment` setting, and where it stands. */
  readonly increment: string;
  readonly origin: Origin;
  readonly project: Project;
  readonly env: Environment;
  readonly git: GitRepository | undefined;
  /** `[tool.pyver.auto]`. */
  readonly autoRules: Table;
  /** The project's last release in HEAD's history, and its last one that is not a pre-release. */
  baselines(): Promise<Record<"last" | "lastFinal", Baseline | undefined>>;
}

/** Whether an increment names a scheme, such as `auto`. Any such scheme may read the log. */
export function namesScheme({ schemes }: Registry, increment: string): boolean {
  return schemes.has(splitIncrement(increment).name);
}

/** Runs the scheme that the increment names, or else the project's own. Undefined when there is nothing to release. */
export async function runScheme(registry: Registry, request: IncrementRequest): Promise<string | undefined> {
  const { project, env, origin, version, now, git } = request;
  const hatch = hatchConfig(project).table("version");
  const [scheme, argument] = chooseScheme(registry, request, hatch);
  const validateBump =
    (hatch.boolean("validate-bump") ?? true) && !/^(0|false)$/.test(env.HATCH_VERSION_VALIDATE_BUMP ?? "");
  const history: SchemeInput["history"] = async () => {
    if (!git) throw new ConfigurationError("This increment reads Git's log.", "Name a segment such as patch.");
    const { last } = await request.baselines();
    return { lastRelease: last?.version, messages: await git.messagesSince(last?.commit, project.folder) };
  };
  return blame(origin, async () => scheme({ version, argument, validateBump, now, history }));
}

function splitIncrement(increment: string): { name: string; argument: string } {
  const [name = "", ...argument] = increment.split(":");
  return { name, argument: argument.join(":") };
}

function chooseScheme({ schemes }: Registry, request: IncrementRequest, hatch: Table): [Scheme, string] {
  const { project, increment, origin } = request;
  const { name, argument } = splitIncrement(increment);
  const named = schemes.get(name);
  if (named) return [named, argument];
  const known = [...schemes.keys()];
  if (nearest(name, known) !== undefined) throw unknownName("version scheme", name, known, origin);
  const own = (project.buildSystem.backend === "hatchling" && hatch.string("scheme")) || "standard";
  const scheme = schemes.get(own);
  if (scheme) return [scheme, increment];
  throw unknownName("version scheme", own, known, hatch.origin("scheme"));
}
