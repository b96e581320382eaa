import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/readers/**"],
    globalSetup: "tests/support/set-up.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
