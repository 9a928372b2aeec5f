// src/python/characters.ts
function isAscii(text) {
  return !/[\x80-\uffff]/.test(text);
}
function startsPair(text, position) {
  return (text.codePointAt(position) ?? 0) > 65535;
}
function characterCount(text) {
  let count = 0;
  for (let position = 0; position < text.length; position += startsPair(text, position) ? 2 : 1) count++;
  return count;
}
function firstCharacters(text, count) {
  if (count === void 0) return text;
  let end = 0;
  for (let taken = 0; taken < count && end < text.length; taken++) end += startsPair(text, end) ? 2 : 1;
  return text.slice(0, end);
}

// src/python/whitespace.ts
var WHITESPACE = "	\n\v\f\r \x85\xA0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u2028\u2029\u202F\u205F\u3000";
function lstrip(text, characters = WHITESPACE) {
  const unwanted = new Set(characters);
  let start = 0;
  for (const character of text) {
    if (!unwanted.has(character)) break;
    start += character.length;
  }
  return text.slice(start);
}
function rstrip(text, characters = WHITESPACE) {
  const unwanted = new Set(characters);
  let end = text.length;
  while (end > 0) {
    const width = startsPair(text, end - 2) ? 2 : 1;
    if (!unwanted.has(text.slice(end - width, end))) break;
    end -= width;
  }
  return text.slice(0, end);
}
function strip(text, characters = WHITESPACE) {
  return rstrip(lstrip(text, characters), characters);
}

export {
  isAscii,
  startsPair,
  characterCount,
  firstCharacters,
  WHITESPACE,
  lstrip,
  rstrip,
  strip
};
