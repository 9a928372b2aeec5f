import type { Action } from "../plan/actions.ts";
import { commit } from "./commit.ts";
import { exportEnv } from "./export-env.ts";
import type { Handler } from "./handler.ts";
import { pullRequest } from "./pull-request.ts";
import { release } from "./release.ts";
import { tag } from "./tag.ts";
import { writeFiles } from "./write-files.ts";

const HANDLERS: { readonly [Kind in Action["kind"]]: Handler<Kind> } = {
  commit,
  tag,
  "write-files": writeFiles,
  release,
  "pull-request": pullRequest,
  "export-env": exportEnv,
};

export function handlerOf<Kind extends Action["kind"]>(kind: Kind): Handler<Kind> {
  return HANDLERS[kind];
}
