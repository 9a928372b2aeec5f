import path from "node:path";
import { attributeFrom, native, variadic } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { asString, lookUp, Native, Tuple, unsupported, type Value } from "../values.ts";
import { isForWriting, openFile, readFile } from "./files.ts";
import { globMatches } from "./glob.ts";
import { exists, joinText, pathText, realPath, splitText } from "./paths.ts";
import { makeFolder, openForWriting, removePath, transfer, writeFile } from "./writing.ts";

const MAX_PATH = 4096;

export function pathClass(machine: Machine): Native {
  return new Native("Path", {
    ...variadic("Path", (parts) => joinPaths(machine, parts)).behaviour,
    attribute: attributeFrom({ cwd: () => native("cwd", "", () => joinPaths(machine, [machine.disk.absolute(".")])) }),
  });
}

/** `Path(*parts)`, which drops empty parts and `.`, but keeps `..`. */
export function joinPaths(machine: Machine, parts: readonly Value[]): Native {
  const joined = joinText(parts);
  if (joined.length > MAX_PATH) unsupported("a very long path");
  const { root } = path.parse(joined);
  const names = joined
    .slice(root.length)
    .replaceAll("/", path.sep)
    .split(path.sep)
    .filter((name) => name !== "" && name !== ".");
  const text = root + names.join(path.sep) || ".";
  const members = attributeFrom(
    pathMembers(
      machine,
      text,
      names.map((_, index) => root + names.slice(0, -1 - index).join(path.sep)),
    ),
  );
  return new Native("Path", { text, attribute: members });
}

function pathMembers(machine: Machine, text: string, parents: readonly string[]): Record<string, () => Value> {
  const at = (...parts: Value[]): Native => joinPaths(machine, parts);
  const method = (name: string, parameters: string, call: Parameters<typeof native>[2]) => ({
    [name]: () => native(name, parameters, call),
  });
  const parent = parents[0] ?? text;
  const open = native("open", "mode? buffering? encoding? errors? newline?", (mode, _, encoding, errors, newline) =>
    openFile(machine, text, { mode: mode ?? "r", encoding, errors, newline }),
  );
  return {
    parent: () => at(parent),
    parents: () => new Tuple(parents.map((each) => at(each))),
    name: () => (text === "." ? "" : splitText(text)[1]),
    stem: () => path.parse(text).name,
    suffix: () => path.extname(text),
    joinpath: () => variadic("joinpath", (parts) => at(text, ...parts)),
    open: () =>
      new Native("open", {
        call(args) {
          const mode = args.positional[0] ?? lookUp(args.keywords, "mode");
          if (!isForWriting(mode)) return machine.call(open, args);
          return openForWriting(machine, text, mode, args.positional[2] ?? lookUp(args.keywords, "encoding"));
        },
      }),
    ...method("with_name", "name", (name) => at(parent, asString(name))),
    ...method("with_suffix", "suffix", (suffix) => at(parent, path.parse(text).name + asString(suffix))),
    ...method("relative_to", "other", (other) => {
      const [whole, start] = [`${text}${path.sep}`, `${pathText(at(other))}${path.sep}`];
      return whole.startsWith(start) ? at(whole.slice(start.length)) : unsupported("this use of `relative_to`");
    }),
    ...method("resolve", "strict?", () => at(realPath(machine, text))),
    ...method("absolute", "", () => at(machine.disk.absolute("."), text)),
    ...method("as_posix", "", () => text.replaceAll(path.sep, "/")),
    ...method("glob", "pattern", (pattern) => {
      const matches = globMatches(machine, `${text}/${asString(pattern)}`, true);
      return machine.stream(
        matches.map((match) => at(match)),
        [],
      );
    }),
    ...method("exists", "", () => exists(machine, text, "any")),
    ...method("is_file", "", () => exists(machine, text, "file")),
    ...method("is_dir", "", () => exists(machine, text, "folder")),
    ...method("read_text", "encoding? errors?", (encoding, errors) => readFile(machine, text, { encoding, errors })),
    ...method("read_bytes", "", () => readFile(machine, text, { mode: "rb" })),
    ...method("write_text", "data encoding? errors? newline?", (data, encoding) =>
      writeFile(machine, text, data, encoding),
    ),
    ...method("write_bytes", "data", (data) => writeFile(machine, text, data)),
    ...method("touch", "mode? exist_ok?", () => openForWriting(machine, text, "a") && null),
    ...method("unlink", "missing_ok?", () => removePath(machine, text)),
    ...method("mkdir", "mode? parents? exist_ok?", () => makeFolder(machine, text)),
    ...method("rename", "target", (target) => transfer(machine, text, target, "move")),
    ...method("replace", "target", (target) => transfer(machine, text, target, "move")),
    ...method("symlink_to", "target target_is_directory?", (target) =>
      transfer(machine, at(parent, target), text, "copy"),
    ),
  };
}
