// A weight cut from a variable font still has the whole font's names, and a reader finds an embedded font by them.
// See the OpenType specification: the table directory, and the tables name, OS/2 and head.
import { readFileSync } from "node:fs";
import type { FontFamily } from "../../theme/fonts.ts";

/** All of Western Europe's letters, so that the text can be edited too. */
const LETTERS = String.fromCodePoint(...Array.from({ length: 0x2193 - 0x20 }, (_, index) => index + 0x20));

/** Office takes a TrueType file of one weight. */
export async function instanceOf(family: FontFamily, cut: string, weight: number): Promise<Buffer | undefined> {
  const face = family.faces().find((one) => one.range && one.italic === (cut === "Italic") && one.covers(0x61));
  if (!face) return undefined;
  const { default: subset } = await import("subset-font");
  const wght = Math.min(face.weight[1], Math.max(face.weight[0], weight));
  return renamed(
    await subset(readFileSync(face.file), LETTERS, { targetFormat: "sfnt", variationAxes: { wght } }),
    family.name,
    cut,
  );
}

const padded = (table: Buffer): Buffer => Buffer.concat([table], Math.ceil(table.length / 4) * 4);

function checksum(table: Buffer): number {
  let total = 0;
  for (let at = 0; at < table.length; at += 4) total = (total + table.readUInt32BE(at)) >>> 0;
  return total;
}

function nameTable(names: [id: number, text: string][]): Buffer {
  const texts = names.map(([, text]) => Buffer.from(text, "utf16le").swap16());
  const head = Buffer.alloc(6 + 12 * names.length);
  head.writeUInt16BE(names.length, 2);
  head.writeUInt16BE(head.length, 4);
  let offset = 0;
  for (const [index, [id]] of names.entries()) {
    const length = texts[index]?.length ?? 0;
    // Windows, Unicode, US English.
    for (const [field, value] of [3, 1, 0x409, id, length, offset].entries())
      head.writeUInt16BE(value, 6 + 12 * index + 2 * field);
    offset += length;
  }
  return Buffer.concat([head, ...texts]);
}

/** The copyright notice, which the licence wants kept. */
function noticeIn(table: Buffer): string {
  for (let at = 6; at < 6 + 12 * table.readUInt16BE(2); at += 12) {
    const start = table.readUInt16BE(4) + table.readUInt16BE(at + 10);
    if (table.readUInt16BE(at) === 3 && table.readUInt16BE(at + 6) === 0)
      return Buffer.from(table.subarray(start, start + table.readUInt16BE(at + 8)))
        .swap16()
        .toString("utf16le");
  }
  return "";
}

/** `cut` is Regular, Bold or Italic. */
function renamed(font: Buffer, family: string, cut: string): Buffer {
  const directory = Buffer.from(font.subarray(0, 12 + 16 * font.readUInt16BE(4)));
  const tables: Buffer[] = [];
  let [offset, headAt] = [directory.length, 0];
  for (let at = 12; at < directory.length; at += 16) {
    const [tag, start] = [font.toString("latin1", at, at + 4), font.readUInt32BE(at + 8)];
    let table: Buffer = Buffer.from(font.subarray(start, start + font.readUInt32BE(at + 12)));
    if (tag === "name") {
      const full = `${family} ${cut}`;
      table = nameTable([
        [0, noticeIn(table)],
        [1, family],
        [2, cut],
        [3, full],
        [4, full],
        [6, `${family}-${cut}`.replaceAll(" ", "")],
      ]);
    } else if (tag === "OS/2") {
      table.writeUInt16BE(cut === "Bold" ? 700 : 400, 4);
      table.writeUInt16BE((table.readUInt16BE(62) & ~0x61) | (cut === "Bold" ? 0x20 : cut === "Italic" ? 1 : 0x40), 62);
    } else if (tag === "head") {
      table.writeUInt32BE(0, 8);
      table.writeUInt16BE(cut === "Bold" ? 1 : cut === "Italic" ? 2 : 0, 44);
      headAt = offset;
    }
    const whole = padded(table);
    for (const [field, value] of [checksum(whole), offset, table.length].entries())
      directory.writeUInt32BE(value, at + 4 + 4 * field);
    tables.push(whole);
    offset += whole.length;
  }
  const bytes = Buffer.concat([directory, ...tables]);
  bytes.writeUInt32BE((0xb1b0afba - checksum(bytes)) >>> 0, headAt + 8);
  return bytes;
}
