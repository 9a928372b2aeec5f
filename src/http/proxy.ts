import type { Environment } from "../environment.ts";
import { UsageError } from "../errors.ts";

/** The proxy that the environment names for a URL, by the rules that curl and pip share. */
export function proxyFor(url: URL, env: Environment): URL | undefined {
  const variable = (name: string): string | undefined => env[name] || env[name.toUpperCase()];
  const name = `${url.protocol.slice(0, -1)}_proxy`;
  const setting = variable(name) || variable("all_proxy");
  const exemptions = (variable("no_proxy") ?? "").toLowerCase().split(/[\s,]+/);
  if (!setting || exemptions.some((entry) => exempts(entry, url))) return undefined;
  const proxy = setting.includes("://") ? setting : `http://${setting}`;
  if (/^https?:/i.test(proxy) && URL.canParse(proxy)) return new URL(proxy);
  // The value can hold a password, so it is not shown.
  throw new UsageError(
    "The proxy in the environment is not an http:// or https:// URL.",
    `Correct ${name.toUpperCase()} or ALL_PROXY, or add ${url.hostname} to NO_PROXY.`,
  );
}

function exempts(entry: string, url: URL): boolean {
  if (entry === "*") return true;
  const domain = entry.replace(/^\*?\./, "");
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  const spellings = [url.hostname, `${url.hostname}:${port}`, url.hostname.replace(/^\[|\]$/g, "")];
  return domain !== "" && spellings.some((host) => host === domain || host.endsWith(`.${domain}`));
}
