// The oldest browsers that the page works in, and checks of its styles and scripts against MDN's data on them.
import type { CompatData, Identifier, SimpleSupportStatement } from "@mdn/browser-compat-data/types";
import { type Targets, transform } from "lightningcss";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const data = createRequire(import.meta.url)("@mdn/browser-compat-data") as CompatData;
const { browserslist } = JSON.parse(readFileSync("package.json", "utf8")) as { browserslist: string[] };
const oldest = browserslist.map((entry) => entry.split(" >= ") as [string, string]);

const packed = (version: string): number => {
  const [major = 0, minor = 0] = version.replace("≤", "").split(".").map(Number);
  return (major << 16) | (minor << 8);
};

export const scriptTargets = oldest.map(([name, version]) => name.replace("ios_saf", "ios") + version);
export const styleTargets: Targets = Object.fromEntries(oldest.map(([name, version]) => [name, packed(version)]));

const LISTED: Record<string, string> = { chrome: "Chrome", edge: "Edge", firefox: "Firefox", safari: "Safari" };
/** As a user is told. */
export const named = oldest.filter(([name]) => name in LISTED).map(([name, version]) => `${LISTED[name]} ${version}`).join(", ");

/** The first of our browsers that lacks a feature. With `prefixes`, the build adds what a browser needs. */
function lacking(feature: Identifier | undefined, prefixes: boolean): string | undefined {
  const support = feature?.__compat?.support;
  const has = ([name, version]: [string, string]): boolean => {
    const statements = [support?.[name.replace("ios_saf", "safari_ios") as keyof typeof support] ?? []].flat();
    const holds = ({ version_added, version_removed, flags, prefix, alternative_name }: SimpleSupportStatement): boolean =>
      typeof version_added === "string" && version_added !== "preview" && packed(version_added) <= packed(version) &&
      !(version_removed && packed(version_removed) <= packed(version)) && !flags && !alternative_name && (prefixes || !prefix);
    return statements.some(holds);
  };
  return support && oldest.find((browser) => !has(browser))?.join(" ");
}

function report(features: Map<string, Identifier[]>, excused: Record<string, string>, prefixes: boolean): string[] {
  return [...features].flatMap(([name, candidates]) => {
    const browsers = candidates.map((feature) => lacking(feature, prefixes));
    return browsers.every(Boolean) && browsers.length > 0 && !(name.replace(/: .*/, "") in excused) ? [`${name} is not in ${browsers[0]}`] : [];
  });
}

/** What an old browser may pass over, and why that does no harm. */
const OPTIONAL_STYLES: Record<string, string> = {
  cursor: "a touch screen has none",
  resize: "a touch screen has no handle to take away",
  "@page": "Safari prints with its own margins",
  "break-after": "a heading may be left at the foot of a page",
};

/** The features of a style sheet that one of our browsers lacks. */
export function tooNewInStyles(css: string): string[] {
  // One declaration a line, and no text in quotes, so that a pattern can tell the parts of a rule.
  const plain = transform({ filename: "style.css", code: Buffer.from(css) }).code.toString().replace(/"(\\.|[^"\\])*"/g, '""');
  const { properties = {}, selectors = {}, types = {}, "at-rules": rules = {} } = data.css;
  const features = new Map<string, Identifier[]>();
  const note = (name: string, ...found: (Identifier | undefined)[]): void => void features.set(name, found.filter((one) => one !== undefined));
  const within = (family: Identifier | undefined, name: string): Identifier | undefined => family?.[name];
  const anywhere = (family: Identifier, name: string): Identifier[] =>
    Object.entries(family).flatMap(([key, inner]) => (key === "__compat" ? [] : key === name ? [inner as Identifier] : anywhere(inner as Identifier, name)));
  const guarded = plain.replace(/@supports[^{]*\{[^]*?\n\}/g, "");
  for (const [, property = "", value = ""] of guarded.matchAll(/^\s+([-\w]+): (.*);$/gm)) {
    note(property, within(properties, property));
    note(`${property}: ${value}`, within(within(properties, property), value));
    for (const [, name = ""] of value.matchAll(/([-\w]+)\(/g)) note(`${name}()`, ...anywhere(types, name));
    for (const [, size] of value.matchAll(/\d([dsl])v(?:h|w|min|max)\b/g)) {
      const kind = { d: "dynamic", s: "small", l: "large" }[size ?? "d"];
      note(`${kind} viewport units`, within(within(types, "length"), `viewport_percentage_units_${kind}`));
    }
  }
  for (const [, selector = ""] of guarded.matchAll(/^\s*([^@\s].*) \{$/gm)) {
    for (const [, name = ""] of selector.matchAll(/:([-\w]+)/g)) note(`:${name}`, within(selectors, name));
    if (selector.includes("&")) note("nesting", within(selectors, "nesting"));
  }
  for (const [, name = ""] of plain.matchAll(/^\s*@([-\w]+)/gm)) note(`@${name}`, within(rules, name));
  if (/@media[^{]*[<>]/.test(css)) note("ranges in @media", within(within(rules, "media"), "range_syntax"));
  return report(features, OPTIONAL_STYLES, true);
}

const each = (names: string, reason: string): Record<string, string> => Object.fromEntries(names.split(" ").map((name) => [name, reason]));
const OPTIONAL_NAMES: Record<string, string> = {
  ...each("getComposedRanges Segmenter requestIdleCallback timeRemaining isInputPending", "CodeMirror uses it only where it exists"),
  ...each("EditContext updateCharacterBounds updateSelectionBounds updateText getTextFormats", "the same, on Android"),
  ...each("requestFullscreen exitFullscreen", "without it, presenting fills the window"),
  lock: "it is the editor's own",
};

/** The methods and the globals in a script that one of our browsers lacks. A name counts if all that have it are too new. */
export function tooNewInScript(script: string): string[] {
  const owners = [...Object.entries(data.api), ...Object.entries(data.javascript.builtins ?? {}), ...Object.entries(data.webassembly.api ?? {})];
  const known = new Map<string, Identifier[]>();
  for (const [owner, members] of owners as [string, Identifier][]) {
    for (const [name, feature] of [[owner, members] as const, ...Object.entries(members)] as [string, Identifier][]) {
      const plain = name.replace(/_static$/, "");
      known.set(plain, [...(known.get(plain) ?? []), feature]);
    }
  }
  const used = [...script.matchAll(/(?:\.|\bnew |[=(,;])([A-Za-z]\w{3,})\(/g)].map(([, name = ""]) => name);
  // What the script defines for itself is not the browser's.
  const isOwn = (name: string): boolean => new RegExp(`[{};,]\\s*(?:static |async )?${name}\\([^()]*\\)\\{|[{,]${name}:|\\.${name}=[^=]`).test(script);
  const suspects = report(new Map(used.map((name) => [name, known.get(name) ?? []])), OPTIONAL_NAMES, false);
  return suspects.filter((fault) => !isOwn(fault.split(" ", 1).join()));
}
