// The order of a push, and the record of how far it came.

import { ask, type Call, excerpt, PushError, type Server, type Tool, takes, toolOf } from "../server.ts";
import type { Design, Dialect } from "./dialect.ts";
import { lineDialect } from "./line-dialect.ts";
import { confirmDocument, confirmStillOpen, type Target } from "./open-document.ts";
import { batchesOf, insertionsOf } from "./operations.ts";
import { scriptDialect } from "./script-dialect.ts";

export interface PencilOptions {
  /** The absolute path of the document that must be the active one. */
  document?: string;
  generateImages?: boolean;
}

/** What the server has confirmed. It is filled in step by step, so that it still holds after a failure. */
export class Progress {
  step: "connecting" | "preparing" | "inserting" | "generating" = "connecting";
  document?: string;
  renamedVariables: Record<string, string> = {};
  imagesRequested = 0;
  readonly placed: { name: string; nodes: number; total: number }[];

  constructor({ document }: Design) {
    const insertions = insertionsOf(document);
    this.placed = document.children.map(({ name }, frame) => ({
      name,
      nodes: 0,
      total: insertions.filter((one) => one.frame === frame).length,
    }));
  }
}

async function carryOut(
  design: Design,
  dialect: Dialect,
  options: PencilOptions,
  progress: Progress,
  beforeChange?: () => Promise<void>,
): Promise<void> {
  const insertions = insertionsOf(design.document);
  progress.step = "preparing";
  progress.renamedVariables = await dialect.prepare();
  progress.step = "inserting";
  for (const batch of batchesOf(insertions)) {
    await beforeChange?.();
    await dialect.insert(batch);
    for (const [at, frame] of progress.placed.entries()) frame.nodes += batch.filter((one) => one.frame === at).length;
  }
  // Images come last and one by one: they are slow, need an account, and must not cost the design if they fail.
  progress.step = "generating";
  for (const image of insertions.filter((one) => options.generateImages && one.prompt)) {
    await beforeChange?.();
    await dialect.generate(image);
    progress.imagesRequested++;
  }
}

function designTool(server: Server): Tool {
  const [execute, batch] = [toolOf(server, "execute"), toolOf(server, "batch_design")];
  if (execute && takes(execute, "input")) return execute;
  if (batch && (takes(batch, "input") || takes(batch, "operations"))) return batch;
  const offered = server.tools.map((tool) => tool.name).join(", ");
  throw new PushError(
    `The server's tools are not those of a Pencil that Briefsmith knows. It needs execute {input}, or batch_design {input} or {operations}, and found ${offered ? excerpt(offered) : "none"}.`,
  );
}

export async function pushToPencil(
  design: Design,
  server: Server,
  options: PencilOptions,
  progress: Progress,
): Promise<void> {
  const tool = designTool(server);
  const target: Target = await confirmDocument(server, options.document);
  progress.document = target.path;
  const dialect =
    tool.name === "execute"
      ? scriptDialect(design, target.path, (input) => ask(server, tool, { filePath: target.path, input }))
      : lineDialect(design, target, server, tool);
  await carryOut(design, dialect, options, progress, () => confirmStillOpen(server, target));
}

/** The calls that a push to the newest generation makes, for whoever holds the connection. */
export async function pencilCalls(design: Design, options: PencilOptions): Promise<Call[]> {
  const calls: Call[] = [{ tool: "get_app_state", arguments: {} }];
  const note = async (input: string): Promise<string> => {
    calls.push({ tool: "execute", arguments: { filePath: options.document, input } });
    return "";
  };
  await carryOut(design, scriptDialect(design, options.document, note), options, new Progress(design));
  return calls;
}
