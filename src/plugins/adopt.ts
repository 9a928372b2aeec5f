import type { Check } from "../checks/check.ts";
import { ConfigurationError, quote } from "../errors.ts";
import type { Project } from "../project/project.ts";
import { isTable, Table } from "../project/table.ts";
import { type Edit, rewrite } from "../project/text.ts";
import type { StepName } from "../sources/shared/steps/index.ts";
import type { Source, SourceContext } from "../sources/source.ts";
import { normalized } from "../version/increment.ts";
import type { FileChange, PluginContext, PluginFacts, PluginProject } from "./plugin.ts";
import type { Extension, Method, RegisteredScheme } from "./registry.ts";
import { CHANGES, callPlugin, FIELDS, NEXT_VERSION, PROBLEMS, type Shape, STATE, TEXT } from "./results.ts";

type Callable = (...args: unknown[]) => unknown;

const STEP_SHAPES: Record<StepName, Shape<unknown>> = {
  describe: STATE,
  "tag-to-version": TEXT,
  "next-version": TEXT,
  format: TEXT,
  "template-fields": FIELDS,
  write: CHANGES,
};

/** Checks a plugin, and puts its functions in the core's terms. They see a small, stable view of the project. */
export function adoptPlugin(plugin: unknown): Extension {
  if (!isTable(plugin) || typeof plugin.name !== "string") {
    throw new ConfigurationError("A plugin must be an object with a name.", "Export { name, ... } as the default.", {
      setting: "plugins",
    });
  }
  const { name } = plugin;
  const parts = Table.at({ setting: `plugin ${name}` }, plugin);
  parts.allowOnly(["name", "sources", "schemes", "checks", "steps"]);
  parts.table("steps").allowOnly(Object.keys(STEP_SHAPES));
  const adoptAll = <T>(
    table: Table,
    kind: string,
    adopt: (table: Table, key: string, who: string) => T,
  ): [string, T][] =>
    table.keys().map((key) => [key, adopt(table, key, `The ${kind} ${quote(key)} of the plugin ${quote(name)}`)]);
  const methods = (Object.keys(STEP_SHAPES) as StepName[]).flatMap((step) =>
    adoptAll(parts.table("steps", step), `${step} method`, (...args) => adoptMethod(step, ...args)).map(
      ([key, method]) => [`${step}/${key}`, method],
    ),
  );
  return {
    name,
    sources: Object.fromEntries(adoptAll(parts.table("sources"), "source", adoptSource)),
    schemes: Object.fromEntries(adoptAll(parts.table("schemes"), "scheme", adoptScheme)),
    checks: Object.fromEntries(adoptAll(parts.table("checks"), "check", adoptCheck)),
    methods: Object.fromEntries(methods),
  };
}

function functionAt(table: Table, key: string): Callable {
  // Read directly, so that the methods of a class's instance count too.
  const value = table.values[key];
  if (typeof value !== "function") throw table.wrongType(key, "a function");
  return value.bind(table.values);
}

function adoptSource(sources: Table, key: string, who: string): () => Promise<Source> {
  const table = sources.table(key);
  const read = functionAt(table, "read");
  const source: Source = {
    read: async (context) => ({
      version: await callPlugin(who, TEXT, () => read(contextView(context))),
      from: `the plugin's source ${key}`,
    }),
  };
  if (table.values.write !== undefined) {
    const write = functionAt(table, "write");
    source.write = async (context, version) =>
      toEdits(context.project, await callPlugin(who, CHANGES, () => write(contextView(context), version)));
  }
  return async () => source;
}

function adoptScheme(schemes: Table, key: string, who: string): RegisteredScheme {
  const scheme = functionAt(schemes, key);
  return ({ version, argument, validateBump, now, history }) =>
    callPlugin(who, NEXT_VERSION, () => scheme({ version: normalized(version), argument, validateBump, now, history }));
}

function adoptCheck(checks: Table, key: string, who: string): Check {
  const table = checks.table(key);
  const level = table.choice("level", ["error", "blocker", "warning"]);
  if (level === undefined) throw table.wrongType("level", "error, blocker or warning");
  const run = functionAt(table, "run");
  return {
    level,
    run({ project, name, version, source, releaseTag }) {
      const { tool, reading } = source;
      const facts: PluginFacts = {
        ...projectView(project),
        name,
        version,
        source: tool,
        tag: releaseTag?.name,
        state: reading.state,
      };
      return callPlugin(who, PROBLEMS, () => run(facts));
    },
  };
}

function adoptMethod(step: StepName, methods: Table, key: string, who: string): Method {
  const method = functionAt(methods, key);
  return async (input, parameters, project) => {
    const work = (): unknown => method(input, parameters);
    if (step !== "write") return callPlugin(who, STEP_SHAPES[step], work);
    return toEdits(project, await callPlugin(who, CHANGES, work));
  };
}

function projectView({ folder, name, pyproject, files, resolve }: Project): PluginProject {
  return { folder, name, pyproject: pyproject.values, readFile: (path) => files.tryRead(resolve(path))?.text };
}

function contextView({ project, options, env, now }: SourceContext): PluginContext {
  return { ...projectView(project), options: options.values, env, now };
}

function toEdits({ files, resolve }: Project, changes: readonly FileChange[]): Edit[] {
  return changes.map(({ path, text }) => {
    const existing = files.tryRead(resolve(path));
    return existing ? rewrite(existing, text) : { path: resolve(path), bytes: Buffer.from(text) };
  });
}
