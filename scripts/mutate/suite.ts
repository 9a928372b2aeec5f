/** Stands in for the `vitest` module. It collects tests so that they can be run many times in one process. */

export { expect } from "vitest";

type Work = (...row: unknown[]) => unknown;

export interface Test {
  readonly name: string;
  readonly body: Work;
}

let collected: Test[] = [];
let cleanups: Work[] = [];

function withEach(define: (name: string, body: Work) => void) {
  const each = (rows: readonly unknown[]) => (name: string, body: Work) => {
    const isSpread = rows.every(Array.isArray);
    for (const [index, row] of rows.entries()) {
      define(`${name} (row ${index + 1})`, () => (isSpread ? body(...(row as unknown[])) : body(row)));
    }
  };
  return Object.assign(define, { each, skipIf: (isSkipped: boolean) => (isSkipped ? () => {} : define) });
}

export const test = withEach((name, body) => void collected.push({ name, body }));
export const describe = withEach((_name, body) => void body());

export function onTestFinished(work: Work): void {
  cleanups.unshift(work);
}

/** The tests use this only to remove temporary folders, which the whole run does at its end. */
export function afterAll(): void {}

export async function collect(url: string): Promise<Test[]> {
  collected = [];
  await import(url);
  return collected;
}

/** Undefined when the test passes. */
export async function failureOf({ body }: Test): Promise<string | undefined> {
  let failure: string | undefined;
  const note = async (work: Work): Promise<void> => {
    try {
      await work();
    } catch (error) {
      failure ??= String(error);
    }
  };
  cleanups = [];
  await note(body);
  for (const work of cleanups) await note(work);
  return failure;
}
