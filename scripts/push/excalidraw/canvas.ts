// Reads the canvas of mcp-excalidraw-server.
import { excerpt, isRecord, jsonIn, PushError, type Server, toolOf } from "../server.ts";

export interface CanvasElement {
  id: string;
  type: string;
  [field: string]: unknown;
}

export interface Drawing {
  elements: CanvasElement[];
  files?: Record<string, { dataURL: string }>;
}

const TOOLS = ["query_elements", "snapshot_scene", "import_scene", "export_scene", "restore_snapshot"];

export function confirmTools(server: Server): void {
  const missing = TOOLS.filter((name) => !toolOf(server, name));
  if (missing.length) throw new PushError(`This is not mcp-excalidraw-server 2: it lacks ${missing.join(", ")}.`);
}

const areElements = (list: unknown): list is CanvasElement[] =>
  Array.isArray(list) && list.every((one) => isRecord(one) && typeof one.id === "string");

/** The elements as the server holds them. */
export async function readElements(server: Server): Promise<CanvasElement[]> {
  const reply = await server.call({ tool: "query_elements", arguments: {} });
  const elements = jsonIn(reply);
  if (!areElements(elements)) throw new PushError(`Cannot read the canvas: query_elements said ${excerpt(reply)}.`);
  return elements;
}

/** The canvas as a file. Only this has the pictures, but it rewrites some fields. */
export async function exportDrawing(server: Server): Promise<Drawing> {
  const reply = await server.call({ tool: "export_scene", arguments: {} });
  const drawing = jsonIn(reply);
  if (!isRecord(drawing) || !areElements(drawing.elements))
    throw new PushError(`Cannot read the canvas: export_scene said ${excerpt(reply)}.`);
  return { ...drawing, elements: drawing.elements };
}
