// What the backends other than setuptools put in an sdist. hatchling, pdm-backend, maturin and the tag tools record
// the version in it, so they need no rules.
import type { Project } from "../../../project/project.ts";
import { coversPath } from "../../shared/build/globs.ts";
import type { SdistRules } from "../../shared/build/sdist.ts";

/** By the tool's name. */
export const SDIST_RULES: Readonly<Record<string, (project: Project) => SdistRules>> = {
  flit(project) {
    const flit = project.pyproject.table("tool", "flit");
    const name = flit.table("module").string("name") ?? flit.table("metadata").string("module") ?? project.name ?? "";
    const module = name.replaceAll("-", "_").replaceAll(".", "/");
    const data = flit.table("external-data").string("directory") ?? [];
    const own = [module, `${module}.py`, `src/${module}`, `src/${module}.py`, "README*", "LICEN*", data].flat();
    const listed = (key: string): string[] => flit.table("sdist").strings(key) ?? [];
    return {
      ships: (names) =>
        [...own, ...listed("include")].some((glob) => coversPath(glob, names)) &&
        !listed("exclude").some((glob) => coversPath(glob, names)),
      remedy: "Add it to `include` in [tool.flit.sdist]",
    };
  },

  "scikit-build-core"(project) {
    const sdist = project.pyproject.table("tool", "scikit-build", "sdist");
    // The patterns are those of .gitignore: the last match decides, and a bare name matches at any depth.
    const isListed = (key: string, names: readonly string[]): boolean =>
      (sdist.strings(key) ?? [])
        .findLast((pattern) => {
          const glob = pattern.replace(/^!/, "");
          return coversPath(/\/./.test(glob) ? glob : `**/${glob}`, names);
        })
        ?.startsWith("!") === false;
    const isExplicit = sdist.string("inclusion-mode") === "explicit";
    return {
      ships: (names) => isListed("include", names) || !(isExplicit || isListed("exclude", names)),
      remedy: "Add it to `sdist.include` in [tool.scikit-build]",
    };
  },

  "meson-python": () => ({ ships: () => true, remedy: "Commit it" }),
};
