import { maturin } from "../../../src/sources/tools/maturin.ts";
import { testSource } from "../../support/source-rows.ts";

const crate = (lines) => `[package]\nname = "demo-rs"\n${lines}\n`;
const INHERITING = crate("version.workspace = true");
const workspace = (version, lines = "") => `[workspace]\npackage.version = "${version}"\n${lines}`;

testSource(maturin, [
  {
    name: "writes Cargo's spelling",
    files: { "Cargo.toml": crate('version = "1.2.0-beta.1"') },
    version: "1.2.0-beta.1",
    project: "demo-rs",
    written: { "Cargo.toml": crate('version = "1.3.0-rc.1"') },
  },
  {
    name: "inherits through manifest-path, past a workspace that excludes it",
    files: {
      "pyproject.toml": '[tool.maturin]\nmanifest-path = "a/b/Cargo.toml"',
      "Cargo.toml": workspace("1.2.0"),
      "a/Cargo.toml": workspace("9.0.0", 'exclude = ["b"]'),
      "a/b/Cargo.toml": INHERITING,
    },
    version: "1.2.0",
    origin: "Cargo.toml:2",
    written: { "Cargo.toml": workspace("1.3.0-rc.1") },
  },
  {
    name: "inherits from the workspace that it names",
    files: { "Cargo.toml": `${INHERITING}workspace = "root"`, "root/Cargo.toml": workspace("1.2.0") },
    version: "1.2.0",
  },
  {
    name: "no version",
    files: { "Cargo.toml": crate("") },
    version: "0.0.0",
    fallback: /no version/,
    written: /no `version`/,
  },
  { name: "not SemVer", files: { "Cargo.toml": crate('version = "1.2"') }, version: "1.2", buildFailure: /not SemVer/ },
  {
    name: "a workspace's version that is not SemVer, though unused",
    files: { "Cargo.toml": crate('version = "1.2.0"') + workspace("1.02.0") },
    version: "1.2.0",
    buildFailure: /1.02.0/,
  },
  {
    name: "a broken manifest above the crate, which Cargo reads while it looks for a workspace",
    files: {
      "Cargo.toml": crate('version = "1.2"'),
      "rust/Cargo.toml": crate('version = "1.2.0"'),
      "pyproject.toml": '[tool.maturin]\nmanifest-path = "rust/Cargo.toml"',
    },
    version: "1.2.0",
    buildFailure: /"1.2", which is not SemVer/,
  },
  { name: "no workspace", files: { "Cargo.toml": INHERITING }, error: /no workspace in the repository/ },
  { name: "a virtual manifest", files: { "Cargo.toml": workspace("1.2.0") }, error: /has no \[package\]/ },
]);
