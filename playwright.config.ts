import { defineConfig } from "@playwright/test";
import { BUILD_FOLDER } from "./scripts/build-folder.mjs";

const port = process.env.E2E_PORT ?? "4517";
const baseURL = `http://127.0.0.1:${port}/`;

const DISABLED_FEATURES = [
  // Each test gets a new window, for which Chromium would load its address bar's pop-ups as pages of their own.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "SpareRendererForSitePerProcess",
  // This list replaces Playwright's own, so it repeats what matters here from that.
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "ThirdPartyStoragePartitioning",
];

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
    serviceWorkers: "block",
    launchOptions: {
      executablePath: process.env.CHROME_PATH || undefined,
      args: ["--disable-gpu", `--disable-features=${DISABLED_FEATURES.join(",")}`],
    },
  },
  webServer: {
    command: `node "${BUILD_FOLDER}/cli/converge.cjs" serve --port ${port}`,
    url: baseURL,
  },
});
