import { unlessFailed } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import type { TextFile } from "../../../project/text.ts";
import type { Machine, ModuleModels } from "../../../python/evaluator/machine.ts";
import { snapshotArguments } from "../../../python/evaluator/snapshot.ts";
import { Native, Present } from "../../../python/evaluator/values.ts";
import { findCopy } from "./release.ts";

/** Where the build has versioneer, importing and calling it succeed, so a `try` around them leaves no doubt. */
export function versioneerModel(project: Project, setupPy: TextFile): ModuleModels {
  const copy = setupPy.text.includes("versioneer") ? unlessFailed(() => findCopy(project, setupPy)) : undefined;
  if (!copy || copy.buildFailure) return {};
  return {
    versioneer: (machine) => ({
      get_version: succeeding(machine, "versioneer.get_version"),
      get_cmdclass: succeeding(machine, "versioneer.get_cmdclass"),
    }),
  };
}

function succeeding(machine: Machine, name: string): Native {
  return new Native(name, {
    call(args) {
      const cause = machine.control.cause(`a call of \`${name}\`, which is not followed`);
      const given = snapshotArguments(machine, args);
      machine.escape([...args.positional, args.keywords], cause);
      return new Present(cause, name, given);
    },
  });
}
