// The settings of pdm-backend that name a function of the project's, as `module:function(arguments)`.
import { ConfigurationError, quote } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import { instance } from "../../../python/evaluator/calls.ts";
import { requireModule } from "../../../python/evaluator/import-statements.ts";
import { listOf } from "../../../python/evaluator/iteration.ts";
import { memberOf } from "../../../python/evaluator/library/model.ts";
import type { Machine } from "../../../python/evaluator/machine.ts";
import { attributeOf } from "../../../python/evaluator/members.ts";
import { Program } from "../../../python/evaluator/program.ts";
import { asString, Closure, Unknown, unsupported, type Value } from "../../../python/evaluator/values.ts";
import { CheckoutHost } from "../../shared/python/checkout-host.ts";
import type { Reading, Source, SourceContext } from "../../source.ts";
import { tagToolModels } from "../tag-calls.ts";
import type { PdmHistory } from "./scm-history.ts";

const REFERENCE = /^([\w.]+):([\w.]+)\s*(?:\(([^)]+)\))?/;

type Call = (machine: Machine, callee: Value, written: () => Value[]) => Value;

export const pdmCall: Source = {
  read(context): Reading {
    const table = context.project.pyproject.table("tool", "pdm", "version");
    table.allowOnly(["source", "getter", "fallback_version", "write_to", "write_template"]);
    const origin = table.origin("getter");
    const result = callNamed(context, table, "getter", (machine, callee, written) =>
      machine.callWith(callee, ...written()),
    );
    if (result.version !== undefined) return { ...result, version: result.version, from: "pdm's `getter`", origin };
    const [message, remedy] = ["The `getter` returns None.", "Make it return the version."];
    const version = table.string("fallback_version");
    if (version === undefined || !context.allowFallback) throw new ConfigurationError(message, remedy, origin);
    return { version, from: "the fallback version", origin, fallback: { message, remedy, ...origin } };
  },
};

/** What the function in `version_format` makes of the history. `distance` is None on a tag. */
export function formatByFunction(context: SourceContext, table: Table, base: string, history: PdmHistory): string {
  const { tag, distance, dirty, node, branch, commit } = history;
  const { version, buildFailure } = callNamed(context, table, "version_format", (machine, callee) => {
    const scmVersion = instance("SCMVersion", {
      version: () => machine.callWith(memberOf(machine, "packaging.version", "Version"), base),
      distance: () => (distance === 0 && tag !== undefined ? null : BigInt(distance)),
      dirty: () => dirty,
      node: () => node ?? null,
      branch: () => (commit === undefined ? null : (branch ?? "HEAD")),
    });
    const { parameters } = callee instanceof Closure ? callee.definition : unsupported("this formatter", callee);
    const more = parameters.length > 1 ? [new Unknown(machine.control.cause("pdm-backend's context"))] : [];
    return asString(machine.callWith(callee, scmVersion, ...more));
  });
  if (buildFailure) throw new ConfigurationError(buildFailure.message, buildFailure.remedy, buildFailure);
  return version ?? "";
}

function callNamed(context: SourceContext, table: Table, key: string, call: Call): Partial<Reading> {
  const [reference, origin] = [table.requiredString(key), table.origin(key)];
  const [, module, attributes = "", written] = REFERENCE.exec(reference) ?? [];
  if (module === undefined) {
    throw new ConfigurationError(`${quote(reference)} names no function.`, "Write it as `module:function`.", origin);
  }
  const { folder } = context.project;
  const host = new CheckoutHost(context);
  // The backend imports the module by its name, so there is no file to start from.
  const start = { path: context.project.resolve("pyproject.toml"), name: origin.file ?? key, text: "" };
  const program = new Program(host, start, { searchPaths: [folder], modules: tagToolModels(context) });
  const { value, failure } = program.ask(`The result of \`${key}\``, origin, (machine, scope) => {
    const callee = attributes
      .split(".")
      .reduce<Value>((owner, name) => attributeOf(machine, owner, name), requireModule(machine, module));
    const result = call(machine, callee, () =>
      written === undefined ? [] : listOf(machine, machine.evaluateText(`(${written},)`, scope, "literal")),
    );
    return result === null ? undefined : asString(result);
  });
  return { ...(value !== undefined && { version: value }), buildFailure: host.decodeFailure ?? failure };
}
