export type Awaitable<T> = T | Promise<T>;

/** The repository as a source saw it. */
export interface RepositoryState {
  /** Undefined when no tag matched. */
  readonly tag: string | undefined;
  readonly distance: number;
  /** The full id where it is known. */
  readonly commit: string | undefined;
  readonly dirty: boolean;
  readonly branch?: string | undefined;
}
