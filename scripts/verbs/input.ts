import { resolve } from "node:path";
import { decodeText, readText, type TextFile } from "../base/read-text.ts";

export const STANDARD_INPUT = "standard input";

/** A file that the user named, or standard input for `-`. */
export async function readInput(name: string): Promise<TextFile> {
  if (name !== "-") return readText(resolve(name));
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  return decodeText(Buffer.concat(chunks), STANDARD_INPUT);
}
