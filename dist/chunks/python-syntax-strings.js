// src/python/syntax/strings.ts
var SIMPLE_ESCAPES = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "	",
  v: "\v"
};
var ESCAPE = /\\([0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gs;
function decodeEscapes(content, prefix) {
  if (prefix.includes("r")) return content;
  let isValid = true;
  const decoded = content.replace(ESCAPE, (written, code) => {
    if (prefix.includes("b") && /^[uUN]/.test(code)) return written;
    const point = /^[0-7]/.test(code) ? Number.parseInt(code, 8) : Number.parseInt(code.slice(1), 16);
    if (point <= 1114111) return String.fromCodePoint(point);
    isValid &&= !/^[xuUN]/.test(code);
    return SIMPLE_ESCAPES[code] ?? written;
  });
  return isValid ? decoded : void 0;
}
function literalLayout(literal) {
  const [opening = "", prefix = "", fence = ""] = /^(\w*)("""|'''|"|')/.exec(literal) ?? [];
  return { prefix: prefix.toLowerCase(), start: opening.length, end: literal.length - fence.length };
}

export {
  decodeEscapes,
  literalLayout
};
