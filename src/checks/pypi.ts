import type { Problem } from "../errors.ts";
import type { Facts } from "./facts.ts";
import { fileRefusals } from "./pypi-files.ts";
import { metadataRefusals } from "./pypi-metadata.ts";

const MAX_REPORTED = 20;

/** What the upload code of warehouse, the server behind PyPI, rejects. A rule is here only if it holds for every project and uploader. */
export function pypiWillRefuse({ declared, distributions }: Facts): Problem[] {
  const built = distributions?.files ?? [];
  const inPyproject = metadataRefusals(declared);
  const found =
    built.length > 0
      ? [...built.flatMap(({ fields }) => metadataRefusals(fields)), ...fileRefusals(built)]
      : inPyproject;
  // Every built file repeats the metadata, and pyproject.toml is the place to correct it.
  const messages = [...new Set(found.map(({ message }) => message))].slice(0, MAX_REPORTED);
  return messages.flatMap((message) => [...inPyproject, ...found].find((each) => each.message === message) ?? []);
}
