import { spawn } from "node:child_process";
import { buffer } from "node:stream/consumers";
import { cleanEnv } from "../repo.ts";

/** Answers a request of git's own protocol with `git http-backend`, for the repositories under `root`. */
export async function answerWithGit(root, request, response) {
  const { pathname, search } = new URL(request.url, "http://127.0.0.1");
  const env = cleanEnv({
    GIT_PROJECT_ROOT: root,
    GIT_HTTP_EXPORT_ALL: "1",
    GIT_PROTOCOL: request.headers["git-protocol"],
    PATH_INFO: pathname.replace(".git/", "/"),
    QUERY_STRING: search.slice(1),
    REQUEST_METHOD: request.method,
    CONTENT_TYPE: request.headers["content-type"],
    CONTENT_LENGTH: String(request.body.length),
    HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
  });
  const settings = [
    "-c",
    "uploadpack.allowFilter=true",
    "-c",
    "uploadpack.allowAnySHA1InWant=true",
    "-c",
    "http.receivepack=true",
  ];
  const backend = spawn("git", [...settings, "http-backend"], { env, stdio: ["pipe", "pipe", "ignore"] });
  backend.stdin.on("error", () => {}).end(request.body);
  const output = await buffer(backend.stdout);
  const end = output.indexOf("\r\n\r\n");
  const lines = output.subarray(0, end).toString().split("\r\n");
  const { Status = "200", ...headers } = Object.fromEntries(lines.map((line) => line.split(": ")));
  response.writeHead(Number.parseInt(Status, 10), headers).end(output.subarray(end + 4));
}
