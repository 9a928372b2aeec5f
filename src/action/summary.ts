import type { Finding } from "../checks/finding.ts";
import { formatPlace } from "../errors.ts";
import { cutNotes } from "../flow/plan/draft.ts";
import type { Report } from "../flow/report/shape.ts";
import { effectLines } from "../present/effects.ts";
import { expectedBlockers, type Outcome, outcomeOf } from "../present/outcome.ts";
import { titleOf } from "../present/text.ts";
import { code, details, link, notesAsHtml, prose, table, text } from "./html.ts";

const ICONS = { error: "❌", blocker: "⛔", warning: "⚠️" } as const;
const STATUS_ICONS = { done: "✅", pretended: "💭", "not done": "⏸️" } as const;
// With the cut on each cell, this keeps a summary of hundreds of projects under the runner's 1 MiB.
const MAX_ROWS = 100;
const MAX_NOTES_LENGTH = 60_000;

const OUTCOMES: Record<Outcome, string> = {
  failed: `${ICONS.error} Failed`,
  publishable: "✅ Publishable",
  proposed: "📬 Next version proposed",
  pretended: "💭 Dry run",
  idle: "💤 Nothing to release",
  blocked: `${ICONS.blocker} Not publishable`,
};

/**
 * All HTML, with no blank line: Markdown is not read inside an HTML block, so escaping is all that text from the
 * repository needs.
 */
export function renderSummary(reports: readonly Report[]): string {
  const [only] = reports;
  const expected = findingsTable(reports, expectedBlockers);
  const lines = [
    ...(only && reports.length === 1 ? oneProject(only) : severalProjects(reports)),
    ...findingsTable(reports, findingsToRead),
    ...waivedList(reports),
    ...planList(reports),
    ...assumptionsList(reports),
    ...notesSections(reports),
    ...(expected.length > 0 ? details("Blockers that need no action", expected) : []),
  ];
  return `${lines.join("\n")}\n`;
}

function findingsToRead(report: Report): Finding[] {
  const expected = new Set(expectedBlockers(report));
  return report.findings.filter((finding) => !expected.has(finding));
}

/** The version that the increment gives, unless the run has made it the project's own. */
function versionAhead({ version, nextVersion }: Report): string | undefined {
  return nextVersion === version ? undefined : nextVersion;
}

function oneProject(report: Report): string[] {
  const { version, from, source, origin } = report;
  const [title, status, next] = [text(titleOf(report)), OUTCOMES[outcomeOf(report)], versionAhead(report)];
  if (version === undefined) {
    const first = next === undefined ? "is unknown" : `will be ${code(next)}`;
    return [`<h3>${status}: the version of ${title} ${first}</h3>`];
  }
  const place = formatPlace(origin ?? {});
  const facts = [
    `From ${text(from)} (${text(source)}${place && `, ${code(place)}`}).`,
    ...(next === undefined ? [] : [`The next version is ${code(next)}.`]),
    ...(report.confidence === "verified" ? ["The built files or the backend confirm it."] : []),
  ];
  return [`<h3>${title} ${code(version)} · ${status}</h3>`, `<p>${facts.join(" ")}</p>`];
}

function severalProjects(reports: readonly Report[]): string[] {
  const count = reports.filter((report) => report.publishable).length;
  const proposed = reports.filter((report) => outcomeOf(report) === "proposed").length;
  const rows = reports.map((report) => {
    const next = versionAhead(report);
    const version = code(report.version ?? "unknown") + (next === undefined ? "" : ` → ${code(next)}`);
    return [text(titleOf(report)), version, OUTCOMES[outcomeOf(report)], text(report.from)];
  });
  return [
    `<h3>${count} of ${reports.length} projects publishable${proposed > 0 ? `, ${proposed} proposed` : ""}</h3>`,
    ...table(["Project", "Version", "Result", "From"], rows),
  ];
}

function findingsTable(reports: readonly Report[], findingsOf: (report: Report) => readonly Finding[]): string[] {
  const isSeveral = reports.length > 1;
  const rows = reports.flatMap((report) =>
    findingsOf(report).map((finding) => [...(isSeveral ? [text(titleOf(report))] : []), ...findingCells(finding)]),
  );
  const heads = [...(isSeveral ? ["Project"] : []), "Finding", "Cause", "Remedy"];
  return [
    ...(rows.length > 0 ? table(heads, rows.slice(0, MAX_ROWS)) : []),
    ...(rows.length > MAX_ROWS ? [`<p>The log has ${rows.length - MAX_ROWS} more.</p>`] : []),
  ];
}

function waivedList(reports: readonly Report[]): string[] {
  const waived = new Set(reports.flatMap((report) => report.waived.map(({ id }) => code(id))));
  return waived.size > 0 ? [`<p>Waived: ${[...waived].join(", ")}.</p>`] : [];
}

function findingCells(finding: Finding): string[] {
  const place = formatPlace(finding) || finding.setting;
  const cause = `${place ? `${code(place)}: ` : ""}${prose(finding.message)}`;
  return [`${ICONS[finding.level]}&nbsp;${code(finding.id)}`, cause, prose(finding.remedy)];
}

function planList(reports: readonly Report[]): string[] {
  // A fetch is no part of a release, and the log tells of it.
  const unfetched = reports.map((report) => ({ ...report, effects: { ...report.effects, fetched: false } }));
  const lines = new Map(unfetched.flatMap(effectLines).map((line) => [line.text, line]));
  const items = [...lines.values()].slice(0, MAX_ROWS).map(({ text: sentence, status, url }) => {
    return `<li>${STATUS_ICONS[status]}&nbsp;${url ? link(url, sentence) : text(sentence)}</li>`;
  });
  if (lines.size > MAX_ROWS) items.push(`<li>The log has ${lines.size - MAX_ROWS} more.</li>`);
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
  // With nothing to release, the notes are those of the last release.
  const noted = reports.filter((report) => report.releaseNotes && outcomeOf(report) !== "idle").slice(0, MAX_ROWS);
  return noted.flatMap((report) => {
    const notes = cutNotes(report.releaseNotes ?? "", MAX_NOTES_LENGTH / noted.length);
    const title = `Notes for ${titleOf(report)} ${report.nextVersion ?? report.version}`;
    return details(title, [notesAsHtml(notes, report.repositoryUrl)], noted.length === 1);
  });
}
