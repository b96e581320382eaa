// `render --watch`: draws again when a file that went into the result changes.
import { statSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { onFileWanted } from "../base/progress.ts";

// Polling sees an editor that saves by renaming, a file that is not there yet, and a network drive.
const INTERVAL = 200;

function stateOf(path: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "";
  }
}

/** Goes on until the process is ended. */
export async function watch(work: () => Promise<void>): Promise<never> {
  const files = new Map<string, string>();
  onFileWanted((path) => files.has(path) || files.set(path, stateOf(path)));
  for (;;) {
    files.clear();
    await work();
    process.stderr.write("Watching for changes. Ctrl+C ends it.\n");
    while ([...files].every(([path, state]) => stateOf(path) === state)) await pause(INTERVAL);
    // Lets a save finish.
    await pause(INTERVAL / 2);
  }
}
