import { attempt, PyverError } from "../errors.ts";
import type { Session } from "./session.ts";

export interface ProjectFolder {
  readonly folder: string;
}

/** A stage gives one part for each project, in order, or the error that stopped that project. */
export type Parts<Part> = (Part | PyverError)[];

/** A project that a stage stopped, with the parts that it had by then. */
export interface Failure {
  readonly reached: ProjectFolder;
  readonly error: PyverError;
}

/** Takes all the projects through one stage at a time. One that fails drops out, and its failure is kept. */
export class Stages {
  readonly failures: Failure[] = [];
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Adds the stage's part to each project, under `name`. An error that the stage throws stops all of them. */
  async run<Before extends ProjectFolder, Name extends string, Part>(
    projects: readonly Before[],
    name: Name,
    stage: (session: Session, projects: readonly Before[]) => Promise<Parts<Part>>,
  ): Promise<(Before & Record<Name, Part>)[]> {
    const parts = await attempt(() => stage(this.#session, projects));
    return projects.flatMap((reached, index) => {
      const part = parts instanceof PyverError ? parts : parts[index];
      if (!(part instanceof PyverError)) return { ...reached, [name]: part } as Before & Record<Name, Part>;
      this.failures.push({ reached, error: part });
      return [];
    });
  }
}

/** Does the work for all the items at once. One that has failed already, or fails now, gives its error. */
export function attemptEach<Item, Part>(
  items: readonly (Item | PyverError)[],
  work: (item: Item) => Part | Promise<Part>,
): Promise<Parts<Part>> {
  return Promise.all(items.map((item) => (item instanceof PyverError ? item : attempt(() => work(item)))));
}

export function withoutFailed<Part>(parts: Parts<Part>): Part[] {
  return parts.filter((part): part is Part => !(part instanceof PyverError));
}
