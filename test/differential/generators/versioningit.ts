import { rmSync } from "node:fs";
import { stringify } from "smol-toml";
import { OtherRepo } from "../../support/other-vcs.ts";
import { type Generators, pyproject } from "../generator.ts";
import { randomHistory } from "../history.ts";

const FORMATS = [
  "{next_version}.dev{distance}+{vcs}{rev}",
  "{base_version}+{distance}.{vcs_name}{rev}.dirty",
  "{next_version}.dev{distance:03d}+{branch}",
  "{version}+{committer_date:%Y%m%d%H%M%S}.{revision:.10}",
  "{next_version}+{author_date:%y.%j}.{build_date:%Y%m%d}",
  "{next_version}a{distance}",
];

const TAG_STYLES = [
  { prefix: "v", tag2version: undefined },
  { prefix: "v", tag2version: undefined },
  { prefix: "", tag2version: { rmsuffix: "-alpha" } },
  { prefix: "rel-", tag2version: { rmprefix: "rel-" } },
  { prefix: "demo/v", tag2version: { regex: "^demo/(?P<version>.+)$", "require-match": true } },
  { prefix: "build_", tag2version: { regex: String.raw`\d+(\.\d+)*` } },
];

const WRITES = [
  { file: "demo/_version.py" },
  { file: "VERSION", template: "{normalized_version} {version_tuple}" },
  { file: "demo/about.py", template: "distance = {distance}" },
];

function settings(random, vcs, tag2version) {
  return {
    vcs: { ...vcs, "default-tag": random.maybe(0.4, ["0.0.0", "v0.1"]) },
    tag2version,
    format: random.options(0.5, { distance: FORMATS, dirty: FORMATS, "distance-dirty": FORMATS }),
    ...random.options(0.35, {
      "next-version": ["minor", "minor-release", "smallest", { method: "smallest-release" }, "null"],
      "default-version": ["0+unknown", "1.0.dev0"],
      "template-fields": [{ "version-tuple": { pep440: true } }, { "version-tuple": { "split-on": "[.]" } }],
      write: WRITES,
    }),
  };
}

/** The project's files, with the settings in one of their homes. */
function projectFiles(random, versioningit) {
  const home = random.pick(["table", "table", "hatch", "file"]);
  const isHatch = home === "hatch" || random.chance(0.4);
  const system = isHatch
    ? { requires: ["hatchling", "versioningit"], backend: "hatchling.build" }
    : { requires: ["setuptools", "versioningit"], backend: "setuptools.build_meta" };
  const tool = {
    versioningit: home === "table" ? versioningit : undefined,
    hatch: isHatch ? { version: { source: "versioningit", ...(home === "hatch" && versioningit) } } : undefined,
    setuptools: { packages: ["demo"] },
  };
  return {
    "pyproject.toml": pyproject({ ...system, tool }),
    "demo/__init__.py": "",
    ...(home === "file" && { "versioningit.toml": stringify({ tool: { versioningit } }) }),
    ...(random.chance(0.1) && { "PKG-INFO": "Metadata-Version: 2.1\nName: demo\nVersion: 7.7\n" }),
  };
}

const environment = (random) => ({ env: random.options(0.4, { SOURCE_DATE_EPOCH: ["1600000000", "86399", "soon"] }) });

export default {
  versioningit: (random, repo) => {
    const { prefix, tag2version } = random.pick(TAG_STYLES);
    const subst = random.pick([":tags", "", `:tags=yes,match=${prefix}*`, ":tags,exclude=*rc*,"]);
    const vcs = random.chance(0.3)
      ? { method: "git-archive", "describe-subst": `$Format:%(describe${subst})$` }
      : random.options(0.45, { match: [[`${prefix}[0-9]*`], [`${prefix}*.*.*`]], exclude: [["*rc*", "latest"]] });
    const folder = random.pick([".", ".", ".", "packages/demo"]);
    const own = Object.entries(projectFiles(random, settings(random, vcs, tag2version)));
    const files = Object.fromEntries(own.map(([name, text]) => [`${folder}/${name}`, text]));
    randomHistory(random, repo, {
      files: { ...files, ".gitattributes": "*.toml export-subst\n" },
      tagName: () => prefix + random.version(),
      chances: { tag: 0.5, junkTag: 0.06, archive: vcs.method ? 0.5 : 0.08 },
    });
    return { folder, ...environment(random) };
  },

  "versioningit-hg": (random, repo) => {
    const vcs = { method: "hg", pattern: random.maybe(0.4, ["re:^v", String.raw`re:\d\.\d`, "v1.0"]) };
    const { format: _format, ...rest } = settings(random, vcs, undefined);
    const format = { distance: random.maybe(0.5, ["{next_version}.dev{distance}+{branch}.{vcs_name}{revision}"]) };
    const hg = new OtherRepo("mercurial", repo).commit(projectFiles(random, { ...rest, format }));
    for (let step = random.integer(0, 3); step > 0; step--) {
      if (random.chance(0.2)) hg.run("branch", `feature/${step}`);
      hg.commit({ "notes.txt": `Note ${step}.\n` });
      const tags = [`v${step}.${random.integer(0, 9)}`, ...(random.chance(0.3) ? [`${step}.5rc1`] : [])];
      if (random.chance(0.6)) hg.run("tag", ...tags);
    }
    if (random.chance(0.3)) hg.run("update", "--rev", "last(tag() or 0)");
    if (random.chance(0.25)) repo.write({ "demo/__init__.py": "# An edit.\n" });
    if (!random.chance(0.25)) return environment(random);
    hg.run("archive", "export");
    rmSync(repo.path(".hg"), { recursive: true });
    return { folder: "export", ...environment(random) };
  },
} satisfies Generators;
