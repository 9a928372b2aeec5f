import path from "node:path";
import { unlessFailed } from "../errors.ts";
import { normalizeName } from "./build-system.ts";
import type { Checkout } from "./checkout.ts";
import { expandGlob } from "./glob.ts";
import { pinsIn, valuesAt } from "./manifests/requirements.ts";
import { loadProject, type Project } from "./project.ts";

/** Projects that are developed together, and so may require one another. One that cannot be read is left out. */
export class Siblings {
  readonly #files: Checkout;
  readonly #folders: readonly string[];
  readonly #loaded = new Map<string, Project | undefined>();
  #all: readonly Project[] | undefined;
  #byName: ReadonlyMap<string, Project> | undefined;
  #pinning: Map<string, Set<Project>> | undefined;

  constructor(files: Checkout, folders: readonly string[]) {
    this.#files = files;
    this.#folders = [...new Set(folders)];
  }

  get all(): readonly Project[] {
    this.#all ??= this.#folders.flatMap((folder) => this.#load(folder) ?? []);
    return this.#all;
  }

  /** `name` is normalised, here and below. */
  named(name: string): Project | undefined {
    this.#byName ??= new Map(this.all.map((project) => [nameOf(project), project]));
    return this.#byName.get(name);
  }

  /**
   * Like `named`, without reading hundreds of members to learn that `requests` is none of them. uv insists on a
   * workspace source for a member, so a package without one is only looked for in folders that are named like it.
   */
  requiredBy(holder: Project, name: string): Project | undefined {
    const likely = this.#folders
      .filter((folder) => `-${name}-`.includes(`-${normalizeName(path.basename(folder))}-`))
      .map((folder) => this.#load(folder))
      .find((project) => project && nameOf(project) === name);
    const root = this.#load(this.#folders[0] ?? holder.folder);
    return likely ?? ([holder, root].some((each) => each && hasSource(each, name)) ? this.named(name) : undefined);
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
    return [...(this.#pinning.get(name) ?? [])];
  }

  #load(folder: string): Project | undefined {
    if (!this.#loaded.has(folder))
      this.#loaded.set(
        folder,
        unlessFailed(() => loadProject(folder, this.#files)),
      );
    return this.#loaded.get(folder);
  }
}

function nameOf({ name = "" }: Project): string {
  return normalizeName(name);
}

function hasSource({ pyproject }: Project, name: string): boolean {
  const declared = valuesAt(pyproject.values, ["tool", "uv", "sources", "*", "workspace"]);
  return declared.some(({ keys }) => normalizeName(keys[3] ?? "") === name);
}

export function isWorkspaceRoot({ pyproject }: Project): boolean {
  return !!unlessFailed(() => pyproject.table("tool", "uv", "workspace").exists);
}

/** The folders of a uv workspace: its root, and then all members, whether or not they are published. */
export function workspaceFolders({ files, folder, pyproject }: Project): string[] {
  const matching = (key: string): string[] =>
    (unlessFailed(() => pyproject.table("tool", "uv", "workspace").strings(key)) ?? []).flatMap(
      (glob) => unlessFailed(() => expand(files, folder, glob)) ?? [],
    );
  const excluded = new Set(matching("exclude"));
  return [folder, ...matching("members").filter((member) => !excluded.has(member))];
}

/** For the usual `packages/*`, a listing is enough: what is no project has no name and no pins. */
function expand(files: Checkout, folder: string, glob: string): string[] {
  if (!glob.endsWith("/*")) return expandGlob(files, folder, glob, {});
  return expandGlob(files, folder, glob.slice(0, -2), {}).flatMap((parent) =>
    files.list(parent).map((name) => path.join(parent, name)),
  );
}
