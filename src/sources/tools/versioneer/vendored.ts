import { createHash } from "node:crypto";
import { NeedsPythonError } from "../../../errors.ts";
import { originAt, type TextFile } from "../../../project/text.ts";
import type { Style } from "./styles.ts";

/** For each part that decides the version, its fingerprint from the release in which it took that form. */
const FINGERPRINTS: Readonly<Record<string, Readonly<Record<number, string>>>> = {
  "git describe": {
    "18": "df3ec620f48e",
    "21": "016b98ab7d82",
    "22": "3448959aeec1",
    "23": "6cdd4fa70fc6",
    "30": "8b8bdc2bb16d",
  },
  get_version: { "18": "f0c50b02fbfe" },
  render_pep440: { "18": "91ae0cf93286" },
  render_pep440_pre: { "18": "4a8ab34156cb", "19": "c16b5f94f0c9", "21": "d236ba045761" },
  render_pep440_post: { "18": "08440f4c0c58" },
  render_pep440_old: { "18": "fcbb0e6e8ad6" },
  render_git_describe: { "18": "8ffa3264d82c" },
  render_git_describe_long: { "18": "35ad938dbf45" },
  render_pep440_branch: { "20": "9fbbb0937795" },
  render_pep440_post_branch: { "20": "d750fc2f2f01" },
};

/**
 * Projects edit their copies, so one whose deciding parts are not the release's own is refused. Without a style,
 * history plays no part.
 */
export function checkUnedited(file: TextFile, release: number, style: Style | undefined): void {
  const functions = ["get_version", ...(style ? [`render_${style.replaceAll("-", "_")}`] : [])];
  const parts = new Map(functions.map((name) => [name, functionBody(file.text, name)]));
  if (style) parts.set("git describe", describeArguments(functionBody(file.text, "git_pieces_from_vcs")));
  for (const [name, code] of parts) {
    const expected = Object.entries(FINGERPRINTS[name] ?? {}).findLast(([since]) => Number(since) <= release)?.[1];
    if (fingerprint(code) === expected) continue;
    throw new NeedsPythonError(`This copy's ${name} is not that of versioneer 0.${release}.`, { file: file.name });
  }
  const variable = /\b(?:environ(?!\.copy\(\))|getenv)\b/.exec(file.text);
  if (variable) {
    throw new NeedsPythonError(
      "This copy of versioneer was edited to read a variable.",
      originAt(file, variable.index),
    );
  }
}

/** The last definition counts: the first is inside the template of `_version.py`. */
function functionBody(source: string, name: string): string {
  const start = source.lastIndexOf(`\ndef ${name}(`);
  if (start < 0) return "";
  const rest = source.slice(start + 1);
  const definition = rest.slice(0, /\n[^\s)#]/.exec(rest)?.index);
  const body = definition.slice(/:\r?\n/.exec(definition)?.index);
  const withoutDocstring = body
    .split('"""')
    .filter((_, index) => index % 2 === 0)
    .join("");
  return withoutDocstring.replace(/#.*/g, "");
}

/** Its flags and the glob's tail, which stay the same however the list is formatted. */
function describeArguments(body: string): string {
  const start = body.search(/["']describe["']/);
  const call = body.slice(start, body.indexOf("cwd", start));
  return start < 0 ? "" : (call.match(/--[\w=-]+|\[\[:digit:\]\]|\*/g) ?? []).join("");
}

/** Blind to what code formatters change. */
function fingerprint(code: string): string {
  return createHash("sha256")
    .update(code.replace(/[\s"'(),]/g, ""))
    .digest("hex")
    .slice(0, 12);
}
