import { attempt, PyverError } from "../../../errors.ts";
import { type Read, sdistDifference, watched } from "../../shared/build/sdist.ts";
import type { Reading, SourceContext } from "../../source.ts";
import { checkConfiguredCommands } from "./configured-commands.ts";
import type { ScriptBuild } from "./script-runs.ts";
import { readScript } from "./setup-py.ts";
import { setuptoolsSdist } from "./shipped.ts";

/** Reads the version as setuptools finds it once setup.py has run, and checks that an sdist would give the same. */
export async function readUnderSetuptools(given: SourceContext, read: Read, checksSdist: boolean): Promise<Reading> {
  checkConfiguredCommands(given);
  const [context, asked] = watched(given);
  const built = await build(context, read);
  const { reading, call } = built;
  if (!checksSdist || reading.state) return reading;
  const difference = await attempt(async () => {
    const sdist = (await built.sdist?.()) ?? { context, difference: undefined };
    const rules = setuptoolsSdist(sdist.context.project, call);
    const again: Read = async (unpacked) => (await build(unpacked, read)).reading;
    return sdist.difference ?? sdistDifference({ context: sdist.context, reading, asked, read: again, rules });
  });
  return difference && !(difference instanceof PyverError) ? { ...reading, sdistDifference: difference } : reading;
}

async function build(context: SourceContext, read: Read): Promise<Partial<ScriptBuild> & { reading: Reading }> {
  const file = readScript(context.project);
  if (!file) return { reading: await read(context) };
  return (await import("./script-runs.ts")).buildWithScript(context, file, read);
}
