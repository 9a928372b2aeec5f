import type { RepositoryState } from "../history/state.js";
type Fields = Readonly<Record<string, unknown>>;
/** What each step of a tag-based source is given, and what it returns. */
export interface StepTypes<Change> {
    describe: {
        input: {
            folder: string;
        };
        output: RepositoryState;
    };
    "tag-to-version": {
        input: {
            tag: string;
        };
        output: string;
    };
    "next-version": {
        input: {
            version: string;
            state: RepositoryState;
        };
        output: string;
    };
    format: {
        input: {
            state: RepositoryState;
            baseVersion: string;
            nextVersion: string | undefined;
        };
        output: string;
    };
    "template-fields": {
        input: {
            version: string;
            state: RepositoryState | undefined;
            baseVersion: string | undefined;
            nextVersion: string | undefined;
        };
        output: Fields;
    };
    write: {
        input: {
            folder: string;
            fields: Fields;
        };
        output: Change[];
    };
}
export {};
