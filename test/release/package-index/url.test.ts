import * as fc from "fast-check";
import { expect, test } from "vitest";
import { indexSecrets, parseIndexUrl, redactUrl } from "../../../src/release/package-index/url.ts";

const base64 = (text) => Buffer.from(text).toString("base64");

test.each([
  ["https://index.example/simple/", [], "https://index.example/simple/"],
  ["https://index.example/_packaging/feed@Local/simple/", [], "https://index.example/_packaging/feed@Local/simple/"],
  ["https://me:p%40ss@index.example/", ["p%40ss", "p@ss", base64("me:p@ss")], "https://***@index.example/"],
  ["https://me:p@ss@index.example/", ["p@ss", "p%40ss", base64("me:p@ss")], "https://***@index.example/"],
  ["https://token@index.example/", ["token", base64("token:")], "https://***@index.example/"],
  ["https://index.example/?key=abc", ["key=abc"], "https://index.example/?***"],
  ["https://me:pa/ss@index.example/", ["pa/ss"], "(an invalid URL)"],
  ["https://me:12/ss@index.example/", ["12/ss"], "(an invalid URL)"],
  ["https://first.last:12#ss@index.example/", ["12#ss"], "(an invalid URL)"],
  ["me:pass@index.example/simple/", ["pass"], "(an invalid URL)"],
  ["file:///srv/simple/", [], "(an invalid URL)"],
])("%s", (url, secrets, shown) => {
  expect([indexSecrets(url), redactUrl(url)]).toEqual([secrets, shown]);
});

test("any password is sent whole when encoded, and masked and never shown when not", async () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(..."Z9:/?#@%\\ é") }), (odd) => {
    const password = `${odd}secret`;
    const encoded = `https://me:${encodeURIComponent(password)}@index.example/simple/`;
    expect(parseIndexUrl(encoded).credentials).toBe(base64(`me:${password}`));
    const bare = `https://me:${password}@index.example/simple/`;
    expect(indexSecrets(bare)).toContain(password);
    expect(redactUrl(bare)).not.toContain("secret");
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
