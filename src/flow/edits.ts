import { WriteError } from "../errors.ts";
import { sameVersion } from "../project/manifests/spelling.ts";
import type { Edit } from "../project/text.ts";
import { changedEdits } from "../release/write.ts";
import type { Reading } from "../sources/source.ts";
import { generateVersionHook } from "../sources/tools/hatch/version-hook.ts";
import type { Repositories } from "../vcs/repositories.ts";
import { ask, prepare, projectIn } from "./ask.ts";
import type { Choice } from "./choose.ts";
import { matchFilePath, readMatchFile } from "./copies.ts";
import type { Plan } from "./plan.ts";
import type { Subject } from "./subject.ts";
import type { Survey } from "./survey.ts";

/** The edits that make the project's own files and `match-files` hold a version. Each sees those before it. */
export async function versionEdits(survey: Survey, { version }: Subject): Promise<Edit[]> {
  const { project, session, settings, chosen, own, source, build } = survey;
  let edits: Edit[] = [];
  const add = (more: readonly Edit[]): void => {
    edits = latestOf(survey, [...edits, ...more]);
  };
  if (!source.rules && !holds(source.reading, version)) add(await sourceEdits(survey, chosen, version, edits, true));
  if (own !== chosen && build.reading && !holds(build.reading, version)) {
    add(await sourceEdits(survey, own, version, edits, false));
  }
  for (const entry of settings.matchFiles) {
    const field = await readMatchFile(survey, projectIn(survey, { edits }), entry);
    if (!sameVersion(field.version, version)) add([field.edit(version, session.now)]);
  }
  return changedEdits(project.files, edits);
}

/** Makes one edit of those that several projects have for a file that they share, such as a workspace's uv.lock. */
export async function mergeMatchFileEdits(plans: readonly Plan[]): Promise<Plan[]> {
  const pathOf = ({ project }: Plan, entry: string): string => project.files.confine(matchFilePath(project, entry));
  const merged = new Map<string, Edit>();
  for (const plan of plans) {
    for (const entry of plan.settings.matchFiles) {
      const file = pathOf(plan, entry);
      const own = plan.edits.find((edit) => edit.path === file);
      if (!own) continue;
      const earlier = merged.get(file) ?? own;
      const { version } = plan.target;
      const field = await readMatchFile(plan, projectIn(plan, { edits: [earlier] }), entry);
      merged.set(file, sameVersion(field.version, version) ? earlier : field.edit(version, plan.session.now));
    }
  }
  return plans.map((plan) => {
    const named = new Set(plan.settings.matchFiles.map((entry) => pathOf(plan, entry)));
    return { ...plan, edits: plan.edits.map((edit) => (named.has(edit.path) && merged.get(edit.path)) || edit) };
  });
}

function holds(reading: Reading | undefined, version: string): boolean {
  return reading !== undefined && sameVersion(reading.version, version);
}

async function sourceEdits(
  survey: Survey,
  choice: Choice,
  version: string,
  edits: readonly Edit[],
  isRequired: boolean,
): Promise<Edit[]> {
  const [source, context] = await prepare(survey, choice, { edits });
  if (source.write) return source.write(context, version);
  if (!isRequired) return [];
  throw new WriteError(
    `The version from ${choice.name} is not kept in a file that can be written.`,
    "Use the `next-version` output to set it yourself.",
    survey.source.reading?.origin,
  );
}

/** The plan's edits, and the files that the project's tool would generate for its version. */
export async function withGeneratedFiles(plan: Plan, repositories: Repositories | undefined): Promise<readonly Edit[]> {
  const { chosen, own, edits, target } = plan;
  // Replaced steps belong to the chosen source, and `write` is one of them.
  const choice = chosen.name === own.name ? chosen : own;
  const { reading: built } = await ask(plan, choice, { repositories, edits });
  if (!built) return edits;
  const [source, context] = await prepare(plan, choice, { repositories, edits });
  const { version } = target;
  const generated = (await source.generate?.(context, holds(built, version) ? built : { ...built, version })) ?? [];
  const fromHook = context.project.buildSystem.backend === "hatchling" ? generateVersionHook(context, version) : [];
  return latestOf(plan, [...edits, ...generated, ...fromHook]);
}

/** The last edit of each file. */
function latestOf({ project }: Survey, edits: readonly Edit[]): Edit[] {
  return [...new Map(edits.map((edit) => [project.files.confine(edit.path), edit])).values()];
}
