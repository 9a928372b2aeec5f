import { LimitError, quote } from "../../errors.ts";

export interface TagGlobs {
  /** Any tag when there are none. */
  readonly match?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
}

const NAMED_CLASSES = new Map(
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
    xdigit: "0-9a-fA-F",
  }),
);

const NEVER = "(?!)";
const MAX_GLOB_LENGTH = 1000;

/** Which names `git describe --match ... --exclude ...` considers. A malformed glob matches nothing, as in git. */
export function tagMatcher({ match = [], exclude = [] }: TagGlobs): (name: string) => boolean {
  const [wanted, unwanted] = [match.map(compileGlob), exclude.map(compileGlob)];
  return (name) => {
    const bytes = bytesOf(name);
    const fits = (glob: RegExp): boolean => glob.test(bytes);
    return (wanted.length === 0 || wanted.some(fits)) && !unwanted.some(fits);
  };
}

/** To git, `?` and a class stand for one byte. */
function bytesOf(text: string): string {
  return /[^\0-~]/.test(text) ? Buffer.from(text).toString("latin1") : text;
}

function compileGlob(glob: string): RegExp {
  if (glob.length > MAX_GLOB_LENGTH) {
    throw new LimitError(`The glob ${quote(glob)} is longer than ${MAX_GLOB_LENGTH} characters.`, "Shorten it.");
  }
  const rest = [...bytesOf(glob)].reverse();
  const parts = [""];
  for (let next = rest.pop(); next !== undefined; next = rest.pop()) {
    if (next === "*") parts.push("");
    else parts[parts.length - 1] += readAtom(next, rest);
  }
  const first = parts.shift();
  const last = parts.pop();
  // Each middle part takes its earliest place for good, so that many stars cannot backtrack.
  const middle = parts.filter(Boolean).map((part, index) => `(?=(.*?${part}))\\${index + 1}`);
  return new RegExp(`^${first}${middle.join("")}${last === undefined ? "" : `.*${last}`}$`, "s");
}

/** `rest` holds the unread bytes, the next one last. */
function readAtom(byte: string, rest: string[]): string {
  if (byte === "?") return ".";
  if (byte === "[") return readClass(rest);
  const plain = byte === "\\" ? rest.pop() : byte;
  return plain === undefined ? NEVER : literal(plain);
}

function readClass(rest: string[]): string {
  const negated = (rest.at(-1) === "!" || rest.at(-1) === "^") && rest.pop();
  const unescaped = (byte: string | undefined): string => (byte === "\\" ? rest.pop() : byte) ?? "";
  let members = "";
  let previous = "";
  for (let byte = rest.pop(); byte !== undefined; byte = rest.pop()) {
    if (byte === "]" && members) return `[${negated ? "^" : ""}${members}]`;
    const name = byte === "[" ? takeClassName(rest) : undefined;
    if (name !== undefined) {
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

/** Takes `:digit:]` when it comes next. */
function takeClassName(rest: string[]): string | undefined {
  const [taken = "", name] = /^:([^\]]*):\]/.exec(rest.slice(-20).reverse().join("")) ?? [];
  rest.length -= taken.length;
  return name;
}

function literal(byte: string): string {
  return `\\x${(byte.charCodeAt(0) || 0).toString(16).padStart(2, "0")}`;
}
