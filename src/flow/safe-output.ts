import { ConfigurationError, type Origin, quote } from "../errors.ts";

/**
 * Workflows paste outputs into scripts, so a name, version or tag format that a file of the checkout spells freely may
 * hold nothing that a shell acts on. The workflow's own inputs only have to stay on one line.
 */
export function checkSafeOutput(value: string, origin: Origin): void {
  // Unicode classes take a millisecond to compile.
  if (/^\w[\w.-]*$|^$/.test(value)) return;
  const odd = origin.file === undefined ? /\p{Cc}/u : /[^\p{L}\p{N} _.+!/@=-]|^-/u;
  const [found] = odd.exec(value) ?? [];
  if (found === undefined) return;
  throw new ConfigurationError(
    `${quote(value)} holds ${quote(found)}, which is not safe in a workflow's outputs.`,
    "Use letters, digits and `._+-/` only.",
    origin,
  );
}
