// What the project's own code has done to files and variables by the time that it hands over to the backend.
import type { Environment } from "../../../environment.ts";
import { NeedsPythonError, PyverError, unlessFailed } from "../../../errors.ts";
import { isInside } from "../../../project/checkout.ts";
import { loadProject, type Project } from "../../../project/project.ts";
import type { Disk } from "../../../python/evaluator/disk.ts";
import { processState, SET_BY_FRONTENDS } from "../../../python/evaluator/library/process.ts";
import type { Machine, ProcessState } from "../../../python/evaluator/machine.ts";
import { type Program, refusal } from "../../../python/evaluator/program.ts";
import { type Cause, type Dict, type Scope, Unknowable, Unknown } from "../../../python/evaluator/values.ts";
import type { SourceContext, WrittenFile } from "../../source.ts";
import { WRITES_FILE } from "./evidence.ts";
import { CheckoutView } from "./view.ts";

/** Tools go through all of these rather than asking for one, so an unknown value would pass unnoticed. */
export const TOOL_VARIABLE = /^(?:SETUPTOOLS_SCM|VCS_VERSIONING|GITVERSIONED)_/;

export interface Effects {
  /** When the code hands over to the backend. */
  readonly state: ProcessState;
  /** When it has ended. */
  readonly finalDisk: Disk;
}

/**
 * Asks a question that has the project's other modules followed. If they are too much, it is asked again without
 * them; and if the code itself cannot be followed, the error is the answer.
 */
export function askPatiently<T>(
  program: Program,
  file: string,
  question: (machine: Machine, scope: Scope, followsAll: boolean) => T,
): T | PyverError {
  const whole = program.tryAsk({ file }, (machine, scope) => question(machine, scope, true));
  return whole instanceof PyverError
    ? program.tryAsk({ file }, (machine, scope) => question(machine, scope, false))
    : whole;
}

export function effectsOf(machine: Machine, followsAll: boolean): Effects {
  const state = machine.setupCalls.at(-1)?.state ?? processState(machine);
  const skipped = skippedCode(machine);
  if (skipped && followsAll) throw new Unknowable(skipped);
  if (skipped) {
    const message = "Code in the project's other modules is taken to leave the version alone.";
    machine.host.assume({ message, file: skipped.origin.file, line: skipped.origin.line });
  }
  return { state: { ...state, disk: state.disk.withoutSkipped() }, finalDisk: machine.disk.forNextProcess() };
}

function skippedCode({ disk, skipped, host }: Machine): Cause | undefined {
  const called = [...disk.suspicions, ...disk.changes].find(({ cause }) => cause.wants);
  const wants = [...skipped].find((file) => {
    const text = unlessFailed(() => host.bytes(file))?.toString() ?? "";
    // Importing it may be enough to write a version somewhere, or to steer the command.
    return (WRITES_FILE.test(text) || text.includes("sys.argv")) && /version|tag.build/i.test(text);
  });
  return called?.cause ?? (wants ? { what: "a module", origin: { file: host.nameOf(wants) }, wants } : undefined);
}

/** The context with the files as the disk has them. Reading one whose content is not known is refused. */
export function withDisk(context: SourceContext, disk: Disk): SourceContext {
  if (disk.changes.length + disk.suspicions.length === 0) return context;
  const { project, writtenByBuild = [] } = context;
  const files = new CheckoutView(project.files, {
    at(target) {
      if (!isInside(project.files.root, target)) return undefined;
      const doubt = disk.doubtAbout(target);
      if (doubt) throw refusal(`The content of ${project.files.nameOf(target)}`, doubt);
      const kind = disk.kindOf(target);
      const content = disk.changeAt(target)?.content;
      return kind === "file" ? (content as Buffer) : kind;
    },
    namesIn: (folder, original) => disk.namesIn(folder, original),
  });
  const written = writtenFiles(project, disk);
  const earlier = writtenByBuild.filter(({ path }) => !written.some((file) => file.path === path));
  return { ...context, project: reloaded({ ...project, files }, disk), writtenByBuild: [...earlier, ...written] };
}

/** Those whose content is, or may be, other than it was. */
export function writtenFiles({ files }: Project, disk: Disk): WrittenFile[] {
  const latest = disk.changes.filter((change) => disk.changeAt(change.path) === change);
  return latest.flatMap(({ path, content, isCertain, cause }) => {
    if (content === "folder" || unlessFailed(() => files.confine(path)) === undefined) return [];
    const bytes = Buffer.isBuffer(content) ? content : undefined;
    const isSame = unlessFailed(() =>
      bytes
        ? files.tryBytes(path)?.equals(bytes)
        : content === "removed" && !files.isFile(path) && !files.isFolder(path),
    );
    return isSame ? [] : [{ path, bytes, isCertain, origin: cause.origin }];
  });
}

function reloaded(project: Project, disk: Disk): Project {
  const file = project.resolve("pyproject.toml");
  const cause = project.document && (disk.doubtAbout(file) ?? disk.changeAt(file)?.cause);
  if (!cause) return project;
  const changed = loadProject(project.folder, project.files);
  if (changed.isDynamic === project.isDynamic) return changed;
  throw new NeedsPythonError("The build rewrites pyproject.toml to get the version from elsewhere.", cause.origin);
}

/** The context in which the backend goes on. */
export function withState(context: SourceContext, { disk, environ }: ProcessState): SourceContext {
  return { ...withDisk(context, disk), env: environ ? changedEnvironment(context.env, environ) : context.env };
}

/** A variable whose value is not known is left out of listings, and refuses to be read. */
function changedEnvironment(env: Environment, environ: Dict): Environment {
  const variables = Object.getOwnPropertyDescriptors(env);
  const setUnknown = (name: string, cause: Cause): void => {
    const error = refusal(`The variable ${name}`, cause);
    if (TOOL_VARIABLE.test(name)) throw error;
    variables[name] = {
      get() {
        throw error;
      },
    };
  };
  for (const name of Object.keys(env)) if (!environ.entries.has(`s${name}`)) delete variables[name];
  for (const { key, value } of environ.entries.values()) {
    const name = String(key);
    if (SET_BY_FRONTENDS.includes(name)) continue;
    if (typeof value === "string") variables[name] = { value, enumerable: true };
    // Variables from a file that is not followed are assumed to be others than the tools' own.
    else if (value instanceof Unknown && value.cause.origin !== environ.open?.origin) setUnknown(name, value.cause);
  }
  for (const [hash, cause] of environ.volatile) setUnknown(hash.slice(1), cause);
  return Object.defineProperties({}, variables);
}
