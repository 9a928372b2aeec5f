import type { Awaitable } from "../sources/shared/history/state.js";
export interface SchemeInput {
    /** The version to go on from. */
    readonly version: string;
    /** What `increment` holds besides the scheme's name. */
    readonly argument: string;
    /** False when the project allows an explicit version that is not higher. */
    readonly validateBump: boolean;
    readonly now: Date;
    /** The highest release in HEAD's history, and the messages of the later commits that touch the project. */
    history(): Promise<{
        readonly lastRelease: string | undefined;
        readonly messages: readonly string[];
    }>;
}
/** Gives the next version, or undefined when there is nothing to release. */
export type Scheme = (input: SchemeInput) => Awaitable<string | undefined>;
