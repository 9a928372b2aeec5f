import {
  PyObject,
  wrongType
} from "./python-repr-2.js";
import {
  PythonError,
  unsupported
} from "./python-exceptions.js";

// src/python/functions.ts
var PyFunction = class extends PyObject {
  typeName = "function";
  call;
  constructor(call2) {
    super();
    this.call = call2;
  }
  equals() {
    throw unsupported("Comparing a function");
  }
};
function defineFunction(signature, body) {
  return new PyFunction((args, keywords) => body(...bind(signature, args, keywords)));
}
function call(callee, args, keywords = {}) {
  if (callee instanceof PyObject && callee.call) return callee.call(args, keywords);
  return wrongType("A function is needed", callee);
}
function bind(signature, args, keywords) {
  const [functionName, ...written] = signature.match(/[\w?/]+/g) ?? [];
  const parameters = written.filter((parameter) => parameter !== "/");
  const names = parameters.map((parameter) => parameter.replace("?", ""));
  const fail = (problem) => {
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
  const missing = parameters.find((parameter, index) => !parameter.endsWith("?") && bound[index] === void 0);
  return missing ? fail(`needs the argument ${missing}`) : bound;
}

export {
  PyFunction,
  defineFunction,
  call
};
