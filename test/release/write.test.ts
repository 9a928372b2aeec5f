import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { ConfigurationError, WriteError } from "../../src/errors.ts";
import { Checkout } from "../../src/project/checkout.ts";
import { applyEdits, changedEdits } from "../../src/release/write.ts";
import { Repo } from "../support/repo.ts";

const editsOf = (repo, pairs) => pairs.map(([name, text]) => ({ path: repo.path(name), bytes: Buffer.from(text) }));
const apply = (repo, ...pairs) => applyEdits(new Checkout(repo.root), editsOf(repo, pairs));
const listing = (repo) => fs.readdirSync(repo.root, { recursive: true }).sort();

test("writes changed files, makes folders and leaves the rest alone", () => {
  const repo = new Repo().write({ a: "old", same: "same" });
  const before = fs.statSync(repo.path("same"));
  const changed = apply(repo, ["a", "new"], ["same", "same"], ["deep/er/b", "made"], ["a", "new"]);
  expect(changed).toEqual(["a", "deep/er/b"]);
  expect([repo.read("a"), repo.read("deep/er/b")]).toEqual(["new", "made"]);
  expect(fs.statSync(repo.path("same"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  expect(fs.readdirSync(repo.root).sort()).toEqual(["a", "deep", "same"]);
});

test("changedEdits writes nothing", () => {
  const repo = new Repo().write({ a: "old", same: "same" });
  const edits = editsOf(repo, Object.entries({ a: "new", same: "same", b: "" }));
  expect(changedEdits(new Checkout(repo.root), edits)).toEqual([edits[0], edits[2]]);
  expect([listing(repo), repo.read("a")]).toEqual([["a", "same"], "old"]);
});

test.each([
  { name: "two contents for one file", last: ["a", "other"], error: /different contents/ },
  { name: "a file where a folder is needed", last: ["plain/b", "x"], error: /No file was changed/ },
  { name: "a folder where the file should be", last: ["folder", "x"], error: /not a regular file/ },
  { name: "a path outside", last: ["../escaped", "x"], error: /outside the repository/ },
  { name: "a path inside .git", last: [".git/hooks/pre-commit", "x"], error: /outside the repository/ },
])("$name changes nothing", ({ last, error }) => {
  const repo = new Repo().write({ a: "old", plain: "", "folder/kept": "" });
  const before = listing(repo);
  expect(() => apply(repo, ["a", "new"], ["new/b", "made"], last)).toThrow(error);
  expect([listing(repo), repo.read("a")]).toEqual([before, "old"]);
});

test("a failure after some files were replaced restores them", () => {
  const repo = new Repo().write({ a: "old" });
  // `clash` is free when it is staged, and a folder by the time it is renamed.
  expect(() => apply(repo, ["a", "new"], ["b", "made"], ["clash", "x"], ["clash/c", "y"])).toThrow(WriteError);
  expect([listing(repo), repo.read("a")]).toEqual([["a"], "old"]);
});

describe.skipIf(process.platform === "win32")("with modes and links", () => {
  test("keeps the mode, and writes through a link inside the repository", () => {
    const repo = new Repo().write({ real: "old" });
    fs.chmodSync(repo.path("real"), 0o775);
    fs.symlinkSync("real", repo.path("link"));
    expect(apply(repo, ["link", "new"])).toEqual(["real"]);
    expect([fs.readlinkSync(repo.path("link")), repo.read("real")]).toEqual(["real", "new"]);
    expect(fs.statSync(repo.path("real")).mode & 0o777).toBe(0o775);
  });

  test.each(["kept", "missing"])("refuses a link to the %s file outside", (name) => {
    const outside = new Repo().write({ kept: "old" });
    const repo = new Repo();
    fs.symlinkSync(outside.path(name), repo.path("link"));
    expect(() => apply(repo, ["link", "new"])).toThrow(ConfigurationError);
    expect([listing(outside), outside.read("kept")]).toEqual([["kept"], "old"]);
  });
});
