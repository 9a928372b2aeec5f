import type { GitRepository } from "./repository.ts";

// actions/checkout keeps its token in http.*.extraheader and its SSH key's path in core.sshCommand.
const HOLDS_CREDENTIALS = /^((http|credential|url|lfs)\.|core\.(sshcommand|askpass)$)/;
const LEADS_TO_ORIGINAL = /^(include(if)?\.|core\.(worktree|bare|hookspath|fsmonitor)$|extensions\.worktreeconfig$)/;

/**
 * The repository's settings as a config file for a copy of it, less the credentials and the `omitted` keys.
 * Included files are flattened in, because a condition on the repository's path would not hold for the copy.
 */
export async function portableSettings(git: GitRepository, omitted: readonly string[] = []): Promise<string> {
  const fields = (await git.query(["config", "--list", "--show-scope", "-z"])).split("\0");
  const entries = fields.filter((_, index) => index % 2 === 1 && fields[index - 1] !== "command");
  const isKept = (key: string): boolean =>
    !HOLDS_CREDENTIALS.test(key) && !LEADS_TO_ORIGINAL.test(key) && !omitted.includes(key);
  return entries
    .filter((entry) => isKept(keyOf(entry)))
    .map((entry) => formatSetting(entry.replace(/(https?:\/\/)[^/\s]*@/gi, "$1")))
    .join("");
}

function keyOf(entry: string): string {
  return entry.split("\n", 1)[0] ?? "";
}

/** An entry is a key, then a line break and the value if it has one. */
function formatSetting(entry: string): string {
  const key = keyOf(entry);
  const [section, ...subsection] = key.split(".");
  const name = subsection.pop();
  const header = subsection.length > 0 ? `${section} ${quoted(subsection.join("."))}` : section;
  return `[${header}]\n\t${name}${entry === key ? "" : ` = ${quoted(entry.slice(key.length + 1))}`}\n`;
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
