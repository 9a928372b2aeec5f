name: pyver
description: Works out the version that a Python project will build, stops a bad release, and makes the commit, tag and release page.
branding:
  icon: tag
  color: blue

# An input that [tool.pyver] may also set has no default here, because a default would override the project.
inputs:
  path:
    description: The project's folder, or its pyproject.toml.
    default: .
  projects:
    description: Several projects, one glob a line, or `workspace` for a uv workspace's members.
  source:
    description: Where the version comes from. `auto` (the project's own tool, the default), `tags`, `file` or a plugin's source.
  pattern:
    description: A Python regex for the tags to read, or a preset's name, as in uv-dynamic-versioning.
  pattern-prefix:
    description: What this project's tags start with, such as `pkg-`.
  format:
    description: The version's layout, such as `{base}+{distance}.{commit}`.
  style:
    description: The version's style, `pep440`, `semver` or `pvp`.
  bump:
    description: Whether commits after a tag raise its version. `true`, `false` or the index of the number to raise.
  options:
    description: Any other key of [tool.uv-dynamic-versioning], or a plugin source's parameters, as TOML.
  version-file:
    description: A file to read the version from, relative to the project.
  version-pattern:
    description: A Python regex for the version in that file (group `version`, else group 1).
  fetch-history:
    description: Fetch the commits and tags that the answer needs, if the checkout lacks them. `full` always fetches all that `fetch-depth` 0 would.
    default: "true"
  match-files:
    description: Files that must carry the same version, one a line, as `path` or `path:regex`.
  dist:
    description: A folder of built wheels and sdists that must carry this version.
  index-url:
    description: A simple-API index to ask whether the version is published.
  require-publishable:
    description: Fail the step on any blocker.
    default: "false"
  ignore:
    description: The ids of findings to waive, separated by commas or lines.
  block:
    description: The ids of warnings that count as blockers, separated by commas or lines.
  release-branches:
    description: Globs, separated by commas or lines. The commit must be on one of these branches of origin.
  increment:
    description: The next release. `auto` (Conventional Commits), `auto,rc`, `calver:PATTERN`, segments such as `patch` or `minor,rc`, or a version.
  changelog:
    description: A file that gets each release's notes, relative to the project.
  create-commit:
    description: Commit the new version's files to the run's branch, which needs `contents` write permission. `local` commits only in the checkout, and needs none.
    default: "false"
  create-pull-request:
    description: Keep that commit in one open pull request instead. Needs `contents` and `pull-requests` write permission.
    default: "false"
  create-tag:
    description: Create the release tag, which needs `contents` write permission. `local` tags only the checkout, and needs none.
    default: "false"
  create-release:
    description: Create a GitHub Release for the tag, with the notes and the files in `dist`. `draft` leaves it unpublished.
    default: "false"
  tag-format:
    description: The release tag's name, with {version} and {name}. By default it follows the project's tool and tags.
  tag-message:
    description: The tag's annotation, `{name} {version}` by default. `none` makes a lightweight tag.
  write:
    description: Write the version to the project's files. Nothing is committed.
    default: "false"
  export-env:
    description: Pin later steps' builds to this version through the tool's own variable.
    default: "false"
  dry-run:
    description: Report what would be done, and do none of it.
    default: "false"
  run-backend:
    description: Whether to run the project's build backend. `never`, `fallback` (when only Python can tell) or `verify`.
    default: never
  plugins:
    description: Local ES modules that add sources, schemes or checks, one path a line.
  summary:
    description: Write the job summary.
    default: "true"
  token:
    description: The token for fetching, and for tags, commits, pull requests and releases.
    default: ${{ github.token }}

outputs:
  version:
    description: The version in PEP 440 normal form, as in the wheel's name.
  raw-version:
    description: The version as the tool spelled it.
  public-version:
    description: The version without its `+local` part.
  base-version:
    description: The release numbers alone.
  major:
    description: The first release number.
  minor:
    description: The second release number.
  patch:
    description: The third release number.
  is-prerelease:
    description: Whether it is a pre-release or a dev release.
  semver:
    description: The version as valid SemVer.
  docker-tag:
    description: The version as a valid image tag.
  confidence:
    description: How sure the version is. `exact`, `assumed` (project code runs in the build) or `verified`.
  name:
    description: The project's name.
  source:
    description: The tool that gave the version.
  commit:
    description: The commit, where the source read the repository.
  distance:
    description: The commits since the tag, where the source read the repository.
  dirty:
    description: Whether the source saw uncommitted changes.
  previous-tag:
    description: The tag that the source started from.
  next-version:
    description: What `increment` gives. Empty without it, or when there is nothing to release.
  tag:
    description: The release tag's name.
  tag-created:
    description: Whether this run created the tag.
  is-latest:
    description: Whether no higher final release is tagged.
  release-notes:
    description: The release's notes in Markdown, from the changelog or the commits.
  release-commit:
    description: The commit that holds the new version, with `create-commit`.
  release-url:
    description: The page of the GitHub Release, with `create-release`.
  pull-request-url:
    description: The page of the open release pull request, with `create-pull-request`.
  publishable:
    description: Whether there is no error and no blocker.
  blockers:
    description: The ids of the errors and blockers, separated by commas.
  published:
    description: With `index-url`, whether the index has this version.
  json:
    description: The whole report.
  projects:
    description: An array of short reports, one for each project, for a job matrix.
  publishable-projects:
    description: The same array with only the publishable projects.
  publishable-files:
    description: With `dist`, the built files of the publishable projects, one path a line.

runs:
  using: node24
  main: dist/action.js
