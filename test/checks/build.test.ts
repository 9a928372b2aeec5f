import { scmProject, staticProject } from "../support/projects.ts";
import { ORIGIN, PROBLEM, testFinding } from "./facts.ts";

const SCM = { state: { tag: "v1.2.3" } };
const BETWEEN = { version: "1.2.4.dev2", state: { tag: "v1.2.3", distance: 2 } };
const INCREMENT = { ...SCM, isIncrement: true };
const NO_PYPROJECT = { pyproject: "" };
/** What the project's own tool builds, where another source was chosen. */
const builds = (tool, version, reading = {}, rules = undefined) => ({
  isOverridden: true,
  build: { tool, rules, reading: { version, origin: ORIGIN, ...reading } },
});
const fails = (code) => ({ build: { tool: "hatch", error: { ...PROBLEM, code } } });

testFinding("build-will-fail", "blocker", [
  ["no pyproject.toml", NO_PYPROJECT, false],
  ["the source's word", { built: { buildFailure: PROBLEM } }, /^setup.py:3: The cause/],
  ["a byte-order mark", { pyproject: `\ufeff${staticProject("1.2.3")}` }, /^pyproject.toml:1: .*byte-order mark/],
  [
    "a tag that the tool chokes on",
    { ...SCM, tagWouldBreak: "No." },
    /^pyproject.toml:7: .*v1\.2\.3.*later commit\. No\./,
  ],
]);

const PLACEHOLDER = builds("setuptools", "0.0.0", { fallback: PROBLEM });
testFinding("build-differs", "quiet blocker", [
  ["another spelling", builds("hatch", "1.2.3.0"), false],
  ["another version", builds("hatch", "1.0"), /^pyproject.toml:7: .*give 1\.0 \(hatch\), not 1\.2\.3.*`export-env`/],
  ["the same text that is not PEP 440", { version: "one", ...builds("hatch", "one") }, false],
  ["another such text", { version: "one", ...builds("hatch", "1.0") }, /1\.0 \(hatch\), not one/],
  [
    "a tag that builds another version",
    { ...SCM, tagWouldBuild: "1.2" },
    /^pyproject.toml:7: .*v1\.2\.3.* give 1\.2 and not/,
  ],
  ["a build that changes it", { built: { changedByBuild: PROBLEM } }, /The cause/],
  ["a build that fails", { ...SCM, ...fails("no-tag") }, /^setup.py:3: .*no version\. The cause/],
  ["a build that only Python can follow", { ...SCM, ...fails("needs-python") }, false],
  ["a folder that is not built", { ...NO_PYPROJECT, ...fails("declaration") }, false],
  ["a static version, which `declaration` judges", builds("static", "1.0"), false],
  ["one that may lag between releases", { ...BETWEEN, ...builds("static", "1.2.3") }, false],
  ["the same when it is published", { ...BETWEEN, ...builds("static", "1.2.3"), mayGoUntagged: true }, /give 1\.2\.3/],
  ["one that `declaration` refuses", { ...BETWEEN, ...builds("static", "1.0"), mayGoUntagged: true }, false],
  ["a placeholder in a folder with no package", { ...NO_PYPROJECT, name: undefined, ...PLACEHOLDER }, false],
  ["a placeholder of a package in setup.py", { ...NO_PYPROJECT, ...PLACEHOLDER }, /give 0\.0\.0/],
  ["a placeholder that `declaration` judges", { pyproject: '[project]\nname = "demo"', ...PLACEHOLDER }, false],
  ["a placeholder for a dynamic version", { pyproject: scmProject(), ...PLACEHOLDER }, /give 0\.0\.0/],
  ["a fallback for want of tags", builds("versioneer", "0", { fallback: PROBLEM }, {}), /give 0 /],
]);

testFinding("sdist-differs", "warning", [["the source's word", { built: { sdistDifference: PROBLEM } }, /The cause/]]);

testFinding("ineffective-increment", "error", [
  ["an increment that builds", INCREMENT, false],
  ["nowhere to write it", { ...INCREMENT, hasNowhereToWrite: true }, /^increment: .*1\.2\.3.*no file.*`create-tag`/],
  ["a tag that builds another version", { ...INCREMENT, tagWouldBuild: "1.2" }, /^increment: .*`build-differs`/],
  ["a tag that breaks the tool", { ...INCREMENT, tagWouldBreak: "No." }, /^increment: .*`build-will-fail`/],
  ["a dirty tree as the cause", { ...INCREMENT, tagWouldBuild: "1.2", changed: ["a.py"] }, false],
  ["no increment", { ...SCM, tagWouldBuild: "1.2" }, false],
]);

testFinding("backend-mismatch", "error", [
  ["the same version", { backend: { version: "1.2", expected: "1.2.0" } }, false],
  [
    "another",
    { backend: { version: "1.3", expected: "1.2" } },
    /^build-system.build-backend: .*gives 1\.3, but.* 1\.2/,
  ],
]);

const SILENT = '[project]\nname = "demo"\n';
const POETRY = '[build-system]\nrequires = ["poetry-core"]\nbuild-backend = "poetry.core.masonry.api"\n';
testFinding("declaration", "error", [
  [
    "both static and dynamic",
    { pyproject: staticProject("1", { extra: 'dynamic = ["version"]' }) },
    /^project.dynamic: .*both/,
  ],
  ["neither", { pyproject: SILENT }, /^project: .*Add `dynamic/],
  ["neither, with another source", { pyproject: SILENT, ...builds("hatch", "1.2.3") }, false],
  ["neither, under Poetry", { pyproject: POETRY + SILENT }, false],
  ["no [project]", { pyproject: "[tool.x]\n" }, false],
  ["a static version that agrees with the source", builds("static", "1.2.3"), false],
  ["one that does not", builds("static", "1.0"), /^pyproject.toml:7: .*declares 1\.0, but .* is 1\.2\.3/],
  ["a higher one on a tag", { ...SCM, ...builds("static", "2.0") }, /declares 2\.0/],
  ["a static version that is the source", { built: { version: "1.0" } }, false],
  ["another tool's version", builds("hatch", "1.0"), false],
]);

testFinding("inactive-plugin", "warning", [
  ["one", { inactiveTools: [{ package: "hatch-vcs", origin: ORIGIN }] }, /^pyproject.toml:7: hatch-vcs is configured/],
]);
