// Copies the fonts to target/fonts/ without their hinting, ligatures and alternates, which are half their size.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import subsetFont from "subset-font";

const FONTS = [["inter", 400], ["inter", 600], ["jetbrains-mono", 400], ["jetbrains-mono", 700]] as const;
// The fonts' licence asks that its notices stay with them.
const COPYRIGHT_AND_LICENCE = [0, 13, 14];
const everyCharacter = String.fromCharCode(...Array.from({ length: 0x2300 }, (_, code) => code));
const options = { keepFeatures: ["kern", "mark", "tnum"], noHinting: true, preserveNameIds: COPYRIGHT_AND_LICENCE };

export async function subsetFonts(): Promise<void> {
  mkdirSync("target/fonts", { recursive: true });
  for (const [family, weight] of FONTS) {
    const whole = readFileSync(`node_modules/@fontsource/${family}/files/${family}-latin-${weight}-normal.woff2`);
    writeFileSync(`target/fonts/${family}-${weight}.woff2`, await subsetFont(whole, everyCharacter, options));
  }
}
