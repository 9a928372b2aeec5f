import { describe, expect, test } from "vitest";
import { pypiWillRefuse } from "../../src/checks/pypi.ts";
import { parseFields } from "../../src/release/distributions/metadata.ts";
import { built, inDist } from "../support/built.ts";

const WHEEL = "demo-1.0-py3-none-any.whl";
const SDIST = "demo-1.0.tar.gz";
const PYPROJECT = { file: "pyproject.toml", line: 9 };

const declaring = (headers) => ({ declared: parseFields(headers, PYPROJECT) });
const ofFiles = (...files) => pypiWillRefuse({ declared: [], ...inDist(...files) });
const saying = (message, remedy) => [
  { message: expect.stringContaining(message), remedy: expect.stringContaining(remedy) },
];
const unknown = (value) => [
  `Classifier: ${value}`,
  `classifier "${value}", which does not exist`,
  "list of classifiers",
];
const deprecated = (value) => [`Classifier: ${value}`, `classifier "${value}", which is deprecated`, "replace"];

describe("metadata", () => {
  test.each([
    [
      "Requires-Dist: helper @ git+https://git.example/h",
      'PyPI refuses the dependency on "helper", because it is given by URL.',
      "released",
    ],
    ["Requires-Dist: My_Helper[a, b]@file:///h ; extra == 'x'", '"my-helper"', "released"],
    ["Requires-Dist: helper  [ab]  @ https://git.example/h", '"helper"', "released"],
    ["Provides-Dist: helper@https://git.example/h", '"helper"', "released"],
    ["Obsoletes-Dist: helper@https://git.example/h", '"helper"', "released"],
    ["Classifier: Private :: Do Not Upload", 'the classifier "Private :: Do Not Upload".', "`ignore`"],
    ["classifier: private::x", '"private::x".', "`ignore`"],
    unknown("Internal :: Tools"),
    unknown("Topic::Utilities"),
    unknown("Development Status :: 4 - Alpha"),
    deprecated("Framework :: Django CMS :: 4.2"),
    deprecated("License :: OSI Approved :: Intel Open Source License"),
    deprecated("License :: OSI Approved :: Jabber Open Source License"),
    deprecated("License :: OSI Approved :: MITRE Collaborative Virtual Workspace License (CVW)"),
    deprecated("License :: OSI Approved :: Sun Industry Standards Source License (SISSL)"),
    deprecated("License :: OSI Approved :: X.Net License"),
    deprecated("Natural Language :: Ukranian"),
    deprecated("Topic :: Communications :: Chat :: AOL Instant Messenger"),
    [`Summary: ${"x".repeat(513)}`, "more than 512 characters", "Shorten"],
    ["Description-Content-Type: text/html", '"text/html"', "text/markdown"],
    ["Description-Content-Type: text/plainer", '"text/plainer"', "text/markdown"],
    ["Description-Content-Type: rich-text/plain", '"rich-text/plain"', "text/markdown"],
    [`Project-URL: ${"x".repeat(33)}, https://a.example`, "more than 32 characters", "Shorten"],
    ["Project-URL: Contact, mailto:me@example.com", 'URL for "Contact"', "https://"],
    ["Project-URL: Source, git+https://git.example/h", 'URL for "Source"', "https://"],
    ["Project-URL: Bugs, ideas, https://a.example", 'URL for "Bugs"', "https://"],
    ["Project-URL: Source", 'URL for "Source"', "https://"],
    ["Home-page: a.example", 'URL for "Home-page"', "https://"],
    ["Download-URL: ftp://a.example", 'URL for "Download-URL"', "https://"],
    ["Author-email: me.example.com", 'address "me.example.com"', "whole address"],
    ["Maintainer-email: Some One <me@localhost>", 'address "me@localhost"', "whole address"],
    ["Metadata-Version: 2.0", "Metadata-Version 2.0", "newer"],
    ["License: MIT\nLicense-Expression: MIT", "both License and License-Expression", "only the expression"],
  ])("refuses %#: %s", (headers, message, remedy) => {
    expect(pypiWillRefuse(declaring(headers))).toMatchObject(saying(message, remedy));
  });

  test.each([
    "Requires-Dist: helper[a]>=1 ; platform_version == 'a@b'",
    ...[
      "Environment :: Console",
      "Framework :: New",
      "Intended Audience :: Developers",
      "License :: Freeware",
      "Natural Language :: Ukrainian",
      "Operating System :: POSIX",
      "Programming Language :: Python :: 3.99",
      "Topic :: Utilities",
      "Typing :: Typed",
    ].map((each) => `Classifier: ${each}`),
    ...[
      "1 - Planning",
      "2 - Pre-Alpha",
      "3 - Alpha",
      "4 - Beta",
      "5 - Production/Stable",
      "6 - Mature",
      "7 - Inactive",
    ].map((each) => `Classifier: Development Status :: ${each}`),
    `Summary: ${"🐍".repeat(512)}`,
    "Summary: Private :: a summary",
    "Description-Content-Type: text/plain",
    "Description-Content-Type: Text/X-RST ; charset=UTF-8",
    "Description-Content-Type: text/markdown; variant=GFM",
    `Project-URL: ${"🐍".repeat(32)} , HTTP://a.example/a,b`,
    "Home-page: https://a.example",
    "Home-page: UNKNOWN",
    "Download-URL:",
    "Author-email: Some One <me@example.com>",
    "Author-email: me@localhost, you@localhost",
    "Author-email: A <me@localhost>, B <you@localhost>",
    "Author-email: A <me@localhost> (at home)",
    "Metadata-Version: 2.9",
    "License: MIT\nSummary: x",
    "License: UNKNOWN\nLicense-Expression: MIT",
    "License: text\n        Classifier: Private :: x",
    "Summary: x\r\n\r\nClassifier: Private :: x",
  ])("takes %#: %s", (headers) => {
    expect(pypiWillRefuse(declaring(headers))).toEqual([]);
  });

  test.each([
    [`${"x".repeat(512)}\n${"x".repeat(513)}`, 0],
    [`${"x".repeat(513)}\nx`, 1],
  ])("a description of several lines is judged by its first %#", (value, count) => {
    expect(pypiWillRefuse({ declared: [{ name: "summary", value, locate: () => ({}) }] })).toHaveLength(count);
  });
});

describe("built files", () => {
  const headers = "Requires-Dist: a @ https://token@git.example/a\nRequires-Dist: b @ https://git.example/b";

  test("name a fault once, at its line if pyproject.toml has it, and without the URL", () => {
    const files = inDist(built(WHEEL, { headers }), built(SDIST, { headers }));
    const found = pypiWillRefuse({ ...declaring("Requires-Dist: B @ https://git.example/b"), ...files });
    expect(found).toMatchObject([{ file: `dist/${WHEEL}` }, PYPROJECT]);
    expect(JSON.stringify(found)).not.toContain("token");
  });

  test("overrule pyproject.toml, unless there are none", () => {
    expect(pypiWillRefuse({ ...declaring(headers), ...inDist(built(WHEEL)) })).toEqual([]);
    expect(pypiWillRefuse({ ...declaring(headers), ...inDist() })).toHaveLength(2);
  });

  test("give twenty findings at most", () => {
    const many = Array.from({ length: 21 }, (_, n) => `Classifier: Private :: ${n}`).join("\n");
    expect(ofFiles(built(WHEEL, { headers: many }))).toHaveLength(20);
  });

  const on = (platform) => `demo-1.0-cp313-abi3-${platform}.whl`;

  test.each([
    [
      on("linux_x86_64"),
      `PyPI refuses dist/${on("linux_x86_64")}, because of its platform, linux_x86_64.`,
      "auditwheel",
    ],
    [on("manylinux2014_aarch64.linux_aarch64"), "platform, linux_aarch64", "auditwheel"],
    [on("linux_armv8l"), "linux_armv8l", "auditwheel"],
    [on("linux_armv7lx"), "linux_armv7lx", "auditwheel"],
    [on("macosx_14_2_arm64"), "macosx_14_2_arm64", "MACOSX_DEPLOYMENT_TARGET"],
    [on("freebsd_14_1_release_amd64"), "freebsd", "Leave this wheel out"],
    ["Demo-1.0-py3-none-any.whl", "does not start with demo-", "newer release"],
    ["demo-1.0-any.whl", "not of the form", "rename"],
    ["demo-1.0-x-py3-none-any.whl", "not of the form", "rename"],
    ["demo-1.0-py3-none-any.WHL", "not of the form", "rename"],
    ["Demo-1.0.tar.gz", `is not ${SDIST}`, "newer release"],
    ["demo-1.0.0.tar.gz", `is not ${SDIST}`, "newer release"],
  ])("%s is refused", (name, message, remedy) => {
    const found = ofFiles(built(name));
    expect(found).toMatchObject(saying(message, remedy));
    expect(found[0].setting).toBe("dist");
  });

  test.each([
    ...[
      "linux_armv6l",
      "linux_armv7l",
      "manylinux_2_28_x86_64",
      "musllinux_1_2_i686",
      "macosx_10_13_x86_64",
      "macosx_11_0_arm64",
      "win_arm64",
      "future_aix_1",
      "future_macosx_14_2",
    ].map((each) => [on(each), {}]),
    ["demo-1.0-12b-py3-none-any.whl", {}],
    ["my_big_demo-1.0rc1.tar.gz", { metadataName: "My.Big-Demo", metadataVersion: "1.0-RC1" }],
    ["x.tar.gz", { metadataName: undefined }],
    ["x.tar.gz", { metadataVersion: "nightly" }],
  ])("%s is taken %#", (name, facts) => {
    expect(ofFiles(built(name, facts))).toEqual([]);
  });

  test("a release has one sdist", () => {
    expect(ofFiles(built(WHEEL), built(on("win32")), built(SDIST))).toEqual([]);
    expect(ofFiles(built(SDIST), built("demo-1.0.zip")).at(-1)).toEqual({
      setting: "dist",
      message: `PyPI takes one sdist for a release, not dist/${SDIST}, dist/demo-1.0.zip.`,
      remedy: "Keep one .tar.gz.",
    });
  });

  test.each([
    [WHEEL, "2.4", "demo-1.0.dist-info/licenses/LICENSE", undefined],
    [WHEEL, "2.4", "demo-1.0.dist-info/LICENSE", "demo-1.0.dist-info/licenses/LICENSE"],
    [SDIST, "2.4", "LICENSE", undefined],
    [SDIST, "2.10", "COPYING", "LICENSE"],
    [SDIST, "2.3", "COPYING", undefined],
    [SDIST, "1.2", "COPYING", undefined],
  ])("%s with metadata %s, a License-File and %s", (name, version, member, missing) => {
    const file = built(name, { headers: `Metadata-Version: ${version}\nLicense-File: LICENSE`, members: [member] });
    expect(ofFiles(file)).toMatchObject(missing ? saying(`names: "${missing}"`, "licence files") : []);
  });
});
