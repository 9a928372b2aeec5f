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
  findPlaces,
  openJob,
  startSession
} from "./environment.js";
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
  blame,
  quote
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
function finalSubject(done) {
  const isTagged = done.tagOutcome === "created" || done.tagOutcome === "existed";
  const isReal = !done.target.isIncrement || isTagged || done.hasWritten && done.allEdits.length > 0;
  return isReal ? { ...done.target, version: done.facts.version } : done.current;
}
async function conclude(done, exported, everyVariable) {
  const subject = finalSubject(done);
  return { ...done, subject, exported, ...await reassess(done, subject, everyVariable) };
}
async function reassess(done, subject, variables) {
  const { session, facts, findings, waived, tag, target, allEdits } = done;
  const isPinned = Object.keys(done.variables).length > 0;
  if (session.options.dryRun) return assess(done, { ...facts, isPretended: done.written.length > 0 || isPinned });
  const changesNothing = !tag && allEdits.length === 0 && !isPinned && !target.isIncrement;
  if (changesNothing || hasError(done) || !subject) return { facts, findings, waived };
  const world = { repositories: session.repositories, edits: done.hasWritten ? allEdits : [], variables };
  const real = await assess(done, { ...await gatherFacts(done, subject, world), tagWouldBuild: void 0 });
  if (done.tagOutcome !== void 0) return real;
  const isNew = (id) => id !== "untagged" && !real.findings.some((finding) => finding.id === id);
  const obstacles = findings.filter(({ id, level }) => tag && level === "blocker" && isNew(id));
  return { ...real, findings: [...real.findings, ...obstacles] };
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
function whyNotTag({ source, isFromBackend }, target, edits) {
  if (edits.length > 0) return "The commit does not hold this version: commit what `write` changed, and tag that.";
  if (target.isIncrement) return void 0;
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
  const tagsAnew = tagOutcome === "created" || dryRun && conclusion.isTagReady && !facts.releaseTag?.commit;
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
      exported: conclusion.exported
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

// src/flow/variables.ts
var VERSION_VARIABLE = /^(?=\w+$).*(VERSION|RELEASE|TAG)/i;
async function pinVersions(versions) {
  const pins = /* @__PURE__ */ new Map();
  const all = {};
  for (const [plan, version] of versions) {
    const prepared = await attempt(() => prepare(plan, plan.own));
    if (prepared instanceof PyverError) continue;
    const [source, context] = prepared;
    const variables = await source.pin?.(context, version) ?? {};
    for (const [name, value] of Object.entries(variables)) {
      if (!VERSION_VARIABLE.test(name)) throw unsafeName(name);
      const isEntry = value.includes("=");
      const earlier = all[name] ?? (isEntry ? context.env[name] || void 0 : void 0);
      if (earlier !== void 0 && earlier !== value && !isEntry) throw conflict(name);
      all[name] = earlier !== void 0 && isEntry ? `${value},${earlier}` : value;
    }
    pins.set(plan, Object.fromEntries(Object.keys(variables).map((name) => [name, all[name] ?? ""])));
  }
  return pins;
}
function mergeVariables(pins) {
  return Object.assign({}, ...pins);
}
function unsafeName(name) {
  return new ConfigurationError(
    `The project takes its version from the variable ${quote(name)}, which could mean something else to later steps.`,
    "Give the variable a name with VERSION in it, or set it yourself from the `version` output.",
    { setting: "export-env" }
  );
}
function conflict(name) {
  return new UsageError(
    `The projects need different values in ${name}, which their tool cannot scope to one project.`,
    "Export in one job for each project, from a matrix over the `projects` output.",
    { setting: "export-env" }
  );
}

// src/flow/run.ts
var Stages = class {
  failures = /* @__PURE__ */ new Map();
  async together(items, stage) {
    return (await Promise.all(items.map((item) => this.#run(item, stage)))).flat();
  }
  async inTurn(items, stage) {
    const results = [];
    for (const item of items) results.push(...await this.#run(item, stage));
    return results;
  }
  async #run(item, stage) {
    const result = await attempt(() => stage(item));
    if (!(result instanceof PyverError)) return [result];
    this.failures.set(item.folder, { report: failureReport(item, result), error: result });
    return [];
  }
};
async function runFlow(options) {
  const session = await startSession(options);
  const places = await findPlaces(session);
  const stages = new Stages();
  const jobs = await stages.together(places, openJob);
  let surveys = await stages.together(jobs, survey);
  surveys = await stages.together(surveys, fetchIfNeeded);
  surveys = await stages.together(surveys, completeSurvey);
  surveys = await stages.inTurn(surveys, consultBackend);
  const plans = await stages.together(surveys, makePlan);
  const planned = await pin(session, plans, (plan) => plan.target.version);
  const verdicts = await rehearse(plans, (repositories) => {
    const world = { repositories, variables: mergeVariables(planned.values()) };
    return stages.together(plans, (plan) => judge(plan, world, planned.get(plan) ?? {}));
  });
  const tagged = await createTags(stages, verdicts);
  const done = await writeFiles(tagged, mayAct(stages, tagged));
  const subjectOf2 = options.dryRun ? (each) => each.target : finalSubject;
  const exported = await pin(session, mayAct(stages, done) ? done : [], (each) => subjectOf2(each)?.version);
  const everyVariable = mergeVariables(exported.values());
  const reports = await stages.together(done, async (each) => {
    return [each.folder, { report: successReport(await conclude(each, exported.get(each) ?? {}, everyVariable)) }];
  });
  const outcomes = new Map([...reports, ...stages.failures]);
  return places.flatMap(({ folder }) => outcomes.get(folder) ?? []);
}
async function pin({ options }, plans, versionOf) {
  const versions = /* @__PURE__ */ new Map();
  for (const plan of options.exportEnv ? plans : []) {
    const version = versionOf(plan);
    if (version !== void 0 && tryParseVersion(version)) versions.set(plan, version);
  }
  return pinVersions(versions);
}
function mayAct({ failures }, verdicts) {
  const fails = (verdict) => {
    const willBeTagged = verdict.tag !== void 0 && isReadyToTag(verdict);
    const isBlocked = !willBeTagged && verdict.findings.some((finding) => finding.level === "blocker");
    return hasError(verdict) || isBlocked && verdict.session.options.requirePublishable === true;
  };
  return failures.size === 0 && !verdicts.some(fails);
}
async function createTags(stages, verdicts) {
  const isAllowed = mayAct(stages, verdicts);
  const heldBack = new Set(
    verdicts.filter((each) => !each.tag || !isReadyToTag(each)).map((each) => each.facts.releaseTag?.name)
  );
  return stages.inTurn(verdicts, async (verdict) => {
    const isTagReady = isAllowed && stages.failures.size === 0 && !!verdict.tag && !heldBack.has(verdict.tag.name);
    if (!isTagReady || verdict.session.options.dryRun) return { ...verdict, isTagReady };
    return { ...await (await import("./flow-tagging.js")).tagRelease(verdict), isTagReady };
  });
}
async function writeFiles(tagged, isAllowed) {
  const [first] = tagged;
  if (!first?.session.options.write || !isAllowed)
    return tagged.map((each) => ({ ...each, hasWritten: false, written: [] }));
  const { applyEdits, changedEdits } = await import("./release-write.js");
  const hasWritten = !first.session.options.dryRun;
  const done = tagged.map((each) => {
    const { files } = each.project;
    return { ...each, hasWritten, written: changedEdits(files, each.allEdits).map((edit) => files.nameOf(edit.path)) };
  });
  if (!hasWritten) return done;
  const outermost = done.map(({ project }) => project.files).reduce((a, b) => b.root.length < a.root.length ? b : a);
  applyEdits(
    outermost,
    done.flatMap((each) => each.allEdits)
  );
  for (const { git } of done) git?.forget();
  return done;
}

export {
  errorReport,
  runFlow
};
