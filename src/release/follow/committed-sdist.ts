import type { Project } from "../../project/project.ts";

/** meson-python makes its sdist with `meson dist`, which archives HEAD and not the work tree. */
export function sdistHoldsOnlyCommits({ buildSystem }: Project): boolean {
  return buildSystem.backend === "meson-python";
}
