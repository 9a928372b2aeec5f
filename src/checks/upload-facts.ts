import type { Distribution } from "../release/distributions/index.ts";
import type { MetadataField } from "../release/distributions/metadata.ts";
import type { Listing } from "../release/package-index/index.ts";

export interface DistributionFacts {
  readonly folder: string;
  /** Empty only for one of several projects. */
  readonly files: readonly Distribution[];
}

/** What the index has of a project. */
export interface IndexListing extends Listing {
  /** Without credentials. */
  readonly url: string;
}

/** What the package lacks because the checkout left it out. */
export interface MissingContent {
  readonly submodules: readonly string[];
  /** The files that hold a Git LFS pointer. */
  readonly pointers: readonly string[];
}

/** What would be uploaded, and what has been. */
export interface Published {
  readonly distributions: DistributionFacts | undefined;
  /** The metadata in pyproject.toml. */
  readonly declared: readonly MetadataField[];
  /** Whether the project has a `Private ::` classifier. */
  readonly isPrivate: boolean;
  readonly missingContent: MissingContent;
  readonly index: IndexListing | undefined;
}

/** What the index has of one version. */
interface IndexedVersion {
  readonly published: boolean;
  readonly yanked: boolean;
  /** The names of its files. */
  readonly files: readonly string[];
}

/** What the checks know of the upload of one version. */
export interface UploadFacts extends Published {
  readonly index: (IndexListing & IndexedVersion) | undefined;
}
