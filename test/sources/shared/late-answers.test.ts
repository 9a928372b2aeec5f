import { describe, expect, test } from "vitest";
import { attempt } from "../../../src/errors.ts";
import { pyproject } from "../../differential/generator.ts";
import { checkout } from "../../support/checkout.ts";
import { startGitHub } from "../../support/github.ts";
import { askPython, Backends } from "../../support/oracle.ts";
import { Repo } from "../../support/repo.ts";
import { readDetected } from "../../support/source.ts";

const IMPORTS = "import os, subprocess as sp\n";
const output = (command) => `v = sp.check_output(${JSON.stringify(command)}.split(), text=True)`;

const hatch = (tool, ...requires) =>
  pyproject({ requires: ["hatchling", ...requires], backend: "hatchling.build", tool: { hatch: tool } });
const fromCode = (...requires) => hatch({ version: { source: "code", path: "v.py" } }, ...requires);
const script = (code, ...requires) => ({
  "pyproject.toml": pyproject({ requires: ["setuptools", ...requires], backend: "setuptools.build_meta" }),
  "setup.py": `${IMPORTS}import setuptools\n${code}\nsetuptools.setup(version=v, py_modules=[])\n`,
  ".gitignore": "*.egg-info\n",
  "notes.txt": "",
});

describe("git commands in the project's code", () => {
  const FOLLOWED = [
    ...[
      "git describe",
      "git describe --tags --abbrev=0",
      "git describe --tags --long --dirty --match v1*",
      "git describe --always --dirty=.changed --match=none",
      "git rev-parse --short=9 HEAD",
      "git rev-parse --abbrev-ref HEAD",
      "git rev-list --count HEAD",
      "git log -1 --pretty=format:%h",
      "git show -s --format=%ct",
      "git -C . tag --points-at HEAD",
    ].map(output),
    'v = sp.check_output(["git", "rev-parse", "HEAD"], cwd=os.path.dirname(__file__), stderr=sp.DEVNULL).decode()',
    "v = sp.check_output(\"git describe --tags --match 'v*' 2>/dev/null\", shell=True).decode()",
    'r = sp.run(("git", "describe", "--exact-match"), capture_output=True, text=True)\nv = r.returncode, r.stdout',
    'try: v = sp.run(["git", "describe", "--exact-match"], check=True)\nexcept sp.CalledProcessError: v = "none"',
    'p = sp.Popen(["git", "describe"], stdout=sp.PIPE)\nv = p.communicate()[0].decode(), p.returncode',
    'p = sp.Popen(["git", "describe"], stdout=sp.PIPE, stderr=sp.PIPE)\np.stderr.close()\nv = p.stdout.readlines()[0].decode()',
    'v = sp.getoutput("git describe --tags")',
    'with os.popen("git describe --tags") as f: v = f.read()',
    `${output("git describe --abbrev=0")}\nv = sp.check_output(["git", "rev-list", v.strip() + "..HEAD", "--count"], text=True)`,
  ];
  const program = (code) => `${IMPORTS}${code}\n__version__ = repr(v)\n`;
  const project = () =>
    Repo.with({ "pyproject.toml": fromCode(), "v.py": "" }).tag("v1.2", "Release").commit().tag("v1.3").commit();

  test("give what they give in CPython", { timeout: 60_000 }, async () => {
    const repo = project().write({ "v.py": "# Changed" });
    const run =
      "import os\ndef answer(code):\n    names = {'__file__': os.path.abspath('v.py')}\n    exec(code, names)\n    return names['__version__']";
    const replies = askPython(run, FOLLOWED.map(program), { cwd: repo.root });
    for (const [index, code] of FOLLOWED.entries()) {
      const ours = await attempt(() => readDetected(repo.write({ "v.py": program(code) })));
      expect.soft(ours.version ?? ours.message, code).toBe(replies[index].value);
    }
  });

  test.each([
    output("git tag made"),
    output("git -c core.pager=cat describe"),
    output("git describe --contains"),
    output("git -C .. describe"),
    output("git log -1 --format=%h --output=made"),
    output("git rev-list --count --all"),
    'v = os.popen("git describe | cut -c2-").read()',
    'v = sp.check_output(["git", "describe"], cwd="..", text=True)',
    'v = sp.check_output(["git", "describe"], env={"GIT_DIR": "other"}, text=True)',
    'v = sp.run(["git", "describe", "--match=none"], stdout=sp.PIPE, stderr=sp.STDOUT, text=True).stdout',
    `open("pyproject.toml", "a").write("#")\n${output("git describe --dirty")}`,
  ])("are refused and change nothing: %s", async (code) => {
    const repo = project().commit("Code", { "v.py": program(code) });
    await expect(readDetected(repo)).rejects.toMatchObject({ code: "needs-python", file: "v.py" });
    expect([repo.git("tag"), repo.git("status", "--short")]).toEqual(["v1.2\nv1.3", ""]);
  });

  const DESCRIBED = `try: ${output("git describe --tags --abbrev=0")}.strip()\nexcept sp.CalledProcessError: v = "0.1"`;

  test("fail in the sdist", async () => {
    const reading = await readDetected(Repo.with(script(DESCRIBED)).tag("v1.2").commit());
    expect(reading).toMatchObject({ version: "v1.2", assumptions: [], state: { tag: "v1.2", distance: 1 } });
    expect(reading.sdistDifference.message).toContain("would get 0.1");
  });

  test("have the history that a default checkout lacks", async () => {
    const job = await checkout(await startGitHub(Repo.with(script(DESCRIBED)).tag("v1.2").commit()));
    expect((await job.action()).outputs.version).toBe("1.2");
  });

  test("are not answered when the version does not need them", async () => {
    const reading = await readDetected(Repo.with(script(`${DESCRIBED}\nv = "3"`)).tag("v1.2"));
    expect([reading.version, reading.state]).toEqual(["3", undefined]);
  });
});

test("a tag tool that the code calls gives the real backend's version", { timeout: 60_000 }, async () => {
  const SCM =
    'from setuptools_scm import get_version\nv = get_version(relative_to=__file__, version_scheme="post-release")';
  const hook = `from hatchling.metadata.plugin.interface import MetadataHookInterface\n${SCM}
class Hook(MetadataHookInterface):\n    def update(self, metadata): metadata["version"] = v\n`;
  const dunamai = (call) => script(`from dunamai import Version\nv = Version.${call}`, "dunamai");
  using backends = new Backends();
  for (const files of [
    { "pyproject.toml": fromCode("setuptools-scm"), "v.py": `${SCM}\n__version__ = v` },
    { "pyproject.toml": hatch({ metadata: { hooks: { custom: {} } } }, "setuptools-scm"), "hatch_build.py": hook },
    dunamai("from_git().serialize()"),
    dunamai("from_any_vcs().serialize(metadata=False)"),
    dunamai('from_git().serialize(format="{base}.{distance}")'),
  ]) {
    const repo = Repo.with(files).tag("v1.2").commit();
    const { version, state } = await readDetected(repo);
    expect([{ version }, state.distance]).toEqual([await backends.version(repo.root), 1]);
  }
});

test.each([
  ["is not required", fromCode(), ""],
  ["writes a file", fromCode("setuptools-scm"), 'write_to="w.py"'],
  [
    "follows a change to its variables",
    fromCode("setuptools-scm"),
    "",
    '; os.environ["SETUPTOOLS_SCM_PRETEND_VERSION"] = "9"',
  ],
])("a call of setuptools-scm that %s is refused", async (_, toml, args, before = "") => {
  const code = `import os, setuptools_scm${before}\n__version__ = setuptools_scm.get_version(${args})`;
  const repo = Repo.with({ "pyproject.toml": toml, "v.py": code }).tag("v1.2");
  await expect(readDetected(repo)).rejects.toMatchObject({ code: "needs-python", line: 2 });
});
