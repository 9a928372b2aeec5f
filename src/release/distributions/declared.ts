import { normalizeName } from "../../project/build-system.ts";
import type { Project } from "../../project/project.ts";
import { entriesAt, stringsAt, valueAt } from "./lenient.ts";
import type { MetadataField } from "./metadata.ts";

/** A field's name, its value and the keys that it stands under. */
type Declared = readonly [name: string, value: string, keys: readonly string[]];

/** The metadata that pyproject.toml settles, as far as an index has rules for it. */
export function declaredFields({ pyproject, buildSystem }: Project): MetadataField[] {
  const { values } = pyproject;
  const declared = [...standardFields(values), ...(buildSystem.backend === "poetry" ? poetryFields(values) : [])];
  return declared.map(([name, value, keys]) => ({
    name,
    value: value.trim(),
    locate: () => pyproject.origin(...keys),
  }));
}

function standardFields(values: unknown): Declared[] {
  const extras = entriesAt(values, "project.optional-dependencies").map(([extra]) => extra);
  return [
    ...fieldsAt(values, "summary", ["project", "description"]),
    ...fieldsAt(values, "description-content-type", ["project", "readme", "content-type"]),
    ...fieldsAt(values, "classifier", ["project", "classifiers"]),
    ...fieldsAt(values, "requires-dist", ["project", "dependencies"]),
    ...extras.flatMap((extra) => fieldsAt(values, "requires-dist", ["project", "optional-dependencies", extra])),
    ...urlFields(values, "project.urls"),
    ...emailField(values, "author-email", "project.authors"),
    ...emailField(values, "maintainer-email", "project.maintainers"),
  ];
}

/** Poetry reads its own table only for what [project] leaves out. */
function poetryFields(values: unknown): Declared[] {
  const unless = (keys: string[], fields: Declared[]): Declared[] =>
    keys.some((key) => valueAt(values, ["project", key]) !== undefined) ? [] : fields;
  return [
    ...unless(["description"], fieldsAt(values, "summary", ["tool", "poetry", "description"])),
    ...unless(["classifiers"], fieldsAt(values, "classifier", ["tool", "poetry", "classifiers"])),
    ...unless(["urls"], urlFields(values, "tool.poetry.urls")),
    ...unless(["dependencies", "optional-dependencies"], poetryUrlDependencies(values)),
  ];
}

/** One by `path` is left to the built files, because plugins for monorepos turn it into a version. */
function poetryUrlDependencies(values: unknown): Declared[] {
  const extras = entriesAt(values, "tool.poetry.extras").flatMap(([, names]) => names);
  const inExtras = extras.map((name) => normalizeName(String(name)));
  return entriesAt(values, "tool.poetry.dependencies").flatMap(([name, constraints]) =>
    [constraints]
      .flat()
      .filter((each) => valueAt(each, ["optional"]) !== true || inExtras.includes(normalizeName(name)))
      .flatMap((each) => [...stringsAt(each, "git"), ...stringsAt(each, "url")])
      .map((url): Declared => ["requires-dist", `${name} @ ${url}`, ["tool", "poetry", "dependencies", name]]),
  );
}

function fieldsAt(values: unknown, name: string, keys: readonly string[]): Declared[] {
  return [valueAt(values, keys)]
    .flat()
    .flatMap((item) => (typeof item === "string" ? [[name, item, keys] as const] : []));
}

function urlFields(values: unknown, key: string): Declared[] {
  return entriesAt(values, key).flatMap(([label, url]) =>
    typeof url === "string" ? [["project-url", `${label}, ${url}`, [...key.split("."), label]] as const] : [],
  );
}

/** All the people's addresses share one field. */
function emailField(values: unknown, name: string, key: string): Declared[] {
  const addresses = stringsAt(values, `${key}.email`);
  return addresses.length > 0 ? [[name, addresses.join(", "), key.split(".")]] : [];
}
