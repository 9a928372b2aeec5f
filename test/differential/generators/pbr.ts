import { type Generators, pyproject } from "../generator.ts";
import { randomHistory } from "../history.ts";

const MESSAGES = [
  "Sem-Ver: feature",
  "Fix\n\nsem-ver: bugfix, api-break",
  "Note\n\n Sem-Ver: deprecation",
  "Sem-Ver: x",
];

export default {
  pbr: (random, repo) => {
    const style = random.pick(["setup_requires", "keyword", "backend", "backend and keyword"]);
    const hasProject = style.startsWith("backend");
    const target = random.maybe(0.25, ["version = 11.0\n", "version = 11.0.0rc1\n", "version = 2.1\n"]) ?? "";
    const requires = style === "setup_requires" ? ', setup_requires=["pbr>=2.0.0"]' : "";
    const files = {
      ...(style !== "setup_requires" && {
        "pyproject.toml": pyproject({
          requires: ["setuptools", "pbr"],
          backend: hasProject ? "pbr.build" : "setuptools.build_meta",
          project: hasProject ? {} : null,
          tool: hasProject ? { setuptools: { packages: ["demo"] } } : undefined,
        }),
      }),
      ...(style !== "backend" && {
        "setup.py": `import setuptools\nsetuptools.setup(pbr=True${requires})\n`,
        "setup.cfg": `[metadata]\nname = demo\n${target}[files]\npackages = demo\n`,
      }),
      ...(random.chance(0.1) && { "PKG-INFO": `Name: ${random.pick(["demo", "other"])}\nVersion: 4.5.6\n` }),
      "demo/__init__.py": "",
      ".gitignore": "*.egg-info\n",
    };
    const tagName = () => random.pick(["", "", "v"]) + random.version();
    const { archive } = randomHistory(random, repo, { files, tagName, chances: { archive: 0.04, dirty: 0.1 } });
    if (!archive && random.chance(0.4)) repo.commit(random.pick(MESSAGES));
    return { env: random.options(0.05, { PBR_VERSION: ["9.8.7", ""], OSLO_PACKAGE_VERSION: ["6.5"] }) };
  },
} satisfies Generators;
