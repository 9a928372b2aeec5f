import { globSync } from "node:fs";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const REQUIRED_PERCENT = 90;

const SOURCES = [
  "src/checks/*.ts",
  "src/flow/{check,plan,apply}/*.ts",
  "src/flow/inspect/placement.ts",
  "src/forge/context.ts",
  "src/release/{tag-format,infer-tag-format,lines,release-commit}.ts",
  "src/release/increments/*.ts",
  "src/version/increment.ts",
];

const TESTS = [
  "test/{checks,flow}/**/*.test.ts",
  "test/release/increments/*.test.ts",
  "test/release/{conventional-commits,*tag-format,lines,release-commit}.test.ts",
];

/** The slower test files, and the only sources that they are run for. */
const SLOW_TESTS: readonly (readonly [tests: RegExp, sources: RegExp])[] = [
  [/^test\/flow\/apply\/real/, /^src\/flow\/apply\//],
  [/^test\/flow\/check\/rehearsed/, /^src\/flow\/(check\/(index|facts)|plan\/rehearsal)\./],
  [/^test\/flow\/plan\/generated/, /^src\/flow\/plan\/(release|edits)\./],
  [
    /^test\/flow\/plan\/(edits|followers|modules)\./,
    /^src\/flow\/(check\/(other-files|pins|written)|plan\/(edits|own-edits|shared-files|followers|increments))\./,
  ],
];

/** In the plan's tests, the first of these is replaced by the second, which needs no new repository for each run. */
export const STAND_IN = { for: "test/support/writing.ts", is: "test/flow/support/writing.ts" };

const find = (globs: string[]): string[] =>
  globSync(globs, { cwd: ROOT })
    .map((file) => file.replaceAll("\\", "/"))
    .sort();

export const sourceFiles = (): string[] => find(SOURCES);

/** The test files that may kill a source's mutants. */
export function testFilesFor(source: string): string[] {
  return find(TESTS).filter((file) =>
    SLOW_TESTS.every(([tests, sources]) => !tests.test(file) || sources.test(source)),
  );
}
