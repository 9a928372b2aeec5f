export interface IncrementOptions {
    /** Whether an explicit version must be higher than the current one. True unless given. */
    readonly validateBump?: boolean | undefined;
}
/** Hatch's standard scheme. `segments` is a list such as `minor,rc`, or one explicit version. */
export declare function incrementVersion(current: string, segments: string, options?: IncrementOptions): string;
/** A version in normal form, with each release number as wide as the model's where that has a leading zero. */
export declare function padLike(model: string, version: string): string;
/** The normal form of a version; any other text as it is. */
export declare function normalized(text: string): string;
