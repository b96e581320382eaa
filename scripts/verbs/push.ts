import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../base/finding.ts";
import type { TextFile } from "../base/read-text.ts";
import type { Design } from "../push/dialect.ts";
import { Progress, pencilCalls, pushToPencil } from "../push/pencil.ts";
import { type Call, PushError } from "../push/server.ts";
import { examine } from "./examine.ts";
import { type RenderOptions, renderExamined } from "./render.ts";
import { type BriefResult, plural } from "./result.ts";

export interface PushOptions extends Omit<RenderOptions, "to"> {
  /** The server's program and its arguments. With none, the calls are returned instead of made. */
  server: string[];
  /** Seconds to wait for each reply. */
  timeout: number;
  document?: string;
  generateImages?: boolean;
}

export interface PushResult
  extends BriefResult,
    Partial<Pick<Progress, "document" | "placed" | "renamedVariables" | "imagesRequested">> {
  calls?: Call[];
}

export function placedSentence({ placed = [], document }: Pick<PushResult, "placed" | "document">): string {
  const frames = placed
    .filter(({ nodes }) => nodes)
    .map(({ name, nodes, total }) => `"${name}" (${nodes < total ? `${nodes} of ` : ""}${plural(total, "node")})`);
  if (!frames.length) return "Nothing was placed.";
  const missing = placed.length - frames.length;
  return `Placed in ${document ?? "a new document"}: ${frames.join(", ")}${missing ? `; ${plural(missing, "frame")} not begun` : ""}.`;
}

function failure(error: PushError, progress: Progress, penFile: string): string {
  return [
    error.message,
    placedSentence(progress),
    progress.step === "inserting" ? "The variables were set." : "",
    progress.step === "generating" ? `Only images are missing; ${progress.imagesRequested} had been requested.` : "",
    error.isUnanswered && progress.step !== "connecting" ? "The last call may have taken effect as well." : "",
    `The whole design is in ${penFile}, which Pencil can open.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Writes a brief's .pen file, and then adds what is in it to the document that is open in Pencil. */
export async function push(file: TextFile, options: PushOptions): Promise<PushResult> {
  const examined = await examine(file, options);
  const { kind } = examined;
  if (!kind.formats.includes("pen"))
    throw new InputError(`A ${kind.name} brief cannot go to Pencil.`, `Render it to ${kind.formats.join(", ")}.`);
  const result = await renderExamined(examined, { ...options, to: ["pen"] });
  const penFile = result.files.find(({ path }) => path.endsWith(".pen"))?.path;
  if (!penFile) return result;

  // Read back, so that the canvas gets exactly what the file holds and nothing is laid out twice.
  const design: Design = { document: JSON.parse(readFileSync(penFile, "utf8")), penFile };
  const wishes = { document: options.document && resolve(options.document), generateImages: options.generateImages };
  if (!options.server.length) return { ...result, calls: await pencilCalls(design, wishes) };

  const progress = new Progress(design);
  const { withServer } = await import("../push/connect.ts");
  let e: string | undefined;
  try {
    await withServer(options.server, options.timeout, (server) => pushToPencil(design, server, wishes, progress));
  } catch (error) {
    if (!(error instanceof PushError)) throw error;
    e = failure(error, progress, penFile);
  }
  const { document, placed, renamedVariables, imagesRequested } = progress;
  return { ...result, ok: !e, e, document, placed, renamedVariables, imagesRequested };
}
