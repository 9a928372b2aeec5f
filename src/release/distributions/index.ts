import path from "node:path";
import { ConfigurationError, messageOf, type Origin, PyverError, quote } from "../../errors.ts";
import type { Checkout } from "../../project/checkout.ts";
import { metadataHeader } from "../../project/core-metadata.ts";
import { type MemberReader, readTarMember, readZipMember } from "./archives.ts";
import { parseFileName } from "./file-name.ts";

interface Format {
  readonly extension: string;
  readonly read: MemberReader;
  readonly metadata: { readonly label: string; readonly pattern: RegExp };
}

// Only at the top: vendored packages and egg-info folders keep their own metadata further down.
const METADATA = { label: ".dist-info/METADATA", pattern: /^[^/]+\.dist-info\/METADATA$/ };
const PKG_INFO = { label: "PKG-INFO", pattern: /^(\.\/)?[^/]+\/PKG-INFO$/ };

const FORMATS: readonly Format[] = [
  { extension: ".whl", read: readZipMember, metadata: METADATA },
  { extension: ".tar.gz", read: readTarMember, metadata: PKG_INFO },
  { extension: ".zip", read: readZipMember, metadata: PKG_INFO },
];

const REBUILD = "Delete it and build again.";

interface Distribution {
  /** Relative to the repository's root. */
  readonly file: string;
  /** Absolute. */
  readonly path: string;
  /** The project, as the file's name spells it. */
  readonly name: string | undefined;
  readonly fileNameVersion: string | undefined;
  readonly metadataName: string | undefined;
  readonly metadataVersion: string;
}

/** What the wheels and sdists in a folder say they are. Other files are passed over. */
export async function readDistributions(files: Checkout, folder: string, origin: Origin): Promise<Distribution[]> {
  const distributions: Distribution[] = [];
  for (const name of files.list(folder, origin)) {
    const format = FORMATS.find(({ extension }) => name.toLowerCase().endsWith(extension));
    const archive = path.join(folder, name);
    if (format && files.isFile(archive, origin)) distributions.push(await readDistribution(files, archive, format));
  }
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
  const content = await read(files.confine(archive), metadata.pattern).catch((error: unknown) => {
    if (error instanceof PyverError) throw Object.assign(error, { file });
    throw new ConfigurationError(`The archive cannot be read: ${quote(messageOf(error))}.`, REBUILD, { file });
  });
  if (!content) throw new ConfigurationError(`The archive has no ${metadata.label} at its top.`, REBUILD, { file });
  const text = new TextDecoder().decode(content);
  const metadataName = metadataHeader(text, "Name")?.value;
  const metadataVersion = metadataHeader(text, "Version")?.value;
  if (!metadataVersion) throw new ConfigurationError(`Its ${metadata.label} has no Version field.`, REBUILD, { file });
  const named = parseFileName(path.basename(archive), metadataName);
  return { file, path: archive, name: named?.name, fileNameVersion: named?.version, metadataName, metadataVersion };
}
