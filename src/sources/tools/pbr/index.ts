import { ConfigurationError, NoVcsError, type Problem, quote } from "../../../errors.ts";
import { metadataHeader } from "../../../project/core-metadata.ts";
import type { Project } from "../../../project/project.ts";
import { originAt } from "../../../project/text.ts";
import type { GitRepository } from "../../../vcs/git/repository.ts";
import { readThroughBackend } from "../../shared/backends/backend-plugin.ts";
import { hasFeature } from "../../shared/backends/releases.ts";
import { readAsSetuptools } from "../../shared/backends/setuptools-plugin.ts";
import { describeState, type Reading, type Source, type SourceContext } from "../../source.ts";
import { impactSince, latestTag, requireComparable, type TagParser } from "./history.ts";
import { readSettings, type Settings } from "./settings.ts";
import {
  bump,
  comparePbrVersions,
  formatPbrVersion,
  type PbrVersion,
  parsePbrVersion,
  withDev,
  ZERO,
} from "./version.ts";

const VARIABLES = ["PBR_VERSION", "OSLO_PACKAGE_VERSION"] as const;

export const pbr: Source = {
  async read(context) {
    const settings = await readSettings(context);
    if (!settings) return readAsSetuptools(context);
    const reading = fromVariable(context) ?? fromSdist(context, settings) ?? (await fromGit(context, settings));
    const sdistDifference = reading.state && nameMismatch(context.project, settings);
    return readThroughBackend(context, pbr, { ...reading, sdistDifference });
  },

  async tagRules(context) {
    if (!(await readSettings(context))) return undefined;
    const parse = tagParser(context.project);
    return {
      prefix: "",
      versionOf(tag) {
        const version = parse(tag);
        return version && formatPbrVersion(version);
      },
      ambiguityRemedy: "Keep one version tag on a commit: pbr takes the highest.",
    };
  },

  pin: async (context, version): Promise<Record<string, string>> =>
    (await readSettings(context)) ? { [VARIABLES[0]]: version } : {},
};

function tagParser(project: Project): TagParser {
  return (tag) =>
    tag.includes("+") && !hasFeature(project, "pbr", "local versions")
      ? undefined
      : parsePbrVersion(tag.replaceAll("-", "."));
}

/** An empty PBR_VERSION hides the other variable. */
function fromVariable({ env }: SourceContext): Reading | undefined {
  const name = VARIABLES.find((each) => env[each] !== undefined);
  const version = name && env[name];
  return version ? { version, from: `the variable ${name}`, origin: { setting: name } } : undefined;
}

function fromSdist({ project, allowFallback }: SourceContext, { name }: Settings): Reading | undefined {
  if (!allowFallback) return undefined;
  const file = project.files.tryRead(project.resolve("METADATA")) ?? project.files.tryRead(project.resolve("PKG-INFO"));
  if (!file || metadataHeader(file.text, "Name")?.value !== name) return undefined;
  const header = metadataHeader(file.text, "Version");
  return header?.value ? { version: header.value, from: file.name, origin: originAt(file, header.offset) } : undefined;
}

function nameMismatch({ name: declared, pyproject }: Project, { name }: Settings): Problem | undefined {
  if (declared === undefined || declared === name) return undefined;
  return {
    message: `pbr knows the project as ${quote(name)}, so it will not take the version from an sdist of ${quote(declared)}.`,
    remedy: "Spell the name the same way in both places.",
    ...pyproject.origin("project", "name"),
  };
}

async function fromGit(context: SourceContext, settings: Settings): Promise<Reading> {
  const { project } = context;
  const { origin } = settings;
  const git = context.repositories.git(project.folder);
  if (!git) {
    throw new NoVcsError(
      `pbr finds neither a Git repository nor a PKG-INFO for ${quote(settings.name)}.`,
      "Check the project out with Git, or set PBR_VERSION.",
      origin,
    );
  }
  const parse = tagParser(project);
  const [{ tag, distance }, commit, branch] = await Promise.all([latestTag(git, parse), git.commit(), git.branch()]);
  // pbr never looks at the work tree.
  const state = { tag: tag?.name, distance, commit, branch, dirty: false };
  const base = tag?.version ?? ZERO;
  const next = distance === 0 ? base : bump(base, await impactSince(git, tag?.name));
  const target = (distance === 0 && (await annotatedVersion(git, parse))) || declaredTarget(settings);
  if (target) requireWithin(next, target, settings);
  const version = formatPbrVersion(distance === 0 ? base : withDev(target ?? next, BigInt(distance)));
  context.explain(`pbr finds ${describeState(state)}, which gives ${version}.`);
  const message = "No tag in the commit's history is a version, so pbr counts from 0.0.0.";
  return {
    version,
    from: describeState(state),
    origin,
    state,
    baseVersion: formatPbrVersion(base),
    nextVersion: distance === 0 ? undefined : formatPbrVersion(target ?? next),
    fallback: tag ? undefined : { message, remedy: "Tag a release, or fetch the tags.", ...origin },
  };
}

/** An annotated tag on HEAD takes the place of the version in setup.cfg. */
async function annotatedVersion(git: GitRepository, parse: TagParser): Promise<PbrVersion | undefined> {
  const described = await git.describe({ annotatedOnly: true });
  return described?.distance === 0 ? parse(described.tag) : undefined;
}

function declaredTarget({ target }: Settings): PbrVersion | undefined {
  const version = target && parsePbrVersion(target.text);
  if (!target || version) return version;
  throw new ConfigurationError(
    `pbr cannot read ${quote(target.text)} as a version, so the build fails.`,
    "Remove the line, or write the next release in it, such as 1.2.3.",
    target.origin,
  );
}

function requireWithin(next: PbrVersion, target: PbrVersion, settings: Settings): void {
  const [needed, allowed] = [next, target].map(formatPbrVersion);
  if (needed === allowed) return;
  for (const version of [next, target]) requireComparable(version);
  if (comparePbrVersions(next, target) < 0) return;
  throw new ConfigurationError(
    `The history calls for ${needed}, but pbr was told to stop at ${allowed}, so the build fails.`,
    "Raise or remove `version` in setup.cfg. Of several tags on one commit, annotate the highest last.",
    settings.target?.origin ?? settings.origin,
  );
}
