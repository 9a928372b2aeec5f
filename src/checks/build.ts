import type { Problem } from "../errors.ts";
import { unlikePlainUtf8 } from "../project/text.ts";
import { areEqualVersions, disagreement, untrackedCause } from "./agreement.ts";
import type { Facts } from "./facts.ts";

export function buildWillFail({ project, build, source, releaseTag, tagWouldBreak }: Facts): Problem | undefined {
  if (tagWouldBreak !== undefined) {
    return {
      ...source.reading.origin,
      message: `With the tag ${releaseTag?.name}, ${source.tool} would fail on every later commit. ${tagWouldBreak}`,
      remedy: "Release a version that the tool can count on from, such as a candidate: `increment: patch,rc`.",
    };
  }
  const file = project.document?.file;
  const oddity = file && unlikePlainUtf8(file);
  if (!file || !oddity) return build.reading?.buildFailure;
  return {
    file: file.name,
    line: 1,
    message: `The file ${oddity}, which Python's TOML reader refuses.`,
    remedy: "Save it as UTF-8 without a byte-order mark.",
  };
}

export function buildDiffers(facts: Facts): Problem | undefined {
  const { project, version, source, build, releaseTag, tagWouldBuild } = facts;
  if (tagWouldBuild !== undefined) {
    return {
      ...source.reading.origin,
      message: `With the tag ${releaseTag?.name}, ${source.tool} would give ${tagWouldBuild} and not ${version}.${untrackedCause(facts)}`,
      remedy:
        "Make the tag one that the tool takes as it is: see `tag-format`, and `tag-message: none` for a lightweight one.",
    };
  }
  const remedy =
    "Make the project's own settings give this version, or hand it to the build with `export-env` or `write`.";
  if (build.error) {
    const fails = project.isDynamic && build.error.code !== "needs-python";
    const { file, line, message } = build.error;
    return fails ? { file, line, message: `The project's own build gives no version. ${message}`, remedy } : undefined;
  }
  const built = build.reading;
  if (built?.changedByBuild) return built.changedByBuild;
  if (!built || areEqualVersions(built.version, version)) return undefined;
  // `declaration` judges a static version, but lets it differ between releases.
  if (build.tool === "static" && (!facts.mayGoUntagged || disagreement(facts, built.version))) return undefined;
  // Only a package that setup.py or setup.cfg names gets built without any version.
  const buildsPlaceholder = facts.name !== undefined && project.name === undefined;
  if (!project.isDynamic && built.fallback && !build.rules && !buildsPlaceholder) return undefined;
  return { ...built.origin, message: `A build would give ${built.version} (${build.tool}), not ${version}.`, remedy };
}

export function sdistDiffers({ build }: Facts): Problem | undefined {
  return build.reading?.sdistDifference;
}

export function ineffectiveIncrement(facts: Facts): Problem | undefined {
  const { isIncrement, version, source, repository, tagWouldBuild, tagWouldBreak } = facts;
  if (facts.hasNowhereToWrite) {
    return {
      setting: "increment",
      message: `The increment gives ${version}, but ${source.tool} takes the version from tags, so \`write\` has no file to put it in.`,
      remedy: "Set `create-tag` to true or local, or hand the version to the build with `export-env`.",
    };
  }
  // With uncommitted changes no tag gives its own version, and `dirty` names them.
  const isRefused = (tagWouldBuild ?? tagWouldBreak) !== undefined && repository?.changedFiles.length === 0;
  if (!isIncrement || !isRefused) return undefined;
  return {
    setting: "increment",
    message: `The increment gives ${version}, which cannot be released with ${source.tool}.`,
    remedy: `Follow the remedy of \`${tagWouldBuild === undefined ? "build-will-fail" : "build-differs"}\`.`,
  };
}

export function backendMismatch({ backend, project }: Facts): Problem | undefined {
  if (!backend || areEqualVersions(backend.version, backend.expected)) return undefined;
  return {
    ...project.buildSystem.table.origin("build-backend"),
    message: `The backend gives ${backend.version}, but reading the project gives ${backend.expected}.`,
    remedy:
      "Trust the backend. Look for a hook or in-tree backend that changes the version, or report a fault in pyver.",
  };
}

export function noVariable({ cannotExport, build }: Facts): Problem | undefined {
  if (!cannotExport) return undefined;
  return {
    setting: "export-env",
    message: `${build.tool} obeys no variable, so nothing was exported.`,
    remedy: "Build from this checkout with its history, or from an sdist made here.",
  };
}

export function dryRun({ isPretended }: Facts): Problem | undefined {
  if (!isPretended) return undefined;
  return {
    message: "This dry run did not commit, tag, write or export the version, so a build would not see it.",
    remedy: "Turn `dry-run` off to publish.",
  };
}
