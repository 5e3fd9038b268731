import { defineConfig } from "@playwright/test";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// Without a Chromium of the system's, Playwright uses the one that scripts/install.sh had it download.
const chromium =
  process.env.CHROMIUM ?? (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
const port = Number(process.env.TEST_PORT ?? 8471);
const site = "target/site/logic/resolvent";

export default defineConfig({
  projects: [
    { name: "page", testDir: "tests/browser" },
    { name: "engines", testDir: "tests/tools", testMatch: ["engines.spec.ts", "printer.spec.ts", "slides.spec.ts"] },
    { name: "exports", testDir: "tests/tools", testMatch: "mermaid.spec.ts" },
  ],
  outputDir: "target/browser-tests",
  timeout: 60_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}/logic/resolvent/`,
    viewport: { width: 1440, height: 900 },
    locale: "en-GB",
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: { executablePath: chromium, args: ["--disable-background-networking", "--disable-component-update"] },
  },
  // The release build, from a sub-path of a plain static host.
  webServer: {
    command: `rm -rf target/site && mkdir -p ${site} && cp -R dist/. ${site} && npx esbuild --servedir=target/site --serve=127.0.0.1:${port} --watch=forever --log-level=error`,
    url: `http://127.0.0.1:${port}/logic/resolvent/`,
  },
});
