// The calls of a push, for whoever holds the connection. Nothing is started or sent.
import type { Call } from "../server.ts";
import { backupPath, freshSnapshotName } from "./backup.ts";
import { type ExcalidrawOptions, importMode, type SceneFile } from "./excalidraw.ts";

export interface Plan {
  calls: Call[];
  /** What the caller has to see to, which no call can. */
  instructions: string[];
}

export function excalidrawCalls({ path, drawing }: SceneFile, options: ExcalidrawOptions): Plan {
  const name = freshSnapshotName();
  const backup = { tool: "export_scene", arguments: { filePath: backupPath(path, name) } };
  return {
    calls: [
      { tool: "snapshot_scene", arguments: { name } },
      ...(options.replace ? [backup] : []),
      { tool: "import_scene", arguments: { mode: importMode(options), filePath: path } },
      { tool: "describe_scene", arguments: {} },
    ],
    instructions: [
      "Make these calls to mcp-excalidraw-server in order, and stop at the first error.",
      ...(options.replace
        ? []
        : ["Go on after the first only if it reports 0 elements; to replace them, push with --replace."]),
      "The server takes only paths inside its EXCALIDRAW_EXPORT_DIR, by default the folder it runs in. If it refuses one, nothing has changed: push again with --out inside that folder.",
      `The last call must report ${drawing.elements.length} elements. If it does not, or the import fails after clearing the canvas, call restore_snapshot with the name "${name}".`,
      "Do not call export_to_excalidraw_url unless the user asks: it uploads the drawing.",
    ],
  };
}
