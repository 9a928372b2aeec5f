import { cpSync, readdirSync, rmSync } from "node:fs";
import { OtherRepo } from "../../support/other-vcs.ts";
import { type Generators, pyproject } from "../generator.ts";
import { randomHistory } from "../history.ts";

const ARCHIVAL = {
  ".gitattributes": ".git_archival.json export-subst\n",
  ".git_archival.json": JSON.stringify({
    "hash-full": "$Format:%H$",
    "hash-short": "$Format:%h$",
    timestamp: "$Format:%cI$",
    refs: "$Format:%D$",
    describe: "$Format:%(describe:tags=true,match=*[0-9].[0-9]*)$",
  }),
};

const SPELLING = {
  metadata: [true, false],
  "tagged-metadata": [true],
  dirty: [true],
  "full-commit": [true],
  "commit-length": [4, 10, 12],
  "commit-prefix": ["g", "sha."],
  "escape-with": [".", "x"],
  bump: [true, true, false, { enable: true, index: 0 }, { enable: true, index: -2 }, { enable: false, index: 1 }],
  format: [
    "{base}",
    "{base}{stage}{revision}.dev{distance}",
    "{major}.{minor}.{patch}.post{distance:03d}+c{commit}.{dirty}",
    "{base}+b{branch_escaped}.t{timestamp}",
    "0{epoch}!{base}+m{tagged_metadata}.c{commit:.4}",
  ],
};

const SELECTION = { "latest-tag": [true], "highest-tag": [true], strict: [true], "ignore-untracked": [true] };

const TEMPLATES = [
  "{{ base }}{% if distance %}.post{{ distance }}{% endif %}{{ '+dirty' if dirty }}",
  "{% if distance == 0 %}{{ serialize_pep440(base, stage, revision) }}{% else %}{{ serialize_pep440(bump_version(base), dev=distance, metadata=[commit]) }}{% endif %}",
  "{{ serialize_pep440(bump_version(base, 1, 2), 'beta', distance, post=revision, epoch=version.epoch) }}",
  "{{ serialize_semver(base, ['rc', distance], [commit, branch_escaped or 'detached']) }}",
  "{{ serialize_pvp(base, [distance]) }}",
  "{{ major }}.{{ minor + 1 }}.{{ patch * 2 }}+t{{ timestamp }}.{{ tagged_metadata }}.{{ stage }}.{{ revision }}",
  "{{ version }}",
  "{{ version.serialize(metadata=False) }}",
  "{{ version.serialize(bump=True, dirty=True, commit_prefix='g') }}",
  "{{ version.bump(0).base }}.dev{{ version.timestamp.strftime('%y%j') }}",
  "{{ version.bump(smart=True) }}",
  "{{ base }}.dev{{ env.get('BUILD', 7) }}+{{ (branch or 'none') | replace('/', '.') | lower }}",
  "{%- set next = bump_version(base, index=-1) -%}\n  {{ next if distance else base }}+{{ dirty }}\n",
];

/** Tag names together with the settings that read them. */
function naming(random, version) {
  const [prefix, settings] = random.pick([
    ["v", {}],
    ["v", {}],
    ["v", { pattern: "default" }],
    [undefined, { pattern: "default-unprefixed" }],
    ["demo-v", { "pattern-prefix": "demo-" }],
    ["pkg/", { "pattern-prefix": "(pkg|other)/", pattern: "default-unprefixed" }],
    ["rel-", { pattern: String.raw`^rel-(?P<base>\d+(\.\d+)*)(-?(?P<stage>[a-z]+)\.?(?P<revision>\d+)?)?` }],
    [undefined, { pattern: String.raw`(?i)(?P<base>\d+\.\d+)` }],
  ]);
  return { settings, tagName: () => `${prefix ?? random.pick(["v", ""])}${version()}` };
}

function filesFor(plugin, settings, random) {
  const common = { "demo/__init__.py": '__version__ = "0.0.0"\n', VERSION: `${random.version()}\n` };
  if (plugin === "uv") {
    const tool = { hatch: { version: { source: "uv-dynamic-versioning" } }, "uv-dynamic-versioning": settings };
    const requires = ["hatchling", "uv-dynamic-versioning"];
    return { ...common, "pyproject.toml": pyproject({ requires, backend: "hatchling.build", tool }) };
  }
  const isClassic = random.chance(0.5);
  const poetry = { version: "0.0.0", ...(isClassic ? { name: "demo", description: "A demo.", authors: [] } : {}) };
  const text = pyproject({
    requires: ["poetry-core", "poetry-dynamic-versioning"],
    backend: "poetry_dynamic_versioning.backend",
    project: isClassic ? null : {},
    tool: { poetry, "poetry-dynamic-versioning": { enable: true, ...settings } },
  });
  return { ...common, "pyproject.toml": text };
}

function inGit(plugin, random, repo, extra, version) {
  const { settings, tagName } = naming(random, version);
  const rare = {
    vcs: ["git", "any"],
    style: ["pep440", "semver", "pvp"],
    "tag-branch": ["main", "main", "absent"],
    "fallback-version": ["9.9.9"],
  };
  const fromFile = [{ source: "VERSION" }, { source: "VERSION", pattern: String.raw`^(\d+)` }];
  const all = {
    ...settings,
    ...random.options(0.25, SPELLING),
    ...random.options(0.15, SELECTION),
    ...random.options(0.12, rare),
    "from-file": random.maybe(0.04, fromFile),
    ...extra,
  };
  const files = { ...filesFor(plugin, all, random), ...ARCHIVAL };
  randomHistory(random, repo, { files, tagName, chances: { archive: 0.1, tag: 0.5, extraTag: 0.3 } });
  const variables = {
    BUILD: ["41"],
    UV_DYNAMIC_VERSIONING_BYPASS: ["7.1rc1"],
    POETRY_DYNAMIC_VERSIONING_BYPASS: ["7.2"],
    POETRY_DYNAMIC_VERSIONING_OVERRIDE: ["other = 1, demo = 7.3", "other=1"],
  };
  return { env: random.options(0.04, variables) };
}

function threeNumbers(random) {
  const suffix = random.maybe(0.3, ["rc1", "-beta.2", ".post1", ".dev3", "a"]) ?? "";
  return `${random.integer(0, 2)}.${random.integer(0, 10)}.${random.integer(0, 2)}${suffix}`;
}

function inOtherVcs(kind, random, repo) {
  const tagDir = kind === "subversion" ? random.maybe(0.3, ["releases"]) : undefined;
  const settings = {
    ...random.options(0.25, SPELLING),
    ...random.options(0.12, { ...SELECTION, vcs: [kind], "fallback-version": ["9.9.9"] }),
    "tag-dir": tagDir,
  };
  const copy = new OtherRepo(kind, repo).commit(filesFor(random.pick(["uv", "poetry"]), settings, random));
  const tags = new Set();
  for (let step = random.integer(0, 5); step > 0; step--) {
    const name = random.chance(0.15) ? "nightly" : `v${threeNumbers(random)}`;
    if (random.chance(0.45) && !tags.has(name)) {
      copy.tag(name, tagDir);
      tags.add(name);
    } else {
      if (kind === "mercurial" && random.chance(0.2)) copy.run("branch", `topic/${step}`);
      copy.commit({ [`${step}.txt`]: "A note.\n" });
    }
  }
  if (kind === "mercurial" && random.chance(0.2)) copy.run("update", "--rev", "max(0 + .^)");
  if (kind === "mercurial" && random.chance(0.25)) keepOnlyMercurialArchive(copy, repo);
  if (random.chance(0.2)) repo.write({ VERSION: "An edit.\n" });
  if (random.chance(0.15)) repo.write({ "untracked.txt": "New.\n" });
  // Breezy takes its Python from PATH, and does not start when the backend's virtualenv comes first.
  return { env: { ...copy.env, PATH: process.env.PATH } };
}

function keepOnlyMercurialArchive(copy, repo) {
  const archive = `${repo.root}-archive`;
  copy.run("archive", archive);
  for (const name of readdirSync(repo.root)) rmSync(repo.path(name), { recursive: true });
  cpSync(archive, repo.root, { recursive: true });
}

export default {
  "uv-dynamic-versioning": (random, repo) => inGit("uv", random, repo, {}, () => random.version()),
  "poetry-dynamic-versioning": (random, repo) => inGit("poetry", random, repo, {}, () => random.version()),
  "format-jinja": (random, repo) =>
    inGit(random.pick(["uv", "poetry"]), random, repo, { "format-jinja": random.pick(TEMPLATES) }, () =>
      threeNumbers(random),
    ),
  "dunamai-mercurial": (random, repo) => inOtherVcs("mercurial", random, repo),
  "dunamai-darcs": (random, repo) => inOtherVcs("darcs", random, repo),
  "dunamai-subversion": (random, repo) => inOtherVcs("subversion", random, repo),
  "dunamai-bazaar": (random, repo) => inOtherVcs("bazaar", random, repo),
  "dunamai-fossil": (random, repo) => inOtherVcs("fossil", random, repo),
} satisfies Generators;
