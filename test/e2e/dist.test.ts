import { randomBytes } from "node:crypto";
import { renameSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { run, runAction } from "../support/action.ts";
import { metadata, tarBomb, tarOf, wheelOf, zerosGzipped, zipOf } from "../support/archives.ts";
import { lfsPointer } from "../support/built.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { memoryCap } from "../support/memory.ts";
import { oraclePython } from "../support/oracle.ts";
import { buildable, dunamaiProject, staticProject } from "../support/projects.ts";
import { cleanEnv, Repo } from "../support/repo.ts";

const DIST = { dist: "dist" };
const WHEEL = "dist/demo-1.0.0-py3-none-any.whl";
const SDIST = "dist/demo-1.0.0.tar.gz";
const IGNORED = { ".gitignore": "dist\nbuild\n*.egg-info\n" };

const released = (files = buildable(staticProject("1.0.0")), tag = "v1.0.0") =>
  Repo.with({ ...files, ...IGNORED }).tag(tag);

/** Has a real backend put a wheel and an sdist in dist/. */
async function build(repo, backend = "hatchling.build") {
  const script = `import ${backend} as backend; backend.build_sdist("dist"); backend.build_wheel("dist")`;
  const { status, stderr } = await run(oraclePython(), ["-I", "-c", script], { cwd: repo.root, env: cleanEnv() });
  expect(status, stderr).toBe(0);
  return repo;
}

describe("real wheels and sdists", () => {
  test.each([
    ["hatchling", "hatchling.build"],
    ["setuptools", "setuptools.build_meta"],
    ["flit_core", "flit_core.buildapi"],
    ["pdm-backend", "pdm.backend"],
    ["poetry-core", "poetry.core.masonry.api"],
  ])("of %s pass, with a name and version that are spelled otherwise in them", async (requirement, backend) => {
    const pyproject = `[build-system]\nrequires = ["${requirement}"]\nbuild-backend = "${backend}"
[project]\nname = "My-Demo"\nversion = "1!2.0-rc.1"\ndescription = "Démo"
license = "MIT"\nlicense-files = ["LICENSE"]\nauthors = [{ name = "Zoë", email = "zoe@example.com" }]
classifiers = ["Typing :: Typed"]\nurls.Source = "https://git.example/demo"\n`;
    const files = {
      "pyproject.toml": pyproject,
      LICENSE: "MIT",
      [`${backend.startsWith("flit") ? "My_Demo" : "my_demo"}/__init__.py`]: "",
    };
    const { status, outputs, findings } = await runAction(await build(released(files, "v1!2.0rc1"), backend), DIST);
    expect(findings).toEqual([]);
    expect({ status, ...outputs }).toMatchObject({ status: 0, version: "1!2.0rc1", publishable: "true" });
  });

  test("that were built before history was fetched fail, each by name", async () => {
    const job = await build(
      await checkout(await startGitHub(released(buildable(dunamaiProject())).commit().tag("v1.1.0"))),
    );
    const { status, outputs, log } = await job.action(DIST);
    expect({ status, ...outputs }).toMatchObject({ status: 1, version: "1.1.0", blockers: "dist-mismatch" });
    expect(log).toMatch(/^::error.*demo-0\.\S+\.whl/m);
    expect(log).toMatch(/^::error.*demo-0\.\S+\.tar\.gz/m);
  });

  test("show what setup.py gave them, and a pointer that was packaged", async () => {
    const setup = 'name="demo", version="1.0.0", packages=["demo"], package_data={"demo": ["*.bin"]}';
    const repo = released({
      "setup.py": `from setuptools import setup\nsetup(${setup}, install_requires=["helper @ https://git.example/h.zip"])`,
      "demo/__init__.py": "",
      "demo/model.bin": lfsPointer(),
    });
    const { findings, log } = await runAction(await build(repo, "setuptools.build_meta"), DIST);
    expect(findings).toEqual(["pypi-will-refuse", "incomplete-checkout"]);
    expect(log).toMatch(/^::warning.*"helper".*\n::warning.*demo\/model\.bin/m);
  });

  test("do not pass by being renamed", async () => {
    const repo = await build(released(buildable(staticProject("0.9.0")), "v0.9.0"));
    renameSync(repo.path("dist/demo-0.9.0-py2.py3-none-any.whl"), repo.path(WHEEL));
    renameSync(repo.path("dist/demo-0.9.0.tar.gz"), repo.path(SDIST));
    const byName = await runAction(repo, DIST);
    const byMetadata = await runAction(repo.commit("Raise", buildable(staticProject("1.0.0"))), DIST);
    expect(byName.log.match(/^::error.*The name of/gm)).toHaveLength(2);
    expect(byMetadata.log.match(/^::error.*The metadata in/gm)).toHaveLength(2);
  });
});

test.each([
  ["a missing folder", {}, "no folder"],
  ["a folder with only uv's .gitignore", { "dist/.gitignore": "*" }, "no wheel or sdist"],
  ["a wheel that was cut short", { [WHEEL]: wheelOf("1.0.0").subarray(0, 100) }, "cannot be read"],
  ["another project's wheel", { "dist/other-1.0.0-py3-none-any.whl": wheelOf("1.0.0", "other") }, "not of demo"],
  ["a leftover", { [WHEEL]: wheelOf("1.0.0"), "dist/demo-0.9-py3-none-any.whl": wheelOf("0.9") }, "version 0.9"],
])("%s fails the step", async (_name, files, reason) => {
  const { status, outputs, log } = await runAction(released().write(files), DIST);
  expect([status, outputs.publishable]).toEqual([1, "false"]);
  expect(log.match(/^::error.*/gm)).toEqual([expect.stringContaining(reason)]);
});

test("a dependency by URL is shown at its line, and stops the tag only with `block`", async () => {
  const extra = 'dependencies = ["helper @ git+https://git.example/helper.git"]';
  const github = await startGitHub(Repo.with(buildable(staticProject("1.0.0", { extra }))));
  const job = await checkout(github);
  const blocked = await job.action({ "create-tag": true, block: "pypi-will-refuse" });
  expect([blocked.status, github.tags()]).toEqual([0, {}]);
  expect(blocked.log).toMatch(/^::warning.*file=pyproject.toml,line=9.*"helper"/m);
  expect((await job.action({ "create-tag": true })).outputs).toMatchObject({
    "tag-created": "true",
    publishable: "true",
  });
});

test("a submodule in the package is missed until it is checked out", async () => {
  const origin = released();
  const submodule = (repo, ...args) => repo.git("-c", "protocol.file.allow=always", "submodule", "-q", ...args);
  submodule(origin, "add", Repo.with({ "a.py": "" }).root, "demo/vendor");
  const clone = new Repo();
  clone.git("clone", "-q", origin.commit().root, ".");
  expect((await runAction(clone)).log).toMatch(/^::warning.*not checked out: demo\/vendor/m);
  submodule(clone, "update", "--init");
  expect((await runAction(clone)).findings).not.toContain("incomplete-checkout");
});

describe("under a memory cap", () => {
  const METADATA = "demo-1.0.0.dist-info/METADATA";

  test.each([
    ["an sdist of 1 GiB of filler", SDIST, () => tarBomb("demo/data", 1024), "200 times its size"],
    ["an sdist of 4 GiB of padding", SDIST, () => zerosGzipped(4096), "200 times its size"],
    ["a PKG-INFO of 1 GiB", SDIST, () => tarBomb("demo/PKG-INFO", 1024), "16 MiB of metadata"],
    [
      "METADATA that lies about its size",
      WHEEL,
      () => zipOf({ [METADATA]: Buffer.alloc(2 ** 27) }, { size: 99 }),
      "too many bytes",
    ],
    ["a wheel of four billion members", WHEEL, () => zipOf({ [METADATA]: "" }, { count: 4e9 }), "200000 members"],
  ])("%s is refused", async (_name, file, make, reason) => {
    const cap = memoryCap();
    const { status, log } = await runAction(released().write({ [file]: await make() }), DIST, cap.env);
    expect([status, log.match(/^::error.*/gm)]).toEqual([1, [expect.stringContaining(reason)]]);
    expect(cap.peakMiB()).toBeLessThan(200);
  });

  test("an sdist of 256 MiB and a wheel of 5,000 members are read", async () => {
    // Less the two empty blocks that end a tar file, so that more can follow.
    const part = (await tarOf({ "demo/data": Buffer.concat([randomBytes(2 ** 15)], 2 ** 20) })).subarray(0, -1024);
    const last = await tarOf({ "demo/PKG-INFO": metadata("1.0.0") });
    const members = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`demo/${n}.py`, ""]));
    const repo = released().write({
      [SDIST]: Buffer.concat([...Array(256).fill(gzipSync(part)), gzipSync(last)]),
      [WHEEL]: zipOf({ ...members, [METADATA]: metadata("1.0.0") }),
    });
    const cap = memoryCap();
    expect((await runAction(repo, DIST, cap.env)).outputs.publishable).toBe("true");
    expect(cap.peakMiB()).toBeLessThan(200);
  });
});
