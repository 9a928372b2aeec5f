import type { Problem } from "../errors.ts";
import type { Check } from "./check.ts";
import { distMismatch } from "./dist.ts";
import type { Facts } from "./facts.ts";

export function alreadyPublished({ index, name, version }: Facts): Problem | undefined {
  if (!index?.published) return undefined;
  return {
    message: `${index.url} already has ${name} ${version}${index.yanked ? ", yanked" : ""}.`,
    remedy: "Raise the version: an index never takes the same one twice.",
  };
}

export const UPLOAD_CHECKS = {
  "dist-mismatch": { level: "error", run: distMismatch },
  "already-published": { level: "blocker", run: alreadyPublished },
} satisfies Record<string, Check>;
