import { isSameVersion } from "../checks/agreement.ts";
import type { Answer, Facts } from "../checks/facts.ts";
import { inactiveTools } from "../sources/detect.ts";
import type { Reading } from "../sources/source.ts";
import { ask, projectIn, type World } from "./ask.ts";
import { otherCopies, readMatchFiles, trackedGeneratedFiles } from "./copies.ts";
import type { Plan } from "./plan.ts";
import { askIndex, readDist } from "./published.ts";
import { isVerbatim, releaseTagOf, type Subject } from "./subject.ts";

/** Gathers the facts about a version, in the world that this run's changes make. */
export async function gatherFacts(plan: Plan, subject: Subject, world: World): Promise<Facts> {
  const { session, settings, chosen, own } = plan;
  const { env, options } = session;
  const project = projectIn(plan, world);
  const [[source, build], matchFiles, copies, tracked, distributions, index] = await Promise.all([
    askAgain(plan, world),
    readMatchFiles(plan, project),
    otherCopies(plan, project, subject.version),
    trackedGeneratedFiles(plan),
    readDist(plan),
    askIndex(plan, subject),
  ]);
  const reading = source.reading ?? plan.source.reading ?? { version: subject.version };
  const isOnNewTag = subject.isIncrement && plan.tag !== undefined && reading.state?.tag === plan.tag.name;
  const version = isOnNewTag && isVerbatim(plan) ? reading.version : subject.version;
  const isMatched = (file: string | undefined): boolean => matchFiles.some(({ origin }) => origin.file === file);
  return {
    ...subject,
    version,
    project,
    name: plan.name,
    source: { ...source, reading: withFrom(reading, source.tool) },
    build,
    isOverridden: chosen !== own,
    tagWouldBuild: world.repositories && plan.tag ? otherVersion(source, version) : undefined,
    inactiveTools: inactiveTools(project),
    repository: plan.repository,
    missingHistory: plan.missingHistory,
    tagFormat: plan.tagFormat,
    releaseTag: releaseTagOf(plan, subject),
    createTag: options.createTag ?? false,
    mayGoUntagged: settings.ignore.includes("untagged"),
    tagRefusal: plan.tagRefusal,
    trigger: { ref: env.GITHUB_REF ?? "", event: env.GITHUB_EVENT_NAME ?? "", commit: env.GITHUB_SHA },
    matchFiles,
    otherCopies: copies.filter(({ origin }) => !isMatched(origin.file) && origin.file !== build.reading?.origin?.file),
    trackedGeneratedFiles: tracked,
    distributions,
    backend: plan.backend,
    index,
    cannotExport: !!options.exportEnv && !!build.rules && build.reading?.state !== undefined,
    isPretended: false,
  };
}

/** The chosen source is asked without the exported variables, which would only repeat our own answer to it. */
async function askAgain(plan: Plan, world: World): Promise<[source: Answer, build: Answer]> {
  const { repositories, edits = [], variables = {} } = world;
  const isChanged = repositories !== undefined || edits.length > 0;
  const isPinned = Object.keys(variables).length > 0;
  // The backend builds what is on disk, and takes too long to ask twice.
  if (plan.isFromBackend || (!isChanged && !isPinned)) return [plan.source, plan.build];
  const source = isChanged ? await ask(plan, plan.chosen, { repositories, edits }) : plan.source;
  return [source, plan.chosen === plan.own && !isPinned ? source : await ask(plan, plan.own, world)];
}

function otherVersion({ reading, error }: Answer, version: string): string | undefined {
  if (!reading) return `no version (${error?.message.replace(/\.$/, "")})`;
  return isSameVersion(reading.version, version) ? undefined : reading.version;
}

function withFrom(reading: Reading, tool: string): Reading {
  return { ...reading, from: reading.from ?? tool };
}
