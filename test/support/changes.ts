import { createHash } from "node:crypto";
import { changesOf } from "../../src/release/conventional-commits.ts";

/** The id of the commit at a place in a list of messages. */
export const idAt = (index) => createHash("sha1").update(String(index)).digest("hex");

/** The changes, newest first, of commits with these messages, oldest first. A message in a list is a merge's. */
export function changesIn(messages) {
  const commits = messages.map((message, index) => ({
    id: idAt(index),
    parents: Array.isArray(message) ? ["a", "b"] : ["a"],
    message: String(message),
  }));
  return commits.reverse().flatMap(changesOf);
}
