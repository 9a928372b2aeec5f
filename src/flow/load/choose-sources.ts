import { PyverError, settingError } from "../../errors.ts";
import { unknownName } from "../../plugins/registry.ts";
import type { Project } from "../../project/project.ts";
import { Table } from "../../project/table.ts";
import type { Settings } from "../../settings/settings.ts";
import { detectTool } from "../../sources/detect.ts";
import type { Source } from "../../sources/source.ts";
import type { Session } from "../session.ts";

/** A source, and the settings that it is asked with. */
export interface SourceChoice {
  readonly name: string;
  load(): Promise<Source>;
  readonly options: Table;
  readonly steps: Table;
}

const NONE = Table.at({}, undefined);

export function chooseSources(
  session: Session,
  project: Project,
  settings: Settings,
): Record<"chosen" | "own", SourceChoice> {
  const { own, takesTagOptions } = ownTool(session, project);
  const { tagOptions, fileOptions, steps } = settings;
  const name = settings.source === "auto" ? impliedSource(settings) : settings.source;
  // A plugin keeps its name when a built-in tool gets the same one.
  const isOwn = name === own.name && !session.registry.sources.has(own.name);
  if (name === undefined || isOwn || (name === "tags" && takesTagOptions)) {
    const options = takesTagOptions ? tagOptions : NONE;
    const isChanged = options.keys().length > 0 || steps.keys().length > 0;
    return { own, chosen: isChanged ? { ...own, options, steps } : own };
  }
  const load = session.registry.sources.get(name);
  if (!load) throw unknownName("source", name, ["auto", ...session.registry.sources.keys()], settings.origin("source"));
  if (name === "file" && !fileOptions.has("version-file")) {
    const origin = settings.origin(settings.source === "file" ? "source" : "version-pattern");
    throw settingError("No file is named to read the version from.", "Set `version-file`.", origin);
  }
  return { own, chosen: { name, load, options: name === "file" ? fileOptions : tagOptions, steps } };
}

/** A project whose own tool is unknown can still be read with another source, so that failure waits until it is asked. */
function ownTool(
  { options, repositories }: Session,
  project: Project,
): { own: SourceChoice; takesTagOptions: boolean } {
  try {
    const { name, load, takesTagOptions = false, readsHistory } = detectTool(project, options.fallback ?? true);
    if (readsHistory) repositories.git(project.folder)?.prefetch("history");
    return { own: { name, load, options: NONE, steps: NONE }, takesTagOptions };
  } catch (error) {
    if (!(error instanceof PyverError)) throw error;
    const own = { name: project.buildSystem.backend, load: () => Promise.reject(error), options: NONE, steps: NONE };
    return { own, takesTagOptions: false };
  }
}

function impliedSource({ tagOptions, fileOptions }: Settings): "tags" | "file" | undefined {
  const [tagKey] = tagOptions.keys();
  const [fileKey] = fileOptions.keys();
  if (tagKey === undefined) return fileKey === undefined ? undefined : "file";
  if (fileKey === undefined) return "tags";
  throw settingError(
    `\`${fileKey}\` asks for a version from a file, and \`${tagKey}\` for one from tags.`,
    "Remove one of them, or set `source` to file or tags.",
    fileOptions.origin(fileKey),
  );
}
