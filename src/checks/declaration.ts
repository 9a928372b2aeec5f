import type { Problem } from "../errors.ts";
import { disagreement } from "./agreement.ts";
import type { Facts } from "./facts.ts";

export function declaration(facts: Facts): Problem | undefined {
  return selfContradiction(facts) ?? contradictedStaticVersion(facts);
}

function selfContradiction({ project, build, isOverridden }: Facts): Problem | undefined {
  const metadata = project.pyproject.table("project");
  if (metadata.has("version") && project.isDynamic) {
    return {
      ...metadata.origin("dynamic"),
      message: "The version is both declared in [project] and listed in `dynamic`.",
      remedy: "Remove one of the two; every backend refuses both.",
    };
  }
  const isUndeclared = metadata.exists && !metadata.has("version") && !project.isDynamic;
  // Poetry still reads its own table when [project] is silent.
  if (!isUndeclared || isOverridden || project.buildSystem.backend === "poetry") return undefined;
  return {
    ...metadata.origin(),
    message: `The version comes from ${build.tool}, but [project] does not say that it is dynamic.`,
    remedy: 'Add `dynamic = ["version"]` to [project].',
  };
}

function contradictedStaticVersion(facts: Facts): Problem | undefined {
  const declared = facts.isOverridden && facts.build.tool === "static" ? facts.build.reading : undefined;
  const how = declared && disagreement(facts, declared.version);
  if (!declared || !how) return undefined;
  return {
    ...declared.origin,
    message: `The project declares ${declared.version}, ${how}.`,
    remedy: "Change the declared version or the other one, so that a build gives the version that is released.",
  };
}

export function inactivePlugin({ inactiveTools }: Pick<Facts, "inactiveTools">): Problem[] {
  return inactiveTools.map((tool) => ({
    ...tool.origin,
    message: `${tool.package} is configured, but [build-system] does not use it, so an isolated build runs without it.`,
    remedy: "Add it to [build-system] as its manual says, or remove its settings.",
  }));
}
