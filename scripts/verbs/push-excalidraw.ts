import { excalidrawCalls, type Plan } from "../push/excalidraw/calls.ts";
import { firstFew } from "../push/excalidraw/compare.ts";
import {
  type ExcalidrawOptions,
  type Progress,
  pushToExcalidraw,
  readSceneFile,
} from "../push/excalidraw/excalidraw.ts";
import { restore } from "../push/excalidraw/restore.ts";
import { type Launch, PushError } from "../push/server.ts";

export interface ExcalidrawOutcome extends Partial<Plan> {
  e?: string;
  /** How many elements the canvas had. */
  found?: number;
  snapshot?: string;
  backup?: string;
  pushed?: number;
  replaced?: number;
  /** After a failure that may have changed the canvas: whether it reads back as it was. */
  restored?: boolean;
}

function messageOf(error: unknown): string {
  if (error instanceof PushError) return error.message;
  throw error;
}

/**
 * Starts the server anew: the first may have crashed or died of the same Ctrl-C, and only once it has ended can its
 * import no longer land late. The canvas and its snapshots are in another process, which lives on.
 */
async function undo(launch: Launch, progress: Progress): Promise<{ restored?: boolean; report: string }> {
  const { isSent, snapshot = "", before = [], backup } = progress;
  if (!isSent) return { report: "The canvas was not changed." };
  const { withServer } = await import("../push/connect.ts");
  const trouble = await withServer(launch, (server) => restore(server, snapshot, before)).then(
    (faults) => faults.length && `The canvas could not be fully restored: ${firstFew(faults)}.`,
    (error) => `The canvas may not be as it was, because restoring it failed too: ${messageOf(error)}`,
  );
  if (!trouble) return { restored: true, report: `The canvas reads back as it was at the snapshot "${snapshot}".` };
  const rescue = backup ? `Your drawing is safe in ${backup}; open that in Excalidraw.` : "It was empty before.";
  return { restored: false, report: `${trouble} ${rescue} The snapshot is "${snapshot}".` };
}

/** Puts what an .excalidraw file holds on the canvas of mcp-excalidraw-server, or leaves the canvas as it was. */
export async function sendToExcalidraw(
  path: string,
  launch: Launch,
  options: ExcalidrawOptions,
): Promise<ExcalidrawOutcome> {
  const scene = readSceneFile(path);
  if (!launch.words.length) return excalidrawCalls(scene, options);

  const progress: Progress = {};
  const { withServer } = await import("../push/connect.ts");
  const problem = await withServer(launch, (server) => pushToExcalidraw(scene, server, options, progress)).catch(
    messageOf,
  );
  const { before, snapshot, backup } = progress;
  const known = { found: before?.length, snapshot, backup };
  if (!problem) return { ...known, pushed: scene.drawing.elements.length, replaced: known.found };
  const { restored, report } = await undo(launch, progress);
  const e = `${problem} ${report} The new scene is in ${path}, which Excalidraw can open.`;
  return { e, ...known, pushed: 0, replaced: 0, restored };
}
