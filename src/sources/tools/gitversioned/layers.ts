import type { Environment } from "../../../environment.ts";
import { ConfigurationError, messageOf, type Origin } from "../../../errors.ts";
import { readSetupCfg } from "../../../project/ini.ts";
import type { Project } from "../../../project/project.ts";
import { isTable, Table, type Values } from "../../../project/table.ts";
import type { TextFile } from "../../../project/text.ts";
import { parseToml } from "../../../project/toml.ts";
import { checkDepth } from "../../../python/exceptions.ts";

const SECTION = "tool:gitversioned";
const PREFIX = "GITVERSIONED__";

/** The variables that must hold JSON. */
const STRUCTURED = /^(source_type|regex_(version|tag|branch|commit|file|archive)|dirty_ignore|overrides)$/;

/** Every place that gitversioned reads settings from by itself, the strongest first. */
export function configuredLayers(project: Project, env: Environment): Table[] {
  const { files, resolve } = project;
  const existing = (extension: string): TextFile[] =>
    ["gitversioned", ".gitversioned"].flatMap((stem) => files.tryRead(resolve(`${stem}.${extension}`)) ?? []);
  return [
    ...setupCfgLayers(project),
    project.pyproject.table("tool", "gitversioned"),
    ...existing("toml").map((file) => parseToml(file).root),
    ...existing("json").map(jsonLayer),
    ...variableLayers(env),
  ];
}

/** Tables inside the layers are merged too. A top-level key counts in any letter case. */
export function mergeLayers(layers: readonly Table[]): Table {
  const lowered = layers.map(({ values }) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key.toLowerCase(), value])),
  );
  return new Table(
    lowered.reduce((strong, weak) => mergeValues(strong, weak, 0), {}),
    (keys) => {
      const holder = lowered.findIndex((values) => Object.hasOwn(values, keys[0] ?? ""));
      return (layers[holder] ?? layers.find((layer) => layer.exists))?.origin(...keys) ?? {};
    },
  );
}

function mergeValues(strong: Values, weak: Values, depth: number): Values {
  checkDepth(depth);
  const merged = Object.entries(strong).map(([key, value]) => {
    const under = Object.hasOwn(weak, key) ? weak[key] : undefined;
    return [key, isTable(value) && isTable(under) ? mergeValues(value, under, depth + 1) : value];
  });
  return { ...weak, ...Object.fromEntries(merged) };
}

/** `[tool:gitversioned:auto_increment]` and `[tool:gitversioned:overrides:name]` are nested tables. */
function setupCfgLayers(project: Project): Table[] {
  const document = readSetupCfg(project, { lowercaseKeys: true });
  if (!document) return [];
  const nested = document.root.keys().flatMap((name) => {
    if (!name.startsWith(`${SECTION}:`)) return [];
    const section = document.section(name);
    const key = name.slice(SECTION.length + 1);
    const override = /^overrides:(.*)/s.exec(key)?.[1];
    const values = override === undefined ? { [key]: section.values } : { overrides: { [override]: section.values } };
    return [Table.at(section.origin(), values)];
  });
  return [...nested, document.section(SECTION)];
}

function jsonLayer(file: TextFile): Table {
  const values = parseJson(file.text, { file: file.name });
  if (isTable(values)) return Table.at({ file: file.name }, values);
  throw new ConfigurationError("The file does not hold a JSON object.", "Put the settings in one.", {
    file: file.name,
  });
}

function variableLayers(env: Environment): Table[] {
  return Object.entries(env).flatMap(([name, text]) => {
    if (text === undefined || !name.toUpperCase().startsWith(PREFIX)) return [];
    const key = name.slice(PREFIX.length).toLowerCase();
    const origin = { setting: name };
    const mayBeJson = key === "auto_increment" || key === "output_strategies";
    const value = STRUCTURED.test(key) ? parseJson(text, origin) : mayBeJson ? jsonOrText(text) : text;
    return value === null ? [] : [new Table({ [key]: value }, () => origin)];
  });
}

function parseJson(text: string, origin: Origin): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ConfigurationError(
      `Not valid JSON: ${messageOf(error)}.`,
      'Correct it; a list looks like ["tag"].',
      origin,
    );
  }
}

export function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
