import { rmSync } from "node:fs";
import { type Generators, pyproject } from "../generator.ts";
import { randomHistory } from "../history.ts";
import { randomMercurialHistory } from "../mercurial-history.ts";

const VERSION_SCHEMES = [
  "guess-next-dev",
  "no-guess-dev",
  "post-release",
  "only-version",
  "python-simplified-semver",
  "semver-pep440",
  "release-branch-semver",
  "semver-pep440-release-branch",
  "calver-by-date",
  "towncrier-fragments",
  "towncrier-fragments-zerover",
  ["post-release", "guess-next-dev"],
];
const LOCAL_SCHEMES = [
  "node-and-date",
  "node-and-timestamp",
  "dirty-tag",
  "no-local-version",
  "no-local-version-strict",
  "fail-on-uncommitted-changes",
  ["fail-on-uncommitted-changes", "node-and-date"],
];
const DESCRIBE_COMMANDS = [
  "git describe --dirty --tags --long --match 'v*'",
  "git describe --tags --match=*[0-9]* --exclude *rc*",
  "git describe --dirty --long --first-parent --abbrev=12",
  "git describe --tags --dirty --abbrev=0 --match v*",
  "git describe --tags --dirty --exact-match --match v*",
  ["git", "describe", "--dirty", "--tags", "--long", "--abbrev=4", "--candidates", "1", "--match", "*.*"],
];
const TAG_REGEXES = [String.raw`^(?:demo-)?v?(?P<version>\d+(\.\d+)*)`, "^[a-z/-]*(.+)$"];
const METADATA = [
  '{ distance = 7, node = "g1337beef0123456" }',
  'dirty = true\nbranch = "feature/x"',
  "{ node_date = 2024-02-29, time = 2024-03-01T23:30:00-05:00, dirty = true, other = 1 }",
  '{ tag = "4.5.6", preformatted = true }',
];
const ARCHIVAL = [
  "node: $Format:%H$\nnode-date: $Format:%cI$\ndescribe-name: $Format:%(describe:tags=true,match=*[0-9]*)$\n",
  "node: $Format:%H$\nref-names: $Format:%D$\n",
];

function tagNames(random, options) {
  const prefix = options.tag?.prefix ?? random.pick(["v", "v", "v", "", "demo-", "demo-v"]);
  const dates = ["23.11.14", "2023.11.14", "23.11.15.2", "2023.11.14.0", "2022.01.05", "23.13.1"];
  const isDated = options.version_scheme === "calver-by-date";
  return () => prefix + (isDated && random.chance(0.8) ? random.pick(dates) : random.version());
}

/** The options that every backend can pass on. */
function commonOptions(random) {
  return {
    ...random.options(0.6, { version_scheme: VERSION_SCHEMES, local_scheme: LOCAL_SCHEMES }),
    ...random.options(0.15, {
      git_describe_command: DESCRIBE_COMMANDS,
      tag_regex: TAG_REGEXES,
      fallback_version: ["1.2.3", "0.0.1.dev0", "7+local"],
      normalize: [false],
    }),
  };
}

function fileOptions(random) {
  const options = commonOptions(random);
  const tag = random.options(0.2, { prefix: ["demo-", "v", "pkg/"], strict: [true, true, false] });
  return { ...options, tag };
}

function variables(random) {
  return {
    SOURCE_DATE_EPOCH: random.pick(["1750000000", "1700000100"]),
    ...random.options(0.04, {
      SETUPTOOLS_SCM_PRETEND_VERSION: ["9.8.7", "", "v2.0-rc.1"],
      SETUPTOOLS_SCM_PRETEND_VERSION_FOR_DEMO: ["6.5.4", ""],
      SETUPTOOLS_SCM_PRETEND_VERSION_FOR_Demo: ["6.0"],
      VCS_VERSIONING_PRETEND_VERSION: ["3.2.1"],
      VCS_VERSIONING_PRETEND_VERSION_FOR_DEMO: ["3.3"],
    }),
    ...random.options(0.08, {
      SETUPTOOLS_SCM_PRETEND_METADATA: METADATA,
      SETUPTOOLS_SCM_OVERRIDES_FOR_DEMO: ['{ local_scheme = "dirty-tag" }', "tag = { strict = true }"],
    }),
  };
}

/** Puts the project at the root or in a folder of a Git or Mercurial repository, or of what is left of one. */
function scmProject(random, repo, options, filesFor) {
  const folder = random.chance(0.25) ? "lib/demo" : ".";
  const place = { root: "../.." };
  const scoped = { ...place, scm: { git: { distance_scope: random.pick([true, ["docs/2.txt", "docs/3.txt"]]) } } };
  const isMercurial = random.chance(0.12);
  const places = [
    place,
    place,
    { search_parent_directories: true },
    { root: "..", search_parent_directories: true },
    {},
    ...(isMercurial ? [] : [scoped, scoped]),
  ];
  const own = {
    ...filesFor({ ...options, ...(folder === "." ? {} : random.pick(places)) }),
    "demo/__init__.py": "",
    [`changelog.d/1.${random.pick(["feature", "bugfix", "breaking", "major", "other"])}.md`]: "News.\n",
  };
  const files = Object.fromEntries(Object.entries(own).map(([name, text]) => [`${folder}/${name}`, text]));
  const tagName = tagNames(random, options);
  if (isMercurial) {
    randomMercurialHistory(random, repo, { files, tagName });
    const mayRefuse = "Tags with + or ! go to Mercurial as expressions, and calver-by-date reads the files' times.";
    return { folder, env: variables(random), mayRefuse };
  }
  const archival = { ".git_archival.txt": random.pick(ARCHIVAL), ".gitattributes": ".git_archival.txt export-subst\n" };
  const { archive } = randomHistory(random, repo, {
    files: { ...files, ...archival },
    tagName,
    chances: { archive: 0.15 },
  });
  if (!archive && random.chance(0.06)) rmSync(repo.path(".git"), { recursive: true });
  if (random.chance(0.1)) repo.write({ [`${folder}/PKG-INFO`]: "Metadata-Version: 2.4\nName: demo\nVersion: 5.5.5\n" });
  return { folder, env: variables(random) };
}

function pythonLiteral(value) {
  return JSON.stringify(value).replace(/(?<=:)(true|false)\b/g, (word) => (word === "true" ? "True" : "False"));
}

function setuptoolsFiles(random, options) {
  const system = { requires: ["setuptools", "setuptools-scm"], backend: "setuptools.build_meta" };
  const setuptools = { packages: ["demo"] };
  const setupPy = (keywords) => `from setuptools import setup\n\nsetup(${keywords})\n`;
  const { version_scheme, ...rest } = options;
  return random.pick([
    { "pyproject.toml": pyproject({ ...system, tool: { setuptools, setuptools_scm: options } }) },
    { "pyproject.toml": pyproject({ ...system, tool: { setuptools, setuptools_scm: options } }) },
    { "pyproject.toml": pyproject({ ...system, tool: { setuptools, "vcs-versioning": options } }) },
    {
      "pyproject.toml": pyproject({ ...system, project: null }),
      "setup.py": setupPy(`name="demo", packages=["demo"], use_scm_version=${pythonLiteral(options)}`),
    },
    {
      "pyproject.toml": pyproject({ ...system, tool: { setuptools, setuptools_scm: rest } }),
      "setup.py": setupPy(`use_scm_version=${version_scheme ? pythonLiteral({ version_scheme }) : "True"}`),
    },
    {
      "pyproject.toml": pyproject({ ...system, project: null, tool: { setuptools_scm: options } }),
      "setup.cfg": `[metadata]\nname = demo\n${random.pick(["", "", "version = 8.1\n", "version = attr: demo.v\n"])}`,
      "setup.py": setupPy(`packages=["demo"]${random.pick(["", "", ', version="8.2"'])}`),
    },
  ]);
}

export default {
  "setuptools-scm": (random, repo) =>
    scmProject(random, repo, fileOptions(random), (options) => setuptoolsFiles(random, options)),

  "hatch-vcs": (random, repo) =>
    scmProject(random, repo, commonOptions(random), (options) => {
      const own = random.options(0.15, { "tag-pattern": TAG_REGEXES, "fallback-version": ["0.5"] });
      const raw = {
        ...options,
        ...random.options(0.2, { dist_name: ["demo"], relative_to: ["pyproject.toml", "demo/__init__.py"] }),
      };
      const tool = { hatch: { version: { source: "vcs", ...own, "raw-options": raw } } };
      return {
        "pyproject.toml": pyproject({ requires: ["hatchling", "hatch-vcs"], backend: "hatchling.build", tool }),
      };
    }),

  "scikit-build-scm": (random, repo) =>
    scmProject(random, repo, fileOptions(random), (options) => {
      const provider = "scikit_build_core.metadata.setuptools_scm";
      const tool = {
        "scikit-build": { wheel: { cmake: false } },
        setuptools_scm: options,
      };
      if (random.chance(0.5)) tool["dynamic-metadata"] = [{ provider }];
      else tool["scikit-build"].metadata = { version: { provider } };
      const system = { requires: ["scikit-build-core", "setuptools-scm"], backend: "scikit_build_core.build" };
      return { "pyproject.toml": pyproject({ ...system, tool }) };
    }),

  "pdm-scm": (random, repo) => {
    const isMercurial = random.chance(0.2);
    const options = random.options(0.3, {
      tag_regex: TAG_REGEXES,
      tag_filter: isMercurial ? ["^v", String.raw`\d$`] : ["v*", "*", "demo-*"],
      fallback_version: ["0.3.0"],
    });
    const tool = { pdm: { version: { source: "scm", ...options } } };
    const files = {
      "pyproject.toml": pyproject({ requires: ["pdm-backend"], backend: "pdm.backend", tool }),
      "demo/__init__.py": "",
    };
    const history = { files, tagName: tagNames(random, {}), chances: { archive: 0.1 } };
    if (isMercurial) randomMercurialHistory(random, repo, history);
    else if (!randomHistory(random, repo, history).archive && random.chance(0.2))
      repo.git("config", "core.abbrev", "12");
    const env = random.options(0.1, { PDM_BUILD_SCM_VERSION: ["v4.0-1", "", "junk"] });
    return {
      env,
      mayRefuse: isMercurial ? "pdm-backend takes a tag that it cannot read for no repository." : undefined,
    };
  },
} satisfies Generators;
