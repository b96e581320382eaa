// `--open`: hands what was drawn to the system's own viewer.
import { spawn } from "node:child_process";
import type { BriefResult } from "../verbs/result.ts";

const OPENERS: Record<string, string> = { darwin: "open", win32: "explorer.exe" };

/** The first file of each format. No shell sees the path, and it is absolute, so it cannot pass for a flag. */
export async function openFiles(files: BriefResult["files"]): Promise<void> {
  const program = OPENERS[process.platform] ?? "xdg-open";
  const firsts = files.filter(
    ({ format, path }, index) =>
      /\.(?:html|pdf|png|svg|pptx|docx|pen|excalidraw)$/.test(path) &&
      files.findIndex((one) => one.format === format) === index &&
      format !== "image",
  );
  for (const { path } of firsts) {
    const viewer = spawn(program, [path], { stdio: "ignore", detached: true });
    viewer.unref();
    const started = await new Promise((done) =>
      viewer.once("spawn", () => done(true)).once("error", () => done(false)),
    );
    if (!started) process.stderr.write(`briefsmith: ${program} is not installed, so open ${path} yourself.\n`);
  }
}
