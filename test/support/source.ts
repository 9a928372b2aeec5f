import { Checkout } from "../../src/project/checkout.ts";
import { loadProject } from "../../src/project/project.ts";
import { Table } from "../../src/project/table.ts";
import { detectTool } from "../../src/sources/detect.ts";
import { Repositories } from "../../src/vcs/repositories.ts";
import { cleanEnv } from "./repo.ts";

/** What the flow hands to a source, for calling one directly on a real folder. */
export function sourceContext(repo, { folder = ".", env = {}, options = undefined, ...rest } = {}) {
  return {
    project: loadProject(repo.path(folder), new Checkout(repo.root)),
    repositories: new Repositories(cleanEnv(env)),
    env: cleanEnv(env),
    now: new Date("2025-06-15T12:00:00Z"),
    options: Table.at({ setting: "options" }, options),
    allowFallback: true,
    step: async (_name, _input, builtIn) => builtIn(),
    explain() {},
    assume() {},
    ...rest,
  };
}

/** The reading of the tool that detection finds, with that tool's name and what it assumed. */
export async function readDetected(repo, options = {}) {
  const assumptions = [];
  const context = sourceContext(repo, { ...options, assume: (each) => assumptions.push(each) });
  const { name, load } = detectTool(context.project, true);
  return { ...(await (await load()).read(context)), tool: name, assumptions };
}
