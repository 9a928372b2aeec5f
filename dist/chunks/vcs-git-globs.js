import {
  LimitError,
  quote
} from "./errors.js";

// src/vcs/git/globs.ts
var NAMED_CLASSES = new Map(
  Object.entries({
    alnum: "0-9a-zA-Z",
    alpha: "a-zA-Z",
    blank: " \\t",
    cntrl: "\\0-\\x1f\\x7f",
    digit: "0-9",
    graph: "!-~",
    lower: "a-z",
    print: " -~",
    punct: "!-/:-@\\[-`{-~",
    space: " \\t\\n\\r",
    upper: "A-Z",
    xdigit: "0-9a-fA-F"
  })
);
var NEVER = "(?!)";
var MAX_GLOB_LENGTH = 1e3;
function tagMatcher({ match = [], exclude = [] }) {
  const [wanted, unwanted] = [match.map(compileGlob), exclude.map(compileGlob)];
  return (name) => {
    const bytes = bytesOf(name);
    const fits = (glob) => glob.test(bytes);
    return (wanted.length === 0 || wanted.some(fits)) && !unwanted.some(fits);
  };
}
function bytesOf(text) {
  return /[^\0-~]/.test(text) ? Buffer.from(text).toString("latin1") : text;
}
function compileGlob(glob) {
  if (glob.length > MAX_GLOB_LENGTH) {
    throw new LimitError(`The glob ${quote(glob)} is longer than ${MAX_GLOB_LENGTH} characters.`, "Shorten it.");
  }
  const rest = [...bytesOf(glob)].reverse();
  const parts = [""];
  for (let next = rest.pop(); next !== void 0; next = rest.pop()) {
    if (next === "*") parts.push("");
    else parts[parts.length - 1] += readAtom(next, rest);
  }
  const first = parts.shift();
  const last = parts.pop();
  const middle = parts.filter(Boolean).map((part, index) => `(?=(.*?${part}))\\${index + 1}`);
  return new RegExp(`^${first}${middle.join("")}${last === void 0 ? "" : `.*${last}`}$`, "s");
}
function readAtom(byte, rest) {
  if (byte === "?") return ".";
  if (byte === "[") return readClass(rest);
  const plain = byte === "\\" ? rest.pop() : byte;
  return plain === void 0 ? NEVER : literal(plain);
}
function readClass(rest) {
  const negated = (rest.at(-1) === "!" || rest.at(-1) === "^") && rest.pop();
  const unescaped = (byte) => (byte === "\\" ? rest.pop() : byte) ?? "";
  let members = "";
  let previous = "";
  for (let byte = rest.pop(); byte !== void 0; byte = rest.pop()) {
    if (byte === "]" && members) return `[${negated ? "^" : ""}${members}]`;
    const name = byte === "[" ? takeClassName(rest) : void 0;
    if (name !== void 0) {
      if (!NAMED_CLASSES.has(name)) break;
      members += NAMED_CLASSES.get(name);
      previous = "";
    } else if (byte === "-" && previous && rest.at(-1) !== "]") {
      const end = unescaped(rest.pop());
      if (end >= previous) members += `-${literal(end)}`;
      previous = "";
    } else {
      previous = unescaped(byte);
      members += literal(previous);
    }
  }
  return NEVER;
}
function takeClassName(rest) {
  const [taken = "", name] = /^:([^\]]*):\]/.exec(rest.slice(-20).reverse().join("")) ?? [];
  rest.length -= taken.length;
  return name;
}
function literal(byte) {
  return `\\x${(byte.charCodeAt(0) || 0).toString(16).padStart(2, "0")}`;
}

export {
  tagMatcher
};
