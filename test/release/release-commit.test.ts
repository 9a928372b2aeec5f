import { expect, test } from "vitest";
import {
  releaseMessage,
  releaseTitle,
  versionProposedBy,
  versionsReleasedBy,
} from "../../src/release/release-commit.ts";

const project = (name, folder = ".") => ({ name, version: "1.0", folder });
const long = (length) => "n".repeat(length);

test.each([
  ["one project", [project("demo")], "demo 1.0"],
  ["one with no name", [project(undefined)], "1.0"],
  ["two that fill 100 characters", [project("a"), project(long(73))], `a 1.0, ${long(73)} 1.0`],
  ["two that need more", [project("a"), project(long(74))], "2 projects"],
  ["one that needs more", [project(long(99))], `${long(99)} 1.0`],
])("the title for %s", (_name, projects, expected) => {
  expect(releaseTitle(projects)).toBe(`chore(release): ${expected}`);
});

const MESSAGE = releaseMessage([project("a"), project("b", "my packages/b")]);
const RELEASED = { ".": "1.0", "my packages/b": "1.0" };

test.each([
  ["the commit itself", MESSAGE, RELEASED],
  ["its squash, with CRLF", MESSAGE.replace("\n", " (#7)\n").replaceAll("\n", "\r\n"), RELEASED],
  ["its revert", `Revert ${MESSAGE}`, {}],
  ["a commit that quotes a trailer", "chore(release): a\n\n> Pyver-Release: 1.0 .\n", {}],
])("the versions released by %s", (_name, message, expected) => {
  expect(Object.fromEntries(versionsReleasedBy(message))).toEqual(expected);
});

test.each([
  ["chore(release): 9 projects\n\nPyver-Release: 1.0 .", "1.0"],
  ["chore(release): 9 projects\n\nPyver-Release: 1.0 other", undefined],
  ["Ship it (#3)\n\n* chore(release): demo 1.0\n\nPyver-Release: 1.0 .", "1.0"],
  ["chore(release): a 2.0, demo 1.0 (#12)\n\nText", "1.0"],
  ["chore(release): demo 1.0.1", "1.0.1"],
  ["chore(release): demo is next", undefined],
  ["chore(release): memo 1.0", undefined],
  ["chore(updates): demo 1.0", undefined],
])("the version that %j has for demo", (message, expected) => {
  expect(versionProposedBy(message, project("demo"))).toBe(expected);
});
