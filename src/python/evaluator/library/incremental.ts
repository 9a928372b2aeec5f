import { instance, native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { asInteger, isTruthy, type Native, type Value } from "../values.ts";

const PARAMETERS = "package major minor micro release_candidate? prerelease? post? dev?";

/** `incremental.Version`, in which Twisted and its family keep their versions. */
export function incrementalVersion(machine: Machine): Native {
  return native("Version", PARAMETERS, (name, ...given) => {
    const [major = null, minor = null, micro = null, candidate = null, oldCandidate = null, post = null, dev = null] =
      given;
    if (isTruthy(candidate) && isTruthy(oldCandidate)) machine.fail("ValueError", "two release candidates");
    const rc = isTruthy(oldCandidate) ? oldCandidate : candidate;
    const suffix = (label: string, number: Value): string => (number === null ? "" : `${label}${asInteger(number)}`);
    const text =
      major === "NEXT"
        ? major
        : [major, minor, micro].map(asInteger).join(".") +
          suffix("rc", rc) +
          suffix(".post", post) +
          suffix(".dev", dev);
    const fields = Object.entries({ package: name, major, minor, micro, release_candidate: rc, post, dev });
    const methods = ["public", "short", "base", "local"].map((each) => [each, native(each, "", () => text)] as const);
    return instance("Version", Object.fromEntries([...fields, ...methods].map(([key, value]) => [key, () => value])));
  });
}
