export interface IncrementOptions {
    /** Whether an explicit version must be higher than the current one. True unless given. */
    readonly validateBump?: boolean | undefined;
}
/** Hatch's standard scheme. `segments` is a list such as `minor,rc`, or one explicit version. */
export declare function incrementVersion(current: string, segments: string, options?: IncrementOptions): string;
