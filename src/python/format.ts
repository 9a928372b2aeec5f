import { quote } from "../errors.ts";
import { checkSize, type ExceptionType, ITEM_SIZE, PythonError, unsupported } from "./exceptions.ts";
import { formatValue } from "./format-spec.ts";
import { checkAsciiDigits } from "./numbers.ts";
import { CONVERSIONS, joinBounded } from "./repr.ts";
import { getItem } from "./sequences.ts";
import { type Keywords, PyObject, type PyValue, typeName } from "./values.ts";

export { formatValue };

/** `template.format(*args, **keywords)` */
export function strFormat(template: string, args: readonly PyValue[], keywords: Keywords = {}): string {
  return new Formatter(template, args, keywords).render(template, 0);
}

/** `{name!conversion:spec}` */
export interface FormatField {
  readonly name: string;
  readonly conversion: string | undefined;
  readonly spec: string;
}

/** The literal text and the fields of a format, in order. */
export function parseFormat(template: string): (string | FormatField)[] {
  const parts: (string | FormatField)[] = [];
  const token = /[^{}]+|\{\{?|\}\}?/y;
  for (let piece = token.exec(template)?.[0]; piece; piece = token.exec(template)?.[0]) {
    checkSize(parts.length * ITEM_SIZE);
    if (piece === "}") fail(template, "ValueError", "has a single }");
    if (piece === "{") {
      const { end, ...field } = parseField(template, token.lastIndex);
      parts.push(field);
      token.lastIndex = end;
    } else {
      parts.push(piece === "{{" || piece === "}}" ? piece.slice(1) : piece);
    }
  }
  return parts;
}

function parseField(template: string, start: number): FormatField & { end: number } {
  const head = /((?:[^[{}:!]|\[[^\]]*\]){0,1000})(?:!(.))?([:}])/suy;
  head.lastIndex = start;
  const [, name = "", conversion, closer] =
    head.exec(template) ?? fail(template, "ValueError", "has a malformed field");
  let end = head.lastIndex;
  for (let open = closer === ":" ? 1 : 0; open > 0; end++) {
    if (end === template.length) fail(template, "ValueError", "has a { that is never closed");
    open += Number(template[end] === "{") - Number(template[end] === "}");
  }
  return { name, conversion, spec: template.slice(head.lastIndex, end - 1), end };
}

class Formatter {
  readonly #template: string;
  readonly #args: readonly PyValue[];
  readonly #keywords: Keywords;
  #numbering: "automatic" | "manual" | undefined;
  #nextArgument = 0;

  constructor(template: string, args: readonly PyValue[], keywords: Keywords) {
    this.#template = template;
    this.#args = args;
    this.#keywords = keywords;
  }

  /** A spec may hold fields too, but theirs may not. */
  render(text: string, depth: number): string {
    if (depth > 1) this.#fail("ValueError", "nests its fields too deeply");
    return joinBounded(parseFormat(text), "", (part) => {
      if (typeof part === "string") return part;
      const value = this.#convert(this.#lookUp(part.name), part.conversion);
      return formatValue(value, part.spec.includes("{") ? this.render(part.spec, depth + 1) : part.spec);
    });
  }

  #convert(value: PyValue, conversion: string | undefined): PyValue {
    if (conversion === undefined) return value;
    return CONVERSIONS[conversion]?.(value) ?? this.#fail("ValueError", `has the unknown conversion !${conversion}`);
  }

  #lookUp(name: string): PyValue {
    checkAsciiDigits(name);
    const [first = ""] = name.split(/[.[]/, 1);
    let value = /^\d*$/.test(first) ? this.#positional(first) : this.#named(first);
    for (const [, attribute, key] of name.slice(first.length).matchAll(/\.([^.[]+)|\[([^\]]+)\]|./gs)) {
      if (attribute !== undefined) value = this.#attribute(value, attribute);
      else if (key !== undefined) value = getItem(value, /^\d+$/.test(key) ? BigInt(key) : key);
      else this.#fail("ValueError", `has the malformed field ${quote(name)}`);
    }
    return value;
  }

  #positional(index: string): PyValue {
    const numbering = index === "" ? "automatic" : "manual";
    this.#numbering ??= numbering;
    if (this.#numbering !== numbering) this.#fail("ValueError", "mixes {} with numbered fields");
    const value = this.#args[index === "" ? this.#nextArgument++ : Number(index)];
    return value !== undefined ? value : this.#fail("IndexError", `has no value for {${index}}`, this.#choices());
  }

  #named(name: string): PyValue {
    const value = Object.hasOwn(this.#keywords, name) ? this.#keywords[name] : undefined;
    return value !== undefined
      ? value
      : this.#fail("KeyError", `has the unknown field ${quote(name)}`, this.#choices());
  }

  #attribute(owner: PyValue, name: string): PyValue {
    if (!(owner instanceof PyObject && owner.attribute)) throw unsupported(`${quote(name)} of a ${typeName(owner)}`);
    const value = owner.attribute(name);
    if (value !== undefined) return value;
    return this.#fail("AttributeError", `asks for ${quote(name)}, which a ${owner.typeName} does not have`);
  }

  #choices(): string | undefined {
    const names = Object.keys(this.#keywords);
    return names.length === 0 ? undefined : `Use one of: ${names.join(", ")}.`;
  }

  #fail(type: ExceptionType, problem: string, remedy?: string): never {
    return fail(this.#template, type, problem, remedy);
  }
}

function fail(template: string, type: ExceptionType, problem: string, remedy?: string): never {
  const message = `The format ${quote(template)} ${problem}.`;
  throw new PythonError(type, message, remedy ?? "Write it as Python's str.format expects.");
}
