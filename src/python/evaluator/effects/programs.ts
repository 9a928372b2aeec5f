import path from "node:path";
import { unlessFailed } from "../../../errors.ts";
import type { Suspicion } from "../disk.ts";
import type { Machine } from "../machine.ts";
import type { Cause } from "../values.ts";
import { isAnyButScript, namedIn, pathsIn, substitutesVersion } from "./bearing.ts";
import { recipesFor } from "./makefile.ts";

const ONLY_READS =
  /^(?:(?:git|hg|svn)(?: -C \S+)?(?: --\S+){0,5} (?:describe|rev-parse|rev-list|log|show|status|diff|ls-files|id|info)|cat|grep|head|which|uname|pkg-config)\b[^>;&|]*$/;
const SETS_VERSION =
  /bump|\b(?:set|update|write|gen|generate|make|stamp|sync)[-_ ]?version|\b(?:poetry|hatch|uv|npm) version [^-\s]/i;
const SCRIPT_NAME = /(?:^|\/)[\w-]+(?:\.(?:py|sh|bash|pl|[cm]?js))?$/;
const SCRIPT_WRITES = /write|dump|copy|\b(?:sed|cp|mv|tee)\b|[^-=>]> ?["$\w]/;

/** The files that a command line may change: those that it names, and those that a script of the project's names. */
export function suspicionOfProgram(machine: Machine, words: readonly string[], cause: Cause): Suspicion | undefined {
  // The checkout's own path says nothing about the program.
  const command = words.join(" ").replaceAll(machine.host.folder, ".");
  if (ONLY_READS.test(command)) return undefined;
  const scripts = projectScripts(machine, words);
  const editsMany = command.includes("*") && substitutesVersion(command);
  if (editsMany || (scripts.size === 0 && SETS_VERSION.test(command))) return { concerns: isAnyButScript, cause };
  const texts = [...scripts.values(), ...makeRecipes(machine, command)];
  const writers = texts.filter((text) => /version/i.test(text) && SCRIPT_WRITES.test(text));
  const isNamed = namedIn([command, ...writers]);
  return { concerns: (target) => isNamed(target) && !scripts.has(target), mayCreate: true, cause };
}

function makeRecipes({ host, control }: Machine, command: string): string[] {
  const [program = "", ...words] = command.split(" ");
  if (!/^g?make$/.test(program)) return [];
  const makefile = unlessFailed(() => host.bytes(path.join(host.folder, "Makefile")))?.toString() ?? "";
  control.spend(makefile.length / 10);
  return recipesFor(
    makefile,
    words.filter((word) => !/^-|=|^\d*$/.test(word)),
  );
}

/** The text of each script in the command line, by its path. */
function projectScripts(machine: Machine, words: readonly string[]): Map<string, string> {
  const { host } = machine;
  const tokens = pathsIn(words);
  const isRun = (index: number): boolean =>
    index === 0 || /^(?:python[\d.]*|sh|bash|perl|node|-\w)$/.test(path.basename(tokens[index - 1] ?? ""));
  const names = tokens.map((token, index) => (tokens[index - 1] === "-m" ? `${token.replaceAll(".", "/")}.py` : token));
  const scripts = names
    .filter((name, index) => isRun(index) && SCRIPT_NAME.test(name) && name !== "setup.py")
    .map((name) => path.resolve(host.folder, name))
    .flatMap((file): [string, string][] => {
      const text = unlessFailed(() => host.bytes(file))?.toString();
      machine.control.spend((text?.length ?? 0) / 100);
      return text === undefined ? [] : [[file, text]];
    });
  return new Map(scripts);
}
