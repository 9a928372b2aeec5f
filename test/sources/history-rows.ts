import { expect, test } from "vitest";
import { keepOnlyArchive } from "../differential/history.ts";
import { Repo } from "../support/repo.ts";
import { sourceContext } from "../support/source.ts";

const ACTS = {
  commit: (repo, message = "Change") => repo.commit(message),
  tag: (repo, name) => repo.tag(name),
  annotate: (repo, name) => repo.tag(name, "Release"),
  branch: (repo, name) => repo.git("checkout", "-q", "-b", name),
  checkout: (repo, name) => repo.git("checkout", "-q", name),
  edit: (repo, name = "notes.txt") => repo.write({ [name]: "An edit.\n" }),
  archive: keepOnlyArchive,
};

/** A repository that holds the files and then lives through acts such as `tag v1.0; commit`. Null makes a plain folder. */
export function projectWith(files, history = "") {
  if (history === null) return new Repo().write(files);
  const repo = Repo.with({ "notes.txt": "A note.\n", "demo/__init__.py": "", ".gitignore": "*.egg-info\n", ...files });
  for (const [, act, argument] of history.matchAll(/(\w+)(?: ([^;]+))?/g)) ACTS[act](repo, argument);
  return repo;
}

/**
 * One test for each row `{ name, history, files? }`, whose other keys go to `filesOf` and `sourceContext`. It expects
 * an `error` to hold the given fields, or else a `version` in which `<7>` is the start of HEAD's id, with a
 * `fallback` or `buildFailure` only where the row has one.
 */
export function testHistories(source, filesOf, rows) {
  test.each(rows)("$name", async (row) => {
    const repo = projectWith({ ...filesOf(row), ...row.files }, row.history);
    const { env, folder, allowFallback = true } = row;
    const read = async () => source.read(sourceContext(repo, { env, folder, allowFallback }));
    if (row.error) return expect(read()).rejects.toMatchObject(row.error);

    const reading = await read();
    expect(reading.version).toBe(row.version.replace(/<(\d+)>/, (_, length) => repo.head.slice(0, Number(length))));
    for (const key of ["buildFailure", "fallback"]) {
      expect(reading[key]?.message).toEqual(row[key] && expect.stringMatching(row[key]));
    }
  });
}
