import { decoderFor } from "../encodings.ts";
import { formatValue, strFormat } from "../format.ts";
import { CONVERSIONS, repr, str } from "../repr.ts";
import { stringMethod } from "../string-methods.ts";
import { expectString } from "../values.ts";
import { compute } from "./bridge.ts";
import { native } from "./calls.ts";
import { listOf } from "./iteration.ts";
import type { Machine } from "./machine.ts";
import {
  asString,
  Bytes,
  Dict,
  entriesOf,
  lookUp,
  Native,
  Tuple,
  underlying,
  unsupported,
  type Value,
} from "./values.ts";

export function formatField(machine: Machine, value: Value, conversion: string | undefined, spec: Value): Value {
  const convert = conversion === undefined ? undefined : CONVERSIONS[conversion];
  return compute(machine, [value, spec], (given, text) => formatValue(convert?.(given) ?? given, expectString(text)));
}

export function textOf(machine: Machine, value: Value): string {
  return asString(compute(machine, [value], str));
}

export function reprOf(machine: Machine, value: Value): string {
  return asString(compute(machine, [value], repr));
}

export function methodOfString(machine: Machine, text: string, name: string): Value | undefined {
  if (name === "encode") {
    return native(name, "encoding?", (encoding) => {
      const isAscii = encoding === "ascii" && Buffer.byteLength(text) === text.length;
      if (encoding !== null && !isAscii && !isUtf8(asString(encoding))) unsupported("this encoding");
      return new Bytes(Buffer.from(text).toString("latin1"));
    });
  }
  if (name === "format_map") return native(name, "mapping", (mapping) => formatMap(machine, text, mapping));
  const method = stringMethod(text, name);
  if (!method) return undefined;
  return new Native(name, {
    call({ positional, keywords }) {
      // Keywords that it does not name are left alone, since they are often `**locals()`.
      const named = entriesOf(keywords).filter(({ key }) => name !== "format" || text.includes(`{${key}`));
      const given =
        name === "join" ? positional.map((parts) => new Tuple(listOf(machine, parts).map(underlying))) : positional;
      return compute(machine, [text, ...given, ...named.map((entry) => entry.value)], (_, ...values) => {
        const pairs = named.map(({ key }, index) => [String(key), values[given.length + index] ?? null]);
        return method.call(values.slice(0, given.length), Object.fromEntries(pairs));
      });
    },
  });
}

/** Only the entries that the template names are touched, since the mapping is often `locals()`. */
function formatMap(machine: Machine, template: string, mapping: Value): Value {
  if (!(mapping instanceof Dict)) return unsupported("`format_map` of this value", mapping);
  const names = (template.match(/(?<=\{)[^{}!:.[]+/g) ?? []).filter((name) => lookUp(mapping, name) !== undefined);
  const values = names.map((name) => lookUp(mapping, name) ?? null);
  return machine.attempt(values, () =>
    compute(machine, values, (...given) =>
      strFormat(template, [], Object.fromEntries(names.map((name, index) => [name, given[index] ?? null]))),
    ),
  );
}

/** With no encoding it is UTF-8, as on Linux and macOS. */
export function decode(machine: Machine, bytes: Buffer, encoding: Value = null, errors: Value = null): string {
  const name = encoding === null ? "UTF-8" : asString(encoding);
  const decoder = decoderFor(name) ?? unsupported(`the encoding \`${name}\``);
  const text = decoder(bytes);
  if (text !== undefined) return text;
  if (errors === "replace" && isUtf8(name)) return bytes.toString();
  if (errors === "ignore" && isUtf8(name) && !bytes.includes("\uFFFD"))
    return bytes.toString().replaceAll("\uFFFD", "");
  if (errors !== null && errors !== "strict") unsupported("text with bytes that cannot be decoded");
  return machine.fail("UnicodeDecodeError", `a file that is not saved as ${name.toUpperCase()}`);
}

function isUtf8(encoding: string): boolean {
  return /^utf[-_]?8$/i.test(encoding);
}
