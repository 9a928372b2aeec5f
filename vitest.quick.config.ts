import { defineConfig } from "vitest/config";
import whole from "./vitest.config.ts";

/** The tests that run in process, need no Python and are quick. */
export default defineConfig({
  test: {
    ...whole.test,
    include: [
      "test/{checks,flow,project}/**/*.test.ts",
      "test/release/{*,increments/*}.test.ts",
      "test/{layers,interface}.test.ts",
    ],
    // These make a repository and write to it for each row.
    exclude: ["test/flow/plan/{edits,followers,modules}.test.ts"],
  },
});
