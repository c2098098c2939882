import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      // A student's own answers on the visible examples, outside the sandbox, for debugging.
      { test: { name: "exercises", include: ["exercises/*/*.test.ts"] } },
      {
        test: {
          name: "product",
          include: ["tests/**/*.test.ts"],
          globalSetup: "tests/support/build.ts",
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
