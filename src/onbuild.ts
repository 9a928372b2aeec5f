import { existsSync } from "node:fs";
import path from "node:path";
import { quote, UsageError } from "./errors.ts";
import { openSource } from "./flow/ask-source.ts";
import { findFolders, loadOne } from "./flow/load/index.ts";
import { startSession } from "./flow/session.ts";
import { Checkout } from "./project/checkout.ts";
import { applyEdits, changedEdits } from "./release/write.ts";
import type { OnbuildOptions } from "./settings/options.ts";
import { onbuildEdits } from "./sources/tools/versioningit/onbuild.ts";

/** Runs versioningit's `onbuild` step on a staged copy, and gives the names of the files there that changed. */
export async function stageVersion(options: OnbuildOptions): Promise<string[]> {
  const session = await startSession(options);
  const [loaded, ...others] = findFolders(session).map(({ folder }) => loadOne(session, folder));
  const buildFolder = path.resolve(session.cwd, options.buildFolder);
  const origin = { setting: "onbuild" };
  if (loaded?.chosen.name !== "versioningit" || others.length > 0) {
    throw new UsageError(
      "This step is versioningit's, for one project.",
      "Run it on a project that uses versioningit.",
      origin,
    );
  }
  if (!existsSync(buildFolder)) {
    throw new UsageError(
      `There is no folder ${quote(options.buildFolder)}.`,
      "Stage the project's files first.",
      origin,
    );
  }
  const [source, context] = await openSource(session, loaded, loaded.chosen);
  const { templateFields } = await source.read(context);
  // An sdist has no fields, and was stamped when it was made.
  if (!templateFields) return [];
  const staged = new Checkout(buildFolder);
  const isSource = options.layout === "source";
  const edits = onbuildEdits(context, { buildFolder: staged.root, isSource, templateFields });
  return options.dryRun
    ? changedEdits(staged, edits).map((edit) => staged.nameOf(edit.path))
    : applyEdits(staged, edits);
}
