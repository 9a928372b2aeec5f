import { askPython } from "../../support/oracle.ts";
import { type Generators, pyproject } from "../generator.ts";
import { randomHistory } from "../history.ts";

export const STYLES = [
  "pep440",
  "pep440-branch",
  "pep440-pre",
  "pep440-post",
  "pep440-post-branch",
  "pep440-old",
  "git-describe",
  "git-describe-long",
];

const KEYWORDS = 'def get_keywords():\n    git_refnames = "$Format:%d$"\n    git_full = "$Format:%H$"\n';
const SHORT_FILE = `version_json = '''\n{"version": "3.1+2.gabcdef0"}\n'''  # END VERSION_JSON\n`;

const SETUPS = [
  "import versioneer\nsetup(name='demo', packages=['demo'], version=versioneer.get_version())",
  "from versioneer import get_cmdclass, get_version\nv = get_version()\nsetup(name='demo', packages=['demo'], version=v, cmdclass=get_cmdclass())",
];

let vendored: string | undefined;

export default {
  versioneer: (random, repo) => {
    const prefix = random.pick(["v", "v", "", "demo-"]);
    const settings = {
      VCS: "git",
      versionfile_source: "demo/_version.py",
      tag_prefix: prefix || random.pick(["", "''"]),
      ...random.options(0.8, { style: ["default", ...STYLES], parentdir_prefix: ["no-such-folder-"] }),
    };
    const isToml = random.chance(0.5);
    const isVendored = random.chance(0.5);
    const system = isVendored
      ? { requires: ["setuptools"], backend: "setuptools.build_meta:__legacy__" }
      : { requires: ["setuptools", "versioneer"], backend: "setuptools.build_meta" };
    const lines = Object.entries(settings).map(([key, value]) => `${key} = ${value}\n`);
    vendored ??= askPython("import versioneer\nanswer = lambda _: versioneer.VERSIONEER.decode()", [null])[0].value;
    const files = {
      "pyproject.toml": pyproject({ ...system, project: null, tool: isToml ? { versioneer: settings } : undefined }),
      "setup.cfg": isToml ? "" : `[versioneer]\n${lines.join("")}`,
      "setup.py": `from setuptools import setup\n${random.pick(SETUPS)}\n`,
      "demo/__init__.py": "",
      "demo/_version.py": random.chance(0.06) ? SHORT_FILE : KEYWORDS,
      ".gitattributes": "demo/_version.py export-subst\n",
      ...(isVendored && { "versioneer.py": vendored }),
    };
    const chances = { archive: 0.2, branch: 0.4, detached: 0.25 };
    randomHistory(random, repo, { files, tagName: () => prefix + random.version(), chances });
    return {};
  },
} satisfies Generators;
