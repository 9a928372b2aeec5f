import { expect, test } from "vitest";
import { setuptoolsScm } from "../../../../src/sources/tools/setuptools-scm/index.ts";
import { pyproject } from "../../../differential/generator.ts";
import { readDetected, sourceContext } from "../../../support/source.ts";
import { projectWith, testHistories } from "../../history-rows.ts";

const filesOf = ({ before = "", keywords, requires = "setuptools-scm" }) => ({
  "pyproject.toml": pyproject({ requires: ["setuptools", requires], backend: "setuptools.build_meta:__legacy__" }),
  "setup.py": `from setuptools import setup\n${before}\nsetup(packages=["demo"], ${keywords})\n`,
});
const LATER = "tag v2.4.1; commit";
const IMPORT = "from setuptools_scm import get_version";
const CAUGHT = `${IMPORT}\ntry:\n    v = get_version()\nexcept LookupError:\n    v = "0.1"`;
const scheme = (key, body) => `use_scm_version={"${key}_scheme": ${body}}`;

testHistories(setuptoolsScm, filesOf, [
  { name: "an empty local part", keywords: scheme("local", 'lambda _: ""'), history: LATER, version: "2.4.2.dev1" },
  { name: "None", keywords: scheme("local", "lambda _: None"), history: "tag v1", version: "1+unknown" },
  {
    name: "a local part gets its plus",
    keywords: scheme("local", 'lambda _: "b1"'),
    history: "tag v1",
    version: "1+b1",
  },
  {
    name: "but not before release 9",
    requires: "setuptools-scm<9",
    keywords: scheme("local", 'lambda _: "b1"'),
    history: "tag v1",
    version: "1b1",
  },
  {
    name: "a version scheme that calls the tool's",
    before: "from setuptools_scm.version import guess_next_version",
    keywords: scheme("version", 'lambda v: v.format_next_version(guess_next_version, "{guessed}a{distance}")'),
    history: LATER,
    version: "2.4.2a1+g<9>",
  },
  {
    name: "a function that returns the settings",
    before: 'def settings():\n    return {"version_scheme": lambda v: str(v.tag), "local_scheme": "no-local-version"}',
    keywords: "use_scm_version=settings",
    history: LATER,
    version: "2.4.1",
  },
  {
    name: "the parts of the tag",
    keywords: scheme("version", 'lambda v: f"{v.tag.major}.{v.tag.minor + 1}"'),
    history: "tag v2.4.1",
    version: "2.5",
  },
  {
    name: "the time of day",
    keywords: scheme("local", 'lambda v: v.format_with("+{time:%H%M}")'),
    history: LATER,
    error: { code: "needs-python" },
  },
  {
    name: "get_version",
    before: IMPORT,
    keywords: 'version=get_version(local_scheme="no-local-version")',
    history: LATER,
    version: "2.4.2.dev1",
  },
  {
    name: "a result that is changed",
    before: IMPORT,
    keywords: "version=get_version()[:3]",
    history: LATER,
    version: "2.4",
  },
  {
    name: "a result that is unused",
    before: `${IMPORT}\nget_version()`,
    keywords: 'version="7"',
    history: LATER,
    version: "7",
  },
  { name: "a failure", before: IMPORT, keywords: "version=get_version()", history: null, error: { code: "no-vcs" } },
  {
    name: "one that is caught",
    before: CAUGHT,
    keywords: "version=v",
    history: null,
    version: "0.1",
    fallback: /falls back/,
  },
  {
    name: "two different calls",
    before: `${IMPORT}\nget_version(local_scheme="dirty-tag")`,
    keywords: "version=get_version()",
    history: LATER,
    error: { code: "needs-python" },
  },
]);

test.for([
  ["keywords from a module", { before: "from common import SHARED", keywords: "**SHARED" }, "2.4.1"],
  ["a call in a module", { before: "import about", keywords: "version=about.VERSION" }, "2.4.1"],
  [
    "a requirement from a file",
    { requires: "wheel", keywords: 'use_scm_version=True, setup_requires=open("needs.txt").read().split()' },
    "2.4.1",
  ],
  [
    "other requirements from a file",
    {
      requires: "wheel",
      keywords: 'version="3", use_scm_version=True, setup_requires=open("needs.txt").read().split()[:1]',
    },
    "3",
  ],
])("detection finds %s", async ([, script, version]) => {
  const files = {
    ...filesOf(script),
    "common.py": 'SHARED = {"use_scm_version": True}\n',
    "about.py": `${IMPORT}\nVERSION = get_version()\n`,
    "needs.txt": "cython\nsetuptools_scm\n",
  };
  expect((await readDetected(projectWith(files, "tag v2.4.1"))).version).toBe(version);
});

test("a call has tag rules and obeys the pin", async () => {
  const repo = projectWith(filesOf({ before: IMPORT, keywords: 'version=get_version(tag_regex="^r(.+)$")' }), "tag r1");
  expect((await setuptoolsScm.tagRules(sourceContext(repo))).versionOf("r2.0")).toBe("2.0");
  const env = await setuptoolsScm.pin(sourceContext(repo), "5.0");
  expect((await setuptoolsScm.read(sourceContext(repo, { env }))).version).toBe("5.0");
});
