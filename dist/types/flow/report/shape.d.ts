import type { Finding } from "../../checks/finding.js";
import type { Assumption, Origin } from "../../errors.js";
/** Everything that a run found out about one project. It is plain JSON; what is not known is left out. */
export interface Report {
    readonly name?: string | undefined;
    /** The project's folder, from where the run started. */
    readonly path: string;
    /** The tool that gave the version, what it read, and where that stands. */
    readonly source?: string | undefined;
    readonly from?: string | undefined;
    readonly origin?: Origin | undefined;
    readonly version?: string | undefined;
    readonly rawVersion?: string | undefined;
    readonly publicVersion?: string | undefined;
    readonly baseVersion?: string | undefined;
    readonly major?: string | undefined;
    readonly minor?: string | undefined;
    readonly patch?: string | undefined;
    readonly isPrerelease?: boolean | undefined;
    readonly semver?: string | undefined;
    readonly dockerTag?: string | undefined;
    /**
     * `exact`: only declarations and tags decide. `assumed`: project code runs in the build that was not followed to the
     * end. `verified`: built files or the backend agree.
     */
    readonly confidence?: "exact" | "assumed" | "verified" | undefined;
    readonly assumptions?: readonly Assumption[] | undefined;
    readonly commit?: string | undefined;
    readonly distance?: number | undefined;
    readonly dirty?: boolean | undefined;
    readonly previousTag?: string | undefined;
    readonly branch?: string | undefined;
    /** Whether a default or a placeholder stood in for the version. */
    readonly usedFallback: boolean;
    /** What a tag-based tool worked out on the way. Its `nextVersion` is its own guess, not the increment. */
    readonly intermediate: {
        readonly baseVersion?: string | undefined;
        readonly nextVersion?: string | undefined;
        readonly templateFields?: Readonly<Record<string, unknown>> | undefined;
    };
    /** The `increment` setting, and what it gives. */
    readonly increment?: string | undefined;
    readonly nextVersion?: string | undefined;
    readonly tag?: string | undefined;
    readonly tagCreated: boolean;
    /** Whether no higher final release is tagged. */
    readonly isLatest?: boolean | undefined;
    /** In Markdown. */
    readonly releaseNotes?: string | undefined;
    readonly releaseCommit?: string | undefined;
    readonly releaseUrl?: string | undefined;
    readonly pullRequestUrl?: string | undefined;
    /** The page of the repository, when the run is on a server. */
    readonly repositoryUrl?: string | undefined;
    readonly published?: boolean | undefined;
    readonly publishable: boolean;
    /** With `dist`: the project's built files, from where the run started. */
    readonly files?: readonly string[] | undefined;
    /** The ids of the errors and blockers. */
    readonly blockers: readonly string[];
    /** Whether the step fails. */
    readonly failed: boolean;
    readonly findings: readonly Finding[];
    /** The findings that `ignore` names. */
    readonly waived: readonly Finding[];
    readonly effects: Effects;
    /** How the version came about, step by step. */
    readonly explanation: readonly string[];
    /** What the backend printed, if it was run. */
    readonly backendOutput?: string | undefined;
}
/** What the run changed, or in a dry run would have. The caller sets the exported variables. */
export interface Effects {
    readonly dryRun: boolean;
    readonly fetched: boolean;
    readonly commit?: {
        readonly branch: string;
        readonly isLocal: boolean;
        readonly files: readonly string[];
    } | undefined;
    readonly tag?: string | undefined;
    readonly isTagLocal?: boolean | undefined;
    readonly written: readonly string[];
    readonly release?: {
        readonly tag: string;
        readonly outcome: "created" | "completed" | "existed";
        readonly isDraft: boolean;
    } | undefined;
    readonly pullRequest?: {
        readonly outcome: "opened" | "updated" | "unchanged" | "edited" | "closed" | "absent";
        readonly title?: string | undefined;
    } | undefined;
    readonly exported: Readonly<Record<string, string>>;
    /** The planned actions that a finding or a failure held back, such as "create the tag v1.2.3". */
    readonly notDone?: readonly string[];
}
