// Runs a command that the user typed, in another folder, for a limited time.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { resolve } from "node:path";

export interface Run {
  words: string[];
  folder: string;
  input: string;
  /** The file that takes its standard output and error. */
  log: string;
  seconds: number;
}

const IS_WINDOWS = process.platform === "win32";
const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Splits at spaces outside quotes. A path to something in the user's folder is made absolute. */
export function commandWords(command: string, userFolder: string): string[] {
  return (command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [])
    .map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"))
    .map((word) =>
      /[/\\]|\.\w/.test(word) && existsSync(resolve(userFolder, word)) ? resolve(userFolder, word) : word,
    );
}

/** What went wrong, if anything did. */
export function runCommand({ words, folder, input, log, seconds }: Run): Promise<string | undefined> {
  const output = openSync(log, "w");
  // On Windows a program from npm is a .cmd file, which only the shell starts. It sees the user's words and no others.
  const [program = "", ...args] = IS_WINDOWS ? [words.map(quotedForWindows).join(" ")] : words;
  const child = spawn(program, args, {
    cwd: folder,
    stdio: ["pipe", output, output],
    shell: IS_WINDOWS,
    detached: !IS_WINDOWS,
  });
  closeSync(output);
  // A command may end without reading its input.
  child.stdin?.on("error", () => {}).end(input);

  return new Promise((done) => {
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      endWithChildren(child);
    }, seconds * 1000);
    // In a process group of its own, it does not get the terminal's Ctrl+C.
    const interrupt = (): void => {
      endWithChildren(child);
      process.exit(130);
    };
    for (const signal of STOP_SIGNALS) process.once(signal, interrupt);
    const finish = (trouble: string | undefined): void => {
      clearTimeout(timer);
      for (const signal of STOP_SIGNALS) process.off(signal, interrupt);
      done(trouble);
    };
    child.once("error", (error) => finish(`could not be started (${error.message})`));
    child.once("exit", (code, signal) =>
      finish(isLate ? `was stopped after ${seconds} s` : code === 0 ? undefined : `ended with ${code ?? signal}`),
    );
  });
}

const quotedForWindows = (word: string): string =>
  /^[\w.=:-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`;

function endWithChildren({ pid }: ChildProcess): void {
  if (!pid) return;
  try {
    if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else process.kill(-pid, "SIGKILL");
  } catch {
    // It ended by itself in the meantime.
  }
}
