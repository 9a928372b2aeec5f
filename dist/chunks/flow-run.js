import {
  findPlaces,
  openJob,
  startSession
} from "./environment.js";
import {
  assess,
  completeSurvey,
  fetchIfNeeded,
  gatherFacts,
  hasError,
  isReadyToTag,
  judge,
  rehearse,
  releaseTagOf,
  subjectOf,
  survey
} from "./flow-survey.js";
import {
  inactiveTools
} from "./sources-detect.js";
import {
  prepare
} from "./flow-ask.js";
import {
  fillTemplate,
  inactivePlugin,
  shallowHistory,
  toFinding
} from "./plugins-registry.js";
import {
  toDockerTag,
  toSemver
} from "./project-manifests-spelling.js";
import {
  baseVersion,
  formatVersion,
  isPrerelease,
  parseVersion,
  publicVersion,
  tryParseVersion
} from "./version-pep440.js";
import {
  ConfigurationError,
  DeclarationError,
  NoVcsError,
  PyverError,
  UsageError,
  attempt,
  blame
} from "./errors.js";

// src/flow/backend.ts
async function consultBackend(survey2) {
  const { session, project, source, build, chosen, own } = survey2;
  const mode = session.options.runBackend ?? "never";
  const standsIn = mode !== "never" && chosen === own && source.error?.code === "needs-python";
  const expected = (build.reading ?? source.reading)?.version;
  if (!standsIn && (mode !== "verify" || expected === void 0)) return survey2;
  const explanation = [...survey2.explanation, ...standsIn && source.error ? [source.error.message] : []];
  const { askBackend } = await import("./backend-ask.js");
  const { version, name, output } = await askBackend({
    project,
    repositories: session.repositories,
    env: session.projectEnv,
    explain: (sentence) => explanation.push(sentence)
  });
  const asked = { ...survey2, name: survey2.name ?? name, explanation, backendOutput: output };
  if (expected !== void 0) return { ...asked, backend: { version, expected } };
  const origin = project.buildSystem.table.origin("build-backend");
  const answer = {
    tool: "backend",
    rules: source.rules,
    reading: { version, name, origin, from: "the project's build backend" }
  };
  return { ...asked, source: answer, build: answer, isFromBackend: true };
}

// src/flow/conclude.ts
function finalSubject({
  tagOutcome,
  target,
  current,
  facts,
  hasWritten,
  allEdits
}) {
  const isTagged = tagOutcome === "created" || tagOutcome === "existed";
  const isReal = !target.isIncrement || isTagged || hasWritten && allEdits.length > 0;
  return isReal ? { ...target, version: facts.version } : current;
}
async function conclude(done) {
  const subject = finalSubject(done);
  return { ...done, subject, ...await reassess(done, subject) };
}
async function reassess(done, subject) {
  const { session, facts, findings, waived, tag, target, allEdits, wasPinned } = done;
  if (session.options.dryRun) return assess(done, { ...facts, isPretended: done.written.length > 0 || wasPinned });
  const changesNothing = !tag && allEdits.length === 0 && !wasPinned && !target.isIncrement;
  if (changesNothing || hasError(done) || !subject) return { facts, findings, waived };
  const edits = done.hasWritten ? allEdits : [];
  const world = { repositories: session.repositories, edits, variables: done.everyVariable };
  const real = await assess(done, { ...await gatherFacts(done, subject, world), tagWouldBuild: void 0 });
  if (!tag || done.tagOutcome !== void 0) return real;
  const isNew = (id) => id !== "untagged" && !real.findings.some((finding) => finding.id === id);
  const obstacles = findings.filter(({ id, level }) => level === "blocker" && isNew(id));
  return { ...real, findings: [...real.findings, ...obstacles] };
}

// src/flow/variables.ts
async function pinVersions(jobs, versionOf) {
  const everyVariable = {};
  const names = /* @__PURE__ */ new Map();
  for (const job of jobs) {
    const variables = await variablesFor(job, versionOf(job));
    for (const [name, value] of Object.entries(variables)) {
      everyVariable[name] = combine(name, value, everyVariable[name], job.session.projectEnv[name]);
    }
    names.set(job, Object.keys(variables));
  }
  return jobs.map((job) => {
    const own = Object.entries(everyVariable).filter(([name]) => names.get(job)?.includes(name));
    return { ...job, variables: Object.fromEntries(own), everyVariable };
  });
}
async function variablesFor(job, version) {
  if (!job.session.options.exportEnv || version === void 0 || !tryParseVersion(version)) return {};
  const prepared = await attempt(() => prepare(job, job.own));
  if (prepared instanceof PyverError) return {};
  const [source, context] = prepared;
  return await source.pin?.(context, version) ?? {};
}
function combine(name, value, earlier, inherited) {
  if (value.includes("=")) return [value, earlier ?? inherited].filter(Boolean).join(",");
  if (earlier === void 0 || earlier === value) return value;
  throw new UsageError(
    `The projects need different values in ${name}, which their tool cannot scope to one project.`,
    "Export in one job for each project, from a matrix over the `projects` output.",
    { setting: "export-env" }
  );
}

// src/flow/effects.ts
function mayAct({ failures }, verdicts) {
  const fails = (verdict) => {
    const isBlocked = !isReadyToTag(verdict) && verdict.findings.some((finding) => finding.level === "blocker");
    return hasError(verdict) || isBlocked && verdict.session.options.requirePublishable === true;
  };
  return failures.size === 0 && !verdicts.some(fails);
}
function createTags(stages, verdicts) {
  const isAllowed = mayAct(stages, verdicts);
  const heldBack = new Set(verdicts.filter((each) => !isReadyToTag(each)).map((each) => each.facts.releaseTag?.name));
  return stages.inTurn(verdicts, async (verdict) => {
    const { tag, session } = verdict;
    if (!tag || !isAllowed || stages.failures.size > 0 || heldBack.has(tag.name)) return verdict;
    if (session.options.dryRun) return { ...verdict, tagOutcome: "pretended" };
    return (await import("./flow-tagging.js")).tagRelease(verdict);
  });
}
async function writeFiles(projects, isAllowed) {
  const { write, dryRun } = projects[0]?.session.options ?? {};
  if (!write || !isAllowed) return projects.map((each) => ({ ...each, hasWritten: false, written: [] }));
  const { applyEdits, changedEdits } = await import("./release-write.js");
  const results = projects.map((each) => {
    const { files } = each.project;
    const written = changedEdits(files, each.allEdits).map((edit) => files.nameOf(edit.path));
    return { ...each, hasWritten: !dryRun, written };
  });
  if (dryRun) return results;
  const checkouts = projects.map(({ project }) => project.files);
  const outermost = checkouts.reduce((a, b) => b.root.length < a.root.length ? b : a);
  const edits = projects.flatMap((each) => each.allEdits);
  applyEdits(outermost, edits);
  for (const { git } of projects) git?.forget();
  return results;
}
async function exportVersions(projects, isAllowed) {
  const versionOf = (each) => (each.session.options.dryRun ? each.target : finalSubject(each))?.version;
  const planned = projects.map((each) => ({ ...each, wasPinned: Object.keys(each.variables).length > 0 }));
  return pinVersions(planned, (each) => isAllowed ? versionOf(each) : void 0);
}

// src/flow/plan.ts
async function makePlan(survey2) {
  const { session, settings, source } = survey2;
  const { createTag, write } = session.options;
  const current = source.reading && subjectOf(survey2, source.reading);
  const awaitsFirstTag = source.rules && (source.error?.code === "no-tag" || source.error?.code === "not-sdist");
  const failure = survey2.repositoryError ?? (awaitsFirstTag ? void 0 : source.error);
  if (failure) throw source.error ?? failure;
  const nextVersion = settings.increment === void 0 ? void 0 : await increment(survey2, settings.increment, current);
  const releases = nextVersion !== void 0 && (createTag || write);
  const target = releases ? { version: nextVersion, parsed: parseVersion(nextVersion), isIncrement: true } : current;
  if (!target || !current && !(createTag && survey2.git)) throw source.error;
  if (target.isIncrement) checkIncrementCanLand(survey2, target);
  const edits = write ? await (await import("./flow-edits.js")).versionEdits(survey2, target) : [];
  const planned = { ...survey2, current, nextVersion, target, edits };
  if (!createTag) return { ...planned, tag: void 0, tagRefusal: void 0 };
  const tagRefusal = whyNotTag(survey2, target, edits);
  return { ...planned, tagRefusal, tag: tagRefusal === void 0 ? await newTag(survey2, target) : void 0 };
}
async function increment(survey2, how, current) {
  const { nextVersion } = await import("./flow-next-version.js");
  return nextVersion(survey2, how, current?.version ?? "0.0.0");
}
function checkIncrementCanLand({ session, settings, source, isFromBackend }, target) {
  if (isFromBackend) {
    throw new ConfigurationError(
      `Only the backend knows this project's version, so nothing shows that it would build ${target.version}.`,
      "Take `next-version` from a run without `create-tag` and `write`, or set `source`.",
      settings.origin("increment")
    );
  }
  if (source.rules || session.options.write) return;
  throw new DeclarationError(
    `The increment gives ${target.version}, but the commit holds ${source.reading?.version}, so it cannot be tagged.`,
    "Set the new version with `write: true` and commit it; then run `create-tag` without `increment`.",
    source.reading?.origin
  );
}
function whyNotTag(survey2, target, edits) {
  const { source, repository, isFromBackend } = survey2;
  if (edits.length > 0) return "The commit does not hold this version: commit what `write` changed, and tag that.";
  if (target.isIncrement || releaseTagOf(survey2, target)?.commit === repository?.head) return void 0;
  const state = source.reading?.state;
  const isDev = target.parsed?.dev !== void 0;
  const isDerived = isFromBackend ? isDev || source.rules : state && (isDev || state.tag && state.distance === 0);
  if (!isDerived && target.parsed) return void 0;
  return "`create-tag` does not tag a version that history produced: set `increment`, or push a tag.";
}
async function newTag(survey2, target) {
  const { settings, repository, git } = survey2;
  if (!git || !repository) {
    throw new NoVcsError("Tags can only be created in a Git repository with a commit.", "Run actions/checkout first.", {
      setting: "create-tag"
    });
  }
  const tag = releaseTagOf(survey2, target);
  if (!tag || (tag.commit ?? repository.head) !== repository.head) return void 0;
  const { checkTagName } = await import("./vcs-git-local-tag.js");
  blame(settings.origin("tag-format"), () => checkTagName(tag.name));
  const fields = { name: survey2.name ?? "", version: target.version };
  const message = blame(settings.origin("tag-message"), () => fillTemplate(settings.tagMessage, fields).trim());
  return { name: tag.name, commit: repository.head, message: settings.tagMessage === "none" ? void 0 : message };
}

// src/flow/reporting.ts
import path from "node:path";
function successReport(conclusion) {
  const { session, facts, findings, waived, subject, tagOutcome } = conclusion;
  const { dryRun = false, requirePublishable = false } = session.options;
  const reading = facts.isIncrement && !subject?.isIncrement ? conclusion.source.reading : facts.source.reading;
  const tagsAnew = tagOutcome === "created" || tagOutcome === "pretended" && !facts.releaseTag?.commit;
  const steps = [
    subject && `The version is ${subject.version}.`,
    conclusion.settings.increment && `The increment gives ${conclusion.nextVersion ?? "nothing to release"}.`,
    facts.releaseTag && `The release tag is ${facts.releaseTag.name}, by the format ${facts.tagFormat}.`
  ];
  return {
    ...describeSurvey(conclusion, conclusion),
    ...reading && describeReading(reading, conclusion.source.tool),
    ...subject && describeVersion(subject.version, reading),
    increment: conclusion.settings.increment,
    nextVersion: conclusion.nextVersion,
    tag: facts.releaseTag?.name,
    tagCreated: tagOutcome === "created",
    published: facts.index?.published,
    ...judgeFindings(findings, requirePublishable, subject !== void 0),
    waived,
    effects: {
      dryRun,
      fetched: conclusion.fetched ?? false,
      tag: tagsAnew ? facts.releaseTag?.name : void 0,
      written: conclusion.written,
      exported: conclusion.variables
    },
    explanation: [...conclusion.explanation, ...steps.flatMap((step) => step || [])]
  };
}
function failureReport(reached, error) {
  const { project, source, missingHistory } = reached;
  const shallow = shallowHistory({ missingHistory });
  const inactive = project && error.code === "declaration" ? inactivePlugin({ inactiveTools: inactiveTools(project) }) : [];
  const findings = [
    toFinding(error.code, "error", error),
    ...shallow ? [toFinding("shallow-history", "blocker", shallow, true)] : [],
    ...inactive.map((problem) => toFinding("inactive-plugin", "warning", problem))
  ];
  const parsed = tryParseVersion(source?.reading?.version ?? "");
  return {
    ...describeSurvey(reached, reached),
    ...source?.reading && describeReading(source.reading, source.tool),
    ...parsed && describeVersion(formatVersion(parsed), source?.reading),
    ...reached.tagOutcome === "created" && { tag: reached.tag?.name, tagCreated: true },
    ...judgeFindings(findings, false, false)
  };
}
function errorReport(error) {
  return { ...NOTHING, path: ".", ...judgeFindings([toFinding(error.code, "error", error)], false, false) };
}
var NOTHING = {
  usedFallback: false,
  intermediate: {},
  tagCreated: false,
  waived: [],
  effects: { dryRun: false, fetched: false, written: [], exported: {} },
  explanation: []
};
function describeSurvey({ session, folder }, survey2) {
  return {
    name: survey2.name,
    path: path.relative(session.cwd, folder).split(path.sep).join("/") || ".",
    source: survey2.source?.tool,
    ...NOTHING,
    effects: { ...NOTHING.effects, fetched: survey2.fetched ?? false },
    explanation: survey2.explanation ?? [],
    backendOutput: survey2.backendOutput
  };
}
function describeReading(reading, tool) {
  const { state, origin, from = tool, fallback, baseVersion: baseVersion2, nextVersion, templateFields } = reading;
  return {
    from,
    origin,
    commit: state?.commit,
    distance: state?.distance,
    dirty: state?.dirty,
    previousTag: state?.tag,
    branch: state?.branch,
    usedFallback: fallback !== void 0,
    intermediate: { baseVersion: baseVersion2, nextVersion, templateFields: templateFields && asJson(templateFields) }
  };
}
function describeVersion(version, reading) {
  const exact = tryParseVersion(version);
  const spelled = tryParseVersion(reading?.version ?? "");
  const rawVersion = reading && spelled && formatVersion(spelled) === version ? reading.version.trim() : version;
  const parts = exact ?? tryParseVersion(reading?.baseVersion ?? "");
  const [major, minor, patch] = parts ? [0, 1, 2].map((index) => String(parts.release[index] ?? 0)) : [];
  return {
    version,
    rawVersion,
    publicVersion: exact ? publicVersion(exact) : version.split("+")[0],
    baseVersion: parts && baseVersion(parts),
    major,
    minor,
    patch,
    isPrerelease: parts && (isPrerelease(parts) || !exact && reading?.state?.distance !== 0),
    semver: exact && toSemver(exact),
    dockerTag: exact ? toDockerTag(exact) : version.replace(/^[.-]|[^\w.-]/g, "_").slice(0, 128)
  };
}
function judgeFindings(findings, requirePublishable, hasVersion) {
  const blockers = [...new Set(findings.filter(({ level }) => level !== "warning").map(({ id }) => id))];
  const publishable = hasVersion && blockers.length === 0;
  const failed = !hasVersion || findings.some(({ level }) => level === "error") || requirePublishable && !publishable;
  return { publishable, blockers, failed, findings };
}
function asJson(fields) {
  const smallest = (value) => Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return JSON.parse(JSON.stringify(fields, (_key, value) => typeof value === "bigint" ? smallest(value) : value));
}

// src/flow/stages.ts
var Stages = class {
  /** By the project's folder. */
  failures = /* @__PURE__ */ new Map();
  /** For each project, all at once. */
  async each(items, stage) {
    return (await Promise.all(items.map((item) => this.all([item], async () => [await stage(item)])))).flat();
  }
  /** For each project, one after another. */
  async inTurn(items, stage) {
    const results = [];
    for (const item of items) results.push(...await this.each([item], stage));
    return results;
  }
  /** For the projects as a whole: they pass or fail together. */
  async all(items, stage) {
    const result = await attempt(() => stage(items));
    if (!(result instanceof PyverError)) return result;
    for (const item of items) this.failures.set(item.folder, { report: failureReport(item, result), error: result });
    return [];
  }
};

// src/flow/run.ts
async function runFlow(options) {
  const places = await findPlaces(await startSession(options));
  const stages = new Stages();
  const jobs = await stages.each(places, openJob);
  let surveys = await stages.each(jobs, survey);
  surveys = await stages.each(surveys, fetchIfNeeded);
  surveys = await stages.each(surveys, completeSurvey);
  surveys = await stages.inTurn(surveys, consultBackend);
  const plans = await stages.each(surveys, makePlan);
  const pinned = await stages.all(plans, (all) => pinVersions(all, (plan) => plan.target.version));
  const verdicts = await stages.all(
    pinned,
    (all) => rehearse(all, (rehearsal) => stages.each(all, (plan) => judge(plan, rehearsal)))
  );
  const tagged = await createTags(stages, verdicts);
  const written = await stages.all(tagged, (all) => writeFiles(all, mayAct(stages, all)));
  const done = await stages.all(written, (all) => exportVersions(all, mayAct(stages, all)));
  const conclusions = await stages.each(done, conclude);
  const outcomes = new Map(
    conclusions.map((each) => [each.folder, { report: successReport(each) }])
  );
  return places.flatMap(({ folder }) => outcomes.get(folder) ?? stages.failures.get(folder) ?? []);
}

export {
  errorReport,
  runFlow
};
