import path from "node:path";
import { ConfigurationError, messageOf, type Origin, PyverError, quote } from "../../errors.ts";
import type { Checkout } from "../../project/checkout.ts";
import { metadataHeader } from "../../project/core-metadata.ts";
import { type ArchiveReader, readTar, readZip } from "./archives.ts";
import { parseFileName } from "./file-name.ts";
import { type MetadataField, parseFields } from "./metadata.ts";

interface Format {
  readonly extension: string;
  readonly read: ArchiveReader;
  readonly metadata: { readonly label: string; readonly pattern: RegExp };
}

// Only at the top: vendored packages and egg-info folders keep their own metadata further down.
const METADATA = { label: ".dist-info/METADATA", pattern: /^[^/]+\.dist-info\/METADATA$/ };
const PKG_INFO = { label: "PKG-INFO", pattern: /^(\.\/)?[^/]+\/PKG-INFO$/ };

const FORMATS: readonly Format[] = [
  { extension: ".whl", read: readZip, metadata: METADATA },
  { extension: ".tar.gz", read: readTar, metadata: PKG_INFO },
  { extension: ".zip", read: readZip, metadata: PKG_INFO },
];

const REBUILD = "Delete it and build again.";

export interface Distribution {
  /** Relative to the repository's root. */
  readonly file: string;
  /** Absolute. */
  readonly path: string;
  /** The project, as the file's name spells it. */
  readonly name: string | undefined;
  readonly fileNameVersion: string | undefined;
  readonly metadataName: string | undefined;
  readonly metadataVersion: string;
  readonly fields: readonly MetadataField[];
  /** The paths of the other files in it: from the top of a wheel, and from the one folder of an sdist. */
  readonly members: readonly string[];
  /** Those of them that hold a Git LFS pointer. */
  readonly pointers: readonly string[];
}

/** What the wheels and sdists in a folder say they are. Other files are passed over. */
export async function findDistributions(files: Checkout, folder: string, origin: Origin): Promise<Distribution[]> {
  const distributions: Distribution[] = [];
  for (const name of files.list(folder, origin)) {
    const format = FORMATS.find(({ extension }) => name.toLowerCase().endsWith(extension));
    const archive = path.join(folder, name);
    if (format && files.isFile(archive, origin)) distributions.push(await readDistribution(files, archive, format));
  }
  return distributions;
}

/** The same, where a folder with none is an error. */
export async function readDistributions(files: Checkout, folder: string, origin: Origin): Promise<Distribution[]> {
  const distributions = await findDistributions(files, folder, origin);
  if (distributions.length > 0) return distributions;
  const shown = quote(files.nameOf(folder));
  throw new ConfigurationError(
    files.isFolder(folder, origin) ? `The folder ${shown} has no wheel or sdist.` : `There is no folder ${shown}.`,
    "Build before this step, and name the folder that directly holds the built files.",
    origin,
  );
}

async function readDistribution(files: Checkout, archive: string, { read, metadata }: Format): Promise<Distribution> {
  const file = files.nameOf(archive);
  const {
    metadata: content,
    members,
    pointers,
  } = await read(files.confine(archive), metadata.pattern).catch((error: unknown) => {
    if (error instanceof PyverError) throw Object.assign(error, { file });
    throw new ConfigurationError(`The archive cannot be read: ${quote(messageOf(error))}.`, REBUILD, { file });
  });
  if (!content) throw new ConfigurationError(`The archive has no ${metadata.label} at its top.`, REBUILD, { file });
  const text = new TextDecoder().decode(content);
  const metadataName = metadataHeader(text, "Name")?.value;
  const metadataVersion = metadataHeader(text, "Version")?.value;
  if (!metadataVersion) throw new ConfigurationError(`Its ${metadata.label} has no Version field.`, REBUILD, { file });
  const named = parseFileName(path.basename(archive), metadataName);
  const fromTop = (member: string): string => (metadata === PKG_INFO ? member.slice(member.indexOf("/") + 1) : member);
  return {
    file,
    path: archive,
    name: named?.name,
    fileNameVersion: named?.version,
    metadataName,
    metadataVersion,
    fields: parseFields(text, { file }),
    members: members.map(fromTop),
    pointers: pointers.map(fromTop),
  };
}
