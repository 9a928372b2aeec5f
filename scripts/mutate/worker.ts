/** Loads the tests once, learns which of them reach each mutant, and then tries the mutants that it is sent. */
import { dependentsOf, installLoader, urlOf } from "./loader.ts";
import type { Mutant, Sources } from "./mutants.ts";
import type { Fate } from "./pool.ts";
import { testFilesFor } from "./scope.ts";
import { collect, failureOf, type Test } from "./suite.ts";

type Hits = Record<string, number>;

interface KnownTest extends Test {
  readonly file: string;
  readonly index: number;
  readonly hits: Hits;
  duration: number;
}

/** What Stryker's instrumented code reads and writes. A mutant that is reached `hitLimit` times is in a loop. */
const switches = {
  activeMutant: undefined as string | undefined,
  currentTestId: undefined as string | undefined,
  mutantCoverage: { static: {} as Hits, perTest: {} as Record<string, Hits> },
  hitCount: 0,
  hitLimit: 100_000,
};
Object.assign(globalThis, { __stryker__: switches });

const tests: KnownTest[] = [];
const testFiles = new Map<string, string[]>();
let lastKillers: KnownTest[] = [];

async function prepare(sources: Sources): Promise<true> {
  installLoader(sources);
  // What a module does as it loads belongs to no test, so none may be loaded for the first time inside one.
  for (const file of Object.keys(sources)) {
    await import(urlOf(file));
    testFiles.set(file, testFilesFor(file));
  }
  const found: Omit<KnownTest, "hits" | "duration">[] = [];
  for (const file of new Set([...testFiles.values()].flat())) {
    found.push(...(await collect(urlOf(file))).map((test, index) => ({ ...test, file, index })));
  }
  for (const test of found) {
    switches.currentTestId = `${test.file} ${test.index}`;
    await expectPass(test);
    const hits = switches.mutantCoverage.perTest[switches.currentTestId];
    if (hits) tests.push({ ...test, hits, duration: 0 });
  }
  switches.currentTestId = "later";
  // The first run also made the repositories that tests share.
  for (const test of tests) {
    const start = performance.now();
    await expectPass(test);
    test.duration = performance.now() - start;
  }
  tests.sort((a, b) => a.duration - b.duration);
  return true;
}

async function tryMutant(mutant: Mutant): Promise<Fate> {
  const allowed = testFiles.get(mutant.file) ?? [];
  const reaching = [...new Set([...lastKillers, ...tests])].filter(
    ({ hits, file }) => hits[mutant.id] && allowed.includes(file),
  );
  for (const test of reaching) {
    if ((await withMutant(mutant, () => failureOf(test))) === undefined) continue;
    // Otherwise one mutant's leftovers would be taken for kills of all the later ones.
    await expectPass(test);
    lastKillers = [...new Set([test, ...lastKillers])].slice(0, 20);
    return "killed";
  }
  if (switches.mutantCoverage.static[mutant.id])
    return (await failsWhenLoaded(mutant, allowed)) ? "killed" : "survived";
  return reaching.length > 0 ? "survived" : "uncovered";
}

/** For a mutant in a constant, which takes effect only when its module is loaded again. */
async function failsWhenLoaded(mutant: Mutant, allowed: readonly string[]): Promise<boolean> {
  const dependents = dependentsOf(mutant.file);
  const users = [...lastKillers, ...tests].filter(({ file }) => allowed.includes(file) && dependents.has(urlOf(file)));
  for (const [file, some] of Map.groupBy(new Set(users), (test) => test.file)) {
    const url = `${urlOf(file)}?fresh=${mutant.file}&mutant=${mutant.id}`;
    const fresh = await withMutant(mutant, () => collect(url).catch(() => undefined));
    if (!fresh) return true;
    for (const test of some) {
      const again = fresh[test.index];
      if (again && (await withMutant(mutant, () => failureOf(again))) === undefined) continue;
      await expectPass(test);
      lastKillers = [...new Set([test, ...lastKillers])].slice(0, 20);
      return true;
    }
  }
  return false;
}

async function withMutant<T>({ id }: Mutant, work: () => Promise<T>): Promise<T> {
  Object.assign(switches, { activeMutant: id, hitCount: 0 });
  try {
    return await work();
  } finally {
    switches.activeMutant = undefined;
  }
}

async function expectPass(test: Test & { file: string }): Promise<void> {
  const failure = await failureOf(test);
  if (failure !== undefined) throw new Error(`${test.file}: "${test.name}" fails without a mutant: ${failure}`);
}

// A mutant may leave a promise behind that fails after its test has.
process.on("unhandledRejection", () => {});
process.on("disconnect", () => process.exit());
process.on("message", (question) => {
  const answer = testFiles.size === 0 ? prepare(question as Sources) : tryMutant(question as Mutant);
  answer.then(
    (answer) => process.send?.({ answer }),
    (error) => process.send?.({ failure: String(error) }),
  );
});
