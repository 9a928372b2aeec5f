import type { Origin } from "../../../errors.ts";
import type { TextFile } from "../../../project/text.ts";
import { listOf } from "../../../python/evaluator/iteration.ts";
import { isCallable } from "../../../python/evaluator/library/type-system.ts";
import type { Machine } from "../../../python/evaluator/machine.ts";
import { Program } from "../../../python/evaluator/program.ts";
import { plainData } from "../../../python/evaluator/snapshot.ts";
import { textOf } from "../../../python/evaluator/text.ts";
import {
  hashOf,
  isConstant,
  known,
  lookUp,
  Native,
  type Scope,
  underlying,
  type Value,
} from "../../../python/evaluator/values.ts";
import { CheckoutHost } from "./checkout-host.ts";
import { type ModuleQuestion, type PythonContext, type PythonValue, UndefinedVariableError } from "./value.ts";

export function evaluateInModule(context: PythonContext, file: TextFile, question: ModuleQuestion): PythonValue {
  const { expression = "__version__", asAttr, moduleName, searchPaths, modules } = question;
  const host = new CheckoutHost(context);
  const program = new Program(host, host.source(file.path), { moduleName, searchPaths, modules });
  const asked = question.origin ?? { file: file.name };
  const { value: answer, failure } = program.ask(`\`${expression}\``, asked, (machine, scope) => {
    const origin = originOf(scope, expression, file) ?? asked;
    machine.control.origin = origin;
    const value = machine.evaluateText(expression, scope);
    return { origin, value: asAttr ? attrText(machine, value) : plainData(machine, underlying(value)) };
  });
  return {
    ...answer,
    buildFailure: host.decodeFailure ?? failure,
    locate: () => host.locate(answer.value, (changed) => evaluateInModule(changed, file, question).value),
  };
}

/** Where the variable was last assigned, if the expression is one. */
function originOf({ globals }: Scope, expression: string, file: TextFile): Origin | undefined {
  if (!/^\w+$/.test(expression)) return undefined;
  if (lookUp(globals, expression) === undefined && lookUp(globals, "__getattr__") === undefined) {
    throw new UndefinedVariableError(expression, file);
  }
  return globals.entries.get(hashOf(expression))?.origin;
}

function attrText(machine: Machine, attribute: Value): string {
  const value = isCallable(known(attribute)) ? machine.callWith(attribute) : attribute;
  const plain = underlying(value);
  if (typeof plain === "string") return plain;
  const isSequence =
    plain instanceof Native ? (plain.behaviour.iterate ?? plain.behaviour.iterator) : !isConstant(plain);
  return (isSequence ? listOf(machine, value) : [value]).map((part) => textOf(machine, part)).join(".");
}
