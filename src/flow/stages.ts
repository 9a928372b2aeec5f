import { attempt, PyverError } from "../errors.ts";
import type { Place } from "./open.ts";
import type { Report } from "./report.ts";
import { failureReport } from "./reporting.ts";

export interface Outcome {
  readonly report: Report;
  /** What stopped this project, if anything did. The report has it as a finding too. */
  readonly error?: PyverError;
}

/** Takes the projects through one stage at a time. One that fails drops out, and its outcome is kept. */
export class Stages {
  /** By the project's folder. */
  readonly failures = new Map<string, Outcome>();

  /** For each project, all at once. */
  async each<From extends Place, To>(items: readonly From[], stage: (item: From) => To | Promise<To>): Promise<To[]> {
    return (await Promise.all(items.map((item) => this.all([item], async () => [await stage(item)])))).flat();
  }

  /** For each project, one after another. */
  async inTurn<From extends Place, To>(items: readonly From[], stage: (item: From) => Promise<To>): Promise<To[]> {
    const results: To[] = [];
    for (const item of items) results.push(...(await this.each([item], stage)));
    return results;
  }

  /** For the projects as a whole: they pass or fail together. */
  async all<From extends Place, To>(items: From[], stage: (items: From[]) => Promise<To[]>): Promise<To[]> {
    const result = await attempt(() => stage(items));
    if (!(result instanceof PyverError)) return result;
    for (const item of items) this.failures.set(item.folder, { report: failureReport(item, result), error: result });
    return [];
  }
}
