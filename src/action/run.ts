import { appendFileSync } from "node:fs";
import * as core from "@actions/core";
import { attempt, PyverError, UsageError } from "../errors.ts";
import { errorReport } from "../flow/report/failure.ts";
import type { Report } from "../flow/report/shape.ts";
import { runFlow } from "../flow/run.ts";
import { readWorkflowRun } from "../forge/context.ts";
import { inert } from "../present/text.ts";
import { lines, parseBoolean, parseInputs } from "../settings/inputs.ts";
import type { Options } from "../settings/options.ts";
import { logReports } from "./log.ts";
import { outputsOf } from "./outputs.ts";
import { renderSummary } from "./summary.ts";

/** The one place that fails the step. Outputs and the summary are written whatever the findings are. */
export async function runAction(): Promise<void> {
  try {
    let wantsSummary = true;
    const outcomes = await attempt(async () => {
      wantsSummary = parseBoolean(core.getInput("summary") || "true", "summary");
      return runFlow(await readOptions());
    });
    const reports = outcomes instanceof PyverError ? [errorReport(outcomes)] : outcomes.map(({ report }) => report);
    publish(reports, wantsSummary);
    if (reports.some((report) => report.failed)) process.exitCode = 1;
  } catch (bug) {
    core.setFailed(inert(`pyver failed unexpectedly; please report this. ${bug instanceof Error ? bug.stack : bug}`));
  }
}

async function readOptions(): Promise<Options> {
  const inputs = parseInputs(core.getInput);
  const token = core.getInput("token") || undefined;
  const setting = inputs.createCommit === true ? "create-commit" : inputs.createTag === true && "create-tag";
  if (setting && !inputs.dryRun && !(token && readWorkflowRun(process.env).repository)) {
    throw new UsageError(
      `Creating a ${setting === "create-tag" ? "tag" : "commit"} needs ${token ? "GITHUB_REPOSITORY" : "a token"}.`,
      "Run in a workflow with `contents: write`, and leave `token` at its default or give it one.",
      { setting },
    );
  }
  const modules = lines(core.getInput("plugins"));
  const plugins =
    modules.length > 0 ? await (await import("../plugins/load.ts")).loadPlugins(modules, process.cwd()) : [];
  return { fetchHistory: true, ...inputs, token, plugins, onSecret: core.setSecret };
}

function publish(reports: readonly Report[], wantsSummary: boolean): void {
  logReports(reports);
  const outputs = outputsOf(reports, core.getInput("projects") !== "");
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  for (const { effects } of reports) {
    for (const [name, value] of Object.entries(effects.dryRun ? {} : effects.exported))
      core.exportVariable(name, value);
  }
  // core.summary would start Node's thread pool for this one write.
  const summaryFile = process.env.GITHUB_STEP_SUMMARY;
  if (wantsSummary && summaryFile) appendFileSync(summaryFile, renderSummary(reports));
}
