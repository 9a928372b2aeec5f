import { expect, test } from "vitest";
import { applyEdits } from "../../src/release/write.ts";
import { Repo } from "./repo.ts";
import { sourceContext } from "./source.ts";

/**
 * One test for each row `{ name, files, folder?, env?, options? }`. It expects `error`, or else `version` with its
 * `origin`, and a `buildFailure` or `fallback` only where the row has one. `written` holds the files that setting
 * `next` changes, or the error that it gives.
 */
export function testSource(source, rows) {
  test.each(rows)("$name", async ({ files, folder, env, options, error, next = "1.3.0rc1", written, ...expected }) => {
    const repo = new Repo().write(files);
    const context = sourceContext(repo, { folder, env, options });
    const read = async () => source.read(context);
    if (error) return expect(read()).rejects.toThrow(error);

    const reading = await read();
    expect(reading.version).toBe(expected.version);
    if (expected.origin) expect(`${reading.origin.file}:${reading.origin.line}`).toBe(expected.origin);
    if (expected.project) expect(reading.name).toBe(expected.project);
    for (const key of ["buildFailure", "fallback"]) {
      expect(reading[key]?.message).toEqual(expected[key] && expect.stringMatching(expected[key]));
    }

    const write = async () => applyEdits(context.project.files, await source.write(context, next));
    if (written instanceof RegExp) return expect(write()).rejects.toThrow(written);
    if (written) expect(Object.fromEntries((await write()).map((name) => [name, repo.read(name)]))).toEqual(written);
  });
}
