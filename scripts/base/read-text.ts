import { readFileSync, statSync } from "node:fs";
import { type Finding, InputError } from "./finding.ts";
import { inMegabytes, LIMITS } from "./limits.ts";
import { reportFile } from "./progress.ts";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** A text file with what is needed to write it back byte for byte. */
export interface TextFile {
  path: string;
  /** With the file's own line ends, without its byte-order mark. */
  text: string;
  encoding: Encoding;
  hasMark: boolean;
  /** Where the text was made from other files: their checksums, their pictures by the paths that it gives them, and what was left out. */
  imported?: { originals: Map<string, string>; pictures: Map<string, Buffer>; findings: Finding[] };
}

const SIGNATURES: [start: string, what: string][] = [
  ["%PDF-", "a PDF"],
  ["PK\x03\x04", "a Word, PowerPoint or other zip file"],
  ["\xD0\xCF\x11\xE0", "an old Office file"],
  ["\x89PNG", "a PNG picture"],
  ["\xFF\xD8\xFF", "a JPEG picture"],
  ["{\\rtf", "an RTF file"],
];

// Node's own decoder reads these 32 bytes as Latin-1 in some versions.
const WINDOWS_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

export function readText(path: string): TextFile {
  return decodeText(readBytes(path), path);
}

export function readBytes(path: string, most: number = LIMITS.textBytes): Buffer {
  reportFile(path);
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) {
      throw new InputError("This is a folder, not a file.", "Name a file; `briefsmith find` lists them.", path);
    }
    if (stats.size > most) throw tooLarge(most, path);
    if (stats.isCharacterDevice() || stats.isBlockDevice())
      throw new InputError("This is a device, not a file.", "Name a file.", path);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") {
      throw new InputError("There is no such file.", "Check the path; `briefsmith find` lists what is nearby.", path);
    }
    throw new InputError(`The file cannot be read (${code}).`, "Check its permissions.", path);
  }
}

export const tooLarge = (most: number, path: string): InputError =>
  new InputError(`The file is larger than ${inMegabytes(most)}.`, "Split it into parts.", path);

export function decodeText(bytes: Buffer, path: string): TextFile {
  if (bytes.length > LIMITS.textBytes) throw tooLarge(LIMITS.textBytes, path);
  const head = bytes.toString("latin1", 0, 8);
  const refuse = (what: string): InputError =>
    new InputError(
      `This is ${what}, not text.`,
      /PDF|Word/.test(what)
        ? "If it is a story, run `briefsmith make` on it."
        : "Save or export it as Markdown or plain text.",
      path,
    );
  const signature = SIGNATURES.find(([start]) => head.startsWith(start));
  if (signature) throw refuse(signature[1]);

  const encoding = encodingOf(bytes, head, path);
  const decoded =
    encoding === "windows-1252"
      ? bytes.toString("latin1").replace(/[\x80-\x9F]/g, (char) => WINDOWS_HIGH[char.charCodeAt(0) - 0x80] ?? char)
      : new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const controls = decoded.slice(0, 4000).match(/[^\P{Cc}\t\n\r\f]/gu)?.length ?? 0;
  if (controls > Math.min(decoded.length, 4000) / 50) throw refuse("a binary file");

  const hasMark = decoded.startsWith("\uFEFF");
  const text = hasMark ? decoded.slice(1) : decoded;
  if (!text.trim()) throw new InputError("The file is empty.", "Write or paste the text into it first.", path);
  return { path, text, encoding, hasMark };
}

function encodingOf(bytes: Buffer, head: string, path: string): Encoding {
  if (head.startsWith("\xFF\xFE") || /^([\t\n\r -~]\0){4}/.test(head)) return "utf-16le";
  if (head.startsWith("\xFE\xFF") || /^(\0[\t\n\r -~]){4}/.test(head)) return "utf-16be";
  if (decodesAs(bytes, "utf-8")) return "utf-8";
  // Western text has lone accented letters; runs of high bytes are another script in a legacy code page.
  const latin = bytes.toString("latin1");
  const multiByte = latin.match(/[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}/g)?.join("").length ?? 0;
  if (multiByte > (latin.match(/[\x80-\xFF]/g)?.length ?? 0) * 0.8 && !bytes.includes(0)) {
    const line = splitLines(bytes.toString("utf8")).findIndex((text) => text.includes("\uFFFD")) + 1;
    throw new InputError("The file mixes UTF-8 with another encoding.", "Retype this line's accents.", path, line);
  }
  // In Shift JIS every other byte of katakana may be ASCII.
  const inRuns = latin.match(/[\x80-\xFF]{4,}|(?:\x83[\x40-\x96]){3,}/g)?.join("").length ?? 0;
  // A Western text may have only their arrows, quotation marks and full-width signs.
  const hasSigns =
    /[\xA1\xA3][\xA1-\xFE]/.test(latin) && !/[\x80-\xFF]/.test(latin.replace(/[\xA1-\xF7][\xA1-\xFE]/g, ""));
  if ((inRuns > 0 || hasSigns || latin.includes("\x81")) && !bytes.includes(0)) {
    // Japanese is full of kana, which in Shift JIS start with these bytes.
    const isJapanese =
      decodesAs(bytes, "shift_jis") && /(?:\x82[\x9F-\xF1]|\x83[\x40-\x96]){2}|^[^\x80-\xFF]*\x81/.test(latin);
    const guess = isJapanese
      ? "Shift JIS"
      : decodesAs(bytes, "gbk")
        ? "GBK, or another East Asian code page"
        : "a legacy code page";
    throw new InputError(`The file is not UTF-8; it looks like ${guess}.`, "Save it as UTF-8.", path);
  }
  return "windows-1252";
}

function decodesAs(bytes: Buffer, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The bytes of `text` as `file` was saved. */
export function encodeLike(file: TextFile, text: string): Buffer {
  const marked = file.hasMark ? `\uFEFF${text}` : text;
  if (file.encoding === "utf-8") return Buffer.from(marked);
  if (file.encoding === "utf-16le") return Buffer.from(marked, "utf16le");
  if (file.encoding === "utf-16be") return Buffer.from(marked, "utf16le").swap16();
  const lowered = text.replace(/[\u0100-\uFFFF]/g, (char) => String.fromCharCode(0x80 + WINDOWS_HIGH.indexOf(char)));
  return Buffer.from(lowered, "latin1");
}

export const splitLines = (text: string): string[] => text.split(/\r\n|\r|\n/);
