import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { render } from "../../scripts/index.ts";
import { loadTheme } from "../../scripts/theme/load-theme.ts";
import { fontAdvice, withScriptsOf } from "../../scripts/theme/scripts.ts";
import { all, unpacked } from "../support/office.ts";
import { reader } from "../support/readers.ts";
import { deckOf, workspace } from "../support/workspace.ts";

const THEME = "## Color Palette\n- **Accent**: `#1450E0`\n";
const HEBREW = readFileSync(
  reader.resolve("@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2"),
);

test("a font beside the theme comes before any of the system's, and only for a text that needs it", () => {
  const { path } = workspace({ "theme.md": THEME, "own.woff2": HEBREW });
  const fallbacksFor = (text) => withScriptsOf(loadTheme(path("theme.md")), text).fonts.body.fallbacks;
  expect(fallbacksFor("שלום").flatMap((family) => family.faces().map(({ file }) => file))).toEqual([path("own.woff2")]);
  expect(fallbacksFor("Hello")).toBeUndefined();
});

test.each([
  ["あ", "Noto Sans JP"],
  ["한", "Noto Sans KR"],
  ["ع", "Noto Sans Arabic"],
  ["ש", "Noto Sans Hebrew"],
  ["ก", "Noto Sans Thai"],
  ["क", "Noto Sans Devanagari"],
])("without a font for %s, the advice names %s", (letter, font) => expect(fontAdvice(letter)).toContain(font));

describe("a deck in Hebrew", async () => {
  const table =
    "Layout: table\nSlide-Title: המעבורת מפליגה\nColumns: [קו, נסיעות]\nRows:\n- [צפון, רבות]\n- [דרום, מעטות]";
  const { path } = workspace({
    "theme.md": THEME,
    "own.woff2": HEBREW,
    "brief.md": deckOf(table, "language: he\ntheme_path: theme.md"),
  });
  const { files, findings } = await render(path("brief.md"), { to: ["pdf", "pptx"] });

  test("has every glyph, and starts at the right in the PDF", () => {
    expect(findings.filter(({ rule, severity }) => rule === "glyph-missing" || severity === "error")).toEqual([]);
    const boxes = execFileSync("pdftotext", ["-bbox", files[0].path, "-"], { encoding: "utf8" });
    const leftOf = (word) =>
      Number(new RegExp(`xMin="([\\d.]+)"[^>]*>(?:${word}|${[...word].reverse().join("")})<`).exec(boxes)[1]);
    expect(leftOf("המעבורת")).toBeGreaterThan(leftOf("מפליגה"));
    expect(leftOf("צפון")).toBeGreaterThan(leftOf("רבות"));
  });

  test("has a table of real widths in PowerPoint, and paragraphs that run from the right", () => {
    const slide = unpacked(readFileSync(files[1].path)).tree("ppt/slides/slide1.xml");
    expect(all("a:gridCol", slide).map(({ attribs }) => attribs.w > 1e6)).toEqual([true, true]);
    expect(all("a:pPr", all("a:tbl", slide)).map(({ attribs }) => attribs.rtl)).toEqual(Array(6).fill("1"));
  });
});
