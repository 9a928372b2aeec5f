import {
  annotate,
  checkTagName,
  tagObject,
  writeTag
} from "./vcs-git-local-tag-2.js";
import {
  portableSettings
} from "./vcs-git-portable-settings.js";
import {
  GitCommand,
  GitRepository
} from "./vcs-git-status.js";
import "./vcs-git-globs.js";
import "./vcs-repository.js";
import "./vcs-program.js";
import {
  VcsError,
  WriteError,
  messageOf
} from "./errors.js";

// src/vcs/git/rehearsal.ts
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
var COPIED = ["index", "shallow", "info/attributes", "info/exclude", "info/grafts", "info/sparse-checkout"];
var StandInCommand = class extends GitCommand {
  #real;
  #gitDir;
  constructor(real, gitDir) {
    super(real.root, {}, false);
    this.#real = real;
    this.#gitDir = gitDir;
  }
  commonFolder() {
    return this.#gitDir;
  }
  attempt(args, options = {}) {
    const env = { ...options.env, GIT_DIR: this.#gitDir, GIT_WORK_TREE: this.root };
    return this.#real.attempt(args, { ...options, env });
  }
};
async function withRehearsedTags(git, tags, work) {
  const annotatedByName = new Map(tags.map(({ name, annotated }) => [name, annotated]));
  const names = [...annotatedByName.keys()];
  for (const name of names) checkTagName(name);
  const [snapshot, annotation] = await Promise.all([takeSnapshot(git, names), annotate(git, "Rehearsal")]);
  const { commit } = snapshot.head;
  const gitDir = inScratchSpace(() => mkdtempSync(path.join(tmpdir(), "pyver-rehearsal-")));
  try {
    inScratchSpace(() => fillGitDir(gitDir, snapshot));
    const standIn = new GitRepository(new StandInCommand(git.command, gitDir));
    for (const [name, annotated] of annotatedByName) {
      await writeTag(standIn, name, commit, annotated ? tagObject(name, commit, annotation) : void 0);
    }
    return await work(standIn);
  } finally {
    rmSync(gitDir, { recursive: true, force: true, maxRetries: 3 });
  }
}
async function takeSnapshot(git, withoutTags) {
  const [head, refs, settings, locations] = await Promise.all([
    git.head(),
    git.query(["for-each-ref", "--format=%(objectname) %(refname)"]),
    // The stand-in keeps its refs in files, whatever the real repository does.
    portableSettings(git, ["extensions.refstorage"]),
    git.query(["rev-parse", "--git-dir", ...["objects", ...COPIED].flatMap((name) => ["--git-path", name])])
  ]);
  if (!head) throw new VcsError("There is no commit to tag.", "Commit the project first.");
  const [gitDir = "", objects = "", ...copied] = locations.split("\n").map((place) => path.resolve(git.root, place));
  const sharedIndexes = readdirSync(gitDir).filter((name) => name.startsWith("sharedindex."));
  return {
    head,
    refs: refs.split("\n").filter((line) => line !== "" && !withoutTags.some((tag) => line.endsWith(` refs/tags/${tag}`))),
    settings,
    objects,
    files: new Map([
      ...COPIED.map((name, index) => [name, copied[index] ?? ""]),
      ...sharedIndexes.map((name) => [name, path.join(gitDir, name)])
    ])
  };
}
function fillGitDir(gitDir, { head, refs, settings, objects, files }) {
  for (const folder of ["refs", "info", "objects/info"]) mkdirSync(path.join(gitDir, folder), { recursive: true });
  const written = {
    HEAD: head.branch === void 0 ? `${head.commit}
` : `ref: refs/heads/${head.branch}
`,
    config: settings,
    "packed-refs": refs.map((line) => `${line}
`).join(""),
    "objects/info/alternates": `${objects}
`
  };
  for (const [name, text] of Object.entries(written)) writeFileSync(path.join(gitDir, name), text);
  for (const [name, real] of files) {
    if (existsSync(real)) cpSync(real, path.join(gitDir, name), { preserveTimestamps: true, dereference: true });
  }
}
function inScratchSpace(write) {
  try {
    return write();
  } catch (error) {
    throw new WriteError(
      `Cannot try the tag out in a temporary folder: ${messageOf(error)}.`,
      "Make sure that the system's temporary folder is writable and has room."
    );
  }
}
export {
  withRehearsedTags
};
