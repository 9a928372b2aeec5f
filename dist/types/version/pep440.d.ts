export type Phase = "a" | "b" | "rc";
/**
 * A PEP 440 version: `1!2.3.4rc5.post6.dev7+local.8`. Its numbers are `bigint`, because a timestamp in a dev
 * release can pass 2^53.
 */
export interface Version {
    readonly epoch: bigint;
    /** One number or more, as many as were written. */
    readonly release: readonly bigint[];
    readonly pre?: {
        readonly phase: Phase;
        readonly number: bigint;
    } | undefined;
    readonly post?: bigint | undefined;
    readonly dev?: bigint | undefined;
    /** In normal form, without the `+`. */
    readonly local?: string | undefined;
}
/** The normal spelling of a pre-release label such as `alpha` or `c`; undefined for any other word. */
export declare function phaseOf(label: string): Phase | undefined;
/** Reads any spelling that PEP 440 allows; undefined for anything else. */
export declare function tryParseVersion(text: string): Version | undefined;
/** Reads any spelling that PEP 440 allows, or throws an InvalidVersionError. */
export declare function parseVersion(text: string): Version;
/** The normal form, as in a wheel's name. */
export declare function formatVersion(version: Version): string;
/** The normal form without `+local`. */
export declare function publicVersion(version: Version): string;
/** The release numbers alone, after the epoch if there is one. */
export declare function baseVersion({ epoch, release }: Version): string;
/** Dev releases count as pre-releases. */
export declare function isPrerelease({ pre, dev }: Version): boolean;
/** Negative when `a` is lower than `b`, positive when it is higher, and 0 for equal versions such as 1.0 and 1.0.0. */
export declare function compareVersions(a: Version, b: Version): number;
