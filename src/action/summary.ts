import type { Finding } from "../checks/finding.ts";
import { formatPlace } from "../errors.ts";
import type { Report } from "../flow/report/shape.ts";
import { effectLines } from "../present/effects.ts";
import { titleOf } from "../present/text.ts";
import { code, link, notesAsHtml, prose, text } from "./html.ts";

const ICONS = { error: "❌", blocker: "⛔", warning: "⚠️" } as const;
const STATUS_ICONS = { done: "✅", pretended: "💭", "not done": "⏸️" } as const;
// With the cut on each cell, this keeps a summary of hundreds of projects under the runner's 1 MiB.
const MAX_ROWS = 100;
const MAX_NOTES_LENGTH = 60_000;

/**
 * All HTML, with no blank line: Markdown is not read inside an HTML block, so escaping is all that text from the
 * repository needs.
 */
export function renderSummary(reports: readonly Report[]): string {
  const [only] = reports;
  const body = only && reports.length === 1 ? oneProject(only) : severalProjects(reports);
  return `${[...body, ...findingsTable(reports), ...planList(reports), ...assumptionsList(reports), ...notesSections(reports)].join("\n")}\n`;
}

function oneProject(report: Report): string[] {
  const { version, from, source, origin, nextVersion } = report;
  if (version === undefined) return [`<h3>${status(report)}: the version of ${text(titleOf(report))} is unknown</h3>`];
  const place = formatPlace(origin ?? {});
  const facts = [
    `From ${text(from)} (${text(source)}${place && `, ${code(place)}`}).`,
    ...(nextVersion !== undefined && nextVersion !== version ? [`Next version: ${code(nextVersion)}.`] : []),
  ];
  return [`<h3>${text(titleOf(report))} ${code(version)} · ${status(report)}</h3>`, `<p>${facts.join(" ")}</p>`];
}

function severalProjects(reports: readonly Report[]): string[] {
  const count = reports.filter((report) => report.publishable).length;
  const rows = reports.map((each) => [
    text(titleOf(each)),
    code(each.version ?? "unknown"),
    text(each.from),
    status(each),
  ]);
  return [
    `<h3>${count} of ${reports.length} projects publishable</h3>`,
    ...table(["Project", "Version", "From", ""], rows),
  ];
}

function status({ publishable, failed }: Report): string {
  if (failed) return `${ICONS.error} Failed`;
  return publishable ? "✅ Publishable" : `${ICONS.blocker} Not publishable`;
}

function findingsTable(reports: readonly Report[]): string[] {
  const isSeveral = reports.length > 1;
  const rows = reports.flatMap((report) =>
    report.findings.map((finding) => [...(isSeveral ? [text(titleOf(report))] : []), ...findingCells(finding)]),
  );
  const waived = [...new Set(reports.flatMap((report) => report.waived.map(({ id }) => code(id))))];
  const heads = [...(isSeveral ? ["Project"] : []), "Finding", "Cause", "Remedy"];
  return [
    ...(rows.length > 0 ? table(heads, rows.slice(0, MAX_ROWS)) : []),
    ...(rows.length > MAX_ROWS ? [`<p>The log has ${rows.length - MAX_ROWS} more.</p>`] : []),
    ...(waived.length > 0 ? [`<p>Waived: ${waived.join(", ")}.</p>`] : []),
  ];
}

function findingCells(finding: Finding): string[] {
  const place = formatPlace(finding) || finding.setting;
  const cause = `${place ? `${code(place)}: ` : ""}${prose(finding.message)}`;
  return [`${ICONS[finding.level]}&nbsp;${code(finding.id)}`, cause, prose(finding.remedy)];
}

function planList(reports: readonly Report[]): string[] {
  const lines = new Map(reports.flatMap(effectLines).map((line) => [line.text, line]));
  const items = [...lines.values()].slice(0, MAX_ROWS).map(({ text: sentence, status, url }) => {
    return `<li>${STATUS_ICONS[status]}&nbsp;${url ? link(url, sentence) : text(sentence)}</li>`;
  });
  return items.length > 0 ? ["<h4>Plan</h4>", "<ul>", ...items, "</ul>"] : [];
}

function assumptionsList(reports: readonly Report[]): string[] {
  const items = reports
    .flatMap((report) => (report.confidence === "assumed" && report.assumptions) || [])
    .map((each) => `<li>${formatPlace(each) && `${code(formatPlace(each))}: `}${prose(each.message)}</li>`);
  const advice = "<p>To prove the version, build first and give this action the files in <code>dist</code>.</p>";
  return items.length > 0 ? ["<h4>Assumed</h4>", "<ul>", ...items.slice(0, MAX_ROWS), "</ul>", advice] : [];
}

function notesSections(reports: readonly Report[]): string[] {
  const noted = reports.filter((report) => report.releaseNotes).slice(0, MAX_ROWS);
  return noted.flatMap((report) => [
    `<details${noted.length === 1 ? " open" : ""}>`,
    `<summary>Notes for ${text(titleOf(report))} ${text(report.nextVersion ?? report.version)}</summary>`,
    ...notesAsHtml(report.releaseNotes?.slice(0, MAX_NOTES_LENGTH / noted.length) ?? "", report.repositoryUrl),
    "</details>",
  ]);
}

function table(heads: readonly string[], rows: readonly string[][]): string[] {
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  return ["<table>", row("th", heads), ...rows.map((cells) => row("td", cells)), "</table>"];
}
