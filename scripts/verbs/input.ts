import { resolve } from "node:path";
import { InputError } from "../base/finding.ts";
import { LIMITS } from "../base/limits.ts";
import { decodeText, readText, type TextFile, tooLarge } from "../base/read-text.ts";
import { openStory, storyFromBytes } from "../story/open-story.ts";

export const STANDARD_INPUT = "standard input";

/** A path, or the text itself. A string with a line break is text. */
export type Input = string | { text: string };

const isPath = (input: Input): input is string => typeof input === "string" && !/[\r\n]/.test(input);
const bytesOf = (input: Input): Buffer => Buffer.from(typeof input === "string" ? input : input.text);

export const openInput = (input: Input): TextFile =>
  isPath(input) ? readText(resolve(input)) : decodeText(bytesOf(input), STANDARD_INPUT);

/** A story may also be a document, a folder, or several paths. */
export function openStoryInput(input: Input | string[], allow?: string[]): Promise<TextFile> {
  if (!Array.isArray(input) && !isPath(input)) return storyFromBytes(bytesOf(input), STANDARD_INPUT);
  return openStory([input].flat().map((path) => resolve(path)) as [string], allow);
}

async function piped(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > LIMITS.documentBytes) throw tooLarge(LIMITS.documentBytes, STANDARD_INPUT);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A file that the user named, or standard input for `-`. */
export const readInput = async (name: string): Promise<TextFile> =>
  name === "-" ? decodeText(await piped(), STANDARD_INPUT) : readText(resolve(name));

/** The same for a story. */
export async function readStoryInput(names: string[], allow?: string[]): Promise<TextFile> {
  if (!names.includes("-")) return openStoryInput(names, allow);
  if (names.length > 1) throw new InputError("--join cannot take standard input.", "Save it to a file, and name that.");
  return storyFromBytes(await piped(), STANDARD_INPUT);
}
