// `uv build` and `python -m build` make the wheel from the sdist, so the version is read again from what that holds.
import path from "node:path";
import { attempt, NeedsPythonError, type Problem, PyverError, quote, unlessFailed } from "../../../errors.ts";
import { isInside } from "../../../project/checkout.ts";
import { standsForVersion } from "../../../project/manifests/spelling.ts";
import type { Project } from "../../../project/project.ts";
import type { Reading, SourceContext } from "../../source.ts";
import { CheckoutView, type Lens } from "./view.ts";

export type Read = (context: SourceContext) => Promise<Reading>;

export interface SdistRules {
  /** For a file inside the project, given as its names from there. True unless it is certain to be left out. */
  ships(names: readonly string[]): boolean;
  /** How to have a file shipped. */
  readonly remedy: string;
}

const VCS_FOLDERS = [".git", ".hg", ".svn"];
const ALWAYS_SHIPPED = ["pyproject.toml", "setup.py", "setup.cfg"];

function seenThrough(context: SourceContext, lens: Lens): SourceContext {
  const { project } = context;
  return { ...context, project: { ...project, files: new CheckoutView(project.files, lens) } };
}

/** The context, and the paths that come to be asked about through it. */
export function watched(context: SourceContext): [SourceContext, Set<string>] {
  const asked = new Set<string>();
  return [seenThrough(context, { at: (target) => void asked.add(target) }), asked];
}

/** For a second reading, which is only compared with the first. */
export function quietly(context: SourceContext): SourceContext {
  return { ...context, explain() {}, assume() {} };
}

export interface SdistQuestion {
  /** With the files that the sdist is made from. */
  readonly context: SourceContext;
  readonly reading: Reading;
  /** The paths that the reading asked about. */
  readonly asked: ReadonlySet<string>;
  readonly read: Read;
  readonly rules: SdistRules;
}

export async function sdistDifference(question: SdistQuestion): Promise<Problem | undefined> {
  const { context, reading, rules, read } = question;
  const { project } = context;
  if (reading.buildFailure || project.files.isFile(project.resolve("PKG-INFO"))) return undefined;
  const asked = [...question.asked];
  const verdicts = new Map<string, boolean>();
  const isLeftOut = (target: string): boolean => {
    if (!verdicts.has(target)) verdicts.set(target, unlessFailed(() => leavesOut(project, rules, target)) ?? false);
    return verdicts.get(target) === true;
  };
  const missing = asked.filter(isLeftOut);
  const isRecord = (target: string): boolean => isPkgInfo(project, target);
  if (missing.length === 0 && !asked.some(isRecord)) return undefined;

  const record = Buffer.from(
    `Metadata-Version: 2.4\nName: ${reading.name ?? project.name}\nVersion: ${reading.version}\n`,
  );
  const [unpacked, askedThere] = watched(
    seenThrough(quietly(context), {
      at: (target) => (isRecord(target) ? record : isLeftOut(target) ? "absent" : undefined),
    }),
  );
  const again = await attempt(() => read(unpacked));
  // A file that the build writes from git's answer is not where the version comes from.
  const lacksRepository = missing.some((target) => VCS_FOLDERS.includes(path.basename(target)));
  const isDerived = (file: string): boolean => lacksRepository && !askedThere.has(file);
  const holder = missing.find((file) => !isDerived(file) && holdsVersion(project, file, reading.version));
  const mayBeFine = holder === undefined || [...askedThere].some(isRecord);
  if (
    again instanceof NeedsPythonError
      ? mayBeFine
      : !(again instanceof PyverError) && standsForVersion(again.version, reading.version)
  )
    return undefined;
  const outcome = again instanceof PyverError ? "fail" : `get ${again.version} and not ${reading.version}`;
  return describe(question, outcome, holder ?? (asked.some(isRecord) ? undefined : missing[0]));
}

function describe({ context, reading, rules }: SdistQuestion, outcome: string, file: string | undefined): Problem {
  const { folder, files } = context.project;
  if (file === undefined || VCS_FOLDERS.includes(path.basename(file))) {
    return {
      ...reading.origin,
      message: `The version depends on whether the build runs in a checkout, so a wheel built from the sdist would ${outcome}.`,
      remedy: "Take the version from PKG-INFO where there is one, or build the wheel alone with `--wheel`.",
    };
  }
  return {
    ...reading.origin,
    message: `The sdist would not hold ${quote(files.nameOf(file))}, so a wheel built from it would ${outcome}.`,
    remedy: `${isInside(folder, file) ? rules.remedy : "Move the file into the project's folder"}, or build the wheel alone with \`--wheel\`.`,
  };
}

function isPkgInfo({ folder }: Project, target: string): boolean {
  const parent = path.dirname(target);
  return path.basename(target) === "PKG-INFO" && (parent === folder || parent.endsWith(".egg-info"));
}

function leavesOut({ folder, files }: Project, rules: SdistRules, target: string): boolean {
  if (VCS_FOLDERS.includes(path.basename(target))) return true;
  if (!isInside(folder, target)) return !isInside(target, folder) && (files.isFile(target) || files.isFolder(target));
  const relative = path.relative(folder, target);
  return !ALWAYS_SHIPPED.includes(relative) && files.isFile(target) && !rules.ships(relative.split(path.sep));
}

function holdsVersion({ files }: Project, file: string, version: string): boolean {
  if (/version|about/i.test(path.basename(file))) return true;
  // A list of requirements may well have the same number, for something else.
  if (/require|constraint/i.test(files.nameOf(file))) return false;
  return unlessFailed(() => files.tryBytes(file))?.includes(version) ?? false;
}
