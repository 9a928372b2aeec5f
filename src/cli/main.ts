#!/usr/bin/env node
import { runCli } from "./run.ts";

// A reader such as `head` may stop early, which is no failure of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
process.exitCode = await runCli(process.argv.slice(2));
