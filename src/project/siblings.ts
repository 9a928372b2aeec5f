import path from "node:path";
import { normalizeName } from "./build-system.ts";
import type { Checkout } from "./checkout.ts";
import { expandGlob } from "./glob.ts";
import { pinsIn } from "./manifests/requirements.ts";
import { loadProject, type Project } from "./project.ts";
import { unlessFailed } from "./unless-failed.ts";

/** Projects that are developed together, and so may require one another. */
export class Siblings {
  readonly all: readonly Project[];
  readonly #byName: ReadonlyMap<string, Project>;
  #pinning: Map<string, Set<Project>> | undefined;

  constructor(all: readonly Project[]) {
    this.all = all;
    this.#byName = new Map(all.map((project) => [normalizeName(project.name ?? ""), project]));
  }

  /** A project that cannot be read is left out. */
  static load(files: Checkout, folders: readonly string[]): Siblings {
    return new Siblings(
      [...new Set(folders)].flatMap((folder) => unlessFailed(() => loadProject(folder, files)) ?? []),
    );
  }

  named(name: string): Project | undefined {
    return this.#byName.get(normalizeName(name));
  }

  /** Those that limit the version of the package with this name. */
  pinning(name: string): Project[] {
    if (!this.#pinning) {
      const pinning = new Map<string, Set<Project>>();
      for (const project of this.all) {
        for (const pin of pinsIn(project.document))
          pinning.set(pin.name, (pinning.get(pin.name) ?? new Set()).add(project));
      }
      this.#pinning = pinning;
    }
    return [...(this.#pinning.get(normalizeName(name)) ?? [])];
  }
}

export function isWorkspaceRoot({ pyproject }: Project): boolean {
  return !!unlessFailed(() => pyproject.table("tool", "uv", "workspace").exists);
}

/** The folders of a uv workspace: its root and all members, whether or not they are published. */
export function workspaceFolders({ files, folder, pyproject }: Project): string[] {
  const matching = (key: string): string[] =>
    (unlessFailed(() => pyproject.table("tool", "uv", "workspace").strings(key)) ?? [])
      .flatMap((glob) => unlessFailed(() => expandGlob(files, folder, glob, {})) ?? [])
      .map((each) => path.resolve(each));
  const excluded = new Set(matching("exclude"));
  return [folder, ...matching("members").filter((member) => !excluded.has(member))];
}
