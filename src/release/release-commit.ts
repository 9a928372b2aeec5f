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
  const trailers = message.startsWith(SUBJECT_START)
    ? message.matchAll(new RegExp(`^${TRAILER}(\\S+) (.+)$`, "gm"))
    : [];
  return new Map([...trailers].map(([, version = "", folder = ""]) => [folder, version]));
}

/** Whether a commit releases a project's version. A squash may have kept only the pull request's title. */
export function releasesVersion(message: string, { name, version, folder }: ReleasedProject): boolean {
  if (versionsReleasedBy(message).get(folder) === version) return true;
  const [subject = ""] = message.split("\n", 1);
  const named = subject
    .slice(SUBJECT_START.length)
    .replace(/ \(#\d+\)$/, "")
    .split(", ");
  return subject.startsWith(SUBJECT_START) && named.includes(`${name} ${version}`);
}
