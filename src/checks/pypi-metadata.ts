import { type Problem, quote } from "../errors.ts";
import { normalizeName } from "../project/build-system.ts";
import { isPrivateClassifier, type MetadataField } from "../release/distributions/metadata.ts";

type Refusal = readonly [what: string, remedy: string];
type Rule = (field: MetadataField) => Refusal | undefined;

const MAX_SUMMARY_LENGTH = 512;
const MAX_LABEL_LENGTH = 32;

// The list of classifiers grows every month, so only the parts of it that stand still are checked.
const CLASSIFIER_GROUPS = [
  "Development Status",
  "Environment",
  "Framework",
  "Intended Audience",
  "License",
  "Natural Language",
  "Operating System",
  "Programming Language",
  "Topic",
  "Typing",
];
const STATUSES = [
  "1 - Planning",
  "2 - Pre-Alpha",
  "3 - Alpha",
  "4 - Beta",
  "5 - Production/Stable",
  "6 - Mature",
  "7 - Inactive",
];
const DEPRECATED_CLASSIFIERS = [
  "Framework :: Django CMS :: 4.2",
  "License :: OSI Approved :: Intel Open Source License",
  "License :: OSI Approved :: Jabber Open Source License",
  "License :: OSI Approved :: MITRE Collaborative Virtual Workspace License (CVW)",
  "License :: OSI Approved :: Sun Industry Standards Source License (SISSL)",
  "License :: OSI Approved :: X.Net License",
  "Natural Language :: Ukranian",
  "Topic :: Communications :: Chat :: AOL Instant Messenger",
];

const RULES = new Map<string, Rule>([
  ["requires-dist", urlDependency],
  ["provides-dist", urlDependency],
  ["obsoletes-dist", urlDependency],
  ["classifier", classifier],
  ["summary", summary],
  ["description-content-type", contentType],
  ["project-url", projectUrl],
  ["home-page", ({ value }) => webAddress("Home-page", value)],
  ["download-url", ({ value }) => webAddress("Download-URL", value)],
  ["author-email", email],
  ["maintainer-email", email],
  [
    "metadata-version",
    ({ value }) => (value === "2.0" ? ["Metadata-Version 2.0", "Build with a newer backend."] : undefined),
  ],
]);

export function metadataRefusals(fields: readonly MetadataField[]): Problem[] {
  // PyPI takes both for a field that was left out.
  const given = fields.filter(({ value }) => value !== "" && value !== "UNKNOWN");
  const hasExpression = given.some(({ name }) => name === "license-expression");
  return given.flatMap((field) => {
    const refusal: Refusal | undefined =
      field.name === "license" && hasExpression
        ? ["metadata with both License and License-Expression", "Keep only the expression."]
        : RULES.get(field.name)?.(field);
    return refusal ? { ...field.locate(), message: `PyPI refuses ${refusal[0]}.`, remedy: refusal[1] } : [];
  });
}

/** The URL is not shown, because it can hold a token. */
function urlDependency({ value }: MetadataField): Refusal | undefined {
  const [, name] = /^([\w.-]+)\s*(?:\[[^\]]*\]\s*)?@/.exec(value) ?? [];
  if (name === undefined) return undefined;
  return [
    `the dependency on ${quote(normalizeName(name))}, because it is given by URL`,
    "Depend on a released version. For development, keep the URL in [tool.uv.sources] or a dependency group.",
  ];
}

function classifier(field: MetadataField): Refusal | undefined {
  const { value } = field;
  const what = `the classifier ${quote(value)}`;
  if (isPrivateClassifier(field))
    return [
      what,
      "Nothing is needed if the project is to stay private. Otherwise remove it, or for a private index add `pypi-will-refuse` to `ignore`.",
    ];
  if (DEPRECATED_CLASSIFIERS.includes(value)) return [`${what}, which is deprecated`, "Remove or replace it."];
  const isPossible = value.startsWith("Development Status")
    ? STATUSES.some((status) => value === `Development Status :: ${status}`)
    : CLASSIFIER_GROUPS.some((group) => value.startsWith(`${group} :: `));
  return isPossible ? undefined : [`${what}, which does not exist`, "Copy it from PyPI's list of classifiers."];
}

/** Backends join or cut a description of several lines, each in its own way. The first line always stays. */
function summary({ value }: MetadataField): Refusal | undefined {
  if (!value.split("\n", 1).some((line) => [...line].length > MAX_SUMMARY_LENGTH)) return undefined;
  return [
    `a summary of more than ${MAX_SUMMARY_LENGTH} characters`,
    "Shorten `description`, and move the rest to the README.",
  ];
}

function contentType({ value }: MetadataField): Refusal | undefined {
  if (/^text\/(plain|x-rst|markdown) *(;|$)/i.test(value)) return undefined;
  return [`a README of the type ${quote(value)}`, "Use text/markdown, text/x-rst or text/plain."];
}

function projectUrl({ value }: MetadataField): Refusal | undefined {
  const [label = "", url = ""] = value.split(",", 2).map((part) => part.trim());
  if ([...label].length <= MAX_LABEL_LENGTH) return webAddress(label, url);
  return [`the URL label ${quote(label)}, which has more than ${MAX_LABEL_LENGTH} characters`, "Shorten it."];
}

function webAddress(label: string, url: string): Refusal | undefined {
  if (/^https?:/i.test(url)) return undefined;
  return [`the URL for ${quote(label)}, which is not a web address`, "Start it with https://, or remove it."];
}

/** Only a lone, plain address is judged: how a list or an odd one is split depends on the server's Python. */
function email({ value }: MetadataField): Refusal | undefined {
  const [, address = value] = /^[^,<>@()]*<(.*)>$/.exec(value) ?? [];
  if (!/^[\w.+-]+(@[\w-]+)?$/.test(address)) return undefined;
  return [`the email address ${quote(address)}`, "Give a whole address, such as name@example.com, or none."];
}
