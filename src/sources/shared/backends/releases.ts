import { type Assumption, NeedsPythonError, withOrigin } from "../../../errors.ts";
import type { Backend, Pin } from "../../../project/build-system.ts";
import type { Project } from "../../../project/project.ts";
import { allowsRelease, type ReleaseRange } from "../../../version/specifier.ts";
import { pinsOn } from "./requirements.ts";

interface Followed {
  /** The backend that the package provides, or else the sources that it runs. */
  readonly serves: Backend | readonly string[];
  readonly from: string;
  /** The first major release that came too late to be compared with. */
  readonly before?: string;
  /** What bears on the version and arrived in between, with the release that brought it. */
  readonly features?: Readonly<Record<string, string>>;
}

const SCM = ["setuptools-scm", "hatch-vcs"];
const DUNAMAI = ["poetry-dynamic-versioning", "uv-dynamic-versioning"];

/** The releases of each package that are followed. */
const RELEASES = {
  setuptools: { serves: "setuptools", from: "46.4", features: { "[project]": "61" } },
  hatchling: { serves: "hatchling", from: "0.22", before: "2", features: { "PKG-INFO": "1.22" } },
  "poetry-core": { serves: "poetry", from: "1", before: "3", features: { "[project]": "2" } },
  poetry: { serves: "poetry", from: "0.12", before: "3", features: { "[project]": "2" } },
  "flit-core": { serves: "flit", from: "2", before: "5", features: { "[project]": "3.2" } },
  flit: { serves: "flit", from: "2", before: "5", features: { "[project]": "3.2" } },
  "pdm-backend": { serves: "pdm", from: "2", before: "3" },
  "pdm-pep517": { serves: ["pdm-file", "pdm-scm"], from: "1" },
  maturin: { serves: "maturin", from: "0.12", before: "2" },
  "meson-python": { serves: "meson-python", from: "0.10", before: "1" },
  "scikit-build-core": { serves: "scikit-build-core", from: "0.1", before: "2" },
  "setuptools-scm": { serves: SCM, from: "7", before: "11" },
  "hatch-vcs": { serves: SCM, from: "0.2", before: "1" },
  dunamai: { serves: [...DUNAMAI, "dunamai"], from: "1.12", before: "2" },
  "poetry-dynamic-versioning": { serves: ["poetry-dynamic-versioning"], from: "1", before: "2" },
  "uv-dynamic-versioning": { serves: ["uv-dynamic-versioning"], from: "0.1", before: "1" },
  versioningit: { serves: ["versioningit"], from: "1", before: "4" },
  gitversioned: { serves: ["gitversioned"], from: "0.3", before: "1" },
  "setuptools-git-versioning": { serves: ["setuptools-git-versioning"], from: "1.13", before: "4" },
  pbr: {
    serves: ["pbr"],
    from: "5.11",
    before: "8",
    features: { "pyproject.toml alone": "7.1", "local versions": "7.1" },
  },
  incremental: { serves: ["incremental"], from: "17.5", features: { "[tool.incremental]": "24.7" } },
  "hatch-nodejs-version": { serves: ["hatch-nodejs-version"], from: "0.3", before: "1" },
  "hatch-regex-commit": { serves: ["hatch-regex-commit"], from: "0.0.3", before: "1" },
} as const satisfies Record<string, Followed>;

type Package = keyof typeof RELEASES;
type FeatureOf<Name extends Package> = (typeof RELEASES)[Name] extends { features: infer Features }
  ? keyof Features & string
  : never;

const ROWS: readonly [string, Followed][] = Object.entries(RELEASES);

/** Whether the release that the build installs has a feature. */
export function hasFeature<Name extends Package>(project: Project, name: Name, feature: FeatureOf<Name>): boolean {
  const { features }: Followed = RELEASES[name];
  return pinBelow(project, name, features?.[feature] ?? "0") === undefined;
}

/** The pin that keeps the project's backend from reading `[project]`, and the first release that would read it. */
export function pinAgainstProjectTable(project: Project): { pin: Pin; since: string } | undefined {
  for (const [name, { serves, features }] of ROWS) {
    const since = serves === project.buildSystem.backend ? features?.["[project]"] : undefined;
    const pin = since && pinBelow(project, name, since);
    if (pin) return { pin, since };
  }
  return undefined;
}

/** Refuses a pin on a release that is too old to follow. One that is too new is taken to work as the last one did. */
export function checkPins(project: Project, source: string): Assumption[] {
  return ROWS.flatMap(([name, { serves, from, before }]) => {
    if (typeof serves === "string" ? serves !== project.buildSystem.backend : !serves.includes(source)) return [];
    const old = pinBelow(project, name, from);
    if (old) throw new NeedsPythonError(`Releases of ${name} before ${from} follow other rules.`, old.origin);
    // A static version is standard, so a later release cannot read it in another way.
    if (before === undefined || source === "static") return [];
    const pin = pinsOn(project, name).find((each) => !allows(each, { below: before }));
    const message = `Releases of ${name} from ${before} on are taken to give the same version as earlier ones.`;
    return pin ? [{ message, ...pin.origin }] : [];
  });
}

/** The pin that holds a package below a release. Without one, an installer takes that release or a later one. */
function pinBelow(project: Project, name: string, release: string): Pin | undefined {
  const caps = pinsOn(project, name).filter(({ specifier }) => /<|==|~=/.test(specifier));
  const excluding = caps.filter((pin) => !allows(pin, { atLeast: release }));
  const certain = excluding.find(({ isConditional }) => !isConditional);
  if (certain || !excluding[0]) return certain;
  throw new NeedsPythonError(
    `An environment marker decides whether the build gets ${name} before ${release}, which follows other rules.`,
    excluding[0].origin,
  );
}

function allows(pin: Pin, range: ReleaseRange): boolean {
  return withOrigin(pin.origin, () => allowsRelease(pin.specifier, range));
}
