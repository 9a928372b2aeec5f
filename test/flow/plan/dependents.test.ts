import { expect, test } from "vitest";
import { dependentsOf } from "../../../src/flow/plan/dependents.ts";
import { Checkout } from "../../../src/project/checkout.ts";
import { loadProject } from "../../../src/project/project.ts";
import { Repo } from "../../support/repo.ts";

const needs = (requirement) => `dependencies = ["${requirement}"]`;
const PINNED = needs("my-core==1.2.3");
const lock = (source) => ({ "uv.lock": `[[package]]\nname = "my-core"\nversion = "1.2.3"\nsource = { ${source} }\n` });

test.each([
  ["an exact pin", true, PINNED],
  ["another spelling of the name", true, needs("My.Core [x] ( == 1.2.3 ) ; os_name == 'nt'")],
  ["a compatible release that is left", true, needs("my-core~=1.2.0")],
  ["a compatible release that still holds", false, needs("my-core~=1.2")],
  ["a lower bound", false, needs("my-core>=1.2.3")],
  ["an upper bound, which is never moved", false, needs("my-core>=1.2,<1.3")],
  ["another package", false, needs("my-core-extras==1.2.3")],
  ["a pin on an older release", false, needs("my-core==1.2.0")],
  ["the same from a dev version", true, needs("my-core==1.2.0"), { from: "1.2.1.dev3" }],
  ["the same from a local version", true, needs("my-core==1.2.0"), { from: "1.2.0.post1+gabc" }],
  ["the same with no version yet", true, needs("my-core==1.2.0"), { from: undefined }],
  ["no raise", false, PINNED, { to: undefined }],
  ["no name", false, PINNED, { name: undefined }],
  ["a member that is raised already", false, PINNED, { own: "2.0" }],
  ["an extra", true, 'optional-dependencies.x = ["my-core==1.2.3"]'],
  ["a build requirement", true, '[build-system]\nrequires = ["my-core==1.2.3"]'],
  ["a group", false, '[dependency-groups]\ndev = ["my-core==1.2.3", { include-group = "x" }]'],
  ["a group and a dependency", true, `${PINNED}\n[dependency-groups]\ndev = ["my-core==1.2.3"]`],
  ["a pin written with escapes", false, needs("my-core\\u003d=1.2.3")],
  ["a lock that has the sibling's folder", true, PINNED, { files: lock('editable = "../core"') }],
  ["a lock that has it from an index", false, PINNED, { files: lock('registry = "https://index.example/simple/"') }],
  ["Poetry's lock", false, PINNED, { files: { "poetry.lock": "" } }],
  ["PDM's lock", false, PINNED, { files: { "pdm.lock": "" } }],
])("%s: released too is %s", (_, expected, text, { files, own, ...core } = {}) => {
  const repo = new Repo().write({ "pyproject.toml": `[project]\nname = "app"\n${text}\n`, ...files });
  const load = (folder) => loadProject(repo.path(folder), new Checkout(repo.root));
  const app = load(".");
  const members = [
    { project: load("core"), name: "my_core", from: "1.2.3", to: "1.3.0", ...core },
    { project: app, name: "app", from: "1.0", to: own },
  ];
  expect(dependentsOf(members)).toEqual(expected ? [app] : []);
});
