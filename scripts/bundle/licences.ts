import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** The licence of every package that has code in the bundle. */
export function licences(root: string, inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const sections = [...folders].sort().map((folder) => {
    const read = (file: string): string => readFileSync(path.join(root, folder, file), "utf8").replaceAll("\r\n", "\n");
    const { name, version, license } = JSON.parse(read("package.json"));
    const texts = readdirSync(path.join(root, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    if (texts.length === 0 && !license) throw new Error(`${name} states no licence.`);
    return [`${name} ${version} (${license})`, ...texts.sort().map((file) => read(file).trim())].join("\n\n");
  });
  return `${sections.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
