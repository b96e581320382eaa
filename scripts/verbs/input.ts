import { resolve } from "node:path";
import { decodeText, readText, type TextFile } from "../base/read-text.ts";

export const STANDARD_INPUT = "standard input";

/** A path, or the text itself. A string with a line break is text. */
export type Input = string | { text: string };

export function openInput(input: Input): TextFile {
  if (typeof input === "string" && !/[\r\n]/.test(input)) return readText(resolve(input));
  return decodeText(Buffer.from(typeof input === "string" ? input : input.text), STANDARD_INPUT);
}

/** A file that the user named, or standard input for `-`. */
export async function readInput(name: string): Promise<TextFile> {
  if (name !== "-") return readText(resolve(name));
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  return decodeText(Buffer.concat(chunks), STANDARD_INPUT);
}
