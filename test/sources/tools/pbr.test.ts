import * as fc from "fast-check";
import { expect, test } from "vitest";
import { pbr } from "../../../src/sources/tools/pbr/index.ts";
import { formatPbrVersion, parsePbrVersion } from "../../../src/sources/tools/pbr/version.ts";
import { pyproject } from "../../differential/generator.ts";
import { runAction } from "../../support/action.ts";
import { askPython } from "../../support/oracle.ts";
import { readDetected, sourceContext } from "../../support/source.ts";
import { projectWith, testHistories } from "../history-rows.ts";

const filesOf = ({ cfg = "", release = "" }) => ({
  "setup.py": `from setuptools import setup\nsetup(pbr=True, setup_requires=["pbr${release}"])\n`,
  "setup.cfg": `[metadata]\nname = demo\n${cfg}\n`,
});
const sdist = (name) => ({ "PKG-INFO": `Metadata-Version: 2.1\nName: ${name}\nVersion: 4.5.6\n` });

testHistories(pbr, filesOf, [
  { name: "a tag, whatever the work tree", history: "tag 2.4.1; edit", version: "2.4.1" },
  { name: "a short tag", history: "tag v2.4", version: "2.4.0" },
  { name: "later commits", history: "tag 2.4.1; commit; commit", version: "2.4.2.dev2" },
  { name: "a feature", history: "tag 2.4.1; commit Sem-Ver: feature", version: "2.5.0.dev1" },
  { name: "a break", history: "tag 2.4.1; commit sem-ver: bugfix, api-break", version: "3.0.0.dev1" },
  { name: "after a pre-release", history: "tag 2.4.1rc1; commit", version: "2.4.1.0rc2.dev1" },
  { name: "the highest of two tags", history: "tag 2.4.1; tag 2.4.1rc1", version: "2.4.1" },
  { name: "no tag", history: "commit; commit", version: "0.0.1.dev2", fallback: /0\.0\.0/ },
  { name: "a target", cfg: "version = 3.0", history: "tag 2.4.1; commit", version: "3.0.0.dev1" },
  { name: "a target that was passed", cfg: "version = 2.0", history: "tag 2.4.1", error: { line: 3 } },
  { name: "an annotated tag over the target", cfg: "version = 2.0", history: "annotate 2.4.1", version: "2.4.1" },
  { name: "a local part", history: "tag 2.4.1+x", version: "2.4.1+x" },
  { name: "a local part before 7.1", release: "<7", history: "tag 2.4.1+x", version: "0.0.0", fallback: /No tag/ },
  { name: "egg_info's tag", cfg: "[egg_info]\ntag_build = .post1", history: "tag 2.4.1", version: "2.4.1.post1" },
  { name: "the variable", env: { PBR_VERSION: "7.1" }, history: "tag 2.4.1", version: "7.1" },
  { name: "its own sdist", files: sdist("demo"), history: "tag 2.4.1", version: "4.5.6" },
  { name: "another project's sdist", files: sdist("other"), history: null, error: { code: "no-vcs" } },
  { name: "a hook", cfg: "[global]\nsetup_hooks = a.b", history: "tag 2.4.1", error: { code: "needs-python" } },
]);

test("pbr's backend needs no setup.py", async () => {
  const repo = projectWith({ "pyproject.toml": pyproject({ requires: ["pbr"], backend: "pbr.build" }) }, "tag 2.4.1");
  expect(await readDetected(repo)).toMatchObject({ tool: "pbr", version: "2.4.1" });
});

test("tag rules and the pin", async () => {
  const repo = projectWith(filesOf({}), "tag 1.0.0");
  const { versionOf } = await pbr.tagRules(sourceContext(repo));
  expect(["v1.2", "1.2.3-rc.1", "demo-1.2.3"].map(versionOf)).toEqual(["1.2.0", "1.2.3.dev1", undefined]);
  const env = await pbr.pin(sourceContext(repo), "2.0rc1");
  expect((await pbr.read(sourceContext(repo, { env }))).version).toBe("2.0rc1");
});

test("text is read as pbr reads it", async () => {
  const part = fc.constantFrom(..."0 1 2 10 03 3rc1 0a2 b1 rc beta2 dev0 dev4 post0 post2 x 4+l".split(" "), "");
  const parts = fc.tuple(fc.constantFrom("1", "v2", "0", "a"), fc.array(part, { maxLength: 5 }));
  const texts = (await fc.sample(parts, { seed: 1, numRuns: 3000 })).map((each) => each.flat().join("."));
  const script =
    "from pbr.version import SemanticVersion as V\nanswer = lambda t: V.from_pip_string(t).release_string()";
  const ours = texts.map(parsePbrVersion).map((version) => version && formatPbrVersion(version));
  const theirs = askPython(script, texts).map(({ value }) => value);
  expect(texts.filter((_, index) => ours[index] !== theirs[index])).toEqual([]);
});

test("a rehearsed tag gives the next release", async () => {
  const repo = projectWith(filesOf({}), "tag 2.4.1; commit");
  const { log, findings } = await runAction(repo, { increment: "minor", "create-tag": true, "dry-run": true });
  expect([log, findings]).toEqual([expect.stringContaining("Would create the tag 2.5.0."), ["untagged"]]);
});
