import { attempt, NoVcsError, PyverError } from "../../../errors.ts";
import { standsForVersion } from "../../../project/manifests/spelling.ts";
import type { Reading, SourceContext } from "../../source.ts";
import { readSetupCall } from "../setuptools/setup-py.ts";
import { readVersion } from "./read.ts";
import { type Settings, settingsFromArguments } from "./settings.ts";
import { releaseUnderSetuptools } from "./setuptools.ts";

/** Undefined unless the version that setup.py gives depends on a call of `setuptools_scm.get_version()`. */
export async function settingsOfCall(context: SourceContext): Promise<Settings | undefined> {
  const call = await readSetupCall(context);
  const table = call && (await import("./script.ts")).calledSettings(call);
  return table && settingsFromArguments(context, releaseUnderSetuptools(context.project, call), table);
}

/** Works out what the call returns, and then runs setup.py with that. The script may change it, or catch a failure. */
export async function readThroughCall(context: SourceContext, settings: Settings): Promise<Reading> {
  const found = await attempt(() => readVersion(context, settings));
  const isMissing = found instanceof NoVcsError;
  if (found instanceof PyverError && !(isMissing && context.allowFallback)) throw found;
  const [call, { answering }, { setuptools }] = await Promise.all([
    readSetupCall(context),
    import("./script.ts"),
    import("../setuptools/index.ts"),
  ]);
  const setupCall = call && answering(call, found instanceof PyverError ? undefined : found.version);
  const built = await attempt(() => setuptools.read({ ...context, setupCall }));
  if (built instanceof PyverError) throw found instanceof PyverError ? found : built;
  if (found instanceof PyverError) {
    const message = `${found.message} So the version that setup.py falls back on stands in.`;
    return { ...built, fallback: { message, remedy: found.remedy, ...built.origin } };
  }
  const from = standsForVersion(built.version, found.version) ? found.from : `${found.from}, as setup.py changes it`;
  const { version, name, buildFailure = found.buildFailure } = built;
  return { ...found, version, name, from, buildFailure };
}
