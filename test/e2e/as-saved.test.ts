import { describe, expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { backendVersion } from "../support/oracle.ts";
import {
  dunamaiProject,
  hatchFileProject,
  scmProject,
  staticProject,
  versioningitProject,
} from "../support/projects.ts";
import { Repo, scratchFolder } from "../support/repo.ts";

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const SAVINGS = {
  "UTF-8": (text) => text,
  "a byte-order mark": (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "UTF-16 LE and CRLF": (text) => utf16(text.replaceAll("\n", "\r\n")),
  "UTF-16 BE": (text) => utf16(text).swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  "no last line end": (text) => text.trimEnd(),
};

const SETUPTOOLS = '[build-system]\nrequires = ["setuptools"]\nbuild-backend = "setuptools.build_meta"\n';
const fromFile = `${SETUPTOOLS}[project]\nname = "demo"\ndynamic = ["version"]\n[tool.setuptools.dynamic]\nversion = { file = "VERSION" }\n`;

describe.each([
  ["pyproject.toml", `# Café\n${staticProject("1.2.3")}`, {}],
  ["setup.cfg", "[metadata]\n# Café\nname = demo\nversion = 1.2.3\n", { "pyproject.toml": SETUPTOOLS }],
  ["VERSION", "1.2.3\n", { "pyproject.toml": fromFile }],
  ["demo/__init__.py", '__version__ = "1.2.3"\n__author__ = "Équipe"\n', { "pyproject.toml": hatchFileProject() }],
  [
    "demo/__init__.py",
    '__version__ = "1.2.3"  # Café\n',
    { "pyproject.toml": hatchFileProject({ extra: 'source = "code"' }) },
  ],
])("%s", (name, text, others) => {
  test.each(Object.keys(SAVINGS))(
    "saved with %s gives the version, and tells whether the backend can",
    async (saving) => {
      const repo = new Repo().write({ "demo/__init__.py": "", ...others, [name]: SAVINGS[saving](text) });
      const { outputs, findings } = await runAction(repo);
      expect(outputs.version).toBe("1.2.3");
      // The test's own frontend reads pyproject.toml too, and may be the one to refuse it.
      const built = await backendVersion(repo.root).catch(() => ({}));
      expect(findings.includes("build-will-fail")).toBe(built.version === undefined);
    },
  );
});

test.each([
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x23, 0, 0, 0]), /UTF-32.*Save it as UTF-8/],
  ["CR line ends", staticProject("1.0").replaceAll("\n", "\r"), /LF or CRLF/],
  ["a no-break space", staticProject("1.0").replace("version =", "version =\u00a0"), /line=7::.*U\+00A0/],
  ["curly quotes", staticProject("1.0").replace('"1.0"', "“1.0”"), /line=7::.*U\+201C/],
])("pyproject.toml with %s names the cause", async (_, content, message) => {
  expect((await runAction(new Repo().write({ "pyproject.toml": content }))).log).toMatch(message);
});

describe.each([
  ["uv-dynamic-versioning", dunamaiProject({ settings: 'format = "{base}.dev{timestamp}+{commit}"' })],
  ["setuptools-scm", scmProject()],
  [
    "versioningit",
    versioningitProject({ settings: 'format = { distance = "{version}.dev{committer_date:%Y%m%d%H}+{rev}" }' }),
  ],
])("%s agrees with its backend", (_, text) => {
  const files = { "pyproject.toml": text, "demo/__init__.py": "" };
  const released = (repo) => repo.tag("v1.2.3", "Release").commit("Café");
  const made = (root = undefined) => released(Repo.with(files, root));
  const CONFIG =
    "[color]\nui = always\n[log]\ndecorate = full\nshowSignature = true\ndate = relative\n[core]\nabbrev = 12\n[tag]\nsort = -refname\n[format]\npretty = oneline\n";

  const SETTINGS = {
    "in a folder with spaces and accents": () => [made(`${scratchFolder()}/mes projets/démo (1)`)],
    "in German, in Auckland": () => [made(), { LANG: "de_DE.UTF-8", LANGUAGE: "de", TZ: "Pacific/Auckland" }],
    "under a user's git configuration": () => [made(), { HOME: new Repo().write({ ".gitconfig": CONFIG }).root }],
    "in a worktree": () => {
      const tree = new Repo();
      made().git("worktree", "add", "-q", "-b", "side", tree.root);
      return [tree];
    },
    "in a submodule": () => {
      const outer = Repo.with({ "README.md": "" }).tag("v9.0.0");
      outer.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", made().root, "inner");
      return [new Repo(outer.path("inner"))];
    },
    "in a SHA-256 repository": () => {
      const repo = new Repo().write(files);
      repo.git("init", "-q", "--object-format=sha256");
      return [released(repo.commit())];
    },
  };

  test.each(Object.keys(SETTINGS))("%s", async (setting) => {
    const [repo, env] = SETTINGS[setting]();
    const { outputs } = await runAction(repo, {}, env);
    expect(outputs.distance).toBe("1");
    expect({ version: outputs.version }).toEqual(await backendVersion(repo.root, env));
  });
});
