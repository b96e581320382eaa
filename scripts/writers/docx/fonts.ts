// The theme's fonts go into the document, as a reader's machine will not have them.
import { checksumOf } from "../../base/checksum.ts";
import { instanceOf } from "../office/font-file.ts";
import type { Office } from "../office/office.ts";
import { escapeXml } from "../office/xml.ts";
import { STAND_INS } from "../pptx/fonts.ts";
import { MAIN, val, WORD } from "./xml.ts";

const TABLE = "word/fontTable.xml";

/** Only our own fonts are embedded: their licence allows it. Others are named. */
export async function addFonts({ file, scene: { theme }, typefaces }: Office, hasCode: boolean): Promise<void> {
  const entries = new Map<string, string>();
  for (const role of ["body", "heading", ...(hasCode ? (["mono"] as const) : [])] as const) {
    const [name, family] = [typefaces[role], theme.fonts[role]];
    if (entries.has(name)) continue;
    const isHeavy = role === "heading" && theme.headingWeight >= 600;
    const cuts = {
      Regular: role === "heading" && !isHeavy ? theme.headingWeight : 400,
      ...(role !== "mono" && { Bold: isHeavy ? theme.headingWeight : 650 }),
      ...(role === "body" && { Italic: 400 }),
    };
    let embedded = "";
    for (const [cut, weight] of name === family.name ? Object.entries(cuts) : []) {
      const bytes = await instanceOf(family, cut, weight);
      if (!bytes) continue;
      const key = checksumOf(bytes, 32).toUpperCase();
      const path = file.freePath("word/fonts/font", "odttf");
      file.addBytes(path, obfuscated(bytes, key));
      embedded += `<w:embed${cut} r:id="${file.relate(TABLE, "font", path)}" w:fontKey="{${key.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-")}}"/>`;
    }
    const kind = { serif: "roman", "sans-serif": "swiss", monospace: "modern" }[family.generic];
    entries.set(
      name,
      `<w:font w:name="${escapeXml(name)}">${val("altName", STAND_INS[family.generic][0])}${val("family", kind)}${embedded}</w:font>`,
    );
  }
  file.addRelated(
    MAIN,
    "fontTable",
    TABLE,
    "wordprocessingml.fontTable",
    `<w:fonts ${WORD}>${[...entries.values()].join("")}</w:fonts>`,
  );
}

/** As ECMA-376 part 1, 17.8.1 has it: the first 32 bytes are mixed with the key, read backwards. */
function obfuscated(font: Buffer, key: string): Buffer {
  const [bytes, mask] = [Buffer.from(font), Buffer.from(key, "hex").reverse()];
  for (let index = 0; index < 32; index++) bytes[index] = (bytes[index] ?? 0) ^ (mask[index % 16] ?? 0);
  return bytes;
}
