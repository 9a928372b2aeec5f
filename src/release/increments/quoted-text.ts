/** Four tildes or more are likelier to underline a heading. */
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~~~(?!~))/;
/** Only at the start of a line, so that a sentence about `<details>` hides nothing. */
const HTML_BLOCK = /^\s*<(details|blockquote|pre)[\s>]/i;

/** Takes each line of a block, the first too, and tells whether the block ends with it. */
type Ending = (line: string) => boolean;

/** The lines that are the author's own. Bots quote other projects' notes, and templates hold examples. */
export function withoutQuotedText(lines: readonly string[]): string[] {
  let endsAt: Ending | undefined;
  return lines.map((line) => {
    endsAt ??= blockOpenedBy(line);
    if (!endsAt) return line;
    if (endsAt(line)) endsAt = undefined;
    return "";
  });
}

function blockOpenedBy(line: string): Ending | undefined {
  if (/^\s*>/.test(line)) return () => true;
  if (/^\s*<!--/.test(line)) return (each) => each.includes("-->");
  const tag = HTML_BLOCK.exec(`${line}\n`)?.[1];
  if (tag !== undefined) return elementEnding(tag);
  const fence = FENCE.exec(line)?.[1];
  return fence === undefined ? undefined : fenceEnding(fence);
}

function elementEnding(tag: string): Ending {
  const tags = new RegExp(`<(/?)${tag}\\b`, "gi");
  let depth = 0;
  return (line) => {
    for (const [, slash] of line.matchAll(tags)) depth += slash ? -1 : 1;
    return depth <= 0;
  };
}

function fenceEnding(fence: string): Ending {
  const closing = new RegExp(`^\\s*${fence}+\\s*$`);
  let lines = 0;
  return (line) => ++lines > 1 && closing.test(line);
}
