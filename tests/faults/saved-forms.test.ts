// The same file, as other programs and people save it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { decodeText } from "../../scripts/base/read-text.ts";
import { readBrief } from "../../scripts/brief/read-brief.ts";
import { withoutEmoji } from "../../scripts/draft/wording.ts";
import { check } from "../../scripts/index.ts";
import { KINDS } from "../../scripts/kinds/kinds.ts";
import { themeFrom } from "../../scripts/theme/load-theme.ts";
import { briefOf, examined, storyOf, workspace } from "../support/workspace.ts";

const ENCODINGS = {
  "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 with CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "Windows-1252 with CR": (text) => Buffer.from(text.replaceAll("\n", "\r"), "latin1"),
};

const FORMS = {
  ...ENCODINGS,
  "decomposed accents": (text) => Buffer.from(text.normalize("NFD")),
  "spaces at the ends of lines": (text) => Buffer.from(text.replaceAll("\n", " \n")),
  "a blank first line and ~~~ fences": (text) => Buffer.from(`\n${text.replaceAll("```", "~~~")}`),
};

const READERS = [
  [
    "---\ntitle: Die Fähre\n---\n\n## Größer\n\nSie fährt 12,5 % öfter.\nDas ist schön.\n",
    ({ text }) => [storyOf(text).title, storyOf(text).sentences.map((sentence) => sentence.text)],
  ],
  [
    briefOf("type: text-block\nheadline: Die Fähre fährt\nbody: |\n  Sie fährt\n  öfter."),
    (file) =>
      readBrief(
        file,
        KINDS.map(({ format }) => format),
      ).units.map(({ data }) => data),
  ],
  [
    "# Grün\n\n## Color Palette\n- **Accent**: `#14803C`\n\n## Typography\n- **Headers**: Georgia\n",
    (file) => [themeFrom(file).palettes, themeFrom(file).fonts.heading.name],
  ],
];

test.each(Object.entries(FORMS))("a story, a brief and a theme with %s read as the clean ones do", (_, save) => {
  for (const [text, read] of READERS)
    expect(read(decodeText(save(text), "theme.md"))).toEqual(read(decodeText(Buffer.from(text), "theme.md")));
});

test.each(Object.entries(ENCODINGS))("--fix keeps %s", async (_, save) => {
  const sound = briefOf("type: hero\nheadline: Die Fähre fährt");
  const { path } = workspace({ "brief.md": save(sound.replace("Section 1", "Section 4")) });
  expect((await check(path("brief.md"), { fix: true })).fixed).toBe(1);
  expect(readFileSync(path("brief.md"))).toEqual(save(sound));
});

test.each([
  ["a1fa", "GBK"],
  ["81a8", "Shift JIS"],
])("an English text with only the arrow %s is refused as %s", (arrow, name) => {
  const bytes = Buffer.concat([Buffer.from("Frost "), Buffer.from(arrow, "hex"), Buffer.from(" warning")]);
  expect(() => decodeText(bytes, "story.md")).toThrow(name);
});

test("a headline loses its emoji whole, and keeps its trademark", () => {
  expect(withoutEmoji("Ferry™ sails 👩🏽‍🎨 ✅")).toBe("Ferry™ sails");
});

test("a long Chinese name that holds no known word can still be broken", async () => {
  const example = readFileSync(packageFile("libraries", "examples", "big-block-brief.md"), "utf8");
  const { findings } = await examined(example.replace(/^name: .*/m, `name: ${"咙残极纺".repeat(7)}`));
  expect(findings.filter(({ rule }) => rule === "fit")).toEqual([]);
});
