import { PythonError, unsupported } from "./exceptions.ts";
import { type Keywords, PyObject, type PyValue, wrongType } from "./values.ts";

type Call = (args: readonly PyValue[], keywords: Keywords) => PyValue;

export class PyFunction extends PyObject {
  readonly typeName = "function";
  override readonly call: Call;

  constructor(call: Call) {
    super();
    this.call = call;
  }

  override equals(): boolean {
    throw unsupported("Comparing a function");
  }
}

/**
 * A function with a signature such as `replace(old, new, count?, /)`, where `?` marks an optional parameter and `/`
 * ends the positional ones. `body` gets the arguments in that order, and undefined for one that was left out.
 */
export function defineFunction(signature: string, body: (...args: PyValue[]) => PyValue): PyFunction {
  return new PyFunction((args, keywords) => body(...(bind(signature, args, keywords) as PyValue[])));
}

export function call(callee: PyValue, args: readonly PyValue[], keywords: Keywords = {}): PyValue {
  if (callee instanceof PyObject && callee.call) return callee.call(args, keywords);
  return wrongType("A function is needed", callee);
}

function bind(signature: string, args: readonly PyValue[], keywords: Keywords): (PyValue | undefined)[] {
  const [functionName, ...written] = signature.match(/[\w?/]+/g) ?? [];
  const parameters = written.filter((parameter) => parameter !== "/");
  const names = parameters.map((parameter) => parameter.replace("?", ""));
  const fail = (problem: string): never => {
    throw new PythonError("TypeError", `${functionName}() ${problem}.`);
  };
  if (args.length > names.length) fail(`takes at most ${names.length} arguments, but got ${args.length}`);
  const bound = names.map((_, index) => args[index]);
  for (const [keyword, value] of Object.entries(keywords)) {
    const index = names.indexOf(keyword);
    if (index < Math.max(0, written.indexOf("/"))) fail(`has no keyword argument ${keyword}`);
    if (index < args.length) fail(`got ${keyword} twice`);
    bound[index] = value;
  }
  const missing = parameters.find((parameter, index) => !parameter.endsWith("?") && bound[index] === undefined);
  return missing ? fail(`needs the argument ${missing}`) : bound;
}
