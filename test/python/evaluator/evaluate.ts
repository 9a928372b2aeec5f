import { evaluateModule } from "../../../src/sources/shared/python/index.ts";
import { Repo } from "../../support/repo.ts";
import { sourceContext } from "../../support/source.ts";

/** Evaluates `code` as the package `demo`, beside any other files. */
export async function evaluate(code, files = {}, env = {}) {
  const repo = new Repo().write({ "demo/__init__.py": code, ...files });
  const context = sourceContext(repo, { env });
  return await evaluateModule(context, context.project.files.read(repo.path("demo/__init__.py")), {
    moduleName: "demo",
  });
}
