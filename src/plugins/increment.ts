import type { Environment } from "../environment.ts";
import { ConfigurationError, type Origin, withOrigin } from "../errors.ts";
import { hatchConfig } from "../project/hatch-config.ts";
import { nearest } from "../project/suggest.ts";
import type { Baseline, SchemeContext } from "../release/increments/context.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import { normalized } from "../version/increment.ts";
import { tryParseVersion } from "../version/pep440.ts";
import { isBuiltInScheme, type RegisteredScheme, type Registry, unknownName } from "./registry.ts";

export type { Baseline };

export interface IncrementRequest
  extends Pick<
    SchemeContext,
    "version" | "now" | "increment" | "project" | "autoRules" | "baselines" | "isReleasedAs"
  > {
  /** Where the `increment` setting stands. */
  readonly origin: Origin;
  readonly env: Environment;
  readonly git: GitRepository | undefined;
}

/** Whether an increment names a scheme, such as `auto`. Any such scheme may read the log. */
export function namesScheme({ schemes }: Registry, increment: string): boolean {
  return schemes.has(splitIncrement(increment).name);
}

/**
 * Runs the scheme that the increment names, or else the project's own. Gives the version with its zero padding, or
 * undefined when there is nothing to release.
 */
export async function runScheme(registry: Registry, request: IncrementRequest): Promise<string | undefined> {
  const [scheme, argument] = chooseScheme(registry, request);
  return withOrigin(request.origin, async () => scheme(contextOf(request, argument)));
}

/** Whether a person named the version, in `increment` or in a commit's `Release-As:` footer. */
export async function isGivenVersion(request: IncrementRequest): Promise<boolean> {
  const { name, argument } = splitIncrement(request.increment);
  if (name !== "auto") return tryParseVersion(name === "standard" ? argument : request.increment) !== undefined;
  return (await import("../release/increments/auto.ts")).hasReleaseAs(contextOf(request, argument));
}

function contextOf(request: IncrementRequest, argument: string): SchemeContext {
  const { project, env, git } = request;
  const validateBump =
    (hatchConfig(project).table("version").boolean("validate-bump") ?? true) &&
    !/^(0|false)$/.test(env.HATCH_VERSION_VALIDATE_BUMP ?? "");
  const repository = (): GitRepository => {
    if (git) return git;
    throw new ConfigurationError("This increment reads Git's log.", "Name a segment such as patch.");
  };
  const history: SchemeContext["history"] = async () => {
    const { commitsSince } = await import("../vcs/git/log.ts");
    const { last } = await request.baselines();
    const commits = await commitsSince(repository(), last?.commit, project.folder);
    return { lastRelease: last && normalized(last.version), messages: commits.map(({ message }) => message) };
  };
  return { ...request, argument, validateBump, repository, history };
}

function splitIncrement(increment: string): { name: string; argument: string } {
  const [name = "", ...argument] = increment.split(/^auto\s*,/.test(increment) ? /\s*,/ : ":");
  return { name, argument: argument.join(":") };
}

function chooseScheme({ schemes }: Registry, request: IncrementRequest): [RegisteredScheme, string] {
  const { project, increment, origin } = request;
  const { name, argument } = splitIncrement(increment);
  const named = schemes.get(name);
  if (named) return [named, argument];
  const known = [...schemes.keys()];
  if (nearest(name, known) !== undefined) throw unknownName("version scheme", name, known, origin);
  const hatch = hatchConfig(project).table("version");
  const own = (project.buildSystem.backend === "hatchling" && hatch.string("scheme")) || "standard";
  // Hatch's "calver" is a third party's scheme, which takes segments where ours takes a pattern.
  const forHatch = known.filter((each) => each === "standard" || !isBuiltInScheme(schemes.get(each)));
  const scheme = schemes.get(own);
  if (scheme && forHatch.includes(own)) return [scheme, increment];
  throw unknownName("version scheme", own, forHatch, hatch.origin("scheme"));
}
