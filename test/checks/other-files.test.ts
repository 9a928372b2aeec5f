import { ORIGIN, testFinding } from "./facts.ts";

const copy = (version, file = "VERSION") => [{ version, origin: { file, line: 2 } }];
const has = (version) => ({ matchFiles: copy(version) });
const BETWEEN = { version: "1.2.4.dev2", state: { tag: "v1.2.3", distance: 2 } };
const ON_TAG = { state: { tag: "v1.2.3" } };

testFinding("file-mismatch", "error", [
  ["the version", has("1.2.3"), false],
  ["another", has("1.3"), /^VERSION:2: .*has 1\.3, but .*from the source is 1\.2\.3.*`write: true`/],
  ["another, with no repository", { ...has("1.3"), repository: undefined }, /has 1\.3/],
  ["the tag's version in a dirty tree", { ...ON_TAG, version: "1.2.3+dirty", ...has("1.2.3") }, false],
  ["a higher one on a tag", { ...ON_TAG, ...has("1.3") }, /is 1\.2\.3/],
  ["the same, not yet committed", { ...ON_TAG, ...has("1.3"), changed: ["VERSION"] }, false],
  ["a lower one, not yet committed", { ...ON_TAG, ...has("1.1"), changed: ["VERSION"] }, /lower than .* v1\.2\.3/],
  ["an uncommitted one beside a static version", { ...has("1.3"), changed: ["VERSION"] }, /is 1\.2\.3/],
  ["the last tag's between releases", { ...BETWEEN, ...has("1.2.3") }, false],
  ["another spelling of the last tag's", { ...BETWEEN, ...has("1.2.3.0") }, false],
  ["a higher one between releases", { ...BETWEEN, ...has("2.0") }, false],
  ["a lower one between releases", { ...BETWEEN, ...has("1.2.2") }, /lower than the last tag, v1\.2\.3/],
  ["no version between releases", { ...BETWEEN, ...has("soon") }, /has soon/],
  [
    "a lower one after a tag of another format",
    { ...BETWEEN, state: { tag: "old-1.2", distance: 1 }, ...has("1.1") },
    /old-1\.2/,
  ],
  ["any before the first tag", { ...BETWEEN, state: { distance: 0 }, ...has("0.1") }, false],
  ["the increment", { ...BETWEEN, version: "1.3.0", isIncrement: true, ...has("1.3.0") }, false],
  [
    "the last tag's, for an increment",
    { ...BETWEEN, version: "1.3.0", isIncrement: true, ...has("1.2.3") },
    /new version is 1\.3\.0/,
  ],
]);

const stale = (file, version = "1.0") => ({ otherCopies: copy(version, file) });
testFinding("stale-version", "warning", [
  ["the version", stale("uv.lock", "1.2.3"), false],
  ["a placeholder", stale("demo/__init__.py", "0.0.0"), false],
  ["uv.lock", stale("a/uv.lock"), /^a\/uv.lock:2: .*has 1\.0.*`uv lock`/],
  ["Cargo.lock", stale("a/Cargo.lock"), /cargo update/],
  ["a module", stale("demo/__init__.py"), /importlib\.metadata/],
  ["another file", stale("README"), /narrow the pattern/],
]);

testFinding("stale-pin", "warning", [
  [
    "one",
    { stalePins: [{ name: "a", specifier: "<2", version: "2.0", origin: ORIGIN }] },
    /^pyproject.toml:7: .*"a<2" excludes 2\.0/,
  ],
]);
testFinding("import-will-fail", "warning", [
  ["one", { brokenImports: [ORIGIN] }, /^pyproject.toml:7: .*1\.2\.3.*raises/],
]);
testFinding("uncommitted-version", "warning", [
  ["one", { missingFromSdist: ["meson.build"] }, /^meson.build: .*sdist/],
]);
testFinding("tracked-version-file", "warning", [
  ["one", { trackedGeneratedFiles: ["v.py"] }, /^v.py: .*git rm --cached/],
]);
