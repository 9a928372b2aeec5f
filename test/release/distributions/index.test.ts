import { symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { PyverError } from "../../../src/errors.ts";
import { Checkout } from "../../../src/project/checkout.ts";
import { parseFileName } from "../../../src/release/distributions/file-name.ts";
import { readDistributions } from "../../../src/release/distributions/index.ts";
import { metadata, sdistOf, tarBomb, tarOf, wheelOf, zipOf } from "../../support/archives.ts";
import { Repo } from "../../support/repo.ts";

const WHEEL = "dist/demo-1.0-py3-none-any.whl";
const SDIST = "dist/demo-1.0.tar.gz";
const IN_WHEEL = "demo-1.0.dist-info/METADATA";
const IN_SDIST = "demo-1.0/PKG-INFO";

const read = (repo) => readDistributions(new Checkout(repo.root), repo.path("dist"), { setting: "dist" });
const tarGz = async (files) => gzipSync(await tarOf(files));
// The top byte of the zip64 locator's offset.
const withWildOffset = (zip) => zip.fill(0xff, zip.length - 27, zip.length - 26);

test("reads names and metadata apart, and passes over other files", async () => {
  const repo = new Repo().write({
    [WHEEL]: wheelOf("1.1"),
    [`${WHEEL}.publish.attestation`]: "{}",
    "dist/.gitignore": "*",
    "dist/folder.whl/x": "",
    "dist/my-demo-1.0-1.zip": zipOf({ "my-demo/PKG-INFO": metadata("1.0-1", "My.Demo") }),
    "dist/source.tar.gz": await sdistOf("1!2.0+x"),
  });
  const found = await read(repo);
  expect(found[0].path).toBe(repo.path(WHEEL));
  expect(
    found.map((each) => [each.file, each.name, each.fileNameVersion, each.metadataName, each.metadataVersion]),
  ).toEqual([
    [WHEEL, "demo", "1.0", "demo", "1.1"],
    ["dist/my-demo-1.0-1.zip", "my-demo", "1.0-1", "My.Demo", "1.0-1"],
    ["dist/source.tar.gz", undefined, undefined, "demo", "1!2.0+x"],
  ]);
});

test.each([
  ["vendored metadata", WHEEL, () => zipOf({ "v/x-2.dist-info/METADATA": metadata("2"), [IN_WHEEL]: metadata("1.0") })],
  ["an egg-info folder", SDIST, () => tarGz({ "d/d.egg-info/PKG-INFO": metadata("2"), [IN_SDIST]: metadata("1.0") })],
  ["paths that start with ./", SDIST, () => tarGz({ [`./${IN_SDIST}`]: metadata("1.0") })],
  ["a long folder name", SDIST, () => tarGz({ [`${"é".repeat(200)}/PKG-INFO`]: metadata("1.0") })],
  ["CRLF and a BOM", WHEEL, () => zipOf({ [IN_WHEEL]: "\uFEFFVersion: 1.0\r\n\r\nVersion: 2\r\n" })],
])("finds the version despite %s", async (_name, file, build) => {
  expect(await read(new Repo().write({ [file]: await build() }))).toMatchObject([{ metadataVersion: "1.0" }]);
});

test.each([
  ["an empty wheel", WHEEL, () => "", /cannot be read/],
  ["an empty sdist", SDIST, () => "", /cannot be read/],
  ["a wheel that was cut short", WHEEL, () => wheelOf("1.0").subarray(0, -30), /cannot be read/],
  ["an sdist that was cut short", SDIST, async () => (await sdistOf("1.0")).subarray(0, -6), /cannot be read/],
  ["a position that no file has", WHEEL, () => withWildOffset(wheelOf("1.0")), /cannot be read/],
  ["gzip that holds no tar", SDIST, () => gzipSync("x".repeat(2000)), /cannot be read/],
  ["a wrong checksum", WHEEL, () => zipOf({ [IN_WHEEL]: metadata("1.0") }, { crc: 1 }), /checksum/],
  ["a wheel with no metadata", WHEEL, () => zipOf({ "demo.py": "" }), /no .dist-info\/METADATA/],
  ["an sdist with no metadata", SDIST, () => tarGz({ "demo/setup.py": "" }), /no PKG-INFO/],
  ["no Version", WHEEL, () => zipOf({ [IN_WHEEL]: "Name: demo\n\nVersion: 1.0\n" }), /no Version field/],
  ["two METADATA", WHEEL, () => zipOf({ [IN_WHEEL]: "", "x-2.dist-info/METADATA": "" }), /more than one/],
  ["two PKG-INFO", SDIST, () => tarGz({ [IN_SDIST]: "", "x/PKG-INFO": "" }), /more than one/],
  ["huge METADATA", WHEEL, () => zipOf({ [IN_WHEEL]: Buffer.alloc(17 * 2 ** 20) }), /16 MiB of metadata/],
  ["METADATA that hides its size", WHEEL, () => zipOf({ [IN_WHEEL]: "x".repeat(1e6) }, { size: 9 }), /too many bytes/],
  ["huge PKG-INFO", SDIST, () => tarBomb(IN_SDIST, 17), /16 MiB of metadata/],
  ["too many members", WHEEL, () => zipOf({ [IN_WHEEL]: "" }, { count: 200_001 }), /200000 members/],
  ["a member of 3 GiB", SDIST, () => tarBomb("demo/data", 3072), /2048 MiB/],
  ["a member of filler", SDIST, () => tarBomb("demo/data", 1024), /200 times its size/],
])("refuses %s, naming the file", async (_name, file, build, message) => {
  const error = await read(new Repo().write({ [file]: await build() })).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(PyverError);
  expect(error).toMatchObject({ file, message: expect.stringMatching(message) });
});

test.each([
  [{}, 'There is no folder "dist".'],
  [{ "dist/.gitignore": "*" }, 'The folder "dist" has no wheel or sdist.'],
])("with %j it is an error", async (files, message) => {
  await expect(read(new Repo().write(files))).rejects.toMatchObject({ message, setting: "dist" });
});

test.skipIf(process.platform === "win32")("a link out of the repository is not followed", async () => {
  const outside = new Repo().write({ [WHEEL]: wheelOf("1.0") });
  const repo = new Repo().write({ "dist/.gitignore": "*" });
  symlinkSync(outside.path(WHEEL), repo.path(WHEEL));
  await expect(read(repo)).rejects.toThrow("leads outside");
});

test("a damaged archive gives its true version or a clear error", async () => {
  const originals = { [WHEEL]: wheelOf("1.0"), [SDIST]: await sdistOf("1.0") };
  const repos = { [WHEEL]: new Repo(), [SDIST]: new Repo() };
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.constantFrom(WHEEL, SDIST), damage, async (file, changes) => {
    const bytes = Buffer.from(originals[file]);
    for (const [place, value] of changes) bytes[place % bytes.length] = value;
    const result = await read(repos[file].write({ [file]: bytes })).catch((thrown) => thrown);
    return result instanceof PyverError || result[0].metadataVersion === "1.0";
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test.each([
  ["my_demo-1!2.0+x-1-cp312-abi3-linux_x86_64.whl", undefined, "my_demo 1!2.0+x"],
  ["my_demo-1.0-py2.7.egg", undefined, "my_demo 1.0"],
  ["my-demo-1.0.tar.gz", undefined, "my-demo 1.0"],
  ["my-demo-1.0-rc1.tar.bz2", "my.demo", "my-demo 1.0-rc1"],
  ["My.Demo-1.0-rc1.ZIP", "my-demo", "My.Demo 1.0-rc1"],
  ["a.b-c-1.0-rc1.tar.gz", "a-b-c", "a.b-c 1.0-rc1"],
  ["demo.tar.gz", "demo", undefined],
  ["demo-1.0.exe", "demo", undefined],
])("the name %s, for the project %s, reads as %s", (file, project, expected) => {
  const release = parseFileName(file, project);
  expect(release && `${release.name} ${release.version}`).toBe(expected);
});
