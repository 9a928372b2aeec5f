import { incremental } from "../../../src/sources/tools/incremental.ts";
import { pyproject } from "../../differential/generator.ts";
import { testSource } from "../../support/source-rows.ts";

const FILE = "src/demo/_version.py";
const module = (numbers) => `from incremental import Version\n\n__version__ = Version("demo", ${numbers})\n`;
const underHatch = (numbers, tool = {}) => ({
  "pyproject.toml": pyproject({ requires: ["hatchling", "incremental"], backend: "hatchling.build", tool }),
  [FILE]: module(numbers),
});
const underSetuptools = (requires, tool) => ({
  "pyproject.toml": pyproject({ requires: [requires], backend: "setuptools.build_meta", tool }),
  [FILE]: module("24, 7, 0"),
});
const withKeyword = (packages) => ({
  "setup.py": `from setuptools import setup, find_packages\nsetup(packages=${packages}, package_dir={"": "src"}, use_incremental=True)\n`,
  [FILE]: module("2, 4, 1"),
});

testSource(incremental, [
  {
    name: "hatch's source",
    files: underHatch("2, 4, 1"),
    version: "2.4.1",
    origin: `${FILE}:3`,
    written: { [FILE]: module("1, 3, 0, release_candidate=1") },
  },
  {
    name: "every suffix",
    files: underHatch("2, 4, 1, release_candidate=0, post=2, dev=3,\n"),
    version: "2.4.1rc0.post2.dev3",
    next: "3.0",
    written: { [FILE]: module("3, 0, 0,\n") },
  },
  { name: "a beta cannot be written", files: underHatch("2, 4, 1"), version: "2.4.1", next: "3b1", written: /with rc/ },
  {
    name: "another name",
    files: underHatch("1, 0, 0", { incremental: { name: "Other" } }),
    error: /no folder "other"/,
  },
  {
    name: "a byte-order mark",
    files: { ...underHatch("2, 4, 1"), [FILE]: `\uFEFF${module("2, 4, 1")}` },
    version: "2.4.1",
    buildFailure: /byte-order mark/,
  },
  { name: "the table", files: underSetuptools("incremental", { incremental: {} }), version: "24.7.0" },
  {
    name: "the table before 24.7",
    files: underSetuptools("incremental<24", { incremental: {} }),
    error: /nothing tells setuptools/,
  },
  { name: "the keyword", files: withKeyword('["demo"]'), version: "2.4.1" },
  { name: "the keyword with a search", files: withKeyword('find_packages("src")'), version: "2.4.1" },
  { name: "the keyword without its package", files: withKeyword("[]"), error: /None of the packages/ },
]);
