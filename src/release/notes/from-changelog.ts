import { type Changelog, LINK_TARGET } from "../../project/changelog/document.ts";
import { type LinkTarget, linkTargets } from "../../project/changelog/links.ts";
import { formatHeading, type Heading, headingsOf } from "../../project/manifests/headings.ts";

/** An escape, a literal, or interpreted text with its role or its reference's underscores. */
const RST_INLINE = /\\.|``([^`]+)``|(?::([\w:-]{1,40}):)?`([^`]+)`(_{0,2})|[<[]/g;

/** What stands under a heading, as Markdown that needs nothing else of the file. */
export function sectionAsMarkdown(changelog: Changelog, heading: Heading): string {
  const { end } = changelog.bodyOf(heading);
  const start = changelog.unreleasedLineOf(heading)?.end ?? heading.end;
  const text = changelog.file.text
    .slice(start, end)
    .replace(/\r\n?/g, "\n")
    .replace(/^\s*\n/, "");
  const targets = linkTargets(changelog.file.text);
  if (changelog.markup === "rst") return fromRst(text, targets);
  const labels = new Set(text.toLowerCase().match(/(?<=\[)[^[\]]+(?=\])/g));
  const used = targets.filter((target) => labels.has(target.label) && (target.start < start || target.start >= end));
  return [text, used.map(({ line }) => line).join("\n")].filter(Boolean).join("\n\n");
}

/** Lists, emphasis and indented blocks read the same in both, so only headings, links and roles change. */
function fromRst(rst: string, targets: readonly LinkTarget[]): string {
  const headings = [...headingsOf(rst)];
  const forms = [...new Set(headings.map(({ form }) => form))];
  let text = "";
  let from = 0;
  for (const { start, end, form, title } of headings) {
    text += rst.slice(from, start) + formatHeading("#".repeat(Math.min(3 + forms.indexOf(form), 6)), title);
    from = end;
  }
  return (text + rst.slice(from))
    .replace(LINK_TARGET, "")
    .replace(/^ *\.\. (?:code|code-block|sourcecode)::.*|^\.\. (?![\w:-]+::).*/gm, "")
    .replace(/^( *)\.\. ([\w:-]+)::/gm, "$1**$2:**")
    .replace(RST_INLINE, (whole, literal?: string, role?: string, content?: string, underscores?: string) => {
      if (literal !== undefined) return `\`${literal}\``;
      if (content !== undefined) return underscores ? fromReference(content, targets) : fromRole(role, content);
      return { "\\ ": "", "<": "&lt;", "[": "\\[" }[whole] ?? whole;
    })
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}

/** `text <address>` as its two parts. */
function splitTarget(content: string): [text: string, address: string | undefined] {
  const at = content.endsWith(">") ? content.lastIndexOf("<") : -1;
  return at > 0 ? [content.slice(0, at).trim(), content.slice(at + 1, -1)] : [content, undefined];
}

function fromReference(content: string, targets: readonly LinkTarget[]): string {
  const [text, inline] = splitTarget(content);
  const address = inline ?? targets.find(({ label }) => label === text.toLowerCase())?.address;
  return address === undefined ? text : `[${text}](${address})`;
}

function fromRole(role: string | undefined, content: string): string {
  if (/^(?:issue|pr|pull|gh)$/.test(role ?? "") && /^\d+$/.test(content)) return `#${content}`;
  return `\`${splitTarget(content)[0].replace(/^~/, "")}\``;
}
