import { InvalidVersionError, type Origin, quote, withOrigin } from "../../../errors.ts";
import { PyDateTime, strftime } from "../../../python/datetime.ts";
import { checkDepth } from "../../../python/exceptions.ts";
import { strFormat } from "../../../python/format.ts";
import { compileRegex } from "../../../python/regex/index.ts";
import { rstrip } from "../../../python/whitespace.ts";
import { formatVersion, tryParseVersion } from "../../../version/pep440.ts";
import { renderForToday } from "../../shared/history/build-moment.ts";
import type { SourceContext } from "../../source.ts";
import type { Config } from "./config.ts";

const DEFAULT_TEMPLATES = {
  template: "{tag}",
  dev_template: "{tag}.post{ccount}+git.{sha}",
  dirty_template: "{tag}.post{ccount}+git.{sha}.dirty",
};

const VARIABLE = String.raw`\{env:([^:}]+):?([^}]+\}*)?\}`;
const TIMESTAMP = String.raw`\{timestamp:?([^:}]+)?\}`;

export type TemplateKey = keyof typeof DEFAULT_TEMPLATES;

export interface Facts {
  readonly tag: string | null;
  /** Null when the commits cannot be counted. */
  readonly count: number | null;
  readonly commit: string;
  readonly branch: string | null;
}

export function templateOf({ table }: Config, key: TemplateKey): string {
  return table.string(key) ?? DEFAULT_TEMPLATES[key];
}

export function renderTemplate(context: SourceContext, config: Config, key: TemplateKey, facts: Facts): string {
  const { tag, count, commit, branch } = facts;
  const template = templateOf(config, key);
  const origin = config.table.origin(key);
  context.explain(`The ${key} applies: ${template}.`);
  const ccount = count === null && !config.isAtLeast("3") ? null : BigInt(count ?? 0);
  const fields = { tag, ccount, branch, sha: commit.slice(0, 8), full_sha: commit };
  const clock = { now: context.now, offsetMinutes: -context.now.getTimezoneOffset() };
  const text = withOrigin(origin, () => {
    const expanded = withVariables(template, context);
    const render = (moment: Date): string =>
      strFormat(withTimestamps(expanded, new PyDateTime(moment, clock.offsetMinutes)), [], fields);
    return renderForToday(
      render,
      clock,
      "Use only the date, as in {timestamp:%Y%m%d}, or pass a number in {env:NAME}.",
    );
  });
  return toVersion(config, text, origin);
}

/** A variable's default may name another variable, which the next round fills in. */
function withVariables(template: string, context: SourceContext, depth = 0): string {
  if (!template.includes("{env")) return template;
  checkDepth(depth);
  const expanded = replaceInTurn(VARIABLE, template, (name = "", fallback = "UNKNOWN") => {
    const value = Object.hasOwn(context.env, name) ? context.env[name] : undefined;
    return value ?? (fallback.toUpperCase() === "IGNORE" ? "" : fallback);
  });
  return expanded === template ? template : withVariables(expanded, context, depth + 1);
}

function withTimestamps(template: string, moment: PyDateTime): string {
  if (!template.includes("{timestamp")) return template;
  const seconds = String(Math.floor(moment.date.getTime() / 1000));
  return replaceInTurn(TIMESTAMP, template, (format = "%s") => (format === "%s" ? seconds : strftime(moment, format)));
}

/** Each value goes to the first placeholder that is left, even one that an earlier value brought in. */
function replaceInTurn(pattern: string, text: string, fill: (...groups: (string | undefined)[]) => string): string {
  const regex = compileRegex(pattern, "i");
  const matches = regex.finditer(text);
  checkDepth(matches.length);
  return matches.reduce((result, match) => regex.sub(fill(...match.groups()), result, 1), text);
}

/** The version that the tool makes of a text, by turning punctuation into dots. */
export function tryVersion(config: Config, text: string): string | undefined {
  const punctuation = config.isAtLeast("3") ? /[^\p{L}\p{N}_!]+/gu : /[^\p{L}\p{N}_]+/gu;
  const plus = text.indexOf("+");
  const parts = plus < 0 ? [text] : [text.slice(0, plus), text.slice(plus + 1)];
  const version = tryParseVersion(rstrip(parts.map((part) => part.replace(punctuation, ".")).join("+"), "."));
  return version && formatVersion(version);
}

export function toVersion(config: Config, text: string, origin: Origin): string {
  const version = tryVersion(config, text);
  if (version !== undefined) return version;
  throw new InvalidVersionError(
    `setuptools-git-versioning comes to ${quote(text)}, which is not a PEP 440 version.`,
    "Correct the template or version, or leave other tags out with `tag_filter`.",
    origin,
  );
}
