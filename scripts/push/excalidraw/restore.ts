// Puts the canvas back as it was before a push that failed.
import { PushError, type Server } from "../server.ts";
import { type CanvasElement, readElements } from "./canvas.ts";
import { differences } from "./compare.ts";

/** The editor also makes frames and embeds. One of those fails a restore, after it has cleared the canvas. */
const IMPORTABLE = new Set(["rectangle", "ellipse", "diamond", "arrow", "line", "freedraw", "text", "image"]);

function importable(elements: CanvasElement[]): CanvasElement[] {
  const kept = elements.filter(({ type }) => IMPORTABLE.has(type));
  return kept.length < elements.length ? kept.map((element) => ({ ...element, frameId: null })) : kept;
}

/** Resolves to how the canvas still differs from `before`, as read back. */
export async function restore(server: Server, snapshot: string, before: CanvasElement[]): Promise<string[]> {
  const faults = async (): Promise<string[]> => differences(before, await readElements(server));
  // A restore begins by clearing, which is a needless risk to a canvas that has not changed.
  if (!(await faults().catch(ifRefused(["unreadable"]))).length) return [];
  await server.call({ tool: "restore_snapshot", arguments: { name: snapshot } }).catch(ifRefused(""));
  const left = await faults();
  const elements = importable(before);
  if (!left.length || !elements.length) return left;
  await server.call({ tool: "import_scene", arguments: { mode: "replace", data: JSON.stringify({ elements }) } });
  return faults();
}

/** After a refusal there is still something to try; after silence or an interrupt there is not. */
function ifRefused<Value>(value: Value): (error: unknown) => Value {
  return (error) => {
    if (error instanceof PushError && !error.isUnanswered) return value;
    throw error;
  };
}
