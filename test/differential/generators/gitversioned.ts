import { homedir } from "node:os";
import path from "node:path";
import { stringify } from "smol-toml";
import { type Generators, pyproject } from "../generator.ts";
import { randomHistory } from "../history.ts";

const OPTIONS = {
  source_type: [["tag"], ["file", "tag"], ["commit", "file"], ["branch", "tag", "file"], ["auto"], ["function", "tag"]],
  version_type: ["release", "dev", "pre", "alpha", "nightly", "post", "auto"],
  auto_increment: [{ dev: "minor" }, { release: "bug", post: "major" }, { pre: "major", nightly: "micro" }, "none"],
  regex_tag: [[String.raw`(?P<major>\d+)\.(?P<minor>\d+)\.(?P<micro>\d+(rc\d)?)`]],
  format_main: ["{version.major}.{version.minor}", "{version}", "{ref.timestamp:%Y}.{version.micro}"],
  format_dev: [
    "dev{ref.distance_from_head}",
    "dev{repo.commit_count}+g{ref.commit_sha[:9]}",
    "dev{ref.timestamp:%H%M}",
  ],
  format_pre: ["rc{ref.total_commits}", "b{env.timestamp:%Y%j}+{ref.is_head_commit}"],
  format_post: ["post{ref.distance_from_head:02d}+{ref.short_sha}.{repo.is_dirty}"],
  dirty_ignore: [["docs"], ["untracked.txt", "docs/0.txt"], []],
  version_source_file: ["demo/__init__.py", "__init__.py", ""],
  output: ["demo/_version.py", "about.py", ""],
};

const RECORD = [
  "commit_sha: $Format:%H$\nshort_sha: $Format:%h$\ntimestamp: $Format:%aI$",
  "author_name: $Format:%an$\nauthor_email: $Format:%ae$\nref_names: $Format:%D$",
  "distance_from_head: 0\nis_head_commit: true\ntotal_commits: 0\nis_current_branch: true",
  "commit_message:\n$Format:%B$\n",
].join("\n");

const BACKENDS = {
  setuptools: { requires: ["setuptools", "gitversioned"], backend: "setuptools.build_meta" },
  hatchling: { requires: ["hatchling", "gitversioned"], backend: "hatchling.build" },
  maturin: { requires: ["maturin", "gitversioned"], backend: "gitversioned.plugins.maturin_plugin" },
};

const asText = (value) => (typeof value === "string" ? value : JSON.stringify(value));

function asSetupCfg(settings) {
  const spell = (value) => (Array.isArray(value) ? value.join(", ") : asText(value)).replaceAll("%", "%%");
  return `[tool:gitversioned]\n${Object.entries(settings)
    .map(([key, value]) => `${key} = ${spell(value)}\n`)
    .join("")}`;
}

function generate(random, repo, backend, backendFiles = {}) {
  const some = (chance) => ({
    ...random.options(chance, OPTIONS),
    ...random.options(chance / 4, { version: ["3.4.5", "v2.0.1", "1.0rc1", "0.0.0"] }),
  });
  const tool = {
    gitversioned: some(0.2),
    hatch: backend === "hatchling" ? { version: { source: "gitversioned", ...some(0.07) } } : undefined,
    setuptools: { packages: ["demo"] },
  };
  const own = {
    "pyproject.toml": pyproject({ ...BACKENDS[backend], tool }),
    "demo/__init__.py": random.pick(["", '__version__ = "6.1.2"\n']),
    ...backendFiles,
    ...random.options(0.2, {
      "setup.cfg": [asSetupCfg(some(0.15))],
      [random.pick(["gitversioned.toml", ".gitversioned.toml"])]: [stringify(some(0.15))],
      [random.pick(["gitversioned.json", ".gitversioned.json"])]: [JSON.stringify(some(0.15))],
      "demo/version.py": ['__version__ = "8.0.1.dev3"\n'],
    }),
    ...random.options(0.5, { "version.txt": ["version=5.2.0\n", "5.2.0\n"], ".git_archival.txt": [RECORD] }),
    ...random.options(0.04, { "PKG-INFO": ["Metadata-Version: 2.1\nName: demo\nVersion: 7.7.1\n"] }),
  };
  const folder = random.pick([".", ".", ".", "python"]);
  const files = Object.fromEntries(Object.entries(own).map(([name, text]) => [`${folder}/${name}`, text]));
  // What one hook leaves behind would change the next one's version, and the oracle calls only one.
  const ignored = folder === "." ? "*.egg-info\n" : "*.egg-info\n*version.py\nabout.py\n";
  const plain = () => `${random.integer(0, 3)}.${random.integer(0, 11)}.${random.integer(0, 3)}`;
  const { archive } = randomHistory(random, repo, {
    files: { ...files, ".gitignore": ignored, ".gitattributes": ".git_archival.txt export-subst\n" },
    tagName: () => random.pick(["v", "v", "", "release/"]) + (random.chance(0.8) ? plain() : random.version()),
    chances: { annotated: 0.3, archive: 0.15 },
  });
  if (!archive && random.chance(0.25)) {
    repo.git("commit", "-q", "--allow-empty", "-m", random.pick([`Release ${plain()}`, `Bump to v${plain()} | ci`]));
    if (random.chance(0.5)) repo.commit("Later");
  }
  if (!archive && random.chance(0.15)) repo.git("checkout", "-q", "-b", `releases/v${plain()}-fixes`);
  const variables = Object.entries(some(0.05)).map(([key, value]) => [
    `GITVERSIONED__${key.toUpperCase()}`,
    asText(value),
  ]);
  const env = {
    ...Object.fromEntries(variables),
    ...random.options(0.04, { GITVERSIONED_RESOLVED_VERSION: ["9.9.1"] }),
  };
  const usesClock = JSON.stringify([own, env]).includes("%M");
  return { folder, env, mayRefuse: archive && usesClock ? "Without a commit, the time is the build's." : undefined };
}

export default {
  gitversioned: (random, repo) => generate(random, repo, random.pick(["setuptools", "hatchling"])),

  "gitversioned-maturin": (random, repo) => {
    const made = generate(random, repo, "maturin", {
      "Cargo.toml": '[package]\nname = "demo"\nversion = "0.0.0"\nedition = "2021"\n',
      "src/main.rs": "fn main() {}\n",
    });
    // The backend's HOME is empty, and rustup must not fetch a toolchain.
    const RUSTUP_HOME = process.env.RUSTUP_HOME ?? path.join(homedir(), ".rustup");
    return { ...made, env: { ...made.env, RUSTUP_HOME, RUSTUP_AUTO_INSTALL: "0" } };
  },
} satisfies Generators;
