import { homedir } from "node:os";
import path from "node:path";
import { stringify } from "smol-toml";
import { type Generators, pyproject } from "../generator.ts";
import { saved } from "../saved.ts";

// The cases run with another home folder, and must not download a toolchain.
const RUST = {
  RUSTUP_HOME: process.env.RUSTUP_HOME ?? path.join(homedir(), ".rustup"),
  RUSTUP_AUTO_INSTALL: "0",
  CARGO_NET_OFFLINE: "true",
  MATURIN_NO_INSTALL_RUST: "1",
};

function cargoVersion(random) {
  const core = random.maybe(0.08, ["1.2", "1.02.3", "v1.2.3"]) ?? [0, 0, 0].map(() => random.integer(0, 10)).join(".");
  const labels = ["-alpha", "-beta.2", "-rc1", "-RC.1", "-pre.4", "-dev", "-dev.3", "-1", "-post.2", "-rc.1.dev.2"];
  const odd = ["-0.dev.1", "-nightly", "-rc.1.2", "-rc.01", "-rc_1"];
  const suffix = random.maybe(0.5, random.chance(0.8) ? labels : odd) ?? "";
  return core + suffix + (random.maybe(0.15, ["+build.5", "+Zstd-1.05"]) ?? "");
}

export default {
  maturin: (random, repo) => {
    const [folder, crate] = random.pick([
      [".", "."],
      [".", "rust"],
      ["python", "python"],
      ["python", "crates/demo"],
    ]);
    const inherits = random.chance(0.4);
    const version = inherits ? { workspace: true } : random.maybe(0.9, [cargoVersion(random)]);
    const pointer = crate !== "." && random.chance(0.2) ? path.posix.relative(crate, ".") : undefined;
    const own = {
      package: { name: "demo", version, edition: "2021", description: "Café", workspace: pointer },
      lib: { "crate-type": ["cdylib"] },
    };
    const shared = { version: random.maybe(0.95, [cargoVersion(random)]) };
    const membership = pointer || random.chance(0.9) ? { members: [crate] } : { exclude: [crate] };
    const manifests =
      crate === "."
        ? { "Cargo.toml": { ...own, workspace: { package: shared } } }
        : { "Cargo.toml": { workspace: { ...membership, package: shared } }, [`${crate}/Cargo.toml`]: own };
    for (const [name, values] of Object.entries(manifests)) {
      repo.write({ [name]: saved(random, stringify(values), ["\r\n"]) });
    }
    const manifest = crate === folder ? undefined : path.posix.relative(folder, `${crate}/Cargo.toml`);
    repo.write({
      [`${crate}/src/lib.rs`]: "",
      [`${folder}/pyproject.toml`]: pyproject({
        requires: ["maturin>=1"],
        backend: "maturin",
        project: random.chance(0.2) ? null : {},
        tool: { maturin: { bindings: "cffi", "manifest-path": manifest } },
      }),
    });
    return { folder, env: RUST };
  },

  "meson-python": (random, repo) => {
    const literal = `'${random.version()}'`;
    const inFile = random.pick(["files('meta/VERSION')", "files(['meta/VERSION'],)", "files('meta/VERSION')[0]"]);
    const value = random.pick([literal, literal, `''${literal}''`, inFile, inFile, "'1.' + '2'"]);
    const keywords = [
      random.maybe(0.5, ["meson_version: '>=0.64'"]),
      random.maybe(0.3, ["default_options: ['warning_level=1', 'buildtype=plain']"]),
      random.maybe(0.95, [`version${random.pick([":", " : ", ":\n "])}${value}`]),
      random.maybe(0.3, ["license: 'MIT' # version: '8', )\n"]),
    ].filter(Boolean);
    const before = random.pick(["", "# Café's project('x', version: '9')\n\n"]);
    const call = `project(${["'demo'", ...keywords].join(random.pick([", ", ",\n  "]))}${random.pick(["", ","])})`;
    const project = random.chance(0.2) ? null : {};
    repo.write({
      "pyproject.toml": pyproject({ requires: ["meson-python"], backend: "mesonpy", project }),
      "meson.build": saved(random, `${before}${call}\nother = {'version': '7'}\n`),
      "meta/VERSION": saved(random, random.version() + random.pick(["\n", "\n", "", " \n", "\n\n"])),
    });
    return { mayRefuse: value.includes(" + ") ? "the version is an expression" : undefined };
  },
} satisfies Generators;
