import { expect, test } from "vitest";
import { decodeText, encodeLike } from "../../scripts/base/read-text.ts";

const TEXT = "Größe: 5 € – „gut“\r\nZeile\r\n";
const utf16 = Buffer.from(`\uFEFF${TEXT}`, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16 LE", utf16],
  ["UTF-16 BE", Buffer.from(utf16).swap16()],
  ["Windows-1252", Buffer.from("Gr\xF6\xDFe: 5 \x80 \x96 \x84gut\x93\r\nZeile\r\n", "latin1")],
])("%s is read, and written back byte for byte", (_, bytes) => {
  const file = decodeText(bytes, "a.md");
  expect(file.text).toBe(TEXT);
  expect(encodeLike(file, file.text)).toEqual(bytes);
});

test.each([
  [Buffer.from(" \n"), /a\.md:1: The file is empty/],
  [Buffer.from("%PDF-1.7 words"), /a PDF, not text/],
  [Buffer.from([1, 2, 0, 200, 0, 9, 7]), /binary/],
  [Buffer.from("d6d0cec4b5c4b9cacac2d6d0cec4", "hex"), /GBK/],
  [Buffer.concat([Buffer.from("Größe für\n"), Buffer.from("sch\xF6n", "latin1")]), /a\.md:2: The file mixes/],
])("what is no text is refused by name: %#", (bytes, message) => {
  expect(() => decodeText(bytes, "a.md")).toThrow(message);
});
