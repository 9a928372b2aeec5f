import type { Version } from "../version/pep440.ts";

export interface DistributionFacts {
  readonly folder: string;
  readonly files: readonly {
    /** As messages name it. */
    readonly file: string;
    /** Absolute. */
    readonly path: string;
    readonly fileNameVersion: string | undefined;
    readonly metadataName: string | undefined;
    readonly metadataVersion: string;
  }[];
}

/** What the index has of a project. */
export interface IndexListing {
  readonly url: string;
  readonly releases: readonly { readonly version: Version; readonly yanked: boolean }[];
}

/** What would be uploaded, and what has been. */
export interface Published {
  readonly distributions: DistributionFacts | undefined;
  readonly index: IndexListing | undefined;
  readonly isPrivate: boolean;
}

/** What the checks know of the upload of one version. */
export interface UploadFacts {
  readonly distributions: DistributionFacts | undefined;
  readonly index: (IndexListing & { readonly published: boolean; readonly yanked: boolean }) | undefined;
  /** Whether the project has a `Private ::` classifier. */
  readonly isPrivate: boolean;
}
