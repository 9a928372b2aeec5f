import { quote } from "../errors.ts";
import { checkSize, type ExceptionType, PythonError, unsupported } from "./exceptions.ts";
import { formatValue } from "./format-spec.ts";
import { ascii, repr, str } from "./repr.ts";
import { getItem } from "./sequences.ts";
import { type Keywords, PyObject, type PyValue, typeName } from "./values.ts";

export { formatValue };

const CONVERSIONS: Readonly<Record<string, (value: PyValue) => string>> = { s: str, r: repr, a: ascii };

/** `template.format(*args, **keywords)` */
export function strFormat(template: string, args: readonly PyValue[], keywords: Keywords = {}): string {
  return new Formatter(template, args, keywords).render(template, 0);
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
    const token = /[^{}]+|\{\{?|\}\}?/y;
    let result = "";
    for (let found = token.exec(text); found; found = token.exec(text)) {
      const [piece] = found;
      if (piece === "}") this.#fail("ValueError", "has a single }");
      if (piece === "{") {
        const { name, conversion, spec, end } = this.#parseField(text, token.lastIndex);
        const value = this.#convert(this.#lookUp(name), conversion);
        result += formatValue(value, spec.includes("{") ? this.render(spec, depth + 1) : spec);
        token.lastIndex = end;
      } else {
        result += piece === "{{" || piece === "}}" ? piece[0] : piece;
      }
      checkSize(result.length);
    }
    return result;
  }

  #parseField(
    text: string,
    start: number,
  ): { name: string; conversion: string | undefined; spec: string; end: number } {
    const head = /((?:[^[{}:!]|\[[^\]]*\]){0,1000})(?:!(.))?([:}])/suy;
    head.lastIndex = start;
    const [, name = "", conversion, closer] = head.exec(text) ?? this.#fail("ValueError", "has a malformed field");
    let end = head.lastIndex;
    for (let open = closer === ":" ? 1 : 0; open > 0; end++) {
      if (end === text.length) this.#fail("ValueError", "has a { that is never closed");
      open += Number(text[end] === "{") - Number(text[end] === "}");
    }
    return { name, conversion, spec: text.slice(head.lastIndex, end - 1), end };
  }

  #convert(value: PyValue, conversion: string | undefined): PyValue {
    if (conversion === undefined) return value;
    return CONVERSIONS[conversion]?.(value) ?? this.#fail("ValueError", `has the unknown conversion !${conversion}`);
  }

  #lookUp(name: string): PyValue {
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

  #fail(type: ExceptionType, problem: string, remedy = "Write it as Python's str.format expects."): never {
    throw new PythonError(type, `The format ${quote(this.#template)} ${problem}.`, remedy);
  }
}
