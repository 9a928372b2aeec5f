import { combineVariables } from "../plan/variables.ts";
import { hasLanded } from "./applied.ts";
import type { Handler } from "./handler.ts";

/** Pins the version that each project ended up with. The caller sets the variables, so nothing is changed here. */
const choose: Handler<"export-env">["carryOut"] = (session, { pins }, earlier) => {
  const chosen = new Map(
    pins.map(({ folder, variables, unreleased }) => [
      folder,
      unreleased && !hasLanded(earlier, folder) ? unreleased : variables,
    ]),
  );
  return {
    variables: combineVariables(session, [...chosen.values()]),
    names: new Map([...chosen].map(([folder, variables]) => [folder, Object.keys(variables)])),
  };
};

export const exportEnv: Handler<"export-env"> = { carryOut: choose, predict: choose };
