import { inert } from "../present/text.ts";

const MAX_TEXT_LENGTH = 1000;

/** Text from a repository, cut and escaped for an HTML block. */
export function text(value = ""): string {
  const cut = value.length > MAX_TEXT_LENGTH ? `${value.slice(0, MAX_TEXT_LENGTH)}…` : value;
  return inert(cut).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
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

const MARKUP = /\\([!-/:-@[-`{-~])|&(lt|gt|amp|#\d{1,5});|`([^`]+)`|\*\*([^*]+)\*\*|\[([^[\]]+)\]\(([^()\s]+)\)/g;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&" };

/** Shows the headings, lists, code and bold text of Markdown notes. Only links into the repository stay links. */
export function notesAsHtml(notes: string, repositoryUrl: string | undefined): string[] {
  const inline = (line: string): string => {
    let html = "";
    let end = 0;
    for (const { 0: whole, 1: escaped, 2: entity, 3: literal, 4: bold, 5: label, 6: url = "", index } of line.matchAll(
      MARKUP,
    )) {
      html += text(line.slice(end, index));
      end = index + whole.length;
      if (literal !== undefined) html += code(literal);
      else if (bold !== undefined) html += `<b>${inline(bold)}</b>`;
      else if (entity !== undefined) html += text(ENTITIES[entity] ?? String.fromCharCode(Number(entity.slice(1))));
      else if (label === undefined) html += text(escaped);
      else
        html += link(
          repositoryUrl && url.startsWith(`${repositoryUrl}/`) && !url.includes("/..") ? url : "",
          label.replaceAll("`", ""),
        );
    }
    return html + text(line.slice(end));
  };
  const blocks = notes
    .split(/\r?\n/)
    .filter((line) => line.trim() !== "")
    .map((line) => {
      const [marker = "", heading, bullet] = /^\s*(?:(#{1,6})|([-*+])) +/.exec(line) ?? [];
      const html = inline(line.slice(marker.length, MAX_TEXT_LENGTH));
      return heading ? `<h5>${html}</h5>` : bullet ? `<ul><li>${html}</li></ul>` : `<p>${html}</p>`;
    });
  return [blocks.join("").replaceAll("</ul><ul>", "")];
}
