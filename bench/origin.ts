import { mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { answerWithGit } from "../test/support/github/smart-http.ts";
import { serve } from "../test/support/http.ts";
import { cleanEnv } from "../test/support/repo.ts";

/** Serves a repository over HTTP on loopback, as a public one, and counts the bytes of its replies. */
export async function serveOrigin(repo) {
  const origin = { url: "", serverUrl: "", bytes: 0 };
  const { url } = await serve((request, response) =>
    answerWithGit(path.dirname(repo.root), request, {
      writeHead: (status, headers) => ({
        end(body) {
          origin.bytes += body.length;
          response.writeHead(status, headers).end(body);
        },
      }),
    }),
  );
  return Object.assign(origin, { serverUrl: url, url: `${url}/${path.basename(repo.root)}` });
}

/** A job that checks main out as actions/checkout does, at a `fetch-depth` of 1 or 0, and then runs one step. */
export function job(origin, folder, fetchDepth, step) {
  const git = (...args) => ({ program: "git", args, cwd: folder, env: cleanEnv() });
  const wanted =
    fetchDepth === 0
      ? ["origin", "+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"]
      : ["--depth=1", "origin", "+refs/heads/main:refs/remotes/origin/main"];
  return {
    prepare() {
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder);
      origin.bytes = 0;
    },
    commands: [
      git("init", "-q"),
      git("remote", "add", "origin", origin.url),
      git("-c", "gc.auto=0", "fetch", "-q", "--no-tags", "--prune", "--no-recurse-submodules", ...wanted),
      git("checkout", "-q", "--force", "-B", "main", "refs/remotes/origin/main"),
      step,
    ],
  };
}
