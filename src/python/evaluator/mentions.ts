/** What a piece of code could touch, going by its words alone. */
export interface Mentions {
  readonly names: ReadonlySet<string>;
  readonly attributes: ReadonlySet<string>;
  /** Attributes that it may assign or delete on something other than `self`. */
  readonly stored: ReadonlySet<string>;
  /** Names that it declares `global` or `nonlocal`. */
  readonly declared: ReadonlySet<string>;
  /** What its one-line strings hold, in order. */
  readonly quoted: ReadonlySet<string>;
}

const WORD = /[\p{ID_Continue}]+/gu;
// Comments and plain strings hold no code; an f-string may. A string needs no end, so that no match is ever retried.
const TEXT =
  /#.*|(?<!\w)(\w{0,2})(?:("""|''')(?:[^\\"']+|\\[\s\S]?|(?!\2)["'])*\2?|(["'])(?:[^\\"'\n]+|\\[\s\S]?|(?!\3)["'])*\3?)/g;
/** In longer code the words of strings count too, which errs on the safe side and cannot overflow a regex's stack. */
const MAX_STRIPPED = 500_000;
const ASSIGNMENT = /^[ \t]*(?:del|for|with)\b.*|^.*(?<![=!<>])=(?!=)/gm;
const DECLARATION = /\b(?:global|nonlocal)\s[^;\n]*/g;

export const SETS_VARIABLE = /\benviron(?:\[[^\]\n]{0,200}\][ \t]*\+?=[^=]|\.(?:update|setdefault|pop))/;

export function mentionsIn(source: string): Mentions {
  const quoted = new Set<string>();
  const strip = (text: string, prefix = "", _triple?: string, quote?: string): string => {
    if (quote) quoted.add(text.slice(prefix.length + 1, -1));
    return /[ft]/i.test(prefix) ? text : " ";
  };
  const withoutText = source.length > MAX_STRIPPED ? source : source.replace(TEXT, strip);
  const code = withoutText.replaceAll("\\\n", " ").normalize("NFKC");
  const whole = wordsIn(code);
  const matching = (pattern: RegExp): string => code.match(pattern)?.join("\n") ?? "";
  return {
    ...whole,
    quoted,
    stored: wordsIn(matching(ASSIGNMENT).replace(/\b(?:self|cls)\./g, "")).attributes,
    declared: wordsIn(matching(DECLARATION)).names,
  };
}

function wordsIn(code: string): Pick<Mentions, "names" | "attributes"> {
  const names = new Set<string>();
  const attributes = new Set<string>();
  for (const { 0: word, index } of code.matchAll(WORD)) (code[index - 1] === "." ? attributes : names).add(word);
  return { names, attributes };
}
