import type { Markup } from "../../project/changelog/document.ts";

/** Code stays code. Addresses and mentions become code, so that they link to nothing and call nobody. */
const CODE_OR_ISSUE =
  /``?([^`]+)``?|((?:[a-z]{2,10}:\/\/|(?<![a-z\d])www\.)[^\s`]+|(?<![a-z\d])@[\w/-]+)|(?<![\w/&])#(\d+)\b/gi;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "`": "&#96;" };
/** An underscore inside a word means nothing in either markup. */
const SPECIAL = /[\\*`|[\]~$&<>]|(?<![a-z\d])_|_(?![a-z\d])|:(?=:)|(?<=:):/gi;

export function link(markup: Markup, text: string, address: string | undefined): string {
  if (address === undefined) return text;
  return markup === "rst" ? `\`${text} <${address}>\`__` : `[${text}](${address})`;
}

/** A commit's words as one line that shows just those words, with `#12` linked. */
export function asText(markup: Markup, words: string, repositoryUrl: string | undefined): string {
  const line = words.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim();
  let text = "";
  let end = 0;
  for (const { 0: whole, 1: code, 2: bare, 3: issue, index } of line.matchAll(CODE_OR_ISSUE)) {
    text += escaped(markup, line.slice(end, index));
    // Two pieces of code that touch would run into one, and `!` would make an image of a link.
    if (markup === "markdown" && /[`!]$/.test(text)) text += " ";
    end = index + whole.length;
    const piece =
      issue === undefined
        ? asCode(markup, (code ?? bare ?? "").trim())
        : link(markup, whole, repositoryUrl && `${repositoryUrl}/issues/${issue}`);
    // reStructuredText sees inline markup only between blanks or punctuation.
    const gap = (neighbour: string, allowed: RegExp): string =>
      markup === "rst" && !allowed.test(neighbour) ? "\\ " : "";
    text += gap(line.charAt(index - 1), /^[ (]?$/) + piece + gap(line.charAt(end), /^[ ).,:;]?$/);
  }
  text += escaped(markup, line.slice(end));
  // At the start of a list's item, these would begin a heading, a list or a directive.
  return text.replace(/^(?:\(?(?:\d+|[a-z]|[ivx]+)(?=[.)](?: |$))|(?=[-+.:=]|#+(?: |$)))/i, "$&\\");
}

function asCode(markup: Markup, code: string): string {
  const ticks = markup === "rst" ? "``" : "`";
  return code && ticks + code + ticks;
}

function escaped(markup: Markup, text: string): string {
  return text.replace(SPECIAL, (character) => {
    if (markup === "rst") return "[]~$&<>".includes(character) ? character : `\\${character}`;
    return character === ":" ? character : (ENTITIES[character] ?? `\\${character}`);
  });
}
