import { LimitError } from "../../errors.ts";
import { isAscii, startsPair } from "../characters.ts";
import { checkSize, ITEM_SIZE } from "../exceptions.ts";
import { withTimeLimit } from "../time-limit.ts";
import { Match } from "./match.ts";
import { parsePattern } from "./parse.ts";
import { parseReplacement } from "./replacement.ts";
import { Translation } from "./translate.ts";
import type { Alphabet } from "./translate-set.ts";
import { type Tree, triesEmptyLast } from "./tree.ts";

export type { Match, Regex };

/**
 * `re.compile` for a pattern from outside; `flags` holds letters out of `aimsx`. Every use runs under a time limit,
 * so put `withTimeLimit` around a loop of them.
 */
export function compileRegex(pattern: string, flags = ""): Regex {
  return withTimeLimit(() => new Regex(pattern, flags, withTimeLimit));
}

/** For a pattern of our own that is known to be linear, and so needs no time limit. */
export function builtInRegex(pattern: string, flags = ""): Regex {
  return new Regex(pattern, flags, (work) => work());
}

/** `re.escape` */
export function escapeRegex(text: string): string {
  return text.replace(/[()[\]{}?*+\-|^$\\.&~# \t\n\r\v\f]/g, "\\$&");
}

/** Each way of running a translation. They all fill the capture that it leaves free. */
const MODES = {
  search: (source: string) => new RegExp(`()${source}`, "dgu"),
  match: (source: string) => new RegExp(`()${source}`, "duy"),
  fullmatch: (source: string) => new RegExp(`()${source}$`, "duy"),
  nonEmpty: (source: string) => new RegExp(`(?=([^]*))${source}(?!\\1)`, "duy"),
};

type Mode = keyof typeof MODES;
type Guard = <T>(work: () => T) => T;

/** Python's `re.Pattern`. */
class Regex {
  readonly pattern: string;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  readonly #tree: Tree;
  readonly #guard: Guard;
  readonly #translations: Partial<Record<Alphabet, Translation>>;
  readonly #compiled: Record<Alphabet, Partial<Record<Mode, RegExp>>> = { ascii: {}, unicode: {} };

  constructor(pattern: string, flags: string, guard: Guard) {
    this.pattern = pattern;
    this.#tree = parsePattern(pattern, flags);
    this.groupCount = this.#tree.groups.size;
    this.groupNames = this.#tree.groupNames;
    this.#guard = guard;
    // Translated now, so that what cannot be is refused whatever the text.
    this.#translations = { ascii: new Translation(this.#tree, "ascii") };
  }

  search(text: string): Match | undefined {
    return this.#guard(() => this.#run("search", text, alphabetOf(text), 0));
  }

  match(text: string): Match | undefined {
    return this.#guard(() => this.#run("match", text, alphabetOf(text), 0));
  }

  fullmatch(text: string): Match | undefined {
    return this.#guard(() => this.#run("fullmatch", text, alphabetOf(text), 0));
  }

  /** At most `count` matches; 0 means all. */
  finditer(text: string, count = 0): Match[] {
    return this.#guard(() => {
      const alphabet = alphabetOf(text);
      const matches: Match[] = [];
      while (count === 0 || matches.length < count) {
        const match = this.#next(text, alphabet, matches.at(-1));
        if (!match) break;
        matches.push(match);
        checkSize(matches.length * (1 + this.groupCount) * ITEM_SIZE);
      }
      return matches;
    });
  }

  /** Whole matches when there is no group, the group when there is one, else a list of the groups. */
  findall(text: string): (string | string[])[] {
    return this.finditer(text).map((match) =>
      this.groupCount > 1 ? match.groups().map((group) => group ?? "") : (match.group(this.groupCount) ?? ""),
    );
  }

  sub(replacement: string | ((match: Match) => string), text: string, count = 0): string {
    const replace = typeof replacement === "string" ? parseReplacement(replacement, this.#tree) : replacement;
    return this.#guard(() => {
      let result = "";
      let position = 0;
      for (const match of this.finditer(text, count)) {
        result += text.slice(position, match.span()[0]) + replace(match);
        checkSize(result.length);
        position = match.span()[1];
      }
      return result + text.slice(position);
    });
  }

  /** `match.expand(template)` */
  expand(template: string, match: Match): string {
    return parseReplacement(template, this.#tree)(match);
  }

  /** The pieces between matches, and each match's groups. */
  split(text: string, maxsplit = 0): (string | undefined)[] {
    const pieces: (string | undefined)[] = [];
    let position = 0;
    for (const match of this.finditer(text, maxsplit)) {
      pieces.push(text.slice(position, match.span()[0]), ...match.groups());
      position = match.span()[1];
    }
    return [...pieces, text.slice(position)];
  }

  /** After an empty match, Python looks for a longer one at the same place before it moves on. */
  #next(text: string, alphabet: Alphabet, previous: Match | undefined): Match | undefined {
    const position = previous?.span()[1] ?? 0;
    if (previous?.group() !== "") return this.#run("search", text, alphabet, position);
    const longer = triesEmptyLast(this.#tree.root) ? undefined : this.#run("nonEmpty", text, alphabet, position);
    return longer ?? this.#run("search", text, alphabet, position + (startsPair(text, position) ? 2 : 1));
  }

  #run(mode: Mode, text: string, alphabet: Alphabet, position: number): Match | undefined {
    this.#translations[alphabet] ??= new Translation(this.#tree, alphabet);
    const translation = this.#translations[alphabet];
    try {
      this.#compiled[alphabet][mode] ??= MODES[mode](translation.source);
      const compiled = this.#compiled[alphabet][mode];
      compiled.lastIndex = position;
      let found = compiled.exec(text);
      // V8 can find an empty match between the halves of a surrogate pair.
      while (found && startsPair(text, found.index - 1)) {
        compiled.lastIndex = found.index + 1;
        found = compiled.exec(text);
      }
      return found ? new Match(found, translation, this.groupNames) : undefined;
    } catch (error) {
      if (!/stack|too (large|big)/i.test(String(error).slice(-50))) throw error;
      throw new LimitError("The pattern needs too much memory for this text.", "Simplify the pattern.");
    }
  }
}

function alphabetOf(text: string): Alphabet {
  return isAscii(text) ? "ascii" : "unicode";
}
