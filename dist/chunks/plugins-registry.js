import {
  scikitBuildProvider
} from "./sources-scikit-build-provider.js";
import {
  normalizeName
} from "./project-build-system.js";
import {
  sameVersion
} from "./project-manifests-spelling.js";
import {
  hatchConfig
} from "./project-hatch-config.js";
import {
  suggest
} from "./project-table.js";
import {
  originAt,
  unlikePlainUtf8
} from "./project-text.js";
import {
  compareVersions,
  formatVersion,
  isPrerelease,
  publicVersion,
  tryParseVersion
} from "./version-pep440.js";
import {
  ConfigurationError,
  NeedsPythonError,
  quote,
  settingError
} from "./errors.js";

// src/release/tag-format.ts
var TagFormat = class _TagFormat {
  prefix;
  #after;
  constructor(before, after = "") {
    this.prefix = before;
    this.#after = after;
  }
  static parse(template, name) {
    const [before = "", after, ...extra] = template.split("{version}");
    if (after === void 0 || extra.length > 0) {
      throw new ConfigurationError(
        `${quote(template)} must hold {version} exactly once.`,
        'Use a format such as "v{version}" or "{name}-v{version}".'
      );
    }
    return new _TagFormat(fillTemplate(before, { name }), fillTemplate(after, { name }));
  }
  /** `v{version}` after the tool's prefix, or bare where the project's own tags are. `hints` are the telling tags. */
  static infer(rules, hints, tags) {
    const prefix = rules?.prefix ?? "";
    const usual = new _TagFormat(`${prefix}v`);
    const both = [usual, new _TagFormat(prefix)];
    const readable = both.filter((format) => !rules || rules.versionOf(format.nameFor("1.2.3")) !== void 0);
    if (readable.length < 2) return readable[0] ?? usual;
    const formatOf = (tag) => both.find((format) => (format.versionOf(tag ?? "")?.release.length ?? 0) > 1);
    const hinted = hints.map(formatOf).find(Boolean);
    if (hinted) return hinted;
    const releases = both.flatMap((format) => format.releasesAmong(tags));
    return formatOf(highest(releases.filter(({ version }) => version.release.length > 1))?.name) ?? usual;
  }
  nameFor(version) {
    return this.prefix + version + this.#after;
  }
  /** Undefined unless the whole name fits. */
  versionOf(tag) {
    if (!tag.startsWith(this.prefix) || !tag.endsWith(this.#after)) return void 0;
    const middle = tag.slice(this.prefix.length, tag.length - this.#after.length);
    return /^\d/.test(middle) ? tryParseVersion(middle) : void 0;
  }
  releasesAmong(tags) {
    return tags.flatMap(({ name, commit }) => {
      const version = this.versionOf(name);
      return version ? [{ name, commit, version }] : [];
    });
  }
  toString() {
    return this.nameFor("{version}");
  }
};
function compareReleases(a, b) {
  return compareVersions(a, b) || a.release.length - b.release.length;
}
function highest(tags) {
  let best;
  for (const tag of tags) if (!best || compareReleases(tag.version, best.version) > 0) best = tag;
  return best;
}
function fillTemplate(template, fields) {
  return template.replace(/\{(\w*)\}/g, (placeholder, key) => {
    if (key !== "name" && key !== "version") {
      throw new ConfigurationError(`${quote(placeholder)} is not a known placeholder.`, "Use {version} or {name}.");
    }
    const value = fields[key];
    if (value !== void 0) return value;
    throw new ConfigurationError(`The project has no name to put in ${placeholder}.`, "Write the name out.");
  });
}

// src/checks/agreement.ts
function isSameVersion(a, b) {
  const [first, second] = [tryParseVersion(a), tryParseVersion(b)];
  return first && second ? compareVersions(first, second) === 0 : a === b;
}
function isBetweenReleases({ source, isIncrement }) {
  const { state } = source.reading;
  return !isIncrement && state !== void 0 && (state.tag === void 0 || state.distance > 0);
}
function lastTagVersion({ source, tagFormat }) {
  const tag = source.reading.state?.tag;
  if (tag === void 0) return void 0;
  return tagFormat.versionOf(tag) ?? tryParseVersion(source.rules?.versionOf(tag) ?? "");
}
function disagreement(facts, written) {
  const { state, from } = facts.source.reading;
  const tagged = facts.isIncrement ? void 0 : lastTagVersion(facts);
  if (sameVersion(written, facts.version) || tagged && sameVersion(written, formatVersion(tagged))) return void 0;
  if (facts.isIncrement) return `but the new version is ${facts.version}`;
  if (!isBetweenReleases(facts)) return `but the version from ${from} is ${facts.version}`;
  const parsed = tryParseVersion(written);
  const isBehind = tagged !== void 0 && (!parsed || compareVersions(parsed, tagged) < 0);
  return isBehind ? `which is lower than the last tag, ${state?.tag}` : void 0;
}

// src/checks/build.ts
function buildWillFail({ project, build }) {
  const file = project.document?.file;
  const oddity = file && unlikePlainUtf8(file);
  if (!file || !oddity) return build.reading?.buildFailure;
  return {
    file: file.name,
    line: 1,
    message: `The file ${oddity}, which Python's TOML reader refuses.`,
    remedy: "Save it as UTF-8 without a byte-order mark."
  };
}
function buildDiffers(facts) {
  const { project, version, source, build, releaseTag, tagWouldBuild } = facts;
  if (tagWouldBuild !== void 0) {
    return {
      ...source.reading.origin,
      message: `With the tag ${releaseTag?.name}, ${source.tool} would give ${tagWouldBuild} and not ${version}.`,
      remedy: "Make the tag one that the tool takes as it is: see `tag-format`, and `tag-message: none` for a lightweight one."
    };
  }
  const remedy = "Make the project's own settings give this version, or hand it to the build with `export-env` or `write`.";
  if (build.error) {
    const fails = project.isDynamic && build.error.code !== "needs-python";
    const { file, line, message } = build.error;
    return fails ? { file, line, message: `The project's own build gives no version. ${message}`, remedy } : void 0;
  }
  const built = build.reading;
  if (!built || build.tool === "static" || isSameVersion(built.version, version)) return void 0;
  const declaresNothing = !project.isDynamic && built.fallback && !build.rules;
  if (declaresNothing) return void 0;
  return { ...built.origin, message: `A build would give ${built.version} (${build.tool}), not ${version}.`, remedy };
}
function backendMismatch({ backend, project }) {
  if (!backend || isSameVersion(backend.version, backend.expected)) return void 0;
  return {
    ...project.buildSystem.table.origin("build-backend"),
    message: `The backend gives ${backend.version}, but reading the project gives ${backend.expected}.`,
    remedy: "Trust the backend. Look for a hook or in-tree backend that changes the version, or report a fault in pyver."
  };
}
function noVariable({ cannotExport, build }) {
  if (!cannotExport) return void 0;
  return {
    setting: "export-env",
    message: `${build.tool} obeys no variable, so nothing was exported.`,
    remedy: "Build from this checkout with its history, or from an sdist made here."
  };
}
function dryRun({ isPretended }) {
  if (!isPretended) return void 0;
  return {
    message: "This dry run did not write or export the version, so a build would not see it.",
    remedy: "Turn `dry-run` off to publish."
  };
}

// src/checks/declaration.ts
function declaration(facts) {
  return selfContradiction(facts) ?? contradictedStaticVersion(facts);
}
function selfContradiction({ project, build, isOverridden }) {
  const metadata = project.pyproject.table("project");
  if (metadata.has("version") && project.isDynamic) {
    return {
      ...metadata.origin("dynamic"),
      message: "The version is both declared in [project] and listed in `dynamic`.",
      remedy: "Remove one of the two; every backend refuses both."
    };
  }
  const isUndeclared = metadata.exists && !metadata.has("version") && !project.isDynamic;
  if (!isUndeclared || isOverridden || project.buildSystem.backend === "poetry") return void 0;
  return {
    ...metadata.origin(),
    message: `The version comes from ${build.tool}, but [project] does not say that it is dynamic.`,
    remedy: 'Add `dynamic = ["version"]` to [project].'
  };
}
function contradictedStaticVersion(facts) {
  const declared = facts.isOverridden && facts.build.tool === "static" ? facts.build.reading : void 0;
  const how = declared && disagreement(facts, declared.version);
  if (!declared || !how) return void 0;
  return {
    ...declared.origin,
    message: `The project declares ${declared.version}, ${how}.`,
    remedy: "Change the declared version or the other one, so that a build gives the version that is released."
  };
}
function inactivePlugin({ inactiveTools }) {
  return inactiveTools.map((tool2) => ({
    ...tool2.origin,
    message: `${tool2.package} is configured, but [build-system] does not use it, so an isolated build runs without it.`,
    remedy: "Add it to [build-system] as its manual says, or remove its settings."
  }));
}

// src/checks/files.ts
function disagreeing(facts, copies, remedy) {
  return copies.flatMap((copy) => {
    const how = disagreement(facts, copy.version);
    return how ? { ...copy.origin, message: `The file has ${copy.version}, ${how}.`, remedy: remedy(copy) } : [];
  });
}
function fileMismatch(facts) {
  return disagreeing(facts, facts.matchFiles, () => "Update the file, by hand or with `write: true`.");
}
function staleVersion(facts) {
  const isReal = ({ version }) => !!tryParseVersion(version)?.release.some((number) => number !== 0n);
  return disagreeing(
    facts,
    facts.otherCopies.filter(isReal),
    ({ origin }) => origin.file?.endsWith("uv.lock") ? "Run `uv lock` and commit the result." : "Update it, or have it read `importlib.metadata.version()`."
  );
}
function distMismatch({ distributions, name, version }) {
  if (!distributions) return [];
  const remedy = "Empty the folder, and build again from this checkout after this step has fetched history or tagged.";
  const problem = (message) => ({ setting: "dist", message, remedy });
  if (distributions.files.length === 0) return [problem(`${distributions.folder} has no wheel or sdist of ${name}.`)];
  return distributions.files.flatMap(({ file, fileNameVersion, metadataName, metadataVersion }) => {
    if (name !== void 0 && metadataName !== void 0 && normalizeName(metadataName) !== normalizeName(name)) {
      return problem(`${file} is a distribution of ${metadataName}, not of ${name}.`);
    }
    if (!isSameVersion(metadataVersion, version)) {
      return problem(`The metadata in ${file} has version ${metadataVersion}, not ${version}.`);
    }
    const isNamedRight = fileNameVersion !== void 0 && isSameVersion(fileNameVersion, version);
    return isNamedRight ? [] : problem(`The name of ${file} does not carry version ${version}.`);
  });
}
function trackedVersionFile({ trackedGeneratedFiles }) {
  return trackedGeneratedFiles.map((file) => ({
    file,
    message: "A build rewrites this committed file, so the next build sees a dirty tree.",
    remedy: "Remove it with `git rm --cached`, and add it to .gitignore."
  }));
}

// src/checks/finding.ts
function toFinding(id, level, problem, annotate = level !== "blocker") {
  const { message, remedy, setting, file, line } = problem;
  return { id, level, message, remedy, setting, file, line, annotate };
}
function listSome(items, most = 10) {
  const rest = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).join(", ") + rest;
}

// src/checks/readiness.ts
function localVersion({ parsed }) {
  if (parsed?.local === void 0) return void 0;
  return {
    message: `The version has a local part, +${parsed.local}, which public indexes refuse.`,
    remedy: `Build a clean, tagged commit, or set the tool to leave the local part out and give ${publicVersion(parsed)}.`
  };
}
function dirty({ repository }) {
  if (!repository || repository.changedFiles.length === 0) return void 0;
  return {
    message: `Tracked files differ from the commit: ${listSome(repository.changedFiles)}.`,
    remedy: "Commit or restore them, or keep the earlier step from changing them (`uv sync --locked`, for one)."
  };
}
function fallbackVersion(facts) {
  const { source, parsed, repository, isIncrement } = facts;
  const { fallback, state, origin } = source.reading;
  if (isIncrement) return void 0;
  if (!fallback) {
    const isZero = state?.tag === void 0 && parsed?.release.every((number) => number === 0n);
    const isLeftOver = !facts.isOverridden && facts.inactiveTools.some((tool2) => tool2.leavesPlaceholder);
    if (!isZero && !isLeftOver) return void 0;
    return { ...origin, message: `${facts.version} is a placeholder.`, remedy: "Declare the real version." };
  }
  const nearMisses = (repository?.tags ?? []).map((tag) => tag.name).filter((name) => /\d\.\d/.test(name)).slice(-50).filter((name) => source.rules && source.rules.versionOf(name) === void 0).reverse();
  if (nearMisses.length === 0) return fallback;
  const { setting, file, line, message, remedy } = fallback;
  return { setting, file, line, remedy, message: `${message} These tags nearly matched: ${listSome(nearMisses, 5)}.` };
}
function shallowHistory({ missingHistory }) {
  if (missingHistory === void 0) return void 0;
  return {
    message: `The checkout is shallow, so the version may be wrong. ${missingHistory}`,
    remedy: "Set `fetch-depth: 0` on actions/checkout, or run `git fetch --unshallow --tags`."
  };
}
function pullRequest({ trigger, repository }) {
  const isProposed = /^refs\/(pull|heads\/gh-readonly-queue)\//.test(trigger.ref) || trigger.event === "merge_group" || // This event's ref is the default branch, whichever commit the workflow checked out.
  trigger.event === "pull_request_target" && trigger.commit !== repository?.head;
  if (!isProposed) return void 0;
  return { message: "This run is for a pull request or a merge queue.", remedy: "Publish after the merge." };
}
function alreadyPublished({ index, name, version }) {
  if (!index?.published) return void 0;
  return {
    message: `${index.url} already has ${name} ${version}${index.yanked ? ", yanked" : ""}.`,
    remedy: "Raise the version: an index never takes the same one twice."
  };
}

// src/checks/tags.ts
var short = (commit) => commit.slice(0, 12);
function tagOfRef(ref) {
  return /^refs\/tags\/(.+)$/s.exec(ref)?.[1];
}
function isTaggedHere({ releaseTag, repository }) {
  return releaseTag?.commit !== void 0 && releaseTag.commit === repository?.head;
}
function otherCommit(facts) {
  return isTaggedHere(facts) ? void 0 : facts.releaseTag?.commit;
}
function tagMismatch(facts) {
  const { version, parsed, source, tagFormat, releaseTag, isIncrement, trigger } = facts;
  const tag = tagOfRef(trigger.ref);
  const named = tagFormat.versionOf(tag ?? "");
  if (!named || isIncrement || tag === releaseTag?.name) return void 0;
  if (parsed && compareVersions(named, parsed) === 0) return void 0;
  return {
    ...source.reading.origin,
    message: `The tag ${tag} started this run, but the project's version is ${version}, from ${source.reading.from}.`,
    remedy: `Make the project give ${formatVersion(named)} and tag that commit, or push a tag for the right version.`
  };
}
function siblingTag(facts) {
  const tag = tagOfRef(facts.trigger.ref);
  if (tag === void 0 || facts.tagFormat.versionOf(tag) || !/\d\.\d/.test(tag)) return void 0;
  if (!isTaggedHere(facts) && !facts.createTag) return void 0;
  return {
    message: `The tag ${tag} started this run, and is not one of this project's (${facts.tagFormat}).`,
    remedy: "Publish from the run of this project's own tag, or set `tag-format` if this is one."
  };
}
function untagged(facts) {
  if (isTaggedHere(facts)) return void 0;
  const { releaseTag, repository, version, tagFormat, source } = facts;
  if (!repository) {
    return { message: "There is no repository with a commit, so no release tag.", remedy: "Publish from a checkout." };
  }
  const { state } = source.reading;
  if (!facts.isIncrement && state?.tag !== void 0 && state.distance === 0 && !tagFormat.versionOf(state.tag)) {
    return {
      message: `${version} comes from the tag ${state.tag}, which is not a release tag (${tagFormat}).`,
      remedy: `If it is one, set \`tag-format\`. If not, make ${source.tool} skip such tags.`
    };
  }
  const isDerived = !releaseTag || isBetweenReleases(facts);
  const advice = facts.createTag ? "`create-tag` makes it when nothing else stands in the way and `dry-run` is off." : `To release, push a tag or set \`create-tag: true\`${isDerived ? " with `increment`" : ""}.`;
  return {
    message: isDerived ? "This commit has no release tag." : `This commit does not have the tag ${releaseTag.name}.`,
    remedy: facts.tagRefusal ?? advice
  };
}
function taggedElsewhere(facts) {
  const commit = otherCommit(facts);
  if (commit === void 0 || facts.isIncrement) return void 0;
  return {
    ...facts.source.reading.origin,
    message: `${facts.version} is already tagged ${facts.releaseTag?.name} on another commit, ${short(commit)}.`,
    remedy: "Raise the version to release again, or run the workflow on that tag."
  };
}
function tagConflict(facts) {
  const commit = otherCommit(facts);
  if (commit === void 0 || !facts.isIncrement) return void 0;
  return {
    message: `The next version's tag, ${facts.releaseTag?.name}, is already on another commit, ${short(commit)}.`,
    remedy: "Release from a commit that comes after that tag, or give another `increment`. A tag is never moved."
  };
}
function ambiguousTag(facts) {
  const { source, repository } = facts;
  const chosen = repository?.tags.find((tag) => tag.name === source.reading.state?.tag);
  const version = lastTagVersion(facts);
  if (!repository || !chosen || !version || !source.rules) return void 0;
  const better = highest(repository.releases.filter((tag) => tag.commit === chosen.commit));
  if (!better || compareReleases(better.version, version) <= 0) return void 0;
  return {
    ...source.reading.origin,
    message: `${source.tool} reads the tag ${chosen.name}, although ${better.name} is on the same commit.`,
    remedy: source.rules.ambiguityRemedy
  };
}
function notLatest(facts) {
  if (!facts.parsed || isBetweenReleases(facts)) return void 0;
  const latest = highest(facts.repository?.releases.filter((tag) => !isPrerelease(tag.version)) ?? []);
  if (!latest || compareVersions(latest.version, facts.parsed) <= 0) return void 0;
  return {
    ...facts.source.reading.origin,
    message: `${facts.version} is lower than the release ${latest.name}.`,
    remedy: "That is right for a backport; otherwise raise the version."
  };
}

// src/checks/index.ts
var CHECKS = {
  declaration: { level: "error", run: declaration },
  "tag-mismatch": { level: "error", run: tagMismatch },
  "file-mismatch": { level: "error", run: fileMismatch },
  "dist-mismatch": { level: "error", run: distMismatch },
  "backend-mismatch": { level: "error", run: backendMismatch },
  "tag-conflict": { level: "error", run: tagConflict },
  untagged: { level: "blocker", run: untagged },
  "tagged-elsewhere": { level: "blocker", run: taggedElsewhere },
  "sibling-tag": { level: "blocker", run: siblingTag },
  "local-version": { level: "blocker", run: localVersion },
  dirty: { level: "blocker", run: dirty },
  "fallback-version": { level: "blocker", run: fallbackVersion },
  "shallow-history": { level: "blocker", annotate: true, run: shallowHistory },
  "ambiguous-tag": { level: "blocker", annotate: true, run: ambiguousTag },
  "build-will-fail": { level: "blocker", annotate: true, run: buildWillFail },
  "build-differs": { level: "blocker", run: buildDiffers },
  "pull-request": { level: "blocker", run: pullRequest },
  "already-published": { level: "blocker", run: alreadyPublished },
  "dry-run": { level: "blocker", run: dryRun },
  "inactive-plugin": { level: "warning", run: inactivePlugin },
  "stale-version": { level: "warning", run: staleVersion },
  "tracked-version-file": { level: "warning", run: trackedVersionFile },
  "not-latest": { level: "warning", run: notLatest },
  "no-variable": { level: "warning", run: noVariable }
};

// src/sources/hooks.ts
var HARMLESS_HOOKS = [
  "fancy-pypi-readme",
  "requirements_txt",
  "docstring-description",
  "vcs",
  "uv-dynamic-versioning"
];
var ASSIGNS_VERSION = /\[\s{0,20}["']version["']\s{0,20}\]\s{0,20}\+?=[^=]/;
var SETS_ANY_FIELD = /\bmetadata(\.(update|setdefault)\(|\s{0,20}\|=|\[\w{1,40}\]\s{0,20}=[^=])/;
function findVersionHook(project) {
  return project.buildSystem.backend === "pdm" ? pdmHook(project) : hatchHook(project);
}
var versionHook = {
  read({ project }) {
    throw new NeedsPythonError("This hook is Python code that can set the version.", findVersionHook(project));
  }
};
function pdmHook(project) {
  const pdm = project.pyproject.table("tool", "pdm");
  const script = project.files.tryRead(project.resolve(pdm.table("build").string("custom-hook") ?? "pdm_build.py"));
  const isOnlySource = project.isDynamic && pdm.table("version").keys().length === 0;
  return script && (isOnlySource ? { file: script.name } : whereVersionIsSet(script));
}
function hatchHook(project) {
  const hatch = hatchConfig(project);
  const hooks = hatch.table("metadata", "hooks");
  const mayRun = (project.pyproject.table("project").strings("dynamic") ?? []).length > 0;
  if (!hooks.exists || !mayRun || project.files.isFile(project.resolve("PKG-INFO"))) return void 0;
  const isOnlySource = project.isDynamic && !hatch.has("version");
  const places = hooks.keys().map((name) => {
    if (HARMLESS_HOOKS.includes(name)) return void 0;
    if (name !== "custom" || isOnlySource) return hooks.origin(name);
    const path = project.resolve(hooks.table(name).string("path") ?? "hatch_build.py");
    return whereVersionIsSet(project.files.read(path, hooks.origin(name)));
  });
  return places.find(Boolean);
}
function whereVersionIsSet(script) {
  const found = ASSIGNS_VERSION.exec(script.text) ?? (/version/.test(script.text) && SETS_ANY_FIELD.exec(script.text));
  return found ? originAt(script, found.index) : void 0;
}

// src/sources/required.ts
function isRequired({ buildSystem, files, resolve }, name) {
  if (buildSystem.requirement(name)) return true;
  if (buildSystem.backend !== "setuptools") return false;
  return ["setup.py", "setup.cfg"].some((file) => {
    const text = files.tryRead(resolve(file))?.text ?? "";
    return text.includes("setup_requires") && normalizeName(text).includes(name);
  });
}

// src/sources/tools.ts
var tool = (project, name, ...keys) => project.pyproject.table("tool", name, ...keys);
var hasStaticVersion = (project) => project.pyproject.table("project").has("version");
function hatchSource(project) {
  const table = hatchConfig(project).table("version");
  return table.exists ? table.string("source") ?? "regex" : void 0;
}
function setupPyMatches(project, pattern) {
  return pattern.test(project.files.tryRead(project.resolve("setup.py"))?.text ?? "");
}
var providerOf = (project) => scikitBuildProvider(project)?.name ?? "";
var TOOLS = [
  {
    name: "poetry-dynamic-versioning",
    backends: ["poetry"],
    isConfigured: (project) => tool(project, "poetry-dynamic-versioning").boolean("enable") === true && (!hasStaticVersion(project) || tool(project, "poetry").has("name")),
    plugin: {
      package: "poetry-dynamic-versioning",
      table: "poetry-dynamic-versioning",
      backendModule: "poetry_dynamic_versioning"
    },
    takesTagOptions: true,
    load: async () => (await import("./sources-dunamai.js")).poetryDynamicVersioning
  },
  {
    name: "hook",
    backends: ["hatchling", "pdm"],
    isConfigured: (project) => findVersionHook(project) !== void 0,
    load: async () => versionHook
  },
  {
    name: "static",
    isConfigured: (project) => hasStaticVersion(project) || project.buildSystem.backend === "poetry" && tool(project, "poetry").has("version"),
    load: async () => (await import("./sources-static.js")).staticVersion
  },
  {
    name: "sdist",
    backends: ["hatchling"],
    isConfigured: (project) => project.isDynamic && project.files.isFile(project.resolve("PKG-INFO")),
    isFallback: true,
    load: async () => (await import("./sources-sdist.js")).sdist
  },
  {
    name: "uv-dynamic-versioning",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "uv-dynamic-versioning",
    plugin: { package: "uv-dynamic-versioning", table: "uv-dynamic-versioning" },
    takesTagOptions: true,
    load: async () => (await import("./sources-dunamai.js")).uvDynamicVersioning
  },
  {
    name: "hatch-vcs",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "vcs",
    plugin: { package: "hatch-vcs" },
    load: async () => (await import("./sources-setuptools-scm.js")).hatchVcs
  },
  {
    name: "hatch-regex",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "regex",
    load: async () => (await import("./sources-hatch-regex.js")).hatchRegex
  },
  {
    name: "hatch-code",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "code",
    load: async () => (await import("./sources-hatch-code.js")).hatchCode
  },
  {
    name: "hatch-env",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "env",
    load: async () => (await import("./sources-hatch-env.js")).hatchEnv
  },
  {
    name: "versioningit",
    backends: ["setuptools", "hatchling"],
    isConfigured: (project) => project.buildSystem.backend === "hatchling" ? hatchSource(project) === "versioningit" : tool(project, "versioningit").exists || project.files.isFile(project.resolve("versioningit.toml")),
    plugin: { package: "versioningit", table: "versioningit" },
    load: async () => (await import("./sources-versioningit.js")).versioningit
  },
  {
    name: "gitversioned",
    backends: ["setuptools", "hatchling", "maturin"],
    isConfigured(project) {
      const { backend, module } = project.buildSystem;
      if (backend === "hatchling") return hatchSource(project) === "gitversioned";
      if (backend === "maturin") return module?.startsWith("gitversioned.") === true;
      return isRequired(project, "gitversioned");
    },
    plugin: { package: "gitversioned", table: "gitversioned" },
    load: async () => (await import("./sources-gitversioned.js")).gitversioned
  },
  {
    name: "setuptools-git-versioning",
    backends: ["setuptools"],
    isConfigured: (project) => tool(project, "setuptools-git-versioning").keys().length > 0 && tool(project, "setuptools-git-versioning").get("enabled") !== false || setupPyMatches(project, /^[^#\n]*\bsetuptools_git_versioning\s*=/m),
    plugin: { package: "setuptools-git-versioning", table: "setuptools-git-versioning" },
    load: async () => (await import("./sources-setuptools-git-versioning.js")).setuptoolsGitVersioning
  },
  {
    name: "setuptools-scm",
    backends: ["setuptools"],
    isConfigured: (project) => tool(project, "setuptools_scm").exists || tool(project, "vcs-versioning").exists || project.isDynamic && project.buildSystem.requirement("setuptools-scm")?.extras.includes("simple") === true || setupPyMatches(project, /^[^#\n]*\buse_scm_version\b/m),
    plugin: { package: "setuptools-scm", table: "setuptools_scm" },
    load: async () => (await import("./sources-setuptools-scm.js")).setuptoolsScm
  },
  {
    name: "versioneer",
    backends: ["setuptools"],
    isConfigured: (project) => setupPyMatches(project, /^[^#\n]*\bversioneer\b/m),
    load: async () => (await import("./sources-versioneer.js")).versioneer
  },
  {
    name: "setuptools-scm",
    backends: ["scikit-build-core"],
    isConfigured: (project) => providerOf(project) === "scikit_build_core.metadata.setuptools_scm",
    load: async () => (await import("./sources-setuptools-scm.js")).scikitBuildScm
  },
  {
    name: "setuptools-git-versioning",
    backends: ["scikit-build-core"],
    isConfigured: (project) => /^setuptools_git_versioning\.(scikit|dynamic)_metadata$/.test(providerOf(project)),
    load: async () => (await import("./sources-setuptools-git-versioning.js")).setuptoolsGitVersioning
  },
  {
    name: "pdm-scm",
    backends: ["pdm"],
    isConfigured: (project) => tool(project, "pdm", "version").string("source") === "scm",
    load: async () => (await import("./sources-pdm-scm.js")).pdmScm
  },
  {
    name: "pdm-file",
    backends: ["pdm"],
    isConfigured: (project) => (tool(project, "pdm", "version").string("source") ?? "file") === "file",
    load: async () => (await import("./sources-pdm-file.js")).pdmFile
  },
  {
    name: "flit",
    backends: ["flit"],
    isConfigured: () => true,
    load: async () => (await import("./sources-flit.js")).flit
  },
  {
    name: "maturin",
    backends: ["maturin"],
    isConfigured: () => true,
    load: async () => (await import("./sources-maturin.js")).maturin
  },
  {
    name: "meson-python",
    backends: ["meson-python"],
    isConfigured: () => true,
    load: async () => (await import("./sources-meson.js")).meson
  },
  {
    name: "scikit-build-core",
    backends: ["scikit-build-core"],
    isConfigured: () => true,
    load: async () => (await import("./sources-scikit-build.js")).scikitBuild
  },
  {
    name: "comfy",
    isConfigured: (project) => tool(project, "comfy", "version").exists && !tool(project, "setuptools", "dynamic").has("version"),
    load: async () => (await import("./sources-comfy.js")).comfy
  },
  {
    name: "setuptools",
    backends: ["setuptools"],
    isConfigured: () => true,
    load: async () => (await import("./sources-setuptools.js")).setuptools
  }
];

// src/plugins/registry.ts
var BUILT_IN = {
  name: "pyver",
  sources: {
    tags: async () => (await import("./sources-dunamai.js")).tags,
    file: async () => (await import("./sources-version-file.js")).versionFile
  },
  schemes: {
    standard: async (input) => (await import("./release-schemes.js")).standard(input),
    auto: async (input) => (await import("./release-schemes.js")).auto(input)
  },
  checks: CHECKS,
  methods: {}
};
var Registry = class {
  sources = /* @__PURE__ */ new Map();
  schemes = /* @__PURE__ */ new Map();
  checks = /* @__PURE__ */ new Map();
  methods = /* @__PURE__ */ new Map();
  constructor(extensions) {
    for (const extension of [BUILT_IN, ...extensions]) {
      register(this.sources, extension.sources, "source", extension);
      register(this.schemes, extension.schemes, "scheme", extension);
      register(this.checks, extension.checks, "check", extension);
      register(this.methods, extension.methods, "method", extension);
    }
  }
};
function register(known, added, kind, by) {
  for (const [name, value] of Object.entries(added)) {
    const isReserved = kind === "source" && (name === "auto" || TOOLS.some((tool2) => tool2.name === name));
    if (known.has(name) || isReserved) {
      throw new ConfigurationError(
        `The plugin ${quote(by.name)} adds the ${kind} ${quote(name)}, which exists already.`,
        "Give it another name.",
        { setting: "plugins" }
      );
    }
    known.set(name, value);
  }
}
function unknownName(kind, name, known, origin) {
  const choices = known.length > 0 ? `${suggest(name, known)} ` : "";
  return settingError(
    `${quote(name)} is not a known ${kind}.`,
    `${choices}A plugin that adds one must be listed in \`plugins\`.`,
    origin
  );
}

export {
  isSameVersion,
  inactivePlugin,
  toFinding,
  shallowHistory,
  isRequired,
  TOOLS,
  TagFormat,
  highest,
  fillTemplate,
  tagOfRef,
  Registry,
  unknownName
};
