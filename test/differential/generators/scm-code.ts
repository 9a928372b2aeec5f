import { type Generators, pyproject } from "../generator.ts";
import { randomHistory } from "../history.ts";

const IMPORTS = `from setuptools_scm.version import (
    SEMVER_MINOR, get_local_dirty_tag, get_local_node_and_date, guess_next_dev_version, guess_next_simple_semver,
    guess_next_version, postrelease_version,
)

def tag_or_next(version):
    if version.exact:
        return version.format_with("{tag}")
    return version.format_next_version(guess_next_simple_semver, retain=SEMVER_MINOR)

def unless_on_main(version):
    from setuptools_scm.version import get_local_node_and_date
    return "" if version.branch == "main" or os.getenv("RELEASE") else get_local_node_and_date(version)
`;

const LOCAL_SCHEMES = [
  'lambda _: ""',
  "lambda _: None",
  "unless_on_main",
  "get_local_dirty_tag",
  'lambda v: v.format_choice("+{node}", "+{node}.d{time:%Y%m%d}")',
  'lambda v: f"+{v.node}" if v.distance else ""',
  'lambda v: "+dirty" if v.dirty else "clean.1"',
  '"no-local-version"',
];

const VERSION_SCHEMES = [
  "lambda v: str(v.tag)",
  "tag_or_next",
  "postrelease_version",
  'lambda v: guess_next_dev_version(v).replace(".dev", ".post")',
  'lambda v: v.format_next_version(guess_next_version, "{guessed}.dev{distance}+own")',
  'lambda v: f"{v.tag}" if v.exact else "{}.dev{}".format(v.tag.base_version, v.distance)',
  '"post-release"',
];

export default {
  "setuptools-scm-code": (random, repo) => {
    const options = random.options(0.6, {
      local_scheme: LOCAL_SCHEMES,
      version_scheme: VERSION_SCHEMES,
      fallback_version: ['"0.3"'],
    });
    const given = Object.entries(options)
      .map((pair) => pair.join("="))
      .join(", ");
    const [before, keywords, helper = ""] = random.pick([
      ["", `use_scm_version=dict(${given})`],
      [`def settings():\n    return dict(${given})`, "use_scm_version=settings"],
      ["from common import SHARED", "**SHARED", `SHARED = {"use_scm_version": dict(${given})}`],
      ["import setuptools_scm", `version=setuptools_scm.get_version(${given})`],
      [
        "from setuptools_scm import get_version",
        `version=get_version(".", relative_to=__file__, ${given}).split("+")[0]`,
      ],
      [
        "import common",
        "version=common.VERSION",
        `from setuptools_scm import get_version\nVERSION = get_version(${given})`,
      ],
      [
        `import setuptools_scm as scm\ntry:\n    v = scm.get_version(${given})\nexcept LookupError:\n    v = "0.1"`,
        "version=v",
      ],
    ]);
    const files = {
      "pyproject.toml": pyproject({
        requires: ["setuptools", "setuptools-scm"],
        backend: "setuptools.build_meta:__legacy__",
        project: random.chance(0.5) ? null : {},
      }),
      "setup.py": `import os\nfrom setuptools import setup\n${IMPORTS}\n${before}\nsetup(name="demo", packages=["demo"], ${keywords})\n`,
      "common.py": `import os\n${IMPORTS}\n${helper}\n`,
      "demo/__init__.py": "",
      ".gitignore": "*.egg-info\n__pycache__\n",
    };
    randomHistory(random, repo, { files, chances: { archive: 0.1, junkTag: 0.03 } });
    return { env: random.options(0.08, { RELEASE: ["1"], SETUPTOOLS_SCM_PRETEND_VERSION: ["9.8.7"] }) };
  },
} satisfies Generators;
