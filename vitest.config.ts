import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{compiler-worker,src,scripts}/**/*.test.{ts,tsx}"],
    // These only catch a test that hangs, so they leave room for a slow, busy machine.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
