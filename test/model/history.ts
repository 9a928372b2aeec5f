// What people do to the repository between runs.
import { Repo } from "../support/repo.ts";

const MESSAGES = ["feat: more", "fix: less", "fix: again", "docs: tell", "feat!: break"];

/** A developer's clone, which pushes to the stand-in's bare repository. */
export class Developer {
  #clone = new Repo();
  #count = 0;
  #random;
  #projects;
  #raisesByHand;

  constructor(github, random, projects, raisesByHand) {
    this.#clone.git("clone", "-q", "--template=", "--shared", "--no-tags", github.origin.root, ".");
    this.#random = random;
    this.#projects = projects;
    this.#raisesByHand = raisesByHand;
  }

  /** Gives the branch's new tip. */
  push(branch, message = this.#random.pick(MESSAGES)) {
    this.#startFrom(branch);
    return this.#send(this.#change(message, branch), `refs/heads/${branch}`);
  }

  /** Merges a topic that began one commit back. */
  merge(branch) {
    const tip = this.#startFrom(branch);
    this.#clone.git("checkout", "-q", "--detach", "HEAD~");
    const topic = this.#clone.commit(this.#random.pick(MESSAGES), this.#newFile()).head;
    this.#clone.git("checkout", "-q", "--detach", tip);
    this.#clone.git("merge", "-q", "--no-ff", "-m", "Merge a topic", topic);
    return this.#send(this.#clone.head, `refs/heads/${branch}`);
  }

  /** A pull request that nobody merges. It asks for a release in every way that it can. */
  propose() {
    this.#startFrom("main");
    const [project] = this.#projects;
    const ref = `refs/pull/${100 + this.#count}/head`;
    const files = { ...this.#newFile(), ...project.declare("9.0.0"), "CHANGELOG.md": "## 9.0.0\n\n- Mine\n" };
    return { ref, sha: this.#send(this.#clone.commit("feat!: unreviewed", files).head, ref) };
  }

  #change(message, branch) {
    const raises = this.#raisesByHand && !message.startsWith("docs");
    return this.#clone.commit(message, { ...this.#newFile(), ...(raises && this.#raised(branch)) }).head;
  }

  #raised(branch) {
    const [project] = this.#projects;
    const [, major, minor, patch] = /(\d+)\.(\d+)\.(\d+)/.exec(this.#clone.read(project.file)).map(Number);
    return project.declare(branch === "main" ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`);
  }

  #newFile() {
    return { [`${this.#random.pick(this.#projects).folder}/change-${++this.#count}.txt`]: "" };
  }

  #startFrom(branch) {
    this.#clone.git("fetch", "-q", "--no-tags", "origin");
    this.#clone.git("checkout", "-q", "--detach", `origin/${branch}`);
    return this.#clone.head;
  }

  #send(commit, ref) {
    this.#clone.git("push", "-q", "origin", `${commit}:${ref}`);
    return commit;
  }
}
