import path from "node:path";
import { expect, test } from "vitest";
import { Checkout, isInside } from "../../src/project/checkout.ts";
import { Repo } from "../support/repo.ts";

test.each([
  ["C:\\work\\repo\\src", true],
  ["c:/WORK/repo/src", true],
  ["C:\\work\\repo\\..dots", true],
  ["C:\\work\\repo-two", false],
  ["C:\\work\\repo\\src\\..\\..\\x", false],
  ["D:\\work\\repo\\src", false],
  ["\\\\server\\share\\work\\repo", false],
])("under Windows's rules, %s inside C:\\work\\repo is %s", (target, expected) => {
  expect(isInside("C:\\work\\repo", target, path.win32)).toBe(expected);
});

test.each([
  ".git/config",
  ".GIT/config",
  ".git./config",
  "GIT~1/config",
  ".git::$INDEX_ALLOCATION/config",
  "a/.hg/hgrc",
])("%s is refused, as some file system takes it for the VCS's folder", (name) => {
  const repo = new Repo();
  expect(() => new Checkout(repo.root).confine(repo.path(name))).toThrow("outside the repository's files");
});

test("pending edits are read instead of the disk, which stays as it is", () => {
  const repo = new Repo().write({ a: "old" });
  const files = new Checkout(repo.root).withEdits([{ path: repo.path("a"), bytes: Buffer.from("new") }]);
  expect([files.read(repo.path("a")).text, repo.read("a")]).toEqual(["new", "old"]);
});
