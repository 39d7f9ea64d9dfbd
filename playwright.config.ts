import { defineConfig } from "@playwright/test";
import { BUILD_FOLDER } from "./scripts/build-folder.mjs";

const port = process.env.E2E_PORT ?? "4517";
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: "e2e",
  outputDir: `${BUILD_FOLDER}/test-results`,
  fullyParallel: true,
  workers: 2,
  timeout: 30_000,
  expect: { timeout: 10_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: process.env.CHROME_PATH || undefined },
  },
  webServer: {
    command: `node "${BUILD_FOLDER}/cli/converge.cjs" serve --port ${port}`,
    url: baseURL,
  },
});
