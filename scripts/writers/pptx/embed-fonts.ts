// Our own fonts inside a presentation, as Embedded OpenType (W3C Member Submission of 2008, version 2.1, uncompressed).
import { DESIGN_FONTS } from "../../design/fonts.ts";
import { fontUse } from "../../scene/font-use.ts";
import { instanceOf } from "../office/font-file.ts";
import { escapeXml } from "../office/xml.ts";
import type { DeckFile } from "./canvas.ts";

const CUTS = { Regular: 400, Bold: 700, Italic: 400 };

function embeddable(font: Buffer, family: string, cut: keyof typeof CUTS): Buffer {
  const tableAt = (tag: string): number => font.readUInt32BE(font.indexOf(tag, 12, "latin1") + 8);
  const [measures, head] = [tableAt("OS/2"), Buffer.alloc(80)];
  const names = [family, cut, "", `${family} ${cut}`, ""].map((name) => {
    const entry = Buffer.concat([Buffer.alloc(4), Buffer.from(name, "utf16le")]);
    entry.writeUInt16LE(entry.length - 4, 2);
    return entry;
  });
  head.writeUInt32LE(font.length, 4);
  head.writeUInt32LE(0x00020001, 8);
  font.copy(head, 16, measures + 32, measures + 42);
  head.set([1, Number(cut === "Italic")], 26);
  head.writeUInt32LE(CUTS[cut], 28);
  head.writeUInt16LE(0x504c, 34);
  // The ranges of Unicode and of code pages, and the font's checksum.
  for (const [index, at] of [
    ...[42, 46, 50, 54, 78, 82].map((field) => measures + field),
    tableAt("head") + 8,
  ].entries())
    head.writeUInt32LE(font.readUInt32BE(at), 36 + 4 * index);
  const bytes = Buffer.concat([head, ...names, font]);
  bytes.writeUInt32LE(bytes.length, 0);
  return bytes;
}

/** Only our own are embedded, as their licence allows it, and of those the Latin letters. Gives the list for the main part. */
export async function embedFonts({ file, scene }: DeckFile, main: string): Promise<string> {
  const used = [...fontUse(scene).faces.keys()];
  let list = "";
  for (const family of DESIGN_FONTS.filter(
    ({ name }) => !name.startsWith("Noto") && used.some((face) => face.family === name),
  )) {
    let cuts = "";
    for (const [cut, weight] of Object.entries(CUTS) as [keyof typeof CUTS, number][]) {
      const bytes = await instanceOf(family, cut, weight);
      if (!bytes) continue;
      const path = file.freePath("ppt/fonts/font", "fntdata");
      file.addBytes(path, embeddable(bytes, family.name, cut));
      cuts += `<p:${cut.toLowerCase()} r:id="${file.relate(main, "font", path)}"/>`;
    }
    list += `<p:embeddedFont><p:font typeface="${escapeXml(family.name)}"/>${cuts}</p:embeddedFont>`;
  }
  return list && `<p:embeddedFontLst>${list}</p:embeddedFontLst>`;
}
