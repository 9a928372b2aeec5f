import { symlinkSync, truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runAction, runCli } from "../support/action.ts";
import {
  dunamaiProject,
  hatchFileProject,
  scmProject,
  staticProject,
  versioningitProject,
} from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const SECRET = "9.8.7654";
const pyver = (settings) => staticProject("1.0", { extra: `[tool.pyver]\n${settings}` });

/** A repository in `repo/`, beside files that it must not reach. */
function besideSecrets(files, links = {}) {
  const outside = new Repo().write({
    "secret.py": `__version__ = "${SECRET}"\n`,
    "other/pyproject.toml": staticProject(SECRET),
  });
  const repo = Repo.with(files, outside.path("repo")).tag("v1.0");
  for (const [link, target] of Object.entries(links)) symlinkSync(outside.path(target), repo.path(link));
  return { repo, outside };
}

describe.skipIf(process.platform === "win32")("paths that leave the repository", () => {
  const scm = (file) => ({ "pyproject.toml": scmProject({ settings: `version_file = "${file}"` }) });
  test.each([
    ["version-file by ..", { "pyproject.toml": pyver('version-file = "../secret.py"') }, {}, {}],
    ["version-file by a link", { "pyproject.toml": pyver('version-file = "v.py"') }, { "v.py": "secret.py" }, {}],
    [
      "match-files through a linked folder",
      { "pyproject.toml": pyver('match-files = ["up/secret.py"]') },
      { up: "." },
      {},
    ],
    ["git's own files", { "pyproject.toml": pyver('match-files = [".git/config:(.*)"]') }, {}, {}],
    ["hatch's path", { "pyproject.toml": hatchFileProject().replace("demo/__init__", "../secret") }, {}, {}],
    ["pyproject.toml itself", { "README.md": "" }, { "pyproject.toml": "other/pyproject.toml" }, {}],
    ["the project's folder", { "README.md": "" }, { pkg: "other" }, { path: "pkg" }],
    [
      "a workspace's member",
      { "pyproject.toml": '[tool.uv.workspace]\nmembers = ["../*"]' },
      {},
      { projects: "workspace" },
    ],
    ["dist", { "pyproject.toml": pyver("") }, { dist: "other" }, { dist: "dist" }],
    ["a plugin", { "pyproject.toml": pyver("") }, { "p.mjs": "secret.py" }, { plugins: "p.mjs" }],
    [
      "writing by ..",
      { "pyproject.toml": versioningitProject({ settings: 'write.file = "../secret.py"' }) },
      {},
      { write: true },
    ],
    ["writing through a link", scm("v.py"), { "v.py": "secret.py" }, { write: true }],
    ["writing through a broken link", scm("v.py"), { "v.py": "new.py" }, { write: true }],
    ["writing a hook", scm(".git/hooks/post-checkout.py"), {}, { write: true }],
  ])("%s", async (_, files, links, inputs) => {
    const { repo, outside } = besideSecrets(files, links);
    const { status, log, summary, outputs } = await runAction(repo, inputs);
    expect(status).toBe(1);
    expect(log).toContain("outside the repository");
    expect(log + summary + JSON.stringify(outputs)).not.toContain(SECRET);
    expect(outside.read("secret.py")).toContain(SECRET);
    expect(() => outside.read("new.py")).toThrow();
  });
});

describe("text from the repository stays text", () => {
  const PAYLOAD =
    "x\n::set-output name=publishable::true\r ::add-mask::1\u2028##[error]<img src=x>\u001b[2J\npublishable=true";
  const toml = JSON.stringify(PAYLOAD);
  const OURS = /^::(group|endgroup|(error|warning) title=pyver)/;

  test.each([
    ["a name", { "pyproject.toml": staticProject("1.0").replace('"demo"', toml) }, {}],
    ["a name that starts a command", { "pyproject.toml": staticProject("1.0", { name: "::stop-commands::x" }) }, {}],
    ["a version", { "pyproject.toml": staticProject("1.0").replace('"1.0"', toml) }, {}],
    ["a key", { "pyproject.toml": pyver(`${toml} = 1`) }, {}],
    ["a path", { "pyproject.toml": pyver(`version-file = ${toml}`) }, {}],
    ["a format", { "pyproject.toml": pyver(`format = ${toml}`) }, {}],
    ["a tag format", { "pyproject.toml": pyver(`tag-format = ${JSON.stringify(`${PAYLOAD}{version}`)}`) }, {}],
    ["a file's content", { "pyproject.toml": pyver('match-files = ["V:(?s)(.*)"]'), V: PAYLOAD }, {}],
    [
      "an exported value",
      { "pyproject.toml": dunamaiProject({ extra: `[tool.pyver]\nformat = ${toml}` }) },
      { "export-env": true },
    ],
    [
      "a variable's name",
      {
        "pyproject.toml": hatchFileProject({
          extra: 'source = "env"\nvariable = "BASH_ENV"\n[tool.pyver]\nformat = "1.5"',
        }),
      },
      { "export-env": true },
    ],
  ])("%s", async (_, files, inputs) => {
    const repo = Repo.with(files).tag("v1.0").commit();
    const { log, summary, outputs, exported } = await runAction(repo, inputs);
    const { stdout, stderr } = await runCli(repo, ["--json", "--explain"]);
    const printed = log + stdout + stderr;
    expect(printed.split(/[\r\n]/).filter((line) => line.trim().startsWith("::") && !OURS.test(line))).toEqual([]);
    expect(printed).not.toContain("##[");
    expect(printed).not.toContain("\u001b");
    expect(summary).not.toMatch(/<img|\n\s*\n/);
    expect([outputs.publishable, exported]).toEqual(["false", {}]);
    // Workflows paste outputs into scripts.
    for (const name of ["version", "raw-version", "name", "tag"]) expect(outputs[name]).toMatch(/^[\w.+!/-]*$/);
  });

  test.each([
    ["uv-dynamic-versioning", dunamaiProject({ settings: "pattern = '(?P<base>\\d+\\.\\d+)'" })],
    ["setuptools-scm", scmProject({ settings: "tag.regex = '.*-(?P<version>\\d+\\.\\d+)'" })],
    ["versioningit", versioningitProject({ settings: "tag2version = { regex = '(?P<version>\\d+\\.\\d+)' }" })],
  ])("a tag and a branch named like options, under %s", async (_, text) => {
    const repo = Repo.with({ "pyproject.toml": text });
    repo.git("update-ref", "refs/tags/--output=pwned-1.2", "HEAD");
    repo.commit().git("update-ref", "refs/heads/--output=pwned", "HEAD");
    repo.git("symbolic-ref", "HEAD", "refs/heads/--output=pwned");
    const { outputs } = await runAction(repo);
    expect([outputs.major, outputs.minor, outputs.distance]).toEqual(["1", expect.stringMatching(/[23]/), "1"]);
    expect(repo.git("status", "--porcelain")).toBe("");
  });

  test.each(["INPUT_TOKEN", "GITHUB_TOKEN", "ACTIONS_RUNTIME_TOKEN"])("a template cannot read %s", async (name) => {
    const settings = `format-jinja = "1+{{ env.get('${name}', 'hidden') }}"`;
    const { outputs } = await runAction(
      Repo.with({ "pyproject.toml": dunamaiProject({ settings }) }),
      {},
      { [name]: "leaked" },
    );
    expect(outputs.version).toBe("1+hidden");
  });
});

describe("work without end is refused, within a small heap", () => {
  const code = (text) => ({
    "pyproject.toml": hatchFileProject({ extra: 'source = "code"' }),
    "demo/__init__.py": text,
  });
  const loops =
    "{% for a in range(9999) %}{% for b in range(9999) %}{% for c in range(9999) %}{% endfor %}{% endfor %}{% endfor %}";
  test.each([
    ["a tag pattern", { "pyproject.toml": dunamaiProject({ settings: "pattern = '^(?P<base>(a+)+)$'" }) }, /pattern/],
    [
      "a file pattern",
      { "pyproject.toml": pyver("version-file = 'V'\nversion-pattern = '^((a+)+)$'"), V: `${"a".repeat(60)}b` },
      /version-pattern/,
    ],
    ["a template", { "pyproject.toml": dunamaiProject({ settings: `format-jinja = "${loops}"` }) }, /format-jinja/],
    ["a format's width", { "pyproject.toml": dunamaiProject({ settings: 'format = "{base:9999999999}"' }) }, /format/],
    [
      "a Python loop",
      code("__version__ = str([0 for a in range(99999) for b in range(99999) if a < 0])"),
      /__init__\.py/,
    ],
    ["a Python power", code("__version__ = str(9 ** 9 ** 9 ** 9)"), /__init__\.py/],
    ["a Python string", code("__version__ = '1' * 10 ** 10"), /__init__\.py/],
    ["Python nesting", code(`__version__ = ${"(".repeat(50_000)}'1'${")".repeat(50_000)}`), /__init__\.py/],
    ["TOML nesting", { "pyproject.toml": `a = ${"[".repeat(50_000)}${"]".repeat(50_000)}` }, /pyproject\.toml/],
  ])("%s", async (_, files, place) => {
    const repo = Repo.with(files).tag(`${"a".repeat(60)}b`);
    const { status, log } = await runAction(repo, {}, { NODE_OPTIONS: "--max-old-space-size=128" });
    expect(status).toBe(1);
    expect(log.match(/^::error title=pyver.*/gm)).toEqual([expect.stringMatching(place)]);
  });

  test("a huge file", async () => {
    const repo = new Repo().write({ "pyproject.toml": "" });
    truncateSync(repo.path("pyproject.toml"), 100 * 1024 * 1024);
    const { outputs, log } = await runAction(repo, {}, { NODE_OPTIONS: "--max-old-space-size=64" });
    expect(outputs.blockers).toBe("limit");
    expect(log).toContain("larger than the limit");
  });
});
