import {
  inactiveTools
} from "./sources-detect.js";
import {
  otherCopies,
  readMatchFile,
  trackedGeneratedFiles
} from "./flow-copies.js";
import {
  ask,
  projectIn
} from "./flow-ask.js";
import {
  TagFormat,
  highest,
  isSameVersion,
  tagOfRef,
  toFinding
} from "./plugins-registry.js";
import {
  normalizeName
} from "./project-build-system.js";
import {
  Checkout,
  isInside
} from "./project-checkout.js";
import {
  compareVersions,
  formatVersion,
  parseVersion,
  tryParseVersion
} from "./version-pep440.js";
import {
  ConfigurationError,
  PyverError,
  attempt,
  blame,
  quote
} from "./errors.js";

// src/checks/check.ts
async function runChecks(checks, facts) {
  const findings = [];
  for (const [id, { level, annotate, run }] of checks) {
    const problems = [await run(facts) ?? []].flat();
    findings.push(...problems.map((problem) => toFinding(id, level, problem, annotate)));
  }
  return findings;
}

// src/flow/published.ts
import { existsSync } from "node:fs";
import path from "node:path";
async function readDist({ session, project, name }) {
  const { dist, projects = [] } = session.options;
  if (!dist) return void 0;
  const folder = existsSync(project.resolve(dist)) ? project.resolve(dist) : path.resolve(session.cwd, dist);
  const { workspace } = session;
  const files = workspace && isInside(workspace, project.files.root) ? new Checkout(workspace) : project.files;
  const all = await session.once(`dist ${folder}`, async () => {
    const { readDistributions } = await import("./release-distributions.js");
    return readDistributions(files, folder, { setting: "dist" });
  });
  const isOurs = (theirs = "") => projects.length === 0 || normalizeName(theirs) === normalizeName(name ?? "");
  return { folder: files.nameOf(folder), files: all.filter((each) => isOurs(each.metadataName ?? each.name)) };
}
async function askIndex({ session, name }, { parsed, version }) {
  const { indexUrl } = session.options;
  if (!indexUrl) return void 0;
  if (name === void 0 || !parsed) {
    throw new ConfigurationError(
      `An index cannot be asked about a project without ${parsed ? "a name" : "a PEP 440 version"}.`,
      parsed ? "Set `name` in [project]." : "Remove `index-url`, `format` or `style`.",
      { setting: "index-url" }
    );
  }
  return session.once(`index ${name} ${version}`, async () => {
    const { isPublished } = await import("./release-package-index.js");
    const { redactUrl } = await import("./release-package-index-url.js");
    const found = await isPublished({ indexUrl, name, version }, session.env, session.access.mask);
    return { url: redactUrl(indexUrl), ...found };
  });
}

// src/flow/plain.ts
function checkPlain(value, origin) {
  const odd = origin.file === void 0 ? new RegExp("\\p{Cc}", "u") : /[^\p{L}\p{N} _.+!/@=-]|^-/u;
  const [found] = odd.exec(value) ?? [];
  if (found === void 0) return;
  throw new ConfigurationError(
    `${quote(value)} holds ${quote(found)}, which is not safe in a workflow's outputs.`,
    "Use letters, digits and `._+-/` only.",
    origin
  );
}

// src/flow/subject.ts
var SPELLING_KEYS = ["format", "format-jinja", "style"];
function isVerbatim({ chosen }) {
  return SPELLING_KEYS.some((key) => chosen.options.has(key));
}
function subjectOf(survey2, { version, origin }) {
  if (isVerbatim(survey2)) {
    const { options } = survey2.chosen;
    for (const key of SPELLING_KEYS) if (options.has(key)) checkPlain(version, options.origin(key));
    return { version, parsed: tryParseVersion(version), isIncrement: false };
  }
  const parsed = blame(origin ?? {}, () => parseVersion(version));
  return { version: formatVersion(parsed), parsed, isIncrement: false };
}
function releaseTagOf({ repository, tagFormat, source }, { parsed }) {
  const releases = repository?.releases ?? [];
  if (!parsed) {
    const state = source.reading?.state;
    return releases.find((tag) => state?.distance === 0 && tag.name === state.tag);
  }
  const name = tagFormat.nameFor(formatVersion(parsed));
  const equal = releases.filter((tag) => compareVersions(tag.version, parsed) === 0);
  const found = equal.find((tag) => tag.name === name) ?? equal.find((tag) => tag.commit === repository?.head) ?? highest(equal);
  return found ?? { name, commit: void 0 };
}

// src/flow/gather.ts
async function gatherFacts(plan, subject, world) {
  const { session, settings, chosen, own } = plan;
  const { env, options } = session;
  const project = projectIn(plan, world);
  const [[source, build], matchFiles, copies, tracked, distributions, index] = await Promise.all([
    askAgain(plan, world),
    Promise.all(settings.matchFiles.map((entry) => readMatchFile(plan, project, entry))),
    otherCopies(plan, project, subject.version),
    trackedGeneratedFiles(plan),
    readDist(plan),
    askIndex(plan, subject)
  ]);
  const reading = source.reading ?? plan.source.reading ?? { version: subject.version };
  const isOnNewTag = subject.isIncrement && plan.tag !== void 0 && reading.state?.tag === plan.tag.name;
  const version = isOnNewTag && isVerbatim(plan) ? reading.version : subject.version;
  const isMatched = (file) => matchFiles.some(({ origin }) => origin.file === file);
  return {
    ...subject,
    version,
    project,
    name: plan.name,
    source: { ...source, reading: withFrom(reading, source.tool) },
    build,
    isOverridden: chosen !== own,
    tagWouldBuild: world.repositories && plan.tag ? otherVersion(source, version) : void 0,
    inactiveTools: inactiveTools(project),
    repository: plan.repository,
    missingHistory: plan.missingHistory,
    tagFormat: plan.tagFormat,
    releaseTag: releaseTagOf(plan, subject),
    createTag: options.createTag ?? false,
    tagRefusal: plan.tagRefusal,
    trigger: { ref: env.GITHUB_REF ?? "", event: env.GITHUB_EVENT_NAME ?? "", commit: env.GITHUB_SHA },
    matchFiles,
    otherCopies: copies.filter(({ origin }) => !isMatched(origin.file) && origin.file !== build.reading?.origin?.file),
    trackedGeneratedFiles: tracked,
    distributions,
    backend: plan.backend,
    index,
    cannotExport: !!options.exportEnv && !!build.rules && build.reading?.state !== void 0,
    isPretended: false
  };
}
async function askAgain(plan, world) {
  const { repositories, edits = [], variables = {} } = world;
  const isChanged = repositories !== void 0 || edits.length > 0;
  const isPinned = Object.keys(variables).length > 0;
  if (plan.isFromBackend || !isChanged && !isPinned) return [plan.source, plan.build];
  const source = isChanged ? await ask(plan, plan.chosen, { repositories, edits }) : plan.source;
  return [source, plan.chosen === plan.own && !isPinned ? source : await ask(plan, plan.own, world)];
}
function otherVersion({ reading, error }, version) {
  if (!reading) return `no version (${error?.message.replace(/\.$/, "")})`;
  return isSameVersion(reading.version, version) ? void 0 : reading.version;
}
function withFrom(reading, tool) {
  return { ...reading, from: reading.from ?? tool };
}

// src/flow/verdict.ts
async function assess({ session, settings }, facts) {
  const all = await runChecks(session.registry.checks, facts);
  const isWaived = ({ id }) => settings.ignore.includes(id);
  return { facts, findings: all.filter((finding) => !isWaived(finding)), waived: all.filter(isWaived) };
}
async function judge(plan, repositories) {
  const { write } = plan.session.options;
  const edits = write ? await (await import("./flow-edits.js")).withGeneratedFiles(plan, repositories) : [];
  const facts = await gatherFacts(plan, plan.target, { repositories, edits, variables: plan.everyVariable });
  return { ...plan, ...await assess(plan, facts), allEdits: edits };
}
async function rehearse(plans, work) {
  const [first] = plans.filter((plan) => plan.tag && plans.some((each) => each.source.rules ?? each.build.rules));
  const git = first?.git;
  if (!first || !git) return work();
  const existing = new Set((await git.tags()).map((tag) => tag.name));
  const planned = plans.flatMap(
    (plan) => plan.git === git && plan.tag && !existing.has(plan.tag.name) ? plan.tag : []
  );
  const tags = new Map(planned.map(({ name, message }) => [name, { name, annotated: message !== void 0 }]));
  const others = plans.filter((plan) => plan.git !== git);
  if (tags.size === 0) return rehearse(others, work);
  const { withRehearsedTags } = await import("./vcs-git-rehearsal.js");
  return withRehearsedTags(
    git,
    [...tags.values()],
    (standIn) => rehearse(others, (rest) => work((rest ?? first.session.repositories).replacing(standIn)))
  );
}
function hasError({ findings }) {
  return findings.some((finding) => finding.level === "error");
}
function isReadyToTag({ tag, findings, facts }) {
  const isBlocked = findings.some(({ id, level }) => level !== "warning" && id !== "untagged");
  return tag !== void 0 && !isBlocked && facts.tagWouldBuild === void 0;
}

// src/flow/history.ts
function dependsOnHistory({ session }, { rules, reading, error }, format) {
  if (error?.code === "needs-python") return (session.options.runBackend ?? "never") !== "never";
  if (!rules) return reading?.state !== void 0;
  if (error) return error.code !== "configuration" && error.code !== "usage";
  const state = reading?.state;
  if (!state) return reading?.fallback !== void 0;
  return state.distance > 0 || !format.versionOf(state.tag ?? "");
}
function completeHistory({ session }, git) {
  return session.once(`fetch ${git.root}`, async () => {
    if (!session.options.fetchHistory) return "`fetch-history` is off.";
    const { fetchHistory } = await import("./vcs-git-fetch.js");
    const failure = await attempt(() => fetchHistory(git, session.access));
    return failure instanceof PyverError ? failure.message : void 0;
  });
}
function tagsOnRemote({ session }, git) {
  return session.once(`tags ${git.root}`, async () => {
    const { listRemoteTags } = await import("./vcs-git-fetch.js");
    return attempt(() => listRemoteTags(git, session.access));
  });
}

// src/flow/survey.ts
async function survey(job) {
  const { session, folder, project, settings, chosen, own } = job;
  const explanation = [
    `The project in ${project.files.nameOf(folder)} is built by ${project.buildSystem.module ?? "setuptools"}.`,
    chosen === own ? `Its version comes from ${own.name}.` : `The settings ask ${chosen.name} for the version.`
  ];
  const [checkedOut, source, ownAnswer] = await Promise.all([
    attempt(() => readRepository(job)),
    ask(job, chosen, { explain: (sentence) => explanation.push(sentence) }),
    chosen === own ? void 0 : ask(job, own)
  ]);
  const build = ownAnswer ?? source;
  const name = project.name ?? build.reading?.name;
  const nameOrigin = project.name === void 0 ? build.reading?.origin : project.pyproject.origin("project", "name");
  checkPlain(name ?? "", { file: nameOrigin?.file ?? "setup.py", setting: "name" });
  const repositoryError = checkedOut instanceof PyverError ? checkedOut : void 0;
  const state = checkedOut instanceof PyverError ? void 0 : checkedOut;
  const git = session.repositories.git(folder);
  const isShallow = state !== void 0 && await git?.isShallow();
  const known = { ...job, source, build, name, git, repositoryError, knowsAllTags: !isShallow, explanation };
  const template = settings.tagFormat;
  const format = template && blame(settings.origin("tag-format"), () => TagFormat.parse(template, name));
  const tagged = withTags(known, state, format || void 0);
  checkPlain(tagged.tagFormat.nameFor("1"), template ? settings.origin("tag-format") : project.pyproject.origin());
  return { ...known, ...tagged };
}
async function readRepository({ session, folder }) {
  const repository = await session.repositories.find(folder);
  if (!repository) return void 0;
  const [head, changedFiles, tags] = await Promise.all([
    repository.commit(),
    repository.changedFiles(),
    repository.tags()
  ]);
  return head === void 0 ? void 0 : { head, changedFiles, tags };
}
function withTags({ session, source, build }, state, given) {
  const hints = [tagOfRef(session.env.GITHUB_REF ?? ""), source.reading?.state?.tag];
  const tagFormat = given ?? TagFormat.infer(source.rules ?? build.rules, hints, state?.tags ?? []);
  return { tagFormat, repository: state && { ...state, releases: tagFormat.releasesAmong(state.tags) } };
}
async function fetchIfNeeded(first) {
  const { git, source, build, tagFormat, settings, knowsAllTags } = first;
  if (!git || knowsAllTags) return first;
  const incrementReadsHistory = settings.increment !== void 0 && (source.rules || namesScheme(first, settings.increment));
  const isNeeded = incrementReadsHistory || [source, build].some((each) => dependsOnHistory(first, each, tagFormat));
  return isNeeded ? { ...first, missingHistory: await completeHistory(first, git) } : first;
}
function namesScheme({ session }, increment) {
  return session.registry.schemes.has(increment.split(":")[0] ?? "");
}
async function completeSurvey(first) {
  const { session, git, repository, settings } = first;
  if (!git || !repository || first.knowsAllTags) return first;
  if (!await git.isShallow()) {
    const again = await survey(first);
    const explanation = ["The checkout was shallow, so its history and tags were fetched.", ...again.explanation];
    return { ...again, fetched: true, missingHistory: void 0, explanation };
  }
  const mayAsk = session.options.fetchHistory || session.options.createTag && session.github;
  if (!mayAsk || first.missingHistory !== void 0 || hasFullTagOnHead(first)) return first;
  const remote = await tagsOnRemote(first, git);
  if (remote instanceof PyverError) return { ...first, explanation: [...first.explanation, remote.message] };
  const tags = mergeTags(repository.tags, remote);
  const given = settings.tagFormat === void 0 ? void 0 : first.tagFormat;
  return { ...first, knowsAllTags: true, ...withTags(first, { ...repository, tags }, given) };
}
function hasFullTagOnHead({ repository, settings }) {
  const isFull = repository?.releases.some((tag) => tag.commit === repository.head && tag.version.release.length > 2);
  return isFull === true && settings.increment === void 0;
}
function mergeTags(earlier, later) {
  return [...new Map([...earlier, ...later].map((tag) => [tag.name, tag])).values()];
}

export {
  subjectOf,
  releaseTagOf,
  gatherFacts,
  assess,
  judge,
  rehearse,
  hasError,
  isReadyToTag,
  survey,
  withTags,
  fetchIfNeeded,
  completeSurvey,
  mergeTags
};
