import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/readers/**"],
    globalSetup: "tests/support/set-up.ts",
    // On two cores the default is one, which leaves a core idle while Chromium or LibreOffice starts.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Loading the source anew for each file would take a fifth of the time.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
