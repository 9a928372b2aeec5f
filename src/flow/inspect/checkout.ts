import type { RepositoryFacts } from "../../checks/facts.ts";
import { attempt, blame, PyverError } from "../../errors.ts";
import { TagFormat } from "../../release/tag-format.ts";
import { askSource } from "../ask-source.ts";
import type { Loaded } from "../load/index.ts";
import { checkSafeOutput } from "../safe-output.ts";
import type { Session } from "../session.ts";
import type { Inspection } from "./inspection.ts";

type CheckedOut = Omit<RepositoryFacts, "releases">;

/** What the sources and the repository say of the checkout as it is. */
export async function inspectCheckout(session: Session, loaded: Loaded): Promise<Inspection> {
  const { project, settings, chosen, own } = loaded;
  const [checkedOut, source, ownAnswer] = await Promise.all([
    attempt(() => readRepository(session, project.folder)),
    askSource(session, loaded, chosen),
    chosen === own ? undefined : askSource(session, loaded, own),
  ]);
  const explanation = [
    `The project in ${project.files.nameOf(project.folder)} is built by ${project.buildSystem.module ?? "setuptools"}.`,
    chosen === own ? `Its version comes from ${own.name}.` : `The settings ask ${chosen.name} for the version.`,
    ...(source.explanation ?? []),
  ];
  const build = ownAnswer ?? source;
  const name = project.name ?? build.reading?.name;
  const nameOrigin = project.name === undefined ? build.reading?.origin : project.pyproject.origin("project", "name");
  checkSafeOutput(name ?? "", { file: nameOrigin?.file ?? "setup.py", setting: "name" });
  const error = checkedOut instanceof PyverError ? (source.error ?? checkedOut) : undefined;
  const state = checkedOut instanceof PyverError ? undefined : checkedOut;
  const git = session.repositories.git(project.folder);
  const isShallow = state !== undefined && (await git?.isShallow());
  const known = { source, build, name, git, error, knowsAllTags: !isShallow, explanation };
  const template = settings.tagFormat;
  const format = template && blame(settings.origin("tag-format"), () => TagFormat.parse(template, name));
  const tagged = withTags(session, known, state, format || undefined);
  checkSafeOutput(tagged.tagFormat.nameFor("1"), template ? settings.origin("tag-format") : project.pyproject.origin());
  return { ...known, ...tagged };
}

async function readRepository(session: Session, folder: string): Promise<CheckedOut | undefined> {
  const repository = await session.repositories.find(folder);
  if (!repository) return undefined;
  const [head, changedFiles, tags] = await Promise.all([
    repository.commit(),
    repository.changedFiles(),
    repository.tags(),
  ]);
  return head === undefined ? undefined : { head, changedFiles, tags };
}

/** The tag format, unless it is given, and the tags that fit it. */
export function withTags(
  session: Session,
  { source, build }: Pick<Inspection, "source" | "build">,
  state: CheckedOut | undefined,
  given: TagFormat | undefined,
): Pick<Inspection, "repository" | "tagFormat"> {
  const hints = [session.run.tag, source.reading?.state?.tag];
  const tagFormat = given ?? TagFormat.infer(source.rules ?? build.rules, hints, state?.tags ?? []);
  return { tagFormat, repository: state && { ...state, releases: tagFormat.releasesAmong(state.tags) } };
}
