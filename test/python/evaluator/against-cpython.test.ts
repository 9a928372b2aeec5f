import { expect, test } from "vitest";
import { PyverError } from "../../../src/errors.ts";
import { evaluateModule } from "../../../src/sources/shared/python/index.ts";
import { Random } from "../../differential/random.ts";
import { IS_LONG_SEARCH, scaled, seedOr } from "../../support/fuzz.ts";
import { askPython } from "../../support/oracle.ts";
import { Repo } from "../../support/repo.ts";
import { sourceContext } from "../../support/source.ts";
import { OBJECTS_PRELUDE } from "./object-programs.ts";
import { OUTSIDE, randomProgram, SIBLINGS } from "./programs.ts";

const COUNT = scaled(300);
const SEED = seedOr("evaluator");

const RUN = `
import os, sys, types, warnings
warnings.simplefilter("ignore")
sys.dont_write_bytecode = True
sys.path.insert(0, os.getcwd())
def answer(source):
    os.environ.pop("PYVER_PART", None)
    for name in ("sibling", "meddler"):
        sys.modules.pop(name, None)
    for name, code in (("outside", ${JSON.stringify(OUTSIDE)}), ("program", source)):
        module = sys.modules[name] = types.ModuleType(name)
        steps = iter(range(60000))
        def trace(*_):
            next(steps)
            return trace
        sys.settrace(trace)
        try:
            exec(code, vars(module))
        finally:
            sys.settrace(None)
    return module.__version__
`;

test.for(["values", "objects"])(
  "a random program of %s gives CPython's value or a refusal",
  { timeout: 3_600_000 },
  async (topic) => {
    const random = new Random(SEED);
    const programs = Array.from({ length: COUNT }, () => randomProgram(random, topic === "objects"));
    const repo = new Repo().write(SIBLINGS);
    const replies = askPython(RUN, programs, { cwd: repo.root });
    const context = sourceContext(repo);
    const wrong = [];
    let equal = 0;
    for (const [index, program] of programs.entries()) {
      const file = context.project.files.read(repo.write({ "program.py": program }).path("program.py"));
      const ours = await evaluateModule(context, file, { moduleName: "program", searchPaths: [repo.root] }).catch(
        (error) => {
          if (!(error instanceof PyverError)) throw new Error(program, { cause: error });
        },
      );
      const { value, error } = replies[index];
      // A build that fails has no version to differ from.
      if (!ours || error) continue;
      if (ours.value === value && !ours.buildFailure) equal++;
      else
        wrong.push(
          `${program.replace(OBJECTS_PRELUDE, "")}# Python: ${value}\n# Ours: ${ours.value} ${ours.buildFailure?.message ?? ""}`,
        );
    }
    const ran = replies.filter((reply) => !reply.error).length;
    if (IS_LONG_SEARCH)
      console.log(`${COUNT} programs, ${ran} run in CPython, ${equal} equal, ${wrong.length} different`);
    expect(
      wrong
        .toSorted((a, b) => a.length - b.length)
        .slice(0, 8)
        .join("\n\n"),
    ).toBe("");
    expect(equal).toBeGreaterThan(ran / 3);
  },
);
