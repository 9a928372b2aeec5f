import { ConfigurationError, InvalidVersionError, type Origin, quote } from "../../../errors.ts";
import { hatchConfig } from "../../../project/hatch-config.ts";
import { tryParseVersion } from "../../../version/pep440.ts";
import type { Source, SourceContext } from "../../source.ts";

const VERSION_WORD = /version|(^|_)(ver|release|tag)(_|$)/i;

export const hatchEnv: Source = {
  read(context) {
    const { name, value, origin } = variableOf(context);
    if (value === undefined) {
      throw new ConfigurationError(
        `The environment variable ${quote(name)} is not set.`,
        "Set it for this step too, as for the build.",
        origin,
      );
    }
    // The project chooses the variable, so a value that is no version may be a secret, and is not shown.
    if (!tryParseVersion(value)) {
      throw new InvalidVersionError(
        `The environment variable ${quote(name)} does not hold a valid PEP 440 version.`,
        "Set it to a version such as 1.2.3.",
        origin,
      );
    }
    return { version: value, origin, from: `the environment variable ${name}` };
  },

  // A project must not be able to set PATH or BASH_ENV for the later steps.
  pin(context, version) {
    const { name, value, origin } = variableOf(context);
    const isForVersions = VERSION_WORD.test(name) || tryParseVersion(value ?? "") !== undefined;
    if (/^[a-z_]\w*$/i.test(name) && isForVersions) return { [name]: version };
    throw new ConfigurationError(
      `The variable ${quote(name)} is not exported, because it may have another purpose.`,
      "Give it a name of letters, digits and underscores that contains VERSION.",
      origin,
    );
  },
};

function variableOf({ project, env }: SourceContext): { name: string; value: string | undefined; origin: Origin } {
  const settings = hatchConfig(project).table("version");
  const name = settings.requiredString("variable");
  return { name, value: Object.hasOwn(env, name) ? env[name] : undefined, origin: settings.origin("variable") };
}
