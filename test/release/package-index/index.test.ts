import { gzipSync } from "node:zlib";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { formatProblem } from "../../../src/errors.ts";
import { listProject } from "../../../src/release/package-index/index.ts";
import { compareVersions, parseVersion } from "../../../src/version/pep440.ts";
import { zerosGzipped } from "../../support/archives.ts";
import { basic, serve, startProxy } from "../../support/http.ts";

const waits = vi.hoisted(() => []);
vi.mock("node:timers/promises", () => ({ setTimeout: async (ms) => waits.push(ms) }));
beforeEach(() => {
  waits.length = 0;
});

const PUBLISHED = { published: true, yanked: false };
const YANKED = { published: true, yanked: true };
const ABSENT = { published: false, yanked: false };
const WHEEL = "my_demo-1.0-py3-none-any.whl";
const SDIST = "my_demo-1.0.tar.gz";
const JSON_TYPE = "application/vnd.pypi.simple.v1+json";

const page = (type, body, headers = {}) => ({ status: 200, headers: { "content-type": type, ...headers }, body });
const html = (body) => page("text/html; charset=utf-8", body);
const link = (file, attributes = "") => `<a href="../../files/${file}#sha256=00" ${attributes}>${file}</a><br>`;
const json = (files, rest = {}) =>
  page(JSON_TYPE, JSON.stringify({ meta: { "api-version": "1.4" }, name: "my-demo", files, ...rest }));
const redirect = (location) => ({ status: 302, headers: { location } });

/** Gives the replies in turn, and then the last one for ever. */
function indexWith(...replies) {
  return serve((_request, response) => {
    const { status, headers, body, cut } = replies.length > 1 ? replies.shift() : replies[0];
    if (cut) response.writeHead(status, headers).write(body, () => response.destroy());
    else response.writeHead(status, headers).end(body);
  });
}

function ask(url, { version = "1.0", name = "My_Demo", env = {}, mask = () => {} } = {}) {
  return isPublished({ indexUrl: `${url}/simple`, name, version }, env, mask);
}

test.each([
  ["a 404", { status: 404 }, ABSENT],
  ["JSON 1.0", json([{ filename: WHEEL }], { meta: {} }), PUBLISHED],
  ["an equal version", json([{ filename: "My.Demo-1.0.0.zip" }]), PUBLISHED],
  ["a version with no files", json([], { versions: ["not a version", "1.0.0"] }), PUBLISHED],
  ["near versions", json([{ filename: "my_demo-1.0rc1.tar.gz" }], { versions: ["1.0.1", "1.0+x", "1!1.0"] }), ABSENT],
  ["files that do not parse", json([{ filename: "my_demo-1.0_x-py3-none-any.whl" }, { filename: "x" }]), ABSENT],
  ["every file yanked", json([{ filename: WHEEL, yanked: "broken" }], { versions: ["1.0"] }), YANKED],
  [
    "one file yanked",
    json([
      { filename: WHEEL, yanked: true },
      { filename: SDIST, yanked: false },
    ]),
    PUBLISHED,
  ],
  ["gzip", page(JSON_TYPE, gzipSync(json([{ filename: WHEEL }]).body), { "content-encoding": "gzip" }), PUBLISHED],
  ["HTML", html(link("my_demo-0.9.tar.gz") + link(WHEEL)), PUBLISHED],
  ["an empty data-yanked", html(link(WHEEL, "data-yanked") + link(SDIST, 'data-yanked=""')), YANKED],
  ["a name only in the address", html(`<A HREF='/f/my_demo-0%211.0.tar.gz?x=/'>Download</A>`), PUBLISHED],
  ["a name only in the text", html("<a href=/f/123>\n my&#95;demo-1.0.tar.gz\n</a>"), PUBLISHED],
  ["links left open", html(`<a href=x>${SDIST}<a href=y>my_demo-2.0.tar.gz`), PUBLISHED],
  ["a link in a comment", html(`${link("my_demo-0.9.tar.gz")}<!-- ${link(WHEEL)} -->`), ABSENT],
  ["a project with no files", html("<h1>Links for my_demo</h1>"), ABSENT],
  ["an empty folder", html('<title>Index of /simple/my-demo/</title><a href="../">Up</a>'), ABSENT],
  ["a bare page that declares the API", html('<meta name="pypi:repository-version" content="1.1">'), ABSENT],
  [
    "30,000 files",
    html(link("my_demo-0.9.tar.gz", 'data-a="&gt;=3" data-b="c"').repeat(30_000) + link(WHEEL)),
    PUBLISHED,
  ],
])("reads %s", async (_name, reply, expected) => {
  expect(await ask((await indexWith(reply)).url)).toEqual(expected);
});

test.each([
  ["a 401", { status: 401 }, /401.*credentials/],
  ["a 403", { status: 403 }, /403.*credentials/],
  ["a 406", { status: 406 }, /406/],
  ["a 204", { status: 204 }, /204/],
  ["lasting 500s", { status: 500 }, /500/],
  ["a page that is cut off", { ...html(link("my_demo-0.9.tar.gz")), cut: true }, /no complete reply/],
  ["a sign-in page", html('<h1>Sign in to see my-demo</h1><form></form><a href="/help">Help</a>'), /signing in/],
  ["a proxy's notice", html("<h1>Access to /simple/my-demo/ is blocked</h1>"), /lists no files/],
  ["an empty page", html(""), /lists no files/],
  ["plain text", page("text/plain", WHEEL), /its type is "text\/plain"/],
  ["broken JSON", page(JSON_TYPE, '{"files": ['), /not valid JSON/],
  ["other JSON", page("application/json", '{"error": "denied"}'), /list of files/],
  ["null", page(JSON_TYPE, "null"), /list of files/],
  ["a file that is null", json([null]), /list of files/],
  ["another project", json([], { name: "other" }), /another project/],
  ["JSON 2.0", json([], { meta: { "api-version": "2.0" } }), /version "2.0"/],
  ["HTML 2.0", html(`<meta name="pypi:repository-version" content="2.0">${link(WHEEL)}`), /version "2.0"/],
  ["endless redirects", redirect("/again"), /more than 5 times/],
  ["a redirect to a file", redirect("file:///simple/"), /invalid or not HTTPS/],
  ["a gzip bomb", page("text/html", zerosGzipped(64), { "content-encoding": "gzip" }), /32 MiB/],
  ["a million values", page(JSON_TYPE, "[".repeat(1_000_001)), /1000000 elements/],
  ["deep HTML", html("<div>".repeat(300)), /256 deep/],
])("never takes %s for unpublished", async (_name, reply, text) => {
  expect(await ask((await indexWith(reply)).url).catch(formatProblem)).toMatch(text);
});

const listing = async (...replies) =>
  listProject({ indexUrl: (await indexWith(...replies)).url, name: "my-demo" }, {}, () => {});
const meta = (name, content) => `<meta name="pypi:${name}" content="${content}">`;

test.each([
  [
    "JSON",
    json([], { "project-status": { status: "archived", reason: "Old" } }),
    { marker: "archived", reason: "Old" },
  ],
  ["HTML with no files", html(meta("project-status", "quarantined")), { marker: "quarantined" }],
  [
    "HTML",
    html(meta("project-status-reason", "A &amp; B") + meta("project-status", "archived") + link(WHEEL)),
    { marker: "archived", reason: "A & B" },
  ],
  ["JSON without one", json([]), undefined],
  ["JSON with a malformed one", json([], { "project-status": { status: 1 } }), undefined],
  ["JSON with null", json([], { "project-status": null }), undefined],
])("reads the project's status from %s", async (_name, reply, status) => {
  expect((await listing(reply)).status).toEqual(status);
});

test("lists the files of each release", async () => {
  const { releases } = await listing(html(link(WHEEL) + link("my_demo-0.9.tar.gz") + link("My.Demo-1.0.0.zip")));
  expect(releases.map(({ files }) => files)).toEqual([[WHEEL, "My.Demo-1.0.0.zip"], ["my_demo-0.9.tar.gz"]]);
});

test("names another server that answers, whatever it says", async () => {
  const other = await indexWith(html(link(WHEEL)), { status: 404 }, { status: 401 });
  const { host } = new URL(other.url);
  const forwarded = () => listing(redirect(`${other.url}/?signature=secret`));
  expect([(await forwarded()).answeredBy, (await forwarded()).answeredBy]).toEqual([host, host]);
  await expect(forwarded()).rejects.toThrow(`redirected to ${host}, which answered 401`);
  expect((await listing(redirect("/moved/"), html(link(WHEEL)))).answeredBy).toBeUndefined();
});

test("asks for the normalised name, JSON first", async () => {
  const index = await indexWith({ status: 404 });
  await ask(index.url);
  expect(index.requests.map(({ url, headers }) => [url, headers.accept.split(",")[0]])).toEqual([
    ["/simple/my-demo/", JSON_TYPE],
  ]);
  await expect(ask(index.url, { name: "../other" })).rejects.toThrow("not a valid project name");
});

test("tries again, for as long as the index asks", async () => {
  const date = "Sun, 15 Jun 2025 12:00:00 GMT";
  const index = await indexWith(
    { status: 503 },
    { status: 429, headers: { "retry-after": "5" } },
    { status: 429, headers: { date, "retry-after": date.replace(":00 ", ":09 ") } },
    html(link(WHEEL)),
  );
  expect(await ask(index.url)).toEqual(PUBLISHED);
  expect(waits).toEqual([500, 5000, 9000]);
});

describe("credentials", () => {
  const signedIn = (url) => url.replace("//", "//me:p%40ss@");

  test("follow a redirect on the same server only", async () => {
    const other = await indexWith(html(link(WHEEL)));
    const index = await indexWith(redirect("/moved/"), redirect(other.url));
    expect(await ask(signedIn(index.url))).toEqual(PUBLISHED);
    const sent = [...index.requests, ...other.requests].map((request) => request.headers.authorization);
    expect(sent).toEqual([basic("me", "p@ss"), basic("me", "p@ss"), undefined]);
  });

  test("are masked, and are in no message", async () => {
    const masked = [];
    const index = await indexWith({ status: 401, body: "p@ss" });
    const text = await ask(signedIn(index.url), { mask: (secret) => masked.push(secret) }).catch(formatProblem);
    expect(masked).toContain("p@ss");
    expect(text).toMatch(/\*\*\*@127.0.0.1.*401/);
    expect(masked.filter((secret) => text.includes(secret))).toEqual([]);
  });
});

describe("a proxy", () => {
  test("is used with its own credentials, unless NO_PROXY exempts the index", async () => {
    const [index, proxy] = [await indexWith(html(link(WHEEL))), await startProxy({ authorization: basic("u", "p") })];
    const env = { HTTP_PROXY: proxy.url.replace("//", "//u:p@") };
    expect(await ask(index.url, { env })).toEqual(PUBLISHED);
    expect(await ask(index.url, { env: { ...env, NO_PROXY: "127.0.0.1" } })).toEqual(PUBLISHED);
    expect(proxy.requests).toHaveLength(1);
  });

  test.each(["http", "https"])("that refuses %s is an error", async (scheme) => {
    const [index, proxy] = [await indexWith({ status: 404 }), await startProxy({ authorization: basic("u", "p") })];
    const asked = ask(index.url.replace("http", scheme), { env: { ALL_PROXY: proxy.url } });
    await expect(asked).rejects.toThrow(/through the proxy.*407/);
  });
});

async function isPublished({ version, ...project }, env, mask) {
  const { releases } = await listProject(project, env, mask);
  const found = releases.find((each) => compareVersions(each.version, parseVersion(version)) === 0);
  return { published: found !== undefined, yanked: found?.yanked === true };
}
