// A document as a flat list of insertions, which every generation of Pencil's tools can take.
import { dirname, isAbsolute, relative, resolve } from "node:path";
import type { PenDocument, PenNode } from "../../writers/pen/document.ts";
import { isRecord } from "../server.ts";

/** The most operations that Pencil is said to take in one call. */
const BATCH = 25;
/** The space between what is on the canvas and what is added. */
export const GAP = 200;

export interface Insertion {
  /** The name by which later operations refer to this node; Pencil chooses the ids itself. */
  binding: string;
  parent?: string;
  /** Which of the document's top-level frames it is part of. */
  frame: number;
  properties: Record<string, unknown>;
  prompt?: string;
}

export function insertionsOf(document: PenDocument): Insertion[] {
  const insertions: Insertion[] = [];
  const add = ({ id: _id, children = [], ...properties }: PenNode, frame: number, parent?: string): void => {
    const binding = `bs${insertions.length + 1}`;
    const { metadata } = properties;
    const prompt = isRecord(metadata) && metadata.type === "image-prompt" ? String(metadata.prompt) : undefined;
    insertions.push({ binding, parent, frame, properties, prompt });
    for (const child of children) add(child, frame, binding);
  };
  for (const [frame, node] of document.children.entries()) add(node, frame);
  return insertions;
}

export const batchesOf = (insertions: Insertion[]): Insertion[][] =>
  Array.from({ length: Math.ceil(insertions.length / BATCH) }, (_, at) =>
    insertions.slice(at * BATCH, (at + 1) * BATCH),
  );

/** JSON on one line, with nothing in it that a line splitter, a template string or a terminal would act on. */
export const literal = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[`\u007F-\u009F\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Properties that hold the brief's words, which may look like a variable and must stay as they are. */
const WORDS = new Set(["content", "name", "href", "context", "metadata"]);

export interface Spelling {
  /** The source of a reference to one of our variables; nothing if there is no such variable. */
  variable(name: string): string | undefined;
  /** The source of a top-level frame's coordinate. */
  place(axis: "x" | "y", value: number): string;
  image(url: string): string;
}

/** A node as source text. Every value that `spelling` does not replace is a JSON literal. */
export function sourceOf({ properties, parent }: Insertion, spelling: Spelling): string {
  const source = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(source).join(",")}]`;
    if (!isRecord(value))
      return (typeof value === "string" && value[0] === "$" && spelling.variable(value.slice(1))) || literal(value);
    const field = (key: string, inner: unknown): string => {
      if (WORDS.has(key)) return literal(inner);
      if (value === properties && !parent && (key === "x" || key === "y")) return spelling.place(key, Number(inner));
      return key === "url" && value.type === "image" ? literal(spelling.image(String(inner))) : source(inner);
    };
    const fields = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return `{${fields.map(([key, inner]) => `${literal(key)}:${field(key, inner)}`).join(",")}}`;
  };
  return source(properties);
}

/** Pencil writes a Windows path as /C:/folder/file.pen. */
export const localPath = (path: string): string => path.replace(/^\/(?=[A-Za-z]:[\\/])/, "");

/** A picture's address is relative to our file; in another document it must lead to the same place. */
export function imageFrom(penFile: string, target: string | undefined, url: string): string {
  if (/^[a-z][a-z\d+.-]+:/i.test(url)) return url;
  const path = resolve(dirname(penFile), url);
  const home = localPath(target ?? "");
  return (isAbsolute(home) ? relative(dirname(home), path) : path).replaceAll("\\", "/");
}
