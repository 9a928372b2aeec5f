import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Failures and totals, without a line for each slow test.
    reporters: ["minimal"],
    include: ["test/**/*.test.ts"],
    // One worker fewer than the cores, which is the default, would halve the speed of a small machine.
    maxWorkers: "100%",
    // Most tests start real processes, which a busy machine can make slow.
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
