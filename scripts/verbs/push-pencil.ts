import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Design } from "../push/pencil/dialect.ts";
import { type PencilOptions, Progress, pencilCalls, pushToPencil } from "../push/pencil/pencil.ts";
import { type Call, type Launch, PushError } from "../push/server.ts";
import { plural } from "./result.ts";

export interface PencilOutcome
  extends Partial<Pick<Progress, "document" | "placed" | "renamedVariables" | "imagesRequested">> {
  e?: string;
  calls?: Call[];
}

export function placedSentence({ placed = [], document }: PencilOutcome): string {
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

/** Adds what a .pen file holds to the document that is open in Pencil. */
export async function sendToPencil(penFile: string, launch: Launch, options: PencilOptions): Promise<PencilOutcome> {
  const design: Design = { document: JSON.parse(readFileSync(penFile, "utf8")), penFile };
  const wishes = { document: options.document && resolve(options.document), generateImages: options.generateImages };
  if (!launch.words.length) return { calls: await pencilCalls(design, wishes) };

  const progress = new Progress(design);
  const { withServer } = await import("../push/connect.ts");
  let e: string | undefined;
  try {
    await withServer(launch, (server) => pushToPencil(design, server, wishes, progress));
  } catch (error) {
    if (!(error instanceof PushError)) throw error;
    e = failure(error, progress, penFile);
  }
  const { document, placed, renamedVariables, imagesRequested } = progress;
  return { e, document, placed, renamedVariables, imagesRequested };
}
