import path from "node:path";
import { type Checkout, isInside } from "../checkout.ts";

/** A folder and those above it, nearest first, as far as the repository's root. */
export function foldersUpFrom(files: Checkout, folder: string): string[] {
  if (!isInside(files.root, folder)) return [];
  return folder === path.dirname(folder) ? [folder] : [folder, ...foldersUpFrom(files, path.dirname(folder))];
}

/** Here, so that asking does not load the code for Cargo. */
export function isCrateManifest(file: string): boolean {
  return path.basename(file) === "Cargo.toml";
}
