// What the default checks cost before any of pyver's code: Node, and the three git calls that they need.
import { spawn } from "node:child_process";
import { once } from "node:events";

function git(...args) {
  const child = spawn("git", args, { stdio: ["ignore", "pipe", "pipe"] });
  child.stdout.resume();
  child.stderr.resume();
  return once(child, "close");
}

await Promise.all([
  git("status", "--porcelain=v2", "--branch"),
  git("show-ref", "--tags", "--dereference"),
  git("remote", "get-url", "origin"),
]);
console.log("done");
