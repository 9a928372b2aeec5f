import { cpSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { PROJECT_ROOT, run } from "../support/action.ts";
import { staticProject } from "../support/projects.ts";
import { cleanEnv, Repo, scratchFolder } from "../support/repo.ts";

const CONSUMER = `
import { getReport, getVersion, type Plugin, PyverError, parseVersion, type Report } from "pyver-action";

declare const console: { log(...values: unknown[]): void };
const plugin: Plugin = { name: "mine", schemes: { next: ({ version }) => \`\${version}.1\` } };
const report: Report = await getReport({ path: "project", plugins: [plugin], increment: "next" });
const failure: unknown = await getVersion("missing").catch((error: unknown) => error);
// @ts-expect-error: the declarations are precise enough to refuse this.
const wrong: number = await getVersion("project");
console.log(wrong, report.nextVersion, parseVersion("2.5").release[1], failure instanceof PyverError && failure.code);
`;

const TSCONFIG = {
  compilerOptions: { strict: true, module: "nodenext", target: "es2022", lib: ["es2022"], types: [] },
};

async function npm(cwd, ...args) {
  const flags = ["--offline", "--cache", scratchFolder()];
  const result = await run("npm", [...args, ...flags], { cwd, shell: process.platform === "win32" });
  expect(result, result.stderr).toMatchObject({ status: 0 });
  return result.stdout.trim();
}

async function packed() {
  const folder = scratchFolder();
  return path.join(folder, await npm(PROJECT_ROOT, "pack", "--silent", "--pack-destination", folder));
}

/** A repository of the files as they are now, since the checkout's last commit may be older. */
async function committed() {
  const copy = new Repo();
  const { stdout } = await run("git", ["ls-files", "-z", "-co", "--exclude-standard"], { cwd: PROJECT_ROOT });
  for (const file of stdout.split("\0").filter((name) => name && existsSync(path.join(PROJECT_ROOT, name)))) {
    cpSync(path.join(PROJECT_ROOT, file), copy.path(file));
  }
  return `git+${pathToFileURL(Repo.with({}, copy.root).root)}`;
}

test.each([
  ["npm pack", packed],
  ["a git+file URL", committed],
])("installed from %s, the command and the typed library work", async (_, origin) => {
  const consumer = new Repo().write({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify(TSCONFIG),
    "main.ts": CONSUMER,
    "project/pyproject.toml": staticProject("1.2.3"),
  });
  await npm(consumer.root, "install", await origin());
  const options = { cwd: consumer.root, env: cleanEnv() };

  const command = await run(consumer.path("node_modules/.bin/pyver"), ["project"], {
    ...options,
    shell: process.platform === "win32",
  });
  expect(command).toMatchObject({ status: 0, stdout: "1.2.3\n" });
  const tsc = path.join(PROJECT_ROOT, "node_modules/typescript/bin/tsc");
  expect(await run(process.execPath, [tsc], options)).toMatchObject({ status: 0, stdout: "" });
  expect((await run(process.execPath, ["main.js"], options)).stdout).toBe("1.2.3 1.2.3.1 5n usage\n");
  const licences = readFileSync(consumer.path("node_modules/pyver-action/dist/licenses.txt"), "utf8");
  for (const name of ["@actions/core", "@actions/github", "smol-toml"]) expect(licences).toContain(`${name} `);
});
