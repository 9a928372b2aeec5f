import type { Span } from "../text.ts";

/** A heading in Markdown or reStructuredText. Its span takes in any overline and underline, but no final line end. */
export interface Heading extends Span {
  readonly title: string;
  /** What marks it: hashes such as `##`, an underline such as `/=`, or an overline too, as in `=/=`. */
  readonly form: string;
}

interface Line extends Span {
  readonly text: string;
}

const HASHES = /^ {0,3}#{1,6}[ \t]+(?=\S)/;
const FENCE = /^ {0,3}(```|~~~)/;

/** The headings in order, without those in code blocks or comments. */
export function* headingsOf(text: string): Generator<Heading> {
  let earlier: Line | undefined;
  let previous: Line | undefined;
  let closer: string | undefined;
  for (const { 1: content = "", index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const line = { text: content.trimEnd(), start: index, end: index + content.length };
    if (closer !== undefined) {
      if (line.text.includes(closer)) closer = undefined;
      continue;
    }
    const heading = hashedHeading(line) ?? underlinedHeading(earlier, previous, line);
    if (heading) yield heading;
    else closer = closerOf(line);
    [earlier, previous] = heading || closer ? [] : [previous, line];
  }
}

function closerOf({ text }: Line): string | undefined {
  if (text.trimStart().startsWith("<!--")) return text.includes("-->") ? undefined : "-->";
  // A longer row of tildes is an overline.
  return isRule(text) && text.startsWith("~~~~") ? undefined : FENCE.exec(text)?.[1];
}

function hashedHeading({ text, start, end }: Line): Heading | undefined {
  const hashes = HASHES.exec(text)?.[0];
  if (hashes === undefined) return undefined;
  return { title: text.slice(hashes.length), form: hashes.trim(), start, end };
}

function underlinedHeading(above: Line | undefined, line: Line | undefined, rule: Line): Heading | undefined {
  const title = line?.text.trim();
  if (!line || !title || isRule(title) || /^[-*+] /.test(title) || !isRule(rule.text)) return undefined;
  // Markdown's underlines may be short. Those of reStructuredText may not, which tells them from a fence.
  if (!/^[=-]/.test(rule.text) && rule.text.length < title.length) return undefined;
  const overline = above?.text === rule.text ? above : undefined;
  const mark = rule.text.charAt(0);
  return { title, form: `${overline ? mark : ""}/${mark}`, start: (overline ?? line).start, end: rule.end };
}

/** A heading of some form, with `\n` between its lines. */
export function formatHeading(form: string, title: string): string {
  if (!form.includes("/")) return `${form} ${title}`;
  const [overline = "", underline = ""] = form.split("/").map((mark) => mark.repeat(Math.max(title.length, 3)));
  return [overline, title, underline].filter(Boolean).join("\n");
}

function isRule(text: string): boolean {
  return text.length >= 3 && "=-~^*+#\"'".includes(text.charAt(0)) && text === text.charAt(0).repeat(text.length);
}
