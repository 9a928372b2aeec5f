import { inert } from "../present/text.ts";

const MAX_TEXT_LENGTH = 1000;

/** Text from a repository, cut and escaped for an HTML block. */
export function text(value = ""): string {
  return escaped(value.length > MAX_TEXT_LENGTH ? `${value.slice(0, MAX_TEXT_LENGTH)}…` : value);
}

function escaped(value: string): string {
  return inert(value).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function code(value: string): string {
  return `<code>${text(value)}</code>`;
}

/** Messages mark settings with backticks. */
export function prose(value: string): string {
  return text(value).replace(/`([^`]+)`/g, "<code>$1</code>");
}

export function link(url: string, label: string): string {
  return /^https?:\/\//.test(url) ? `<a href="${text(url)}">${text(label)}</a>` : text(label);
}

export function table(heads: readonly string[], rows: readonly string[][]): string[] {
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  return ["<table>", row("th", heads), ...rows.map((cells) => row("td", cells)), "</table>"];
}

export function details(title: string, body: readonly string[], isOpen = false): string[] {
  return [`<details${isOpen ? " open" : ""}>`, `<summary>${text(title)}</summary>`, ...body, "</details>"];
}

/**
 * Markdown notes as one line of HTML, with their headings, lists, code and emphasis. Nested lists are flattened, and
 * only links into the repository stay links.
 */
export function notesAsHtml(notes: string, repositoryUrl: string | undefined): string {
  const html = blocksOf(notes).map(({ kind, lines }) => {
    if (kind === "pre") return `<pre>${lines.map(escaped).join("&#10;")}</pre>`;
    const content = inlineAsHtml(lines.join(" "), repositoryUrl);
    return kind === "ul" || kind === "ol" ? `<${kind}><li>${content}</li></${kind}>` : `<${kind}>${content}</${kind}>`;
  });
  return html.join("").replace(/<\/(ul|ol)><\1>/g, "");
}

/** A heading, a paragraph, a fenced block or one item of a list, under the name of its element. */
interface Block {
  readonly kind: "h5" | "p" | "pre" | "ul" | "ol";
  readonly lines: string[];
}

function blocksOf(notes: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let fence: string | undefined;
  const start = (kind: Block["kind"], ...lines: string[]): void => {
    open = { kind, lines };
    blocks.push(open);
  };
  for (const line of notes.split(/\r?\n/)) {
    const content = line.trim();
    if (fence !== undefined) {
      if (content.startsWith(fence)) [fence, open] = [undefined, undefined];
      else open?.lines.push(line);
      continue;
    }
    fence = /^(`{3,}(?!.*`)|~{3,})/.exec(content)?.[0];
    const [marker, heading, bullet] = /^(?:(#{1,6})|([-*+])|\d{1,9}[.)]) +/.exec(content) ?? [];
    if (fence !== undefined) start("pre");
    else if (marker !== undefined) start(heading ? "h5" : bullet ? "ul" : "ol", content.slice(marker.length));
    else if (content === "") open = undefined;
    else if (open && open.kind !== "h5") open.lines.push(content);
    else start("p", content);
  }
  return blocks;
}

const MARKUP = new RegExp(
  [
    /\\(?<sign>[!-/:-@[-`{-~])/,
    /&(?<entity>lt|gt|amp|#\d{1,5});/,
    /`(?<literal>[^`]+)`/,
    /\*\*(?<bold>[^*]+)\*\*/,
    /\*(?!\s)(?<italic>[^*]+)(?<!\s)\*/,
    /\[(?<label>[^[\]]+)\]\((?<url>[^()\s]+)\)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&" };

function inlineAsHtml(markdown: string, repositoryUrl: string | undefined): string {
  let html = "";
  let end = 0;
  for (const { 0: whole, groups = {}, index } of markdown.matchAll(MARKUP)) {
    const { sign, entity, literal, bold, italic, label, url = "" } = groups;
    html += escaped(markdown.slice(end, index));
    end = index + whole.length;
    if (literal !== undefined) html += code(literal);
    else if (bold !== undefined) html += `<b>${inlineAsHtml(bold, repositoryUrl)}</b>`;
    else if (italic !== undefined) html += `<i>${inlineAsHtml(italic, repositoryUrl)}</i>`;
    else if (entity !== undefined) html += text(ENTITIES[entity] ?? String.fromCharCode(Number(entity.slice(1))));
    else if (label !== undefined) html += link(isWithin(url, repositoryUrl) ? url : "", label.replaceAll("`", ""));
    else html += text(sign);
  }
  return html + escaped(markdown.slice(end));
}

/** Judges the address that a browser would go to, so that `..` in any spelling cannot lead out. */
function isWithin(url: string, page: string | undefined): boolean {
  return page !== undefined && URL.canParse(url) && new URL(url).href.startsWith(`${page}/`);
}
