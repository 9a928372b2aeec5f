// Every closing quote is optional, so that no text is scanned twice.
const STRING_OR_COMMENT = /("""|''').*?(?:\1|$)|"(?:\\.|[^"\\\n]+){0,1000}"?|'(?:\\.|[^'\\\n]+){0,1000}'?|#[^\n]*/gs;
const STARTS_DOCSTRING = /(?:^|\n|:\r?\n[ \t]*)$/;
const MAX_INDENT = 40;

/** Python code with blanks in place of its comments and docstrings, for a search of its words that needs no parser. */
export function withoutProse(text: string): string {
  return text.replace(STRING_OR_COMMENT, (found: string, tripleQuote: string | undefined, at: number) => {
    const isDocstring = tripleQuote && STARTS_DOCSTRING.test(text.slice(Math.max(0, at - MAX_INDENT), at));
    return isDocstring || found.startsWith("#") ? " ".repeat(found.length) : found;
  });
}
