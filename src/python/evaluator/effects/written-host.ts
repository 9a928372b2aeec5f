import type { Disk } from "../disk.ts";
import type { Host } from "../host.ts";

/** The host with the files that the code has written laid over it. */
export function hostAfterWrites(host: Host, disk: () => Disk): Host {
  const written = (path: string): Buffer | undefined => {
    const content = disk().changeAt(path)?.content;
    return Buffer.isBuffer(content) ? content : undefined;
  };
  const isKind = (kind: string, path: string, original: () => boolean): boolean => {
    const changed = disk().kindOf(path);
    return changed === undefined ? original() : changed === kind;
  };
  return {
    folder: host.folder,
    env: host.env,
    nameOf: (path) => host.nameOf(path),
    realPath: (path) => host.realPath(path),
    codeOf: (name) => host.codeOf(name),
    git: (words, folder, written) => host.git?.(words, folder, written),
    assume: (assumption) => host.assume(assumption),
    isFile: (path) => isKind("file", path, () => host.isFile(path)),
    isFolder: (path) => isKind("folder", path, () => host.isFolder(path)),
    list: (folder) => disk().namesIn(folder, host.list(folder)),
    bytes: (path) => (disk().kindOf(path) === undefined ? host.bytes(path) : written(path)),
    source: (path) => host.source(path, written(path)),
  };
}
