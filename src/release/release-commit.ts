const SUBJECT_START = "chore(release): ";
const TRAILER = "Pyver-Release: ";
const MAX_SUBJECT_LENGTH = 100;

export interface ReleasedProject {
  readonly name: string | undefined;
  readonly version: string;
  /** From the repository's root, which is `.`. */
  readonly folder: string;
}

/** The first line of the release commit, and the title of its pull request. */
export function releaseTitle(projects: readonly ReleasedProject[]): string {
  const title = SUBJECT_START + projects.map(({ name, version }) => (name ? `${name} ${version}` : version)).join(", ");
  return title.length > MAX_SUBJECT_LENGTH && projects.length > 1
    ? `${SUBJECT_START}${projects.length} projects`
    : title;
}

/** The trailers let a later run recognise the commit, so that nothing else has to be stored. */
export function releaseMessage(projects: readonly ReleasedProject[]): string {
  const trailers = projects.map(({ version, folder }) => `${TRAILER}${version} ${folder}\n`);
  return `${releaseTitle(projects)}\n\n${trailers.join("")}`;
}

/** From each project's folder to the version that a commit releases. Empty for any other commit. */
export function versionsReleasedBy(message: string): Map<string, string> {
  return trailersIn(message.startsWith(SUBJECT_START) ? message : "");
}

/** The version that a release commit has for a project. A squash may have kept only its title, or only its body. */
export function versionProposedBy(
  message: string,
  { name, folder }: Omit<ReleasedProject, "version">,
): string | undefined {
  const [subject = ""] = message.split("\n", 1);
  const title = subject.startsWith(SUBJECT_START) ? subject.slice(SUBJECT_START.length).replace(/ \(#\d+\)$/, "") : "";
  const start = name ? `${name} ` : "";
  const named = title.split(", ").find((each) => each.startsWith(start) && /^\d\S*$/.test(each.slice(start.length)));
  return trailersIn(message).get(folder) ?? named?.slice(start.length);
}

/** Whether a title says that it releases, but not what. One that a person wrote, such as "Release 1.2", may count too. */
export function isUnnamedRelease(message: string, mayBeRetitled: boolean): boolean {
  return (
    /^chore\(release\): \d+ projects\b/.test(message) ||
    (mayBeRetitled && /^(?:chore\(release\)|release):? v?\d/i.test(message))
  );
}

function trailersIn(message: string): Map<string, string> {
  const trailers = message.matchAll(new RegExp(`^${TRAILER}(\\S+) (.+)$`, "gm"));
  return new Map([...trailers].map(([, version = "", folder = ""]) => [folder, version]));
}
