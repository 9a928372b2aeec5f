import { unescape as percentDecode } from "node:querystring";
import { Parser } from "htmlparser2";
import { LimitError, quote, RemoteError } from "../../errors.ts";
import { normalizeName } from "../../project/build-system.ts";
import { parseFileName } from "../distributions/file-name.ts";

// A parsed value costs far more memory than its text, so the reply's size alone is no bound.
const MAX_ELEMENTS = 1_000_000;
const MAX_HTML_DEPTH = 256;

export const ACCEPTED_TYPES =
  "application/vnd.pypi.simple.v1+json, application/vnd.pypi.simple.v1+html;q=0.2, text/html;q=0.01";

export const CHECK_URL = "Give the address of the index's simple API, which usually ends in /simple/.";

interface ListedFile {
  readonly name: string;
  readonly version: string;
  readonly yanked: boolean;
}

/** A status marker of PEP 792, such as `archived`. */
export interface ProjectStatus {
  readonly marker: string;
  readonly reason: string | undefined;
}

export interface ProjectPage {
  readonly status: ProjectStatus | undefined;
  readonly files: readonly ListedFile[];
  /** Only JSON has these, and they can include versions with no file. */
  readonly versions: readonly string[];
}

/** Reads a project's page of the simple API. Anything else is an error, because it must not pass for "unpublished". */
export function parseProjectPage(body: Buffer, contentType: string, project: string): ProjectPage {
  const type = contentType.split(";", 1)[0]?.trim().toLowerCase() ?? "";
  const text = new TextDecoder().decode(body);
  if (/^application\/(vnd\.pypi\.simple\.\w+\+)?json$/.test(type)) return parseJson(text, project);
  if (/^(text\/html|application\/(vnd\.pypi\.simple\.\w+\+html|xhtml\+xml))$/.test(type)) {
    return parseHtml(text, project);
  }
  throw notAPage(`its type is ${quote(type)}`);
}

interface JsonPage {
  readonly meta?: { readonly "api-version"?: unknown };
  readonly name?: unknown;
  readonly "project-status"?: { readonly status?: unknown; readonly reason?: unknown };
  readonly files?: unknown;
  readonly versions?: unknown;
}

function parseJson(text: string, project: string): ProjectPage {
  checkElementCount(text, /[,[{]/g);
  let page: JsonPage;
  try {
    page = JSON.parse(text) ?? {};
  } catch {
    throw notAPage("it is not valid JSON");
  }
  checkApiVersion(page.meta?.["api-version"]);
  const { name = project, files, versions = [] } = page;
  if (typeof name !== "string" || normalizeName(name) !== project) throw notAPage("it is about another project");
  if (!Array.isArray(files) || !files.every((file) => typeof file?.filename === "string")) {
    throw notAPage("it has no valid list of files");
  }
  if (!Array.isArray(versions)) throw notAPage("it has no valid list of versions");
  return {
    status: statusOf(page["project-status"]?.status, page["project-status"]?.reason),
    files: files.flatMap(({ filename, yanked }) => listed(filename, project, Boolean(yanked))),
    versions: versions.filter((version) => typeof version === "string"),
  };
}

function parseHtml(html: string, project: string): ProjectPage {
  checkElementCount(html, /[<&=]/g);
  const files: ListedFile[] = [];
  let link: { href: string; text: string; yanked: boolean } | undefined;
  let depth = 0;
  const declared = new Map<string, string | undefined>();
  let interactive = false;
  let heading = "";
  new Parser({
    onopentag(tag, attributes): void {
      if (++depth > MAX_HTML_DEPTH) throw pastLimit(`is nested more than ${MAX_HTML_DEPTH} deep`);
      if (tag === "a") link = { href: attributes.href ?? "", text: "", yanked: "data-yanked" in attributes };
      if (tag === "form" || tag === "script") interactive = true;
      if (tag === "meta" && attributes.name?.startsWith("pypi:")) declared.set(attributes.name, attributes.content);
    },
    ontext(text): void {
      if (link) link.text += text;
      else if (heading.length < 1000) heading += ` ${text.slice(0, 1000)}`;
    },
    onclosetag(tag): void {
      depth--;
      if (tag !== "a" || !link) return;
      // The standard puts the file's name in the text; pip takes it from the address.
      const inAddress = link.href.split(/[?#]/, 1)[0] ?? "";
      const names = new Set([link.text.trim(), percentDecode(inAddress.slice(inAddress.lastIndexOf("/") + 1))]);
      for (const name of names) files.push(...listed(name, project, link.yanked));
      link = undefined;
    },
  }).end(html);

  checkApiVersion(declared.get("pypi:repository-version"));
  // A project may have no files, but a sign-in page or a proxy's notice has none either.
  if (files.length === 0 && declared.size === 0 && (interactive || !announcesListing(heading, project))) {
    throw notAPage("it is a web page that lists no files, perhaps one for signing in");
  }
  const status = statusOf(declared.get("pypi:project-status"), declared.get("pypi:project-status-reason"));
  return { status, files, versions: [] };
}

function statusOf(marker: unknown, reason: unknown): ProjectStatus | undefined {
  if (typeof marker !== "string") return undefined;
  return { marker, reason: typeof reason === "string" && reason !== "" ? reason : undefined };
}

/** How indexes and plain web servers head a project's page. */
function announcesListing(heading: string, project: string): boolean {
  const [, subject = ""] = /\b(?:links for|index of|directory listing for) +(\S+)/i.exec(heading) ?? [];
  return subject.split("/").some((part) => normalizeName(part) === project);
}

function listed(file: string, project: string, yanked: boolean): ListedFile[] {
  const release = parseFileName(file, project);
  return release && normalizeName(release.name) === project ? [{ name: file, version: release.version, yanked }] : [];
}

function checkApiVersion(version: unknown): void {
  if (version === undefined || (typeof version === "string" && /^1(\.|$)/.test(version))) return;
  throw new RemoteError(
    `The index speaks version ${quote(JSON.stringify(version).replaceAll('"', ""))} of the simple API, and only 1.x is known.`,
    "Use a newer release of pyver, or leave `index-url` out.",
  );
}

function checkElementCount(text: string, marker: RegExp): void {
  for (let count = 1; marker.test(text); count++) {
    if (count > MAX_ELEMENTS) throw pastLimit(`has more than ${MAX_ELEMENTS} elements`);
  }
}

function notAPage(why: string): RemoteError {
  return new RemoteError(`The index's reply is not the project's page of the simple API: ${why}.`, CHECK_URL);
}

function pastLimit(what: string): LimitError {
  return new LimitError(`The index's reply ${what}, which is the limit.`, CHECK_URL);
}
