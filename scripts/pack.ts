// Turns trunk's output in dist/ into the release: a content security policy, a service worker, and the single file.
import { buildSync } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";

function built(pattern: RegExp): string {
  const name = readdirSync("dist").find((name) => pattern.test(name));
  if (!name) throw new Error(`trunk left nothing like ${pattern} in dist/`);
  return name;
}

function bundle(contents: string, define: Record<string, string> = {}): string {
  const options = { bundle: true, minify: true, write: false, format: "iife", define: { "import.meta.url": '""', ...define } } as const;
  return buildSync({ ...options, stdin: { contents, resolveDir: "." } }).outputFiles.map((file) => file.text).join("");
}

function policy(rules: string): string {
  // CodeMirror adds style elements, so styles cannot be limited to files. No rule lets anything leave the site.
  const always = "default-src 'none'; font-src data:; base-uri 'none'; form-action 'none'";
  return `<meta http-equiv="Content-Security-Policy" content="${always}; ${rules}">`;
}

const read = (name: string): string => readFileSync(`dist/${name}`, "utf8");
const hash = (text: string, encoding: "hex" | "base64"): string => createHash("sha256").update(text).digest(encoding);

const [wasm, loader, helpers, style, icon] = [/_bg\.wasm$/, /^resolvent-page.*\.js$/, /^main.*\.js$/, /\.css$/, /^icon.*\.svg$/].map(built) as [
  string, string, string, string, string,
];
const script = (start: string, argument: string): string =>
  `${read(helpers)};${bundle(`import init from "./dist/${loader}"; import { ${start} } from "./static/boot"; ${start}(init, ${argument});`)}`;
const bare = read("index.html").replace(/\s*<script.*?<\/script>|\s*<link[^>]*>/gs, "");
// A function keeps `$&` in a script from being read as a pattern.
const page = (head: string[], body: string): string =>
  bare.replace("</title>", () => `</title>\n${head.join("\n")}`).replace("</body>", () => `${body}</body>`);

const app = script("fromSite", JSON.stringify(wasm));
const version = hash(app + style + icon + bare, "hex").slice(0, 16);
const appName = `app-${version}.js`;
const site = page(
  [
    policy("script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; worker-src 'self'"),
    `<link rel="icon" href="${icon}">`,
    `<link rel="stylesheet" href="${style}">`,
    `<link rel="preload" href="${wasm}" as="fetch" type="application/wasm" crossorigin>`,
    `<script src="${appName}" defer></script>`,
  ],
  "",
);

const inline = script("fromText", JSON.stringify(readFileSync(`dist/${wasm}`).toString("base64"))).replace(/<(\/script|!--)/gi, "<\\$1");
const single = page(
  [
    policy(`script-src 'sha256-${hash(inline, "base64")}' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; img-src data:`),
    `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(read(icon))}">`,
    `<style>${read(style)}</style>`,
  ],
  `<script>${inline}</script>`,
);

const constants = { VERSION: JSON.stringify(version), FILES: JSON.stringify([appName, wasm, style, icon]) };
writeFileSync("dist/service-worker.js", bundle('import "./static/service-worker";', constants));
writeFileSync(`dist/${appName}`, app);
writeFileSync("dist/index.html", site);
writeFileSync("dist/resolvent.html", single);
[loader, helpers].forEach((name) => rmSync(`dist/${name}`));
