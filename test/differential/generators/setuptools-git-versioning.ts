import { type Generators, pyproject } from "../generator.ts";
import { randomHistory } from "../history.ts";

const SYSTEM = { requires: ["setuptools", "setuptools-git-versioning"], backend: "setuptools.build_meta" };

const TEMPLATES = [
  "{tag}",
  "{tag}+{branch}.{ccount}",
  "{tag}+{full_sha}",
  "{tag}+{timestamp:%Y.%m.%d}.{ccount:03d}",
  "{tag}+b{env:BUILD_NUMBER:{ccount}}",
  "{tag}+x{env:MISSING:IGNORE}.{env:ABSENT}",
  "{tag}+{env:MISSING:{env:BUILD_NUMBER:{sha}}}",
];

const TAG_STYLES = [
  { prefix: "v" },
  { prefix: "v", tag_filter: String.raw`v\d+\.\d+` },
  { prefix: "", tag_filter: String.raw`(?:\d)` },
  { prefix: "demo/", tag_filter: "demo/", tag_formatter: "demo/(?P<tag>.*)" },
  { prefix: "r_", tag_formatter: String.raw`^\D*(?P<tag>\d[\d.]*)` },
];

const ARCHIVAL = "node: $Format:%H$\ndescribe-name: $Format:%(describe:tags=true)$\nref-names: $Format:%D$\n";

/** JSON of strings and booleans, respelled as Python. */
const asPython = (value) => JSON.stringify(value).replaceAll(":true", ":True").replaceAll(":false", ":False");

export default {
  "setuptools-git-versioning": (random, repo) => {
    const { prefix, ...patterns } = random.pick(TAG_STYLES);
    const settings = {
      enabled: true,
      ...patterns,
      ...random.options(0.35, {
        template: TEMPLATES,
        dev_template: TEMPLATES,
        dirty_template: TEMPLATES,
        starting_version: ["1.0", "0.1-dev"],
        sort_by: ["version:refname", "refname", "committerdate", "taggerdate", "creatordate"],
        branch_formatter: ["(.*/)?(?P<branch>.*)"],
        version_file: ["VERSION", "VERSION", "absent.txt"],
        count_commits_from_version_file: [true],
        prefer_tag: [true, false],
      }),
      ...random.options(0.03, { version_callback: ["4.5-beta"] }),
    };
    const setuptools = { packages: ["demo"] };
    const home = random.chance(0.3)
      ? {
          "pyproject.toml": pyproject({ ...SYSTEM, tool: { setuptools } }),
          "setup.py": `from setuptools import setup\n\nsetup(setuptools_git_versioning=${asPython(settings)})\n`,
        }
      : { "pyproject.toml": pyproject({ ...SYSTEM, tool: { setuptools, "setuptools-git-versioning": settings } }) };
    const { archive } = randomHistory(random, repo, {
      files: {
        ...home,
        "demo/__init__.py": "",
        VERSION: random.pick([`${random.version()}\n`, `v${random.version()}`, "\n"]),
        ".gitignore": "*.egg-info\n",
        ".gitattributes": ".git_archival.txt export-subst\n",
        ...random.options(0.6, { ".git_archival.txt": [ARCHIVAL, ARCHIVAL.replace(/describe-name.*\n/, "")] }),
        ...random.options(0.04, { "PKG-INFO": ["Metadata-Version: 2.1\nName: demo\nVersion: 7.7\n"] }),
      },
      tagName: () => prefix + random.version().split("+")[0],
      chances: { junkTag: 0.05, archive: 0.15 },
    });
    if (!archive && random.chance(0.2)) repo.commit("Bump", { VERSION: "5.1.0\n" });
    return { env: random.options(0.5, { BUILD_NUMBER: ["42"] }) };
  },
} satisfies Generators;
