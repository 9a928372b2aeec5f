import { expect, test } from "vitest";
import { scmProject } from "../../support/projects.ts";
import { fromTags, member, repoOf, tagMember } from "../support/plans.ts";
import { checked } from "../support/stages.ts";

const FEATURE = fromTags("@v1.2.3", "feat: a");
const tag = (increment, rest) => ({ increment, createTag: true, ...rest });
const scm = (settings, ...history) => repoOf({ "pyproject.toml": scmProject({ settings }) }, ...history);
const ANNOTATED_ONLY = scm('git_describe_command = "git describe --long --dirty"');

test.each([
  ["one that builds its version", FEATURE, tag("minor"), /^untagged: [^\n]*$/],
  ["one that exists", fromTags("@v1.2.3"), tag(), /^$/],
  [
    "one that breaks the next commit",
    FEATURE,
    tag("1.3.dev1"),
    /^ineffective-increment: .*\nbuild-will-fail: .*v1\.3\.dev1/s,
  ],
  [
    "one that the tool skips",
    scm('git_describe_command = "git describe --long --tags --match x*"'),
    tag("minor"),
    /build-differs: With the tag v0\.1\.0, .* give 0\.\d/,
  ],
  [
    "one that the tool refuses",
    scm("tag_regex = '^(?P<version>[0-9.]+)$'"),
    tag("1.0", { tagFormat: "v{version}" }),
    /build-differs: .*give no version \(.*[^.]\) and not 1\.0/,
  ],
  ["an annotated one, for a tool that needs that", ANNOTATED_ONLY, tag("minor"), /^untagged: [^\n]*$/],
  ["a lightweight one for it", ANNOTATED_ONLY, tag("minor", { tagMessage: "none" }), /build-differs: With the tag/],
  [
    "one beside a version in a file",
    repoOf({ ...tagMember("a"), ...member("b", "1.0") }),
    { projects: ["*"], createTag: true, createCommit: true, increment: "2.0" },
    /^untagged: [^\n]*$/,
  ],
  [
    "one that two projects share",
    repoOf({ ...tagMember("a"), ...tagMember("b") }),
    tag("minor", { projects: ["*"] }),
    /^untagged: [^\n]*$/,
  ],
])("a tag is tried out first: %s", async (_name, repo, options, expected) => {
  const { findings } = await checked(repo(), options);
  expect(findings.map(({ id, message }) => `${id}: ${message}`).join("\n")).toMatch(expected);
});

test.each([
  [{ format: "v{base}" }, "v1.3.0"],
  [{}, "1.3.0"],
])("the version on the new tag, with %j", async (options, version) => {
  expect((await checked(FEATURE(), tag("minor", { source: "tags", ...options }))).facts.version).toBe(version);
});
