import { expect, test } from "vitest";
import { proxyFor } from "../../src/http/proxy.ts";

const INDEX = new URL("https://files.index.example/simple/");
const PROXY = "http://proxy.example:3128";

test.each([
  [{}, undefined],
  [{ HTTPS_PROXY: PROXY }, PROXY],
  [{ https_proxy: PROXY, HTTPS_PROXY: "http://other.example" }, PROXY],
  [{ https_proxy: "", ALL_PROXY: "proxy.example:3128" }, PROXY],
  [{ HTTP_PROXY: PROXY }, undefined],
])("with %j the proxy is %s", (env, expected) => {
  expect(proxyFor(INDEX, env)?.origin).toBe(expected);
});

test.each([
  ["*", true],
  ["localhost, INDEX.example", true],
  [".index.example", true],
  ["*.index.example", true],
  ["files.index.example:443", true],
  ["files.index.example:8443", false],
  ["dex.example", false],
  [",.", false],
])("NO_PROXY=%s exempts the index: %s", (NO_PROXY, exempt) => {
  expect(proxyFor(INDEX, { HTTPS_PROXY: PROXY, NO_PROXY }) === undefined).toBe(exempt);
});

test("a proxy of another kind is refused without showing it", () => {
  const refusal = () => proxyFor(INDEX, { ALL_PROXY: "socks5://user:secret@proxy.example" });
  expect(refusal).toThrow(/^The proxy in the environment is not an http:\/\/ or https:\/\/ URL.$/);
});
