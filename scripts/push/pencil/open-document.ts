// Pencil may take a path that is not open for the active document, so only the path that it reports is ever used.
import { realpathSync } from "node:fs";
import { isAbsolute } from "node:path";
import { ask, excerpt, isRecord, jsonIn, PushError, type Server, type Tool, toolOf } from "../server.ts";
import { localPath } from "./operations.ts";

export interface Target {
  /** As Pencil spells it. A new document may have none. */
  path?: string;
  /** It was made for this push, so nothing is on its canvas. */
  isNew: boolean;
}

const stateTool = (server: Server): Tool | undefined =>
  toolOf(server, "get_app_state") ?? toolOf(server, "get_editor_state");

/** A reply as lines. Of JSON, each string is a line that starts with the keys that lead to it. */
function linesOf(reply: string): string[] {
  const flat = (value: unknown, keys: string): string[] => {
    if (typeof value === "string") return [`${keys}: \`${value}\``];
    if (typeof value !== "object" || !value) return [];
    const mark = isRecord(value) && (value.active === true || value.isActive === true) ? " active" : "";
    return Object.entries(value).flatMap(([key, inner]) => flat(inner, `${keys}${mark} ${key}`));
  };
  const json = /^\s*[[{]/.test(reply) ? jsonIn(reply) : undefined;
  return json ? flat(json, "") : reply.split("\n").filter((line) => line.trim());
}

const pathIn = (line: string): string | undefined =>
  (/`([^`]+\.pen)`/.exec(line) ??
    /"([^"]+\.pen)"/.exec(line) ??
    /(?:^|\s)((?:\/|[A-Za-z]:[\\/]).*?\.pen)(?=$|[\s),]|\.(?!\w))/.exec(line) ??
    /([^\s`"'(*]+\.pen)\b/.exec(line))?.[1];

/** The document that a reply calls active, or else the only one that it names. */
export function activePath(reply: string): string | undefined {
  const lines = linesOf(reply);
  const labels = lines.map((line) => line.replace(pathIn(line) ?? "", ""));
  if (labels.some((label) => /^\W*no (?:active |open )?(?:\.pen )?(?:document|editor|file)/i.test(label)))
    return undefined;
  for (const [at, label] of labels.entries()) {
    if (!/(?<!in|not )active/i.test(label)) continue;
    const isHeading = /^#|:\W*$/.test(label);
    const path = pathIn(lines[at] ?? "") ?? (isHeading ? pathIn(lines[at + 1] ?? "") : undefined);
    if (path) return path;
  }
  const named = new Set(
    lines.filter((_, at) => !/recent/i.test(labels[at] ?? "")).flatMap((line) => pathIn(line) ?? []),
  );
  return named.size === 1 && !labels.some((label) => /^#.*recent/i.test(label)) ? [...named][0] : undefined;
}

function isSameFile(reported: string, wanted: string): boolean {
  const path = localPath(reported);
  try {
    return path === wanted || (isAbsolute(path) && realpathSync.native(path) === realpathSync.native(wanted));
  } catch {
    return false;
  }
}

/** Finds the document to add to. `wanted` is the absolute path of the one that the user expects there. */
export async function confirmDocument(server: Server, wanted: string | undefined): Promise<Target> {
  const state = stateTool(server);
  const reply = state && (await ask(server, state));
  const path = activePath(reply ?? "");
  if (path && wanted && !isSameFile(path, wanted))
    throw new PushError(`The active document in Pencil is ${path}, not ${wanted}. Open that one and push again.`);
  if (path) return { path, isNew: false };
  // Never an existing file: open_document is reported to empty one that it cannot read.
  const opener = wanted ? undefined : toolOf(server, "open_document");
  if (!opener)
    throw new PushError(
      state
        ? `Cannot tell which document is open: ${state.name} said ${excerpt(reply ?? "")}. Open ${wanted ?? "one"} in Pencil and push again.`
        : "Cannot tell which document is open: the server has neither get_app_state nor get_editor_state.",
    );
  const opened = await ask(server, opener, { filePathOrTemplate: "new", filePath: "new" });
  return { path: activePath(state ? await ask(server, state) : opened), isNew: true };
}

/** The user can turn to another document while a push is under way. */
export async function confirmStillOpen(server: Server, { path }: Target): Promise<void> {
  const state = stateTool(server);
  if (state && activePath(await ask(server, state)) !== path)
    throw new PushError(`${path ?? "The new document"} is no longer the active document in Pencil.`);
}
