// Tag tools that the project's code calls as libraries. Each call is answered by the source that follows the tool.
import { Table, type Values } from "../../project/table.ts";
import { instance, native } from "../../python/evaluator/calls.ts";
import { environOf } from "../../python/evaluator/effects/unfollowed.ts";
import type { Machine, ModuleModels } from "../../python/evaluator/machine.ts";
import { plainData } from "../../python/evaluator/snapshot.ts";
import { type Arguments, lookUp, Native, unsupported, type Value } from "../../python/evaluator/values.ts";
import { checkPins } from "../shared/backends/releases.ts";
import { isRequired } from "../shared/backends/requirements.ts";
import { TOOL_VARIABLE } from "../shared/build/effects.ts";
import { type HostContext, isInRepository } from "../shared/python/checkout-host.ts";
import type { Reading, SourceContext } from "../source.ts";

/** The keywords of dunamai's `serialize` that are followed, with the plugins' names for them. */
const SPELLINGS = new Map([
  ["metadata", "metadata"],
  ["format", "format"],
  ["tagged_metadata", "tagged-metadata"],
]);

/** For code other than setup.py, in which a call of setuptools-scm makes that the project's tool. */
export function tagToolModels(context: HostContext): ModuleModels {
  return { ...setuptoolsScmModel(context), ...dunamaiModel(context) };
}

function setuptoolsScmModel(context: HostContext): ModuleModels {
  if (!isRequired(context.project, "setuptools-scm")) return {};
  const getVersion = (machine: Machine, args: Arguments): Value => {
    const values = keywordsOf(machine, args, "get_version");
    if ("write_to" in values || "version_file" in values) unsupported("a `get_version()` that writes a file");
    if (changesToolVariable(machine)) unsupported("a variable that the code sets for setuptools-scm");
    const table = Table.at(machine.control.origin, values);
    return answer(context, machine, ["setuptools_scm.get_version", values], (given) =>
      readScm({ ...given, env: context.env }, table),
    );
  };
  return {
    setuptools_scm: (machine) => ({
      get_version: new Native("get_version", { call: (args) => getVersion(machine, args) }),
    }),
  };
}

function changesToolVariable(machine: Machine): boolean {
  const { env } = machine.host;
  const environ = environOf(machine);
  if (!environ) return false;
  const names = [...Object.keys(env), ...[...environ.entries.values()].map(({ key }) => String(key))];
  return names.some((name) => TOOL_VARIABLE.test(name) && lookUp(environ, name) !== env[name]);
}

async function readScm(context: SourceContext, table: Table): Promise<Reading> {
  const [{ readVersion }, { settingsFromArguments }, { releaseOf }] = await Promise.all([
    import("./setuptools-scm/read.ts"),
    import("./setuptools-scm/settings.ts"),
    import("./setuptools-scm/release.ts"),
  ]);
  return readVersion(context, settingsFromArguments(context, releaseOf(context.project), table));
}

/** `dunamai.Version.from_git().serialize()`, and the same with `from_any_vcs`. */
export function dunamaiModel(context: HostContext): ModuleModels {
  if (!isRequired(context.project, "dunamai")) return {};
  const serialize = (machine: Machine, args: Arguments): Value => {
    const settings = Object.entries(keywordsOf(machine, args, "serialize")).map(([key, value]) => [
      SPELLINGS.get(key) ?? unsupported(`dunamai's \`${key}\``),
      value,
    ]);
    const table = Table.at(machine.control.origin, { ...Object.fromEntries(settings), vcs: "git" });
    // The files that the build leaves may make the tree dirty for dunamai.
    if (String(table.get("format")).includes("dirty")) unsupported("whether dunamai finds the tree dirty");
    return answer(context, machine, ["dunamai.Version", settings], (given) => readDunamai(given, table));
  };
  const finder = (machine: Machine, name: string) => (): Value =>
    native(name, "", () => {
      if (!machine.ask(() => isInRepository(machine.host, context.project.folder))) {
        // Only an unpacked sdist is sure to be in no repository of another kind.
        if (machine.host.isFile(context.project.resolve("PKG-INFO")))
          machine.fail("RuntimeError", "a missing repository");
        unsupported("dunamai outside a Git repository");
      }
      const call = (args: Arguments): Value => serialize(machine, args);
      return instance("dunamai's version", { serialize: () => new Native("serialize", { call }) });
    });
  return {
    dunamai: (machine) => ({
      Version: instance("dunamai.Version", {
        from_git: finder(machine, "from_git"),
        from_any_vcs: finder(machine, "from_any_vcs"),
      }),
    }),
  };
}

async function readDunamai(context: SourceContext, options: Table): Promise<Reading> {
  for (const assumption of checkPins(context.project, "dunamai")) context.assume(assumption);
  const { tags } = await import("./dunamai/index.ts");
  return tags.read({ ...context, options, allowFallback: false });
}

function keywordsOf(machine: Machine, { positional, keywords }: Arguments, name: string): Values {
  if (positional.length > 0) unsupported(`\`${name}\` with positional arguments`);
  return Object.fromEntries(
    Object.entries(plainData(machine, keywords) as Values).filter(([, value]) => value !== null),
  );
}

function answer(
  { askLater, project, writtenByBuild = [] }: HostContext,
  { disk }: Machine,
  question: [name: string, settings: unknown],
  read: (context: SourceContext) => Promise<Reading>,
): string {
  // The tool is asked about the checkout as it is, from the project's folder.
  const isUnchanged = disk.folder === project.folder && disk.changes.length + writtenByBuild.length === 0;
  const reading = isUnchanged ? askLater?.(question, read) : undefined;
  return reading?.version ?? unsupported(`a call of \`${question[0]}\` that is not followed`);
}
