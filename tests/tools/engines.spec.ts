// The main path in Debian's Firefox and WebKit, which Playwright cannot drive.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { expect, fragment, homework, test } from "../browser/page";

interface Engine {
  go(address: string): Promise<unknown>;
  value(expression: string): Promise<unknown>;
  click(selector: string): Promise<unknown>;
  type(selector: string, text: string): Promise<unknown>;
  /** In Base64. */
  screenshot(): Promise<string>;
  close(): Promise<unknown>;
}

async function firefox(): Promise<Engine> {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: "/usr/bin/firefox-esr", defaultViewport: { width: 1366, height: 768 } });
  const page = await browser.newPage();
  return {
    go: (address) => page.goto(address),
    value: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    type: (selector, text) => page.type(selector, text),
    screenshot: () => page.screenshot({ encoding: "base64" }),
    close: () => browser.close(),
  };
}

async function webkit(): Promise<Engine> {
  const port = Number(process.env.TEST_PORT ?? 8471) + 1;
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
  let session = "";
  const ask = async <Value>(method: string, path: string, body?: object): Promise<Value> => {
    const response = await fetch(`http://127.0.0.1:${port}${session}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = (await response.json()) as { value: Value };
    if (!response.ok) throw new Error(JSON.stringify(value));
    return value;
  };
  await expect.poll(() => ask("GET", "/status").catch(() => null)).not.toBeNull();
  session = `/session/${(await ask<{ sessionId: string }>("POST", "/session", { capabilities: {} })).sessionId}`;
  const element = async (value: string) => `/element/${Object.values(await ask<object>("POST", "/element", { using: "css selector", value })).join()}`;
  return {
    go: (url) => ask("POST", "/url", { url }),
    value: (expression) => ask("POST", "/execute/sync", { script: `return ${expression}`, args: [] }),
    click: async (selector) => ask("POST", `${await element(selector)}/click`, {}),
    type: async (selector, text) => ask("POST", `${await element(selector)}/value`, { text }),
    screenshot: () => ask("GET", "/screenshot"),
    close: () => ask("DELETE", "").finally(() => driver.kill()),
  };
}

for (const [name, start] of Object.entries({ firefox, webkit })) {
  test(`${name} draws a tree, steps, follows an edit and keeps it`, async ({ baseURL }, info) => {
    test.slow();
    const engine = await start();
    const shows = (expression: string) => expect.poll(() => engine.value(expression), { timeout: 30_000 });
    const hook = (name: string) => `document.querySelector("[data-state=ready]")?.dataset.${name}`;
    try {
      await engine.go(`${baseURL}#${fragment({ ...homework("quicksort"), lang: "en" })}`);
      await shows(hook("nodes")).toBe("30");
      await shows(`document.querySelector("[data-status=success]")?.textContent`).toContain("S = [1,2,3,4]");
      await shows(`getComputedStyle(document.querySelector("[data-status=success] .box")).fill`).toBe("rgb(227, 246, 233)");
      writeFileSync(info.outputPath("opened.png"), await engine.screenshot(), "base64");

      await engine.click(".controls .primary");
      await shows(hook("step")).toBe("0");
      await engine.click(".controls .primary");
      await shows(`document.querySelector(".sentence").textContent`).toContain("unifies with the head of C2");

      await engine.click("#query");
      await engine.value(`document.querySelector("#query").select()`);
      await engine.type("#query", "split([1], 2, L, G)");
      await shows(`document.querySelector(".answers").textContent`).toContain("L = [1], G = []");
      await engine.click(".cm-line");
      await engine.type(".cm-content", " typed");
      await shows(`JSON.stringify(localStorage)`).toContain(" typed");

      const address = String(await engine.value("location.href"));
      await engine.go("about:blank");
      await engine.go(address);
      await shows(`document.querySelector(".cm-content")?.textContent`).toContain(" typed");
      await shows(`document.querySelector("#query").value`).toContain("split([1], 2, L, G)");
      await engine.click(".actions > button");
      await shows(`document.querySelector("dialog")?.open`).toBe(true);
      writeFileSync(info.outputPath("examples.png"), await engine.screenshot(), "base64");
    } finally {
      await engine.close();
    }
  });
}
