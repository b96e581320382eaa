// The order of a push, and the record of how far it came.
import { readFileSync } from "node:fs";
import { PushError, type Server } from "../server.ts";
import { backupPath, freshSnapshotName, writeBackup } from "./backup.ts";
import { type CanvasElement, confirmTools, type Drawing, exportDrawing, readElements } from "./canvas.ts";
import { differences, firstFew } from "./compare.ts";

export interface ExcalidrawOptions {
  replace?: boolean;
}

export interface SceneFile {
  path: string;
  text: string;
  drawing: Drawing;
}

/** Filled in step by step, so that it still holds after a failure. */
export interface Progress {
  before?: CanvasElement[];
  snapshot?: string;
  backup?: string;
  /** Whether the call that changes the canvas has gone out. */
  isSent?: boolean;
}

/** The server reads 10 MiB a message; the rest is for the envelope. */
const LARGEST_SCENE = 10 * 2 ** 20 - 1024;

export function readSceneFile(path: string): SceneFile {
  const text = readFileSync(path, "utf8");
  return { path, text, drawing: JSON.parse(text) };
}

/** A merge cannot clear anything, whatever has been drawn since the canvas was read. */
export const importMode = ({ replace }: ExcalidrawOptions): string => (replace ? "replace" : "merge");

async function lostPictures(server: Server, { files = {} }: Drawing): Promise<string[]> {
  const ids = Object.keys(files);
  // The server reports success even when it could not store them.
  const held = ids.length ? (await exportDrawing(server)).files : {};
  return ids.filter((id) => held?.[id]?.dataURL !== files[id]?.dataURL).map((id) => `picture "${id}" is missing`);
}

export async function pushToExcalidraw(
  { path, text, drawing }: SceneFile,
  server: Server,
  options: ExcalidrawOptions,
  progress: Progress,
): Promise<void> {
  confirmTools(server);
  if (Buffer.byteLength(JSON.stringify(text)) > LARGEST_SCENE)
    throw new PushError("The scene is larger than the 10 MB that the server takes. Use smaller pictures.");
  const before = await readElements(server);
  progress.before = before;
  if (before.length && !options.replace)
    throw new PushError(
      `The canvas already has ${before.length} element${before.length > 1 ? "s" : ""}. Push with --replace to replace what is there.`,
    );

  const name = freshSnapshotName();
  await server.call({ tool: "snapshot_scene", arguments: { name } });
  progress.snapshot = name;
  if (before.length) {
    await writeBackup(server, before, backupPath(path, name));
    progress.backup = backupPath(path, name);
  }

  progress.isSent = true;
  // As data, since the server reads files only inside one folder of its own.
  await server.call({ tool: "import_scene", arguments: { mode: importMode(options), data: text } });
  const faults = [
    ...differences(drawing.elements, await readElements(server)),
    ...(await lostPictures(server, drawing)),
  ];
  if (faults.length) throw new PushError(`The canvas does not hold what was sent: ${firstFew(faults)}.`);
}
