import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { askPython, backendVersion, buildWheel } from "../support/oracle.ts";
import { Repo } from "../support/repo.ts";
import { pyproject } from "./generator.ts";
import { randomHistory } from "./history.ts";
import { Random } from "./random.ts";
import { judge } from "./verdict.ts";

describe("verdicts", () => {
  const gave = (version, blockers = "") => ({ status: 0, log: "", outputs: { version, blockers } });
  const refused = { status: 1, log: "::error::No.\n", outputs: {} };
  const [built, failed] = [{ version: "1.0" }, { error: "No." }];

  test.for([
    ["the same version", gave("1.0"), built, undefined, "equal"],
    ["another spelling of it", gave("1.0.0"), built, "allowed", "WRONG"],
    ["success with no version", gave(undefined), built, "allowed", "WRONG"],
    ["a version where the backend fails", gave("1.0", "dirty"), failed, "allowed", "WRONG"],
    ["another version beside an error", { ...refused, outputs: { version: "2" } }, built, "allowed", "WRONG"],
    ["a predicted failure", gave("1.0", "dirty,build-will-fail"), failed, undefined, "both refused"],
    ["a failure predicted in vain", gave("1.0", "build-will-fail"), built, undefined, "REFUSED"],
    ["two refusals", refused, failed, undefined, "both refused"],
    ["an allowed refusal", refused, built, "allowed", "we refused"],
    ["any other refusal", refused, built, undefined, "REFUSED"],
    ["a stack trace", { ...refused, log: "::error::Oops%0A    at f (a.js:1:2)" }, failed, "allowed", "CRASHED"],
    ["a silent failure", { ...refused, log: "" }, failed, "allowed", "CRASHED"],
  ])("%s", ([, ours, theirs, mayRefuse, verdict]) => {
    expect(judge(ours, theirs, mayRefuse)).toBe(verdict);
  });
});

test("a seed gives the same repository every time", () => {
  const refs = (seed) => {
    const repo = new Repo();
    randomHistory(new Random(seed), repo, { files: {}, chances: { tag: 1 } });
    return repo.git("show-ref", "--head");
  };
  expect(refs(1)).toBe(refs(1));
  expect(refs(1)).not.toBe(refs(2));
});

describe("the oracle", () => {
  const project = (requires, files = {}) =>
    Repo.with({
      "pyproject.toml": pyproject({ requires, backend: "setuptools.build_meta", tool: { setuptools_scm: {} } }),
      "demo.py": "",
      ...files,
    }).tag("v1.2.3");

  test("runs a plugin only when the project requires it", async () => {
    expect(await backendVersion(project(["setuptools", "setuptools-scm"]).root)).toEqual({ version: "1.2.3" });
    expect(await backendVersion(project(["setuptools"]).root)).toEqual({ version: "0.0.0" });
  });

  test("hides the modules that a project does not require", async () => {
    const { error } = await backendVersion(project(["setuptools"], { "setup.py": "import dunamai" }).root);
    expect(error).toContain("No module named 'dunamai'");
  });

  test("does not answer for a release that it lacks", async () => {
    await expect(backendVersion(project(["setuptools<40"]).root)).rejects.toThrow("requires setuptools<40");
  });

  test("builds a wheel in the given environment", async () => {
    const { root } = project(["setuptools", "setuptools-scm"]);
    const { version, wheel } = await buildWheel(root, { SETUPTOOLS_SCM_PRETEND_VERSION: "4.5" });
    expect([version, existsSync(wheel)]).toEqual(["4.5", true]);
  });

  test("answers a batch of questions", () => {
    expect(askPython("def answer(n): return 6 // n", [2, 0])).toMatchObject([
      { value: 3 },
      { error: "ZeroDivisionError" },
    ]);
  });
});
