import { defineConfig } from "@playwright/test";

const site = process.env.E2E_SITE ?? "dist/site";
const port = process.env.E2E_PORT ?? "4517";
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: "e2e",
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: process.env.CHROME_PATH || undefined },
  },
  webServer: {
    command: `npx vite preview --outDir "${site}" --host 127.0.0.1 --port ${port} --strictPort`,
    url: baseURL,
  },
});
