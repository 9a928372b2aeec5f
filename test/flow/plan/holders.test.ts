import { expect, test } from "vitest";
import { hatchFileProject, scmProject, staticProject } from "../../support/projects.ts";
import { member, repoOf } from "../support/plans.ts";
import { planned } from "../support/stages.ts";

const FROM_FILE = { source: "file", versionFile: "VERSION" };
const lock = (version) => `[[package]]\nname = "demo"\nversion = "${version}"\nsource = { editable = "." }\n`;
const ABOUT = hatchFileProject().replace("__init__", "about");

test.each([
  [
    "a second name in a module that is not the package's own",
    { "pyproject.toml": ABOUT, "demo/about.py": '__version__ = "1.2.3"\nversion_info = (1, 2, 3)\n' },
    {},
    { "demo/about.py": "(1, 3, 0)" },
  ],
  [
    "a file that has the version in another spelling",
    { "pyproject.toml": staticProject("1.02") },
    { increment: undefined },
    {},
  ],
  [
    "a chosen file, beside a tool that has no file",
    { "pyproject.toml": scmProject(), VERSION: "1.2.3\n", "uv.lock": lock("1.2.3") },
    FROM_FILE,
    { VERSION: "1.3.0" },
  ],
  [
    "a chosen file, and the project's own",
    { "pyproject.toml": staticProject("1.0"), VERSION: "1.2.3\n", "uv.lock": lock("1.0") },
    FROM_FILE,
    { VERSION: "1.3.0", "pyproject.toml": '"1.3.0"', "uv.lock": '"1.3.0"' },
  ],
  [
    "a chosen file, beside a project that names no tool",
    { "pyproject.toml": '[project]\nname = "demo"\ndynamic = ["version"]', VERSION: "1.2.3\n" },
    FROM_FILE,
    { VERSION: "1.3.0" },
  ],
  [
    "a project's lock file, which is not its sibling's",
    { ...member("demo", "1.2.3"), "demo/uv.lock": lock("1.2.3"), ...member("a", "1.0") },
    { projects: ["*"] },
    { "a/pyproject.toml": '"1.1"' },
  ],
])("the edits for %s", async (_name, files, options, expected) => {
  const repo = repoOf(files)();
  const { edits } = await planned(repo, { write: true, increment: "minor", ...options });
  const texts = Object.fromEntries(edits.map(({ path, bytes }) => [path, String(Buffer.from(bytes))]));
  const wanted = Object.entries(expected).map(([name, text]) => [repo.path(name), expect.stringContaining(text)]);
  expect(texts).toEqual(Object.fromEntries(wanted));
});
