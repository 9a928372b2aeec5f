import { type Generators, pyproject } from "../generator.ts";
import { randomHistory } from "../history.ts";

const BACKENDS = [
  { requires: ["setuptools"], backend: "setuptools.build_meta" },
  { requires: ["hatchling"], backend: "hatchling.build" },
  { requires: ["flit-core"], backend: "flit_core.buildapi" },
  { requires: ["pdm-backend"], backend: "pdm.backend" },
  { requires: ["poetry-core"], backend: "poetry.core.masonry.api" },
];

export default {
  /** A static version in any spelling, in a repository whose state must not matter. */
  "normal-form": (random, repo) => {
    const project = { version: `${random.pick(["", "", "v"])}${random.version()}`, dynamic: undefined };
    const files = { "pyproject.toml": pyproject({ ...random.pick(BACKENDS), project }), "demo/__init__.py": "" };
    randomHistory(random, repo, { files, chances: { archive: 0.1 } });
    return {};
  },
} satisfies Generators;
