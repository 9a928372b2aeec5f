import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { describe, expect, onTestFinished, test } from "vitest";
import { runAction, runCli } from "../support/action.ts";
import { sdistOf, wheelOf, zerosGzipped } from "../support/archives.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { basic, leaksOf, serve, startProxy } from "../support/http.ts";
import { memoryCap } from "../support/memory.ts";
import { oraclePython } from "../support/oracle.ts";
import { buildable, staticProject } from "../support/projects.ts";
import { cleanEnv, Repo } from "../support/repo.ts";

const PASSWORD = "s3cr/t p@ss";
const SECRETS = [PASSWORD, encodeURIComponent(PASSWORD), basic("me", PASSWORD).slice("Basic ".length)];

// pypiserver's own command cannot pick a free port and tell it.
const PYPISERVER = `
import sys, pypiserver
from wsgiref.simple_server import make_server
root, password, fallback = sys.argv[1:]
app = pypiserver.app(
    roots=[root], disable_fallback=not fallback, fallback_url=fallback,
    authenticate=["list"], auther=lambda *given: given == ("me", password),
)
server = make_server("127.0.0.1", 0, app)
print(server.server_port, flush=True)
server.serve_forever()
`;

/** A real pypiserver that asks for a password, and sends unknown projects on only to a `fallback` that is given. */
async function startPypiserver(files, fallback = "") {
  const packages = new Repo().write(files);
  const options = { env: cleanEnv(), stdio: ["ignore", "pipe", "ignore"] };
  const server = spawn(oraclePython(), ["-I", "-c", PYPISERVER, packages.root, PASSWORD, fallback], options);
  onTestFinished(() => void server.kill());
  const lines = createInterface({ input: server.stdout });
  const [port] = await Promise.race([once(lines, "line"), once(lines, "close")]);
  if (!port) throw new Error("pypiserver did not start.");
  return { packages, url: `http://me:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/simple/` };
}

const released = (version) => Repo.with(buildable(staticProject(version))).tag(`v${version}`);

describe("with a real pypiserver", () => {
  test("a version is publishable until it has been uploaded", async () => {
    const { packages, url } = await startPypiserver({ "other-1.0-py3-none-any.whl": wheelOf("1.0", "other") });
    const repo = released("1.0.0");
    const ask = async () => (await runAction(repo, { "index-url": url })).outputs;
    expect(await ask()).toMatchObject({ published: "false", publishable: "true" });
    packages.write({ "demo-1.0.0rc1.tar.gz": await sdistOf("1.0.0rc1") });
    expect(await ask()).toMatchObject({ published: "false", publishable: "true" });
    packages.write({ "demo-1.0-py3-none-any.whl": wheelOf("1.0") });
    expect(await ask()).toMatchObject({ published: "true", publishable: "false", blockers: "already-published" });
  });

  test("a re-run after half an upload may finish it, and one after that may not", async () => {
    const wheel = { "demo-1.0.0-py3-none-any.whl": wheelOf("1.0.0") };
    const sdist = { "demo-1.0.0.tar.gz": await sdistOf("1.0.0") };
    const { packages, url } = await startPypiserver(wheel);
    const repo = released("1.0.0");
    new Repo(repo.path("dist")).write({ ...wheel, ...sdist });
    const half = await runAction(repo, { "index-url": url, dist: "dist" });
    expect(half).toMatchObject({ findings: ["partly-published"], outputs: { publishable: "true" } });
    expect(half.log).toMatch(/^::warning.*It lacks demo-1.0.0.tar.gz/m);
    packages.write(sdist);
    const whole = await runAction(repo, { "index-url": url, dist: "dist" });
    expect(whole).toMatchObject({ findings: ["already-published"], outputs: { publishable: "false" } });
  });

  test("a namesake on the index that it falls back to is shown as that server's", async () => {
    const upstream = await indexWith(200, HTML_TYPE, "<a>demo-1.0.0.tar.gz</a>");
    const { url } = await startPypiserver({}, `${upstream.url}/simple/`);
    const { findings, log } = await runAction(released("1.0.0"), { "index-url": url });
    expect(findings).toEqual(["already-published", "index-redirect"]);
    expect(log).toContain(`redirected to ${new URL(upstream.url).host}`);
  });

  test("the password shows nowhere, whether it is right or wrong", async () => {
    const { url } = await startPypiserver({ "demo-1.0.0.tar.gz": await sdistOf("1.0.0") });
    const repo = released("1.0.0");
    const right = await runAction(repo, { "index-url": url });
    const wrong = await runAction(repo, { "index-url": url.replace("me:", "you:") });
    const malformed = await runAction(repo, { "index-url": url.replace(encodeURIComponent(PASSWORD), PASSWORD) });
    const command = await runCli(repo, ["--index-url", url, "--json", "--explain"]);
    expect([right.outputs.published, JSON.parse(command.stdout).published]).toEqual(["true", true]);
    expect(wrong).toMatchObject({ status: 1, log: expect.stringMatching(/403.*credentials/) });
    expect(malformed).toMatchObject({ status: 1, log: expect.stringContaining("percent-encoding") });
    for (const secret of SECRETS) expect(right.log).toContain(`::add-mask::${secret.replaceAll("%", "%25")}`);
    const results = [right, wrong, malformed, { log: command.stdout + command.stderr }];
    expect(results.flatMap((result) => leaksOf(result, SECRETS))).toEqual([]);
  });

  test("the proxy is used", async () => {
    const { url } = await startPypiserver({ "demo-1.0.0.tar.gz": await sdistOf("1.0.0") });
    const proxy = await startProxy();
    const { outputs } = await runAction(released("1.0.0"), { "index-url": url }, { HTTP_PROXY: proxy.url });
    expect([outputs.published, proxy.requests.length]).toEqual(["true", 1]);
  });
});

const JSON_TYPE = { "content-type": "application/vnd.pypi.simple.v1+json" };
const HTML_TYPE = { "content-type": "text/html" };
const indexWith = (status, headers, body) =>
  serve((_request, response) => response.writeHead(status, headers).end(body));

test("a yanked version in a JSON index is not tagged or published again", async () => {
  const page = { meta: { "api-version": "1.1" }, files: [{ filename: "demo-1.0.tar.gz", yanked: true }] };
  const index = await indexWith(200, JSON_TYPE, JSON.stringify(page));
  const github = await startGitHub(Repo.with(buildable(staticProject("1.0.0"))));
  const { findings, log } = await (await checkout(github)).action({ "index-url": index.url, "create-tag": true });
  expect([findings, log]).toEqual([expect.arrayContaining(["already-published"]), expect.stringContaining("yanked")]);
  expect([github.tags(), index.requests[0].headers.authorization]).toEqual([{}, undefined]);
});

test("an archived project is not tagged", async () => {
  const index = await indexWith(
    200,
    JSON_TYPE,
    JSON.stringify({ "project-status": { status: "archived" }, files: [] }),
  );
  const github = await startGitHub(Repo.with(buildable(staticProject("1.0.0"))));
  const { status, findings } = await (await checkout(github)).action({ "index-url": index.url, "create-tag": true });
  expect([status, findings, github.tags()]).toEqual([0, expect.arrayContaining(["index-closed"]), {}]);
});

test("an index that is down fails the step, and is not taken to say unpublished", async () => {
  const index = await indexWith(503);
  const { status, outputs } = await runAction(released("1.0.0"), { "index-url": index.url });
  expect({ status, ...outputs }).toMatchObject({ status: 1, published: "", publishable: "false" });
  expect(index.requests).toHaveLength(4);
});

describe("under a memory cap", () => {
  function endless(_request, response) {
    const chunk = Buffer.alloc(2 ** 20, " ");
    response.writeHead(200, HTML_TYPE).on("drain", () => response.write(chunk));
    response.write(chunk);
  }
  const file = (n) => ({ filename: `demo-1.0.${n}-py3-none-any.whl`, url: "u".repeat(400), hashes: { sha256: "0" } });

  test.each([
    ["an endless reply", () => serve(endless), "32 MiB"],
    ["a gzip bomb", () => indexWith(200, { ...HTML_TYPE, "content-encoding": "gzip" }, zerosGzipped(4096)), "32 MiB"],
    ["ten million empty objects", () => indexWith(200, JSON_TYPE, `[${"{},".repeat(1e7)}{}]`), "1000000 elements"],
    ["five million open tags", () => indexWith(200, HTML_TYPE, "<div>".repeat(5e6)), "1000000 elements"],
    ["a title of fifteen million words", () => indexWith(200, HTML_TYPE, "a ".repeat(15e6)), "lists no files"],
  ])("%s is refused", async (_name, start, reason) => {
    const [index, cap] = [await start(), memoryCap()];
    const { status, log } = await runAction(released("1.0.0"), { "index-url": index.url }, cap.env);
    expect([status, log.match(/^::error.*/gm)]).toEqual([1, [expect.stringContaining(reason)]]);
    expect(cap.peakMiB()).toBeLessThan(320);
  });

  test("a project of 50,000 files is read", async () => {
    const files = Array.from({ length: 50_000 }, (_, n) => file(n));
    const [index, cap] = [await indexWith(200, JSON_TYPE, JSON.stringify({ files })), memoryCap()];
    const { outputs } = await runAction(released("1.0.49999"), { "index-url": index.url }, cap.env);
    expect(outputs.published).toBe("true");
    expect(cap.peakMiB()).toBeLessThan(320);
  });
});
