const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

const ESCAPE = /\\([0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gs;

/** The text of a literal's content. Undefined for an invalid escape, and for `\N{…}`, which needs Unicode's names. */
export function decodeEscapes(content: string, prefix: string): string | undefined {
  if (prefix.includes("r")) return content;
  let isValid = true;
  const decoded = content.replace(ESCAPE, (written, code: string) => {
    if (prefix.includes("b") && /^[uUN]/.test(code)) return written;
    const point = /^[0-7]/.test(code) ? Number.parseInt(code, 8) : Number.parseInt(code.slice(1), 16);
    if (point <= 0x10ffff) return String.fromCodePoint(point);
    isValid &&= !/^[xuUN]/.test(code);
    return SIMPLE_ESCAPES[code] ?? written;
  });
  return isValid ? decoded : undefined;
}
