import { execFileSync } from "node:child_process";
import { appendFileSync, closeSync, openSync, rmSync } from "node:fs";
import { Random } from "../test/differential/random.ts";
import { cleanEnv, Repo } from "../test/support/repo.ts";

const SYLLABLES = "re con de in ex par ser ver val item name path node test load call fix log get set ing er".split(
  " ",
);

/** Millions of choices are made here, and a hash for each would take half a minute. */
class QuickRandom extends Random {
  #state = 1;

  fraction() {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return this.#state / 2_147_483_647;
  }
}

/** Text that compresses about as well as source code: a few words are common, and most are rare. */
class Writer {
  random = new QuickRandom("bench");
  #words = Array.from({ length: 3000 }, () => this.#several(1, 3, () => this.random.pick(SYLLABLES)).join(""));

  /** A place in a list, more often near its start. */
  skewed(length) {
    return Math.floor(this.random.fraction() ** 3 * length);
  }

  words(least, most) {
    return this.#several(least, most, () => this.#words[this.skewed(this.#words.length)]);
  }

  lines(least, most) {
    return this.#several(least, most, () => {
      const [target, callee, ...args] = this.words(2, 6);
      return `${"    ".repeat(this.random.integer(0, 3))}${target} = ${callee}(${args.join(", ")})\n`;
    });
  }

  #several(least, most, make) {
    return Array.from({ length: this.random.integer(least, most) }, make);
  }
}

const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;

/**
 * A packed repository whose first commit has `fixed` and the `sources`, which are paths. Every later commit rewrites
 * a few lines in one to four of the sources, some far more often than others, and has the tags that `tagsAt` names.
 */
export function editedRepository(folder, { count, fixed, sources, linesPerFile, tagsAt }) {
  const writer = new Writer();
  const { random } = writer;
  const edited = Array.from({ length: count }, (_, at) =>
    at === 0
      ? sources
      : [...new Set(Array.from({ length: random.integer(1, 4) }, () => sources[writer.skewed(sources.length)]))],
  );
  const stream = `${folder}.stream`;
  const marks = writeContents(stream, writer, edited, linesPerFile);
  for (const [at, files] of edited.entries()) {
    const name = `person${writer.skewed(200)}`;
    const person = `${name} <${name}@example.invalid> ${1_400_000_000 + at * 30_000} +0000`;
    const subject = `${random.pick(["fix", "fix", "feat", "docs", "test"])}: ${writer.words(3, 7).join(" ")}`;
    const parts = [
      `commit refs/heads/main\nauthor ${person}\ncommitter ${person}\n`,
      data(`${subject}\n\n${writer.words(0, 50).join(" ")}\n`),
      ...files.map((file) => `M 644 :${marks.get(`${at} ${file}`)} ${file}\n`),
      ...Object.entries(at === 0 ? fixed : {}).map(([file, text]) => `M 644 inline ${file}\n${data(text)}`),
      ...tagsAt(at).map((tag) => `tag ${tag}\nfrom refs/heads/main\ntagger ${person}\n${data(tag)}`),
    ];
    appendFileSync(stream, parts.join(""));
  }
  const repo = new Repo(folder);
  repo.git("init", "-q", "-b", "main");
  const input = openSync(stream, "r");
  execFileSync("git", ["fast-import", "--quiet"], { cwd: folder, env: cleanEnv(), stdio: [input, "pipe", "pipe"] });
  closeSync(input);
  rmSync(stream);
  repo.git("pack-refs", "--all");
  repo.git("reset", "-q", "--hard");
  return repo;
}

/** One file's contents follow each other, so that git stores each as a change of the one before. */
function writeContents(stream, writer, edited, linesPerFile) {
  const edits = edited.flatMap((files, at) => files.map((file) => ({ at, file })));
  const marks = new Map();
  for (const [file, versions] of Map.groupBy(edits, (edit) => edit.file)) {
    const lines = writer.lines(Math.ceil(linesPerFile / 4), Math.ceil(linesPerFile * 1.75));
    for (const { at } of versions) {
      for (let hunks = writer.random.integer(1, 3); hunks > 0; hunks--) {
        const added = writer.lines(1, 12);
        lines.splice(writer.random.integer(0, Math.max(0, lines.length - added.length)), added.length, ...added);
      }
      marks.set(`${at} ${file}`, marks.size + 1);
      appendFileSync(stream, `blob\nmark :${marks.size}\n${data(lines.join(""))}`);
    }
  }
  return marks;
}
