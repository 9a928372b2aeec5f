import type {
  Argument,
  Comprehension,
  DictEntry,
  Expression,
  ExpressionOf,
  FunctionDefinition,
} from "../syntax/tree.ts";
import { iterate, listOf, pairOf } from "./iteration.ts";
import type { Machine } from "./machine.ts";
import { attributeOf, itemOf, setAttribute, setItem, sliceOf } from "./members.ts";
import { innerScope, valueOfName } from "./names.ts";
import { runOpaque } from "./opaque.ts";
import { applyBinary, applyUnary, compare } from "./operators.ts";
import { Unordered } from "./sets.ts";
import { bind, mergeEntries, setEntry, setUnknownEntries } from "./store.ts";
import { formatField } from "./text.ts";
import {
  Bytes,
  Closure,
  Code,
  Dict,
  Generated,
  isTruthy,
  Present,
  type Scope,
  Tuple,
  Unknown,
  unsupported,
  type Value,
} from "./values.ts";

export function evaluate(machine: Machine, scope: Scope, node: Expression): Value {
  const value = machine.control.nested(() => evaluateNode(machine, scope, node));
  if (value instanceof Unknown && !(value instanceof Present)) machine.control.mayJump("raise", value.cause);
  return value;
}

function evaluateNode(machine: Machine, scope: Scope, node: Expression): Value {
  const of = (child: Expression): Value => evaluate(machine, scope, child);
  const apply = <const T extends readonly Value[]>(operands: T, operation: (...operands: T) => Value): Value =>
    machine.attempt(operands, () => operation(...operands));
  switch (node.kind) {
    case "constant":
      return node.value;
    case "bytes":
      return new Bytes(node.value);
    case "template":
      return apply(node.parts.map(of), (...parts) =>
        parts.reduce((text, part) => applyBinary(machine, "+", text, part), ""),
      );
    case "field":
      return apply([of(node.value), of(node.spec)], (value, spec) =>
        formatField(machine, value, node.conversion, spec),
      );
    case "name":
      return valueOfName(machine, scope, node.name);
    case "tuple":
    case "list":
    case "set":
      return evaluateDisplay(machine, scope, node.kind, node.items);
    case "dict":
      return evaluateDict(machine, scope, node.entries);
    case "comprehension":
      return evaluateComprehension(machine, scope, node);
    case "unary":
      return apply([of(node.operand)], (operand) => applyUnary(machine, node.operator, operand));
    case "binary":
      if (node.operator === "and" || node.operator === "or") return evaluateLogical(machine, scope, node);
      return apply([of(node.left), of(node.right)], (left, right) => applyBinary(machine, node.operator, left, right));
    case "comparison":
      return evaluateComparison(machine, scope, of(node.first), node.rest);
    case "conditional": {
      const test = truthOf(machine, of(node.test));
      if (test instanceof Unknown) return maybeEvaluate(machine, scope, test, [node.whenTrue, node.whenFalse]);
      return of(test ? node.whenTrue : node.whenFalse);
    }
    case "walrus": {
      const value = of(node.value);
      bind(machine, scope, node.name, value);
      return value;
    }
    case "attribute":
      return apply([of(node.owner)], (owner) => attributeOf(machine, owner, node.name));
    case "subscript": {
      const owner = of(node.owner);
      if (node.index.kind !== "slice")
        return apply([owner, of(node.index)], (_, index) => itemOf(machine, owner, index));
      const bounds = node.index.bounds.map((bound) => (bound ? of(bound) : null));
      return machine.attempt([owner], () => sliceOf(machine, owner, bounds));
    }
    case "call":
      return evaluateCall(machine, scope, node);
    case "lambda":
      return defineFunction(machine, scope, node.definition);
    case "yield":
      return evaluateYield(machine, scope, node);
    case "opaque":
      if (/\byield\b/.test(node.code)) scope.onYield?.(undefined);
      // It runs here and now, so what it does with its module's variables cannot be taken to be harmless.
      if (/\b(?:exec|eval|globals)\b/.test(node.code))
        machine.escape([scope.globals], machine.control.cause("syntax that is not followed"));
      return runOpaque(machine, scope, node.code);
    case "starred":
    case "slice":
    case "unmodelled":
      return machine.unknown("a kind of value that is not modelled");
  }
}

function evaluateYield(machine: Machine, scope: Scope, node: ExpressionOf<"yield">): Value {
  const value = evaluate(machine, scope, node.value);
  const { onYield } = scope;
  if (!onYield) return machine.unknown("`yield` outside a generator");
  if (!node.isFrom) {
    onYield(value);
    return null;
  }
  const outcome = machine.attempt([value], () => {
    if (value instanceof Generated) for (const item of listOf(machine, value)) onYield(item);
    else for (const item of iterate(machine, value)) onYield(item);
  });
  if (outcome instanceof Unknown) onYield(undefined);
  return new Unknown(machine.control.cause("the result of `yield from`"));
}

export function truthOf(machine: Machine, value: Value): boolean | Unknown {
  return machine.attempt([], () => isTruthy(value));
}

/** The result is one of the expressions, or another value, depending on a test that is not known. */
function maybeEvaluate(machine: Machine, scope: Scope, test: Unknown, choices: readonly Expression[]): Unknown {
  for (const choice of choices) {
    machine.maybe(test.cause, () => machine.escape([evaluate(machine, scope, choice)], test.cause));
  }
  return test;
}

function evaluateLogical(machine: Machine, scope: Scope, node: ExpressionOf<"binary">): Value {
  const left = evaluate(machine, scope, node.left);
  const test = truthOf(machine, left);
  if (!(test instanceof Unknown))
    return test === (node.operator === "or") ? left : evaluate(machine, scope, node.right);
  machine.escape([left], test.cause);
  return maybeEvaluate(machine, scope, test, [node.right]);
}

function evaluateComparison(
  machine: Machine,
  scope: Scope,
  first: Value,
  rest: ExpressionOf<"comparison">["rest"],
): Value {
  let left = first;
  for (const [index, { operator, operand }] of rest.entries()) {
    const isMembership = operand.kind === "set" && operator.endsWith("in") && index === rest.length - 1;
    const right = evaluate(machine, scope, isMembership ? { ...operand, kind: "tuple" } : operand);
    const holds = compare(machine, operator, left, right);
    const later = rest.slice(index + 1).map((link) => link.operand);
    if (holds instanceof Unknown) return maybeEvaluate(machine, scope, holds, later);
    if (!holds) return false;
    left = right;
  }
  return true;
}

/** Items with `*` unpacked. `gap` is set when there are more, of which nothing is known. */
function evaluateItems(
  machine: Machine,
  scope: Scope,
  nodes: readonly Expression[],
): { items: Value[]; gap?: Unknown } {
  const groups = nodes.map((node) => {
    const value = evaluate(machine, scope, node.kind === "starred" ? node.value : node);
    return node.kind === "starred" ? machine.attempt([value], () => listOf(machine, value)) : [value];
  });
  return { items: groups.flat(), gap: groups.find((group) => group instanceof Unknown) };
}

function evaluateDisplay(machine: Machine, scope: Scope, kind: string, nodes: readonly Expression[]): Value {
  const { items, gap } = evaluateItems(machine, scope, nodes);
  return machine.attempt(items, () => {
    if (gap) unsupported("`*` of this value", gap);
    if (kind === "set") return new Unordered(machine, items);
    return kind === "list" ? machine.list(items) : new Tuple(items);
  });
}

function evaluateDict(machine: Machine, scope: Scope, entries: readonly DictEntry[]): Dict {
  const dict = machine.dict();
  for (const entry of entries) {
    const key = entry.key && evaluate(machine, scope, entry.key);
    const value = evaluate(machine, scope, entry.value);
    const outcome = machine.attempt([value], () => {
      if (key !== undefined) setEntry(machine, dict, key, value);
      else mergeEntries(machine, dict, value instanceof Dict ? value : unsupported("`**` of this value", value));
    });
    if (outcome instanceof Unknown) setUnknownEntries(machine, dict, outcome.cause);
  }
  return dict;
}

function evaluateCall(machine: Machine, scope: Scope, { callee, args, line }: ExpressionOf<"call">): Value {
  const { control } = machine;
  const target = evaluate(machine, scope, callee);
  const isPositional = ({ name }: Argument): boolean => name === undefined || name === "*";
  const nodes = args
    .filter(isPositional)
    .map(({ name, value }): Expression => (name ? { kind: "starred", value } : value));
  const { items, gap } = evaluateItems(machine, scope, nodes);
  const keywords = machine.dict();
  const outer = control.origin;
  for (const argument of args.filter((each) => !isPositional(each))) {
    control.origin = { ...outer, line: outer.line && argument.line };
    addKeywords(machine, scope, keywords, argument);
  }
  control.origin = { ...outer, line: outer.line && line };
  const result = gap
    ? machine.attempt([target, keywords, ...items], () => unsupported("`*` of this value", gap))
    : machine.call(target, { positional: items, keywords, scope });
  control.origin = outer;
  return result;
}

/** Unlike in a dict, what is unknown cannot replace a keyword, since giving one twice is an error. */
function addKeywords(machine: Machine, scope: Scope, keywords: Dict, { name = "", value }: Argument): void {
  const more = evaluateDict(machine, scope, [
    { key: name === "**" ? undefined : { kind: "constant", value: name }, value },
  ]);
  for (const [hash, entry] of more.entries) {
    if (!keywords.entries.has(hash) || !(entry.value instanceof Unknown)) keywords.entries.set(hash, entry);
  }
  keywords.open ??= more.open;
  keywords.blurred ??= more.blurred;
}

export function defineFunction(machine: Machine, scope: Scope, definition: FunctionDefinition): Closure {
  const defaults = new Map<string, Value>();
  for (const { name, fallback } of definition.parameters) {
    if (fallback) defaults.set(name, evaluate(machine, scope, fallback));
  }
  const code = new Code(definition.code, scope, [...defaults.values()], machine.control.cause("a function"));
  return new Closure(definition, defaults, code);
}

function evaluateComprehension(machine: Machine, outer: Scope, node: Comprehension): Value {
  if (node.code.includes(":=") || !node.loops[0]) return runOpaque(machine, outer, node.code);
  const first = evaluate(machine, outer, node.loops[0].iterable);
  const scope = innerScope(machine, outer, "comprehension");
  function* from(depth: number): Generator<Value> {
    const loop = node.loops[depth];
    if (!loop) {
      yield evaluate(machine, scope, node.element);
      return;
    }
    for (const item of iterate(machine, depth === 0 ? first : evaluate(machine, scope, loop.iterable))) {
      assign(machine, scope, loop.target, item);
      if (loop.conditions.every((test) => isTruthy(evaluate(machine, scope, test)))) yield* from(depth + 1);
    }
  }
  const holds = [first, new Code(node.code, scope, [], machine.control.cause("a comprehension"))];
  if (node.type === "generator") return machine.stream(from(0), holds);
  return machine.attempt(holds, () => {
    const items = [...from(0)];
    if (node.type === "set") return new Unordered(machine, items);
    return node.type === "list" ? machine.list(items) : machine.dict(items.map((item) => pairOf(machine, item)));
  });
}

export function assign(machine: Machine, scope: Scope, target: Expression, value: Value): void {
  if (target.kind === "name") bind(machine, scope, target.name, value);
  else if (target.kind === "tuple" || target.kind === "list") unpack(machine, scope, target.items, value);
  else if (target.kind === "starred") assign(machine, scope, target.value, value);
  else if (target.kind === "attribute") {
    const owner = evaluate(machine, scope, target.owner);
    machine.attempt([owner, value], () => setAttribute(machine, owner, target.name, value));
  } else if (target.kind === "subscript") {
    const [owner, index] = [evaluate(machine, scope, target.owner), evaluate(machine, scope, target.index)];
    machine.attempt([owner, value], () => setItem(machine, owner, index, value));
  } else machine.attempt([], () => machine.fail("SyntaxError", "an assignment to an expression"));
}

function unpack(machine: Machine, scope: Scope, targets: readonly Expression[], value: Value): void {
  const star = targets.findIndex((target) => target.kind === "starred");
  const items = machine.attempt([value], () => {
    const all = listOf(machine, value);
    const extra = all.length - targets.length;
    if (star < 0 ? extra !== 0 : extra < -1) machine.fail("ValueError", "unpacking the wrong number of values");
    return star < 0 ? all : all.toSpliced(star, extra + 1, machine.list(all.slice(star, star + extra + 1)));
  });
  for (const [index, target] of targets.entries()) {
    assign(machine, scope, target, items instanceof Unknown ? items : (items[index] ?? null));
  }
}
