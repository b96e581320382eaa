import { InputError } from "../base/finding.ts";
import type { TextFile } from "../base/read-text.ts";
import { examine } from "./examine.ts";
import { type ExcalidrawOutcome, sendToExcalidraw } from "./push-excalidraw.ts";
import { type PencilOutcome, sendToPencil } from "./push-pencil.ts";
import { type RenderOptions, renderExamined } from "./render.ts";
import type { BriefResult } from "./result.ts";

export const APPS = {
  excalidraw: { name: "Excalidraw", format: "excalidraw", send: sendToExcalidraw },
  pencil: { name: "Pencil", format: "pen", send: sendToPencil },
} as const;

const OWN_FLAGS = [
  { option: "replace", flag: "--replace", app: "excalidraw" },
  { option: "document", flag: "--document", app: "pencil" },
  { option: "generateImages", flag: "--generate-images", app: "pencil" },
] as const;

export interface PushOptions extends Omit<RenderOptions, "to"> {
  to: keyof typeof APPS;
  /** The server's program and its arguments. With none, the calls are returned instead of made. */
  server: string[];
  /** Seconds to wait for each reply. */
  timeout: number;
  replace?: boolean;
  document?: string;
  generateImages?: boolean;
}

export type PushResult = BriefResult & ExcalidrawOutcome & PencilOutcome;

/** Writes a brief's file for an app, and then puts what is in it on the app's canvas. */
export async function push(file: TextFile, options: PushOptions): Promise<PushResult> {
  const { name, format, send } = APPS[options.to];
  const stray = OWN_FLAGS.find(({ option, app }) => app !== options.to && options[option]);
  if (stray) throw new InputError(`${stray.flag} is for --to ${stray.app}, not for ${name}.`, "Leave it out.");
  const examined = await examine(file, options);
  const { kind } = examined;
  if (!kind.formats.includes(format))
    throw new InputError(`A ${kind.name} brief cannot go to ${name}.`, `Render it to ${kind.formats.join(", ")}.`);
  const result = await renderExamined(examined, { ...options, to: [format] });
  const written = result.files.find(({ path }) => path.endsWith(`.${format}`));
  if (!written) return result;

  // From the file, so that the canvas gets exactly what it holds and nothing is laid out twice.
  const outcome = await send(written.path, { app: name, words: options.server, seconds: options.timeout }, options);
  return { ...result, ok: !outcome.e, ...outcome };
}
