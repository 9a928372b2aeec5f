import { attempt, ConfigurationError, formatProblem, PyverError, UsageError } from "../errors.ts";
import type { Report } from "../flow/report/shape.ts";
import { runFlow } from "../flow/run.ts";
import { effectLines } from "../present/effects.ts";
import { overview } from "../present/overview.ts";
import { findingLine, inert, inertJson, titleOf } from "../present/text.ts";
import { INPUTS } from "../settings/inputs.ts";
import { type Arguments, helpText, parseArguments } from "./arguments.ts";

/** The bundler fills this in from package.json. */
declare const PYVER_VERSION: string;

const print = (text: string): void => void process.stdout.write(`${text}\n`);
const tell = (line: string): void => void process.stderr.write(`${inert(line)}\n`);

/** Gives the exit status. */
export async function runCli(args: string[]): Promise<number> {
  const status = await attempt(() => execute(parseArguments(args)));
  if (!(status instanceof PyverError)) return status;
  tell(`error ${status.code}: ${formatProblem(status)}`);
  return status instanceof UsageError ? 2 : 1;
}

async function execute(args: Arguments): Promise<number> {
  if (args.has("help") || args.has("version")) {
    print(args.has("help") ? helpText() : PYVER_VERSION);
    return 0;
  }
  const plugins =
    args.plugins.length > 0 ? await (await import("../plugins/load.ts")).loadPlugins(args.plugins, process.cwd()) : [];
  const options = { ...args.options, plugins, token: process.env.GITHUB_TOKEN || undefined };
  const outcomes = await runFlow(options);
  const reports = outcomes.map(({ report }) => report);
  const isSeveral = options.projects !== undefined;
  for (const report of reports) tellOf(report, isSeveral, args.has("explain"));
  if (outcomes.some(({ error }) => isWrongUsage(error))) return 2;
  const whole = overview(reports);
  if (args.onbuild && !whole.failed) {
    const { stageVersion } = await import("../onbuild.ts");
    for (const file of await stageVersion({ ...options, ...args.onbuild })) tell(`Wrote ${file}.`);
  }
  if (args.has("json")) print(inertJson(isSeveral ? whole : reports[0], 2));
  else for (const report of reports) printVersion(report, isSeveral);
  return whole.failed ? 1 : 0;
}

/** A flag's value can be wrong in ways that only show when the project is read. */
function isWrongUsage(error: PyverError | undefined): boolean {
  if (!(error instanceof ConfigurationError) || error.file !== undefined) return false;
  return error instanceof UsageError || INPUTS[error.setting?.split(".")[0] ?? ""]?.inProject === true;
}

function tellOf(report: Report, isSeveral: boolean, explains: boolean): void {
  const steps = report.explanation.map((sentence, index) => `${index + 1}. ${sentence}`);
  const details = explains ? [...steps, ...(report.backendOutput?.split(/\r?\n/) ?? [])] : [];
  const effects = effectLines(report).map(({ text, url }) => [text, url].filter(Boolean).join(" "));
  const next =
    report.nextVersion === undefined || report.nextVersion === report.version
      ? []
      : [`The next version is ${report.nextVersion}.`];
  for (const line of [...details, ...next, ...effects, ...report.findings.map(findingLine)]) {
    tell(isSeveral ? `${titleOf(report)}: ${line}` : line);
  }
}

function printVersion(report: Report, isSeveral: boolean): void {
  if (report.version !== undefined) print(inert(isSeveral ? `${titleOf(report)} ${report.version}` : report.version));
}
