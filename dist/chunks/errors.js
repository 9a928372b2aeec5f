import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
  get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
}) : x)(function(x) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x + '" is not supported');
});
var __commonJS = (cb, mod) => function __require2() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/errors.ts
var PyverError = class extends Error {
  remedy;
  setting;
  file;
  line;
  constructor(message, remedy, origin = {}) {
    super(message);
    this.remedy = remedy;
    this.setting = origin.setting;
    this.file = origin.file;
    this.line = origin.line;
  }
};
var ConfigurationError = class extends PyverError {
  name = "ConfigurationError";
  code = "configuration";
};
var UsageError = class extends ConfigurationError {
  name = "UsageError";
  code = "usage";
};
var DeclarationError = class extends ConfigurationError {
  name = "DeclarationError";
  code = "declaration";
};
var NoVcsError = class extends PyverError {
  name = "NoVcsError";
  code = "no-vcs";
};
var VcsError = class extends PyverError {
  name = "VcsError";
  code = "vcs";
};
var NoTagError = class extends PyverError {
  name = "NoTagError";
  code = "no-tag";
};
var InvalidTagError = class extends PyverError {
  name = "InvalidTagError";
  code = "invalid-tag";
};
var InvalidVersionError = class extends PyverError {
  name = "InvalidVersionError";
  code = "invalid-version";
};
var NotSdistError = class extends PyverError {
  name = "NotSdistError";
  code = "not-sdist";
};
var MethodError = class extends PyverError {
  name = "MethodError";
  code = "method";
};
var NeedsPythonError = class extends PyverError {
  name = "NeedsPythonError";
  code = "needs-python";
  constructor(message, origin = {}) {
    super(
      message,
      "Set `run-backend: fallback` to ask the project's backend, or name a file that holds the version in `version-file`.",
      origin
    );
  }
};
var LimitError = class extends PyverError {
  name = "LimitError";
  code = "limit";
};
var RemoteError = class extends PyverError {
  name = "RemoteError";
  code = "remote";
};
var WriteError = class extends PyverError {
  name = "WriteError";
  code = "write";
};
function settingError(message, remedy, origin) {
  return new (origin.file === void 0 ? UsageError : ConfigurationError)(message, remedy, origin);
}
function blame(origin, work) {
  const rethrow = (error) => {
    if (error instanceof PyverError && error.file === void 0 && error.setting === void 0) {
      error.setting = origin.setting;
      error.file = origin.file;
      error.line = origin.line;
    }
    throw error;
  };
  try {
    const result = work();
    return result instanceof Promise ? result.catch(rethrow) : result;
  } catch (error) {
    return rethrow(error);
  }
}
async function attempt(work) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof PyverError) return error;
    throw error;
  }
}
function formatPlace({ file, line }) {
  if (file === void 0) return "";
  return line === void 0 ? file : `${file}:${line}`;
}
function formatProblem(problem) {
  return `${[formatPlace(problem), problem.setting, problem.message].filter(Boolean).join(": ")} ${problem.remedy}`;
}
function messageOf(thrown) {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
function quote(value) {
  return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}\u2026` : value);
}

export {
  __require,
  __commonJS,
  __toESM,
  PyverError,
  ConfigurationError,
  UsageError,
  DeclarationError,
  NoVcsError,
  VcsError,
  NoTagError,
  InvalidTagError,
  InvalidVersionError,
  NotSdistError,
  MethodError,
  NeedsPythonError,
  LimitError,
  RemoteError,
  WriteError,
  settingError,
  blame,
  attempt,
  formatPlace,
  formatProblem,
  messageOf,
  quote
};
