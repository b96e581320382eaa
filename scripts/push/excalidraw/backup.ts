// A snapshot lasts only as long as the canvas server and cannot bring frames back, so a drawing is also kept as a file.
import { dirname, join } from "node:path";
import { writeWhole } from "../../base/write-whole.ts";
import type { Server } from "../server.ts";
import { type CanvasElement, exportDrawing } from "./canvas.ts";

/** The export rounds sharp corners, gives a bare arrow a head, and makes wrapped lines into line breaks. */
const REWRITTEN = ["roundness", "endArrowhead", "originalText"];

/** The server overwrites a snapshot of the same name, and has no tool that lists them. */
export function freshSnapshotName(): string {
  const time = new Date().toISOString().slice(0, 19).replace(/[-:]/g, "");
  return `before-briefsmith-${time}-${crypto.randomUUID().slice(0, 8)}`;
}

export const backupPath = (sceneFile: string, snapshot: string): string =>
  join(dirname(sceneFile), `${snapshot}.excalidraw`);

export async function writeBackup(server: Server, held: CanvasElement[], path: string): Promise<void> {
  const drawing = await exportDrawing(server);
  const heldById = new Map(held.map((element) => [element.id, element]));
  for (const element of drawing.elements) {
    const original = heldById.get(element.id);
    for (const field of REWRITTEN) if (original && field in original) element[field] = original[field];
  }
  writeWhole(path, `${JSON.stringify(drawing)}\n`);
}
