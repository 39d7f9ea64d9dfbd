import { defineConfig } from "@playwright/test";

const dist = process.env.E2E_DIST ?? "dist";
const port = process.env.E2E_PORT ?? "4517";
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: process.env.CHROME_PATH || undefined },
  },
  webServer: {
    command: `node "${dist}/cli/converge.cjs" serve --port ${port}`,
    url: baseURL,
  },
});
