import { type ChildProcess, fork } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Mutant, Sources } from "./mutants.ts";

/** `hung` is a mutant that kept its tests from ending, or ended their process. */
export type Fate = "killed" | "hung" | "survived" | "uncovered";

const MUTANT_TIMEOUT_MS = 60_000;

/** Gives each mutant's fate. A worker that is lost to a mutant is replaced. */
export async function tryMutants(
  sources: Sources,
  mutants: readonly Mutant[],
  workers: number,
  onFate: (mutant: Mutant, fate: Fate) => void,
): Promise<Map<Mutant, Fate>> {
  const scratch = mkdtempSync(path.join(tmpdir(), "pyver-mutate-"));
  const fates = new Map<Mutant, Fate>();
  const waiting = [...mutants];
  const work = async (): Promise<void> => {
    let worker: ChildProcess | undefined;
    for (let mutant = waiting.shift(); mutant; mutant = waiting.shift()) {
      worker ??= await startWorker(sources, scratch);
      const timer = setTimeout(() => worker?.kill("SIGKILL"), MUTANT_TIMEOUT_MS);
      const fate = (await ask(worker, mutant)) as Fate | undefined;
      clearTimeout(timer);
      fates.set(mutant, fate ?? "hung");
      onFate(mutant, fate ?? "hung");
      if (!fate) worker = undefined;
    }
    worker?.kill();
  };
  process.once("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  await Promise.all(Array.from({ length: workers }, work));
  return fates;
}

async function startWorker(sources: Sources, scratch: string): Promise<ChildProcess> {
  const worker = fork(path.join(import.meta.dirname, "worker.ts"), {
    env: { ...process.env, VITEST: "true", TMPDIR: scratch, TEMP: scratch },
    execArgv: ["--disable-warning=ExperimentalWarning"],
  });
  if (await ask(worker, sources)) return worker;
  throw new Error("A worker ended before it had run the tests without a mutant.");
}

/** Undefined when the worker ends instead of answering. */
function ask(worker: ChildProcess, question: object): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const onExit = (): void => resolve(undefined);
    worker.once("exit", onExit).once("message", ({ answer, failure }: { answer?: unknown; failure?: string }) => {
      worker.off("exit", onExit);
      if (failure === undefined) resolve(answer);
      else reject(new Error(failure));
    });
    worker.send(question);
  });
}
