import { expect, test } from "vitest";
import { Checkout } from "../../../src/project/checkout.ts";
import { loadProject } from "../../../src/project/project.ts";
import { declaredFields } from "../../../src/release/distributions/declared.ts";
import { Repo } from "../../support/repo.ts";

const POETRY = '[build-system]\nbuild-backend = "poetry.core.masonry.api"\n';

function fieldsOf(pyproject) {
  const { root } = new Repo().write({ "pyproject.toml": pyproject });
  const fields = declaredFields(loadProject(root, new Checkout(root)));
  return fields.map(({ name, value, locate }) => `${locate().line} ${name}: ${value}`);
}

test("[project] gives fields with their lines, and what only developers install gives none", () => {
  const pyproject = `[project]
description = "A demo"
readme = { file = "README", "content-type" = "text/html" }
classifiers = ["Private :: x"]
dependencies = [" a @ https://a"]
optional-dependencies."b.c" = ["b"]
urls."Docs v1.0" = "https://d"
authors = [{ name = "A" }, { email = "a@b" }, { email = "c@d" }]
maintainers = [{ email = "e" }]
[dependency-groups]
dev = ["c @ https://c"]
[tool.uv.sources]
b = { git = "https://b" }
[tool.poetry.dependencies]
unused = { git = "https://u" }`;
  expect(fieldsOf(pyproject)).toEqual([
    "2 summary: A demo",
    "3 description-content-type: text/html",
    "4 classifier: Private :: x",
    "5 requires-dist: a @ https://a",
    "6 requires-dist: b",
    "7 project-url: Docs v1.0, https://d",
    "8 author-email: a@b, c@d",
    "9 maintainer-email: e",
  ]);
});

test("Poetry's table counts where [project] is silent", () => {
  const pyproject = `${POETRY}[tool.poetry]
classifiers = ["Private :: x"]
extras.x = ["In_Extra"]
[tool.poetry.dependencies]
a = { git = "https://a" }
b = [{ version = "1" }, { url = "https://b" }]
in-extra = { git = "https://i", optional = true }
unused = { git = "https://u", optional = true }
sibling = { path = "../sibling" }
plain = "^1"
[tool.poetry.group.dev.dependencies]
dev = { git = "https://d" }
`;
  expect(fieldsOf(pyproject)).toEqual([
    "4 classifier: Private :: x",
    "7 requires-dist: a @ https://a",
    "8 requires-dist: b @ https://b",
    "9 requires-dist: in-extra @ https://i",
  ]);
  expect(fieldsOf(`${pyproject}[project]\ndependencies = ["a"]\nclassifiers = ["Typing :: Typed"]`)).toEqual([
    "17 classifier: Typing :: Typed",
    "16 requires-dist: a",
  ]);
});

test("values of the wrong type are left to the backend", () => {
  const project = 'description = 1\nclassifiers = [1]\nurls = ["x"]\nauthors = ["A <a>"]\noptional-dependencies = 2';
  expect(fieldsOf(`${POETRY}[project]\n${project}\n[tool.poetry]\ndependencies = "x"`)).toEqual([]);
});
